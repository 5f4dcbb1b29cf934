//! What a call asks for, and how it reads one input as a version under `--prefix`, `-l` and `-c`.

use semver_runtime::{Base, Level, Options, Version, npm};

use crate::failure::excerpt;
use crate::lines::without_padding;
use crate::template::Template;

#[derive(Default)]
pub struct Query {
    pub operands: Vec<Operand>,
    pub ranges: Vec<String>,
    pub options: Options,
    pub coerce: bool,
    pub increment: Option<Level>,
    pub identifier: Option<String>,
    pub base: Base,
    pub build: Option<String>,
    pub as_given: bool,
    pub reverse: bool,
    pub max: bool,
    pub min: bool,
    pub desugar: bool,
    pub explain: bool,
    pub prefix: Option<String>,
    pub diff: bool,
    pub format: Option<Template>,
}

pub enum Operand {
    Text(String),
    Stdin,
}

impl From<String> for Operand {
    fn from(text: String) -> Self {
        if text == "-" { Self::Stdin } else { Self::Text(text) }
    }
}

impl Query {
    /// Returns whether exactly one of `--max` and `--min` is given, which picks one version.
    pub fn picks_one(&self) -> bool {
        self.max != self.min
    }

    /// Returns the text after the prefix, or `None` if the input lacks the prefix.
    #[inline]
    pub fn after_prefix<'a>(&self, input: &'a str) -> Option<&'a str> {
        match &self.prefix {
            None => Some(input),
            Some(prefix) => without_padding(input).strip_prefix(prefix),
        }
    }

    /// Returns the version in the text after the prefix.
    #[inline]
    pub fn version_in(&self, text: &str) -> Option<Version> {
        let coerced = if self.coerce { Version::coerce_with(text, self.options) } else { None };
        coerced.or_else(|| npm::parse(text, self.options))
    }

    /// Returns whether `input` has the prefix, and a version after it.
    pub fn gives_version(&self, input: &str) -> bool {
        self.after_prefix(input).and_then(|text| self.version_in(text)).is_some()
    }

    /// Says why an input gives no version.
    pub fn refusal_of(&self, input: &str) -> String {
        let Some(text) = self.after_prefix(input) else {
            return format!("`{}` lacks the prefix", excerpt(input));
        };
        match Version::parse_with(text, self.options) {
            Err(error) if !self.coerce => error.to_string(),
            _ => format!("no version can be coerced from `{}`", excerpt(text)),
        }
    }
}
