//! The environment variables that choose a program.

use std::env;
use std::ffi::{OsStr, OsString};

use super::cargo;
use super::lookup::Lookup;

/// A variable that replaces a tool's program.
#[derive(Clone, Debug)]
pub(super) struct Override {
    pub name: OsString,
    /// Whether its forms for the target come first.
    pub is_per_target: bool,
}

impl Override {
    /// The name and the value of the first variable that is set. Even if it is blank: it hides the others from
    /// the `cc` crate, so the build would not use them.
    #[inline]
    pub(super) fn value(&self, is_watched: bool) -> Option<(OsString, OsString)> {
        self.names().into_iter().find_map(|name| {
            if is_watched {
                cargo::rerun_if_env_changed(&name);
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

/// An empty variable counts as unset.
#[inline]
pub(super) fn variable(name: impl AsRef<OsStr>) -> Option<OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}

/// A program and its first arguments, as in `ccache gcc`. There are none if `value` is blank.
#[inline]
pub(super) fn words(value: OsString, lookup: &Lookup<'_>) -> Vec<OsString> {
    let Some(text) = value.to_str() else { return vec![value] };
    match [text, text.trim()].into_iter().find(|path| lookup.file(path.as_ref()).is_some()) {
        Some(path) => vec![path.into()],
        None => text.split_whitespace().map(OsString::from).collect(),
    }
}
