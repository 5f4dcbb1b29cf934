//! Why a check failed.

use std::fmt;

/// The error for a program or a library that is missing, is broken or has the wrong version.
///
/// When `main` returns an error, Rust prints it with `Debug`. So `Debug` prints the same sentence
/// as `Display` does.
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
    /// The program or header does not exist. A version manager's shim that exits with 127 counts as
    /// missing too.
    NotInstalled,
    /// The program exists, but it could not be started or it exited with a failure. That includes a
    /// program that lacks its interpreter or a shared library, such as `npm.cmd` without `node`.
    Failed,
    /// The program did not end in time, and was stopped.
    TimedOut,
    /// The program ran but printed no version, or the macros of a header do not hold one.
    NoVersion,
    /// The version is not in the range.
    WrongVersion,
}

impl Error {
    #[inline]
    pub(super) fn new(kind: ErrorKind, message: String) -> Self {
        Self { kind, message }
    }

    /// Returns the kind of this error.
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

/// Returns the start of `text` on one line, with control characters escaped.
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
