//! Why a version does not match.

use core::fmt;

use super::Range;
use super::packed_comparators::sets;
use super::source::Source;
use crate::set::Position;
use crate::version::Version;

/// A version that [`Range::check`] refused. Its message names the version and the range.
#[derive(Clone, thiserror::Error)]
#[error("{version} {} {}{}", reason.words().0, self.shown_range(), reason.words().1)]
pub struct Mismatch {
    reason: Reason,
    version: Version,
    range: Source,
}

/// The reason for a [`Mismatch`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// The version is lower than all that the range matches.
    TooOld,
    /// The version is higher than all that the range matches.
    TooNew,
    /// The range matches lower and higher versions, but not this one.
    Hole,
    /// The version is a prerelease, and would match with `include_prerelease`.
    Prerelease,
    /// The range matches no version at all.
    EmptyRange,
}

impl Range {
    /// As [`matches`](Self::matches), and says why not.
    ///
    /// # Errors
    ///
    /// If `version` does not match.
    ///
    /// ```
    /// # use static_semver::{Reason, range, version};
    /// let mismatch = range!("^1.2 || ~0.4").check(&version!("2.1.0")).unwrap_err();
    /// assert_eq!(mismatch.reason(), Reason::TooNew);
    /// assert_eq!(mismatch.to_string(), "2.1.0 is too new for ^1.2 || ~0.4");
    /// ```
    #[inline]
    pub fn check(&self, version: &Version) -> Result<(), Mismatch> {
        let reason = match self.locate(version) {
            Position::Within => return Ok(()),
            _ if self.refuses_as_prerelease(version) => Reason::Prerelease,
            Position::Below => Reason::TooOld,
            Position::Above => Reason::TooNew,
            Position::Hole if self.is_empty() => Reason::EmptyRange,
            Position::Hole => Reason::Hole,
        };
        Err(Mismatch { reason, version: version.clone(), range: self.__source.clone() })
    }

    #[inline]
    fn refuses_as_prerelease(&self, version: &Version) -> bool {
        version.is_prerelease()
            && !self.includes_prerelease()
            && sets(&self.__source.comparators(true))
                .any(|mut set| set.all(|(op, bound)| op.holds(version.point().compare(&bound))))
    }
}

impl Mismatch {
    /// Why the version was refused.
    #[inline]
    #[must_use]
    pub const fn reason(&self) -> Reason {
        self.reason
    }

    /// The version that was refused.
    #[inline]
    #[must_use]
    pub const fn version(&self) -> &Version {
        &self.version
    }

    /// The range, as it was written.
    #[inline]
    #[must_use]
    pub const fn range(&self) -> &str {
        self.range.text()
    }

    #[inline]
    fn shown_range(&self) -> &str {
        if self.range().is_empty() { "*" } else { self.range() }
    }
}

impl PartialEq for Mismatch {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        (self.reason, &self.version, self.range()) == (other.reason, &other.version, other.range())
    }
}

impl Eq for Mismatch {}

impl fmt::Debug for Mismatch {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Mismatch")
            .field("reason", &self.reason)
            .field("version", &self.version)
            .field("range", &self.range())
            .finish()
    }
}

impl Reason {
    /// The words before and after the range.
    #[inline]
    const fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::TooOld => ("is too old for", ""),
            Self::TooNew => ("is too new for", ""),
            Self::Hole => ("falls in a hole of", ""),
            Self::Prerelease => ("is left out of", " only because it is a prerelease"),
            Self::EmptyRange => ("is not in", ", which matches nothing"),
        }
    }
}
