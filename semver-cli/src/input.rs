//! Reads one input as a version, in the way that `--prefix`, `-l` and `-c` ask for.

use semver_runtime::{Version, npm};

use crate::arguments::Query;
use crate::failure::excerpt;
use crate::lines::without_padding;

impl Query {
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
