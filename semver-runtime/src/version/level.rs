//! The `Level` type, and the methods of `Version` that compare and truncate by level.

use core::fmt;
use core::str::FromStr;

use super::Version;
use crate::error::{Error, Subject};
use crate::text::fault::Cause;

/// The size of a change between versions. It parses and prints under npm's names.
///
/// ```
/// # use static_semver::Level;
/// assert_eq!("preminor".parse(), Ok(Level::Preminor));
/// assert_eq!(Level::Major.to_string(), "major");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[doc(alias = "VersionDiff")]
pub enum Level {
    /// A change such as `1.2.3` to `2.0.0`.
    Major,
    /// A change such as `1.2.3` to `1.3.0`.
    Minor,
    /// A change such as `1.2.3` to `1.2.4`.
    Patch,
    /// A change such as `1.2.3` to `2.0.0-0`.
    Premajor,
    /// A change such as `1.2.3` to `1.3.0-0`.
    Preminor,
    /// A change such as `1.2.3` to `1.2.4-0`.
    Prepatch,
    /// A change such as `1.2.3-rc.1` to `1.2.3-rc.2`. From a release, it is the same as `Prepatch`.
    Prerelease,
    /// A change such as `1.2.3-rc.1` to `1.2.3`.
    Release,
}

impl Level {
    /// Each level with its name, in the order of the variants.
    const NAMES: [(Self, &str); 8] = [
        (Self::Major, "major"),
        (Self::Minor, "minor"),
        (Self::Patch, "patch"),
        (Self::Premajor, "premajor"),
        (Self::Preminor, "preminor"),
        (Self::Prepatch, "prepatch"),
        (Self::Prerelease, "prerelease"),
        (Self::Release, "release"),
    ];

    /// Returns whether an increment by this level results in a prerelease.
    #[inline]
    pub(crate) fn is_pre(self) -> bool {
        matches!(self, Self::Premajor | Self::Preminor | Self::Prepatch | Self::Prerelease)
    }
}

impl FromStr for Level {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        match Self::NAMES.iter().find(|(_, name)| *name == text) {
            Some(&(level, _)) => Ok(level),
            None => Err(Error::whole(Subject::Level, text, Cause::Level)),
        }
    }
}

impl fmt::Display for Level {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::NAMES[*self as usize].1)
    }
}

/// # Working with levels
impl Version {
    /// Returns the level of the change between two versions, or `None` if they are equal. Their
    /// order does not matter.
    ///
    /// ```
    /// # use static_semver::{Level, version};
    /// assert_eq!(version!("1.2.3").diff(&version!("1.4.0")), Some(Level::Minor));
    /// assert_eq!(version!("1.2.3").diff(&version!("2.0.0-rc.1")), Some(Level::Premajor));
    /// ```
    #[inline]
    #[must_use]
    pub fn diff(&self, other: &Self) -> Option<Level> {
        if self == other {
            return None;
        }
        let (low, high) = (self.min(other), self.max(other));
        let changed = (0..3).find(|&index| low.numbers()[index] != high.numbers()[index]);
        Some(match (changed, high.is_prerelease()) {
            (Some(0), true) => Level::Premajor,
            (Some(1), true) => Level::Preminor,
            (Some(_), true) => Level::Prepatch,
            (None, true) => Level::Prerelease,
            // A prerelease of `2.0.0` comes before the major change that `2.0.0` makes.
            _ if low.is_prerelease() && matches!(low.numbers(), [_, 0, 0]) => Level::Major,
            (Some(0), _) => Level::Major,
            (Some(1), _) => Level::Minor,
            (None, _) if low.patch() == 0 => Level::Minor,
            _ => Level::Patch,
        })
    }

    /// Returns this version without the parts below `level`, and without its build metadata.
    ///
    /// The four levels that start with `Pre` keep the prerelease. `Release` has the same effect as
    /// `Patch`.
    ///
    /// ```
    /// # use static_semver::{Level, version};
    /// assert_eq!(version!("1.2.3-rc.1").truncate(Level::Minor), version!("1.2.0"));
    /// ```
    #[inline]
    #[must_use]
    pub fn truncate(&self, level: Level) -> Self {
        let [major, minor, patch] = self.numbers();
        match level {
            Level::Major => Self::from_numbers([major, 0, 0]),
            Level::Minor => Self::from_numbers([major, minor, 0]),
            Level::Patch | Level::Release => Self::from_numbers([major, minor, patch]),
            _ => self.without_build(),
        }
    }
}
