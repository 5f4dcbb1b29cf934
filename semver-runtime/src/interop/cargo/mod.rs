//! Conversions from and to the types of Cargo's `semver` crate.

mod from_requirement;
mod to_requirement;

use alloc::string::ToString;

use crate::error::Error;
use crate::order::limits::{MAX_NUMBER, MAX_VERSION_LEN};
use crate::order::point::Point;
use crate::range::Range;
use crate::range::comparator_table::any_set_passes;
use crate::version::Version;

/// # Testing a version of Cargo's `semver` crate
#[cfg(feature = "semver")]
impl Range {
    /// Returns whether a version of Cargo's `semver` crate is in this range.
    ///
    /// The answer is right for every such version, even one that exceeds the limits of a
    /// [`Version`].
    ///
    /// ```
    /// # use static_semver::range;
    /// assert!(range!("^1.2").matches_cargo(&semver::Version::new(1, u64::MAX, 0)));
    /// ```
    #[must_use]
    pub fn matches_cargo(&self, version: &semver::Version) -> bool {
        let numbers = [version.major, version.minor, version.patch];
        let point = Point { numbers, prerelease: version.pre.as_bytes() };
        // The set holds only versions within the limits. A prerelease this short is within them,
        // whatever the numbers are.
        if numbers.iter().all(|&number| number <= MAX_NUMBER)
            && point.prerelease.len() < MAX_VERSION_LEN / 2
        {
            return self.matches(&Version::from_point(point));
        }
        any_set_passes(&self.__source.comparators(false), point, self.includes_prerelease())
    }
}

/// Converts the version, and keeps its build metadata.
#[cfg(feature = "semver")]
impl From<&Version> for semver::Version {
    fn from(version: &Version) -> Self {
        Self {
            pre: version.prerelease().parse().expect("both crates follow SemVer 2.0.0"),
            build: version.build().parse().expect("both crates follow SemVer 2.0.0"),
            ..Self::new(version.major(), version.minor(), version.patch())
        }
    }
}

/// Converts the version, and keeps its build metadata.
#[cfg(feature = "semver")]
impl From<Version> for semver::Version {
    fn from(version: Version) -> Self {
        Self::from(&version)
    }
}

/// Converts the version. It fails if the version exceeds this crate's limits, which Cargo does not
/// have.
#[cfg(feature = "semver")]
impl TryFrom<&semver::Version> for Version {
    type Error = Error;

    fn try_from(version: &semver::Version) -> Result<Self, Error> {
        Self::parse(&version.to_string())
    }
}

/// Converts the version. It fails if the version exceeds this crate's limits, which Cargo does not
/// have.
#[cfg(feature = "semver")]
impl TryFrom<semver::Version> for Version {
    type Error = Error;

    fn try_from(version: semver::Version) -> Result<Self, Error> {
        Self::try_from(&version)
    }
}
