//! The environment variables that choose a program.

use std::env;
use std::ffi::{OsStr, OsString};

use super::lookup::Lookup;

/// A variable that replaces a tool's program.
#[derive(Clone, Debug)]
pub(crate) struct Override {
    pub name: OsString,
    /// Whether the forms of the name for the target are tried first.
    pub is_per_target: bool,
}

impl Override {
    /// Returns the name and the value of the first variable that is set. A blank variable counts,
    /// because it hides the others from the `cc` crate, so the build would not use them either.
    #[inline]
    pub(crate) fn value(&self, is_watched: bool) -> Option<(OsString, OsString)> {
        self.names().into_iter().find_map(|name| {
            if is_watched {
                rerun_if_env_changed(&name);
            }
            env::var_os(&name).map(|value| (name, value))
        })
    }

    #[inline]
    fn names(&self) -> Vec<OsString> {
        let mut names = Vec::new();
        if self.is_per_target {
            let name = self.name.to_string_lossy();
            if let Ok(target) = env::var("TARGET") {
                // `cc` replaces the dot in `thumbv8m.main-none-eabi`, and `pkg-config` keeps it.
                let forms = [&target, &target.replace('-', "_"), &target.replace(['-', '.'], "_")];
                names.extend(forms.map(|target| format!("{name}_{target}").into()));
            }
            let side = if variable("TARGET") == variable("HOST") { "HOST" } else { "TARGET" };
            names.push(format!("{side}_{name}").into());
        }
        names.push(self.name.clone());
        names.dedup();
        names
    }
}

/// Returns the value of an environment variable. An empty variable counts as unset.
#[inline]
pub(crate) fn variable(name: impl AsRef<OsStr>) -> Option<OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}

/// Splits a variable's value into a program and its first arguments, as in `ccache gcc`. A blank
/// value gives no words.
#[inline]
pub(crate) fn words(value: OsString, lookup: &Lookup<'_>) -> Vec<OsString> {
    let Some(text) = value.to_str() else { return vec![value] };
    match [text, text.trim()].into_iter().find(|path| lookup.file(path.as_ref()).is_some()) {
        Some(path) => vec![path.into()],
        None => {
            let bare: Vec<OsString> = text.split_whitespace().map(OsString::from).collect();
            // Quotes are interpreted only if the program is in quotes that are not part of its file
            // name.
            let is_quoted =
                quoted(text.trim_start()).is_some() && lookup.program(&bare[0]).is_none();
            if is_quoted { unquoted_words(text) } else { bare }
        }
    }
}

#[inline]
fn unquoted_words(text: &str) -> Vec<OsString> {
    let (mut words, mut text) = (Vec::new(), text.trim_start());
    while !text.is_empty() {
        let bare = || text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()));
        let (word, rest) = quoted(text).unwrap_or_else(bare);
        words.push(word.into());
        text = rest.trim_start();
    }
    words
}

/// Splits off the quoted word that starts `text`, and returns it with the rest of the text.
#[inline]
fn quoted(text: &str) -> Option<(&str, &str)> {
    let mark = text.chars().next().filter(|mark| matches!(mark, '"' | '\''))?;
    let (word, rest) = text[1..].split_once(mark)?;
    rest.chars().next().is_none_or(char::is_whitespace).then_some((word, rest))
}

#[inline]
fn rerun_if_env_changed(variable: &OsStr) {
    match variable.to_str().filter(|name| !name.contains(char::is_control)) {
        Some(name) => println!("cargo:rerun-if-env-changed={name}"),
        None => println!("cargo:warning=Cargo cannot watch a variable named {variable:?}"),
    }
}
