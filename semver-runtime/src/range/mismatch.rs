//! Why a version does not match.

use core::fmt;

use super::Range;
use super::comparator_table::any_set_passes;
use super::source::Source;
use crate::order::print::pad;
use crate::set::Position;
use crate::version::Version;

/// The error that [`Range::check`] returns for a version that does not match. Its message names the
/// version, the range and the reason.
#[derive(Clone)]
pub struct Mismatch {
    reason: Reason,
    version: Version,
    range: Source,
}

/// The reason for a [`Mismatch`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// The version is lower than every version that the range matches.
    TooOld,
    /// The version is higher than every version that the range matches.
    TooNew,
    /// The range matches lower and higher versions, but not this one.
    Hole,
    /// The version is a prerelease, and would match with `include_prerelease`.
    Prerelease,
    /// The range matches no version at all.
    EmptyRange,
}

/// # Explaining a mismatch
impl Range {
    /// Checks that `version` matches, and explains why if it does not.
    ///
    /// # Errors
    ///
    /// Returns a [`Mismatch`] if [`matches`](Self::matches) would return `false`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use static_semver::{Reason, range, version};
    /// let mismatch = range!("^1.2 || ~0.4").check(&version!("2.1.0")).unwrap_err();
    /// assert_eq!(mismatch.reason(), Reason::TooNew);
    /// assert_eq!(mismatch.to_string(), "2.1.0 is too new for ^1.2 || ~0.4");
    /// ```
    #[inline]
    pub fn check(&self, version: &Version) -> Result<(), Mismatch> {
        if self.matches(version) {
            return Ok(());
        }
        let relaxed =
            self.may_refuse_as_prerelease(version).then(|| self.__source.comparators(true));
        let reason = self.reason(version, relaxed.as_deref().unwrap_or_default());
        Err(Mismatch { reason, version: version.clone(), range: self.__source.clone() })
    }

    /// Returns the reason that [`check`](Self::check) would give. It is for const evaluation, where
    /// every range is a literal.
    #[inline]
    pub(crate) const fn literal_reason(&self, version: &Version) -> Option<Reason> {
        match self.__source {
            _ if self.matches(version) => None,
            Source::Literal { relaxed, .. } if self.may_refuse_as_prerelease(version) => {
                Some(self.reason(version, relaxed.as_bytes()))
            }
            _ => Some(self.reason(version, b"")),
        }
    }

    #[inline]
    const fn may_refuse_as_prerelease(&self, version: &Version) -> bool {
        version.is_prerelease() && !self.includes_prerelease()
    }

    /// Returns why `version` does not match. `relaxed` holds the table of comparators under
    /// `include_prerelease`, or is empty if that option would change nothing.
    #[inline]
    const fn reason(&self, version: &Version, relaxed: &[u8]) -> Reason {
        match self.locate(version) {
            _ if any_set_passes(relaxed, version.point(), true) => Reason::Prerelease,
            Position::Below => Reason::TooOld,
            Position::Above => Reason::TooNew,
            _ if self.is_empty() => Reason::EmptyRange,
            _ => Reason::Hole,
        }
    }
}

impl Mismatch {
    /// Returns why the version was refused.
    #[inline]
    #[must_use]
    pub const fn reason(&self) -> Reason {
        self.reason
    }

    /// Returns the version that was refused.
    #[inline]
    #[must_use]
    pub const fn version(&self) -> &Version {
        &self.version
    }

    /// Returns the text of the range, as it was written.
    #[inline]
    #[must_use]
    pub const fn range(&self) -> &str {
        self.range.text()
    }
}

impl fmt::Display for Mismatch {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (before, after) = self.reason.words();
        let range = if self.range().is_empty() { "*" } else { self.range() };
        pad(f, &format_args!("{} {before} {range}{after}", self.version))
    }
}

impl core::error::Error for Mismatch {}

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
    /// Returns the words that a message puts before and after the range.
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
