//! Why a check failed.

use std::fmt;

/// A program that is missing, broken or of the wrong version.
///
/// `main` prints an error through `Debug`, so that is the same sentence as `Display`.
///
/// ```
/// use static_semver::toolchain::{ErrorKind, Tool};
///
/// let error = Tool::new("no-such-tool").find().unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::NotInstalled);
/// assert_eq!(
///     format!("{error:?}"),
///     "no-such-tool is not installed, or not on the PATH (ran `no-such-tool --version`)",
/// );
/// ```
#[derive(Clone)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// The kind of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// There is no such program or header, or only a version manager's shim that exits with 127.
    NotInstalled,
    /// The program is there, but could not be started or ended in failure.
    Failed,
    /// The program did not end in time, and was stopped.
    TimedOut,
    /// The program ran but printed no version, or a header's macros are none.
    NoVersion,
    /// The version is not in the range.
    WrongVersion,
}

impl Error {
    #[inline]
    pub(super) fn new(kind: ErrorKind, message: String) -> Self {
        Self { kind, message }
    }

    /// What kind of error this is.
    #[inline]
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for Error {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.message)
    }
}

impl std::error::Error for Error {}

impl fmt::Debug for Error {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The start of some text, on one line and with control characters escaped.
#[inline]
pub(super) fn quote(text: &str) -> String {
    let mut quoted = String::new();
    let mut characters = text.chars();
    for character in characters.by_ref().take(300) {
        match character {
            _ if character.is_control() => quoted.extend(character.escape_debug()),
            _ => quoted.push(character),
        }
    }
    if characters.next().is_some() { quoted + "…" } else { quoted }
}
