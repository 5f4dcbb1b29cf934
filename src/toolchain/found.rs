//! The checks on a program whose version is known.

use super::cfg;
use super::error::{Error, ErrorKind, quote};
use super::process::Invocation;
use crate::{Level, Position, Range, Version};

/// A program that has told its version: the result of [`Tool::find`](super::Tool::find).
#[derive(Clone, Debug)]
pub struct Found {
    pub(super) invocation: Invocation,
    pub(super) version: Version,
}

impl Found {
    /// The three numbers of its version.
    #[inline]
    #[must_use]
    pub fn version(&self) -> &Version {
        &self.version
    }

    /// Whether the version is in `range`.
    #[inline]
    #[must_use]
    pub fn satisfies(&self, range: &Range) -> bool {
        self.locate(range) == Position::Within
    }

    /// Fails unless the version is in `range`.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::WrongVersion`], with the version found, the range wanted and the command run.
    #[inline]
    pub fn require(&self, range: &Range) -> Result<(), Error> {
        let verdict = match self.locate(range) {
            Position::Within => return Ok(()),
            Position::Below => "is too old",
            Position::Above => "is too new",
            Position::Hole => "is not supported",
        };
        let problem =
            format!("{} {verdict}: this build needs {}", self.version, quote(range.as_str()));
        Err(Error::new(ErrorKind::WrongVersion, &self.invocation, problem))
    }

    /// Declares the cfg `name` to Cargo, sets it if the version is in `range`, and tells whether
    /// it did.
    ///
    /// A name that is not an ASCII identifier is not passed on. Cargo shows a warning instead.
    #[inline]
    #[track_caller]
    pub fn cfg(&self, name: &str, range: &Range) -> bool {
        cfg::emit(name, self.satisfies(range))
    }

    #[inline]
    fn locate(&self, range: &Range) -> Position {
        range.locate(&self.version.truncate(Level::Patch))
    }
}
