//! Conversions from and to the types of Cargo's `semver` crate.

mod from_requirement;
mod to_requirement;

use alloc::string::ToString;

use crate::error::Error;
use crate::order::limits::{MAX_NUMBER, MAX_VERSION_LEN};
use crate::order::point::Point;
use crate::range::Range;
use crate::range::packed_comparators::any_set_passes;
use crate::version::Version;

impl Range {
    /// As [`matches`](Self::matches), for a version of Cargo's `semver` crate. It is right for every
    /// such version, over our limits too.
    ///
    /// ```
    /// # use static_semver::range;
    /// assert!(range!("^1.2").matches_cargo(&semver::Version::new(1, u64::MAX, 0)));
    /// ```
    #[must_use]
    pub fn matches_cargo(&self, version: &semver::Version) -> bool {
        let numbers = [version.major, version.minor, version.patch];
        let point = Point { numbers, prerelease: version.pre.as_bytes() };
        // The set knows only the versions within the limits. This leaves room for any numbers.
        if numbers.iter().all(|&number| number <= MAX_NUMBER)
            && point.prerelease.len() < MAX_VERSION_LEN / 2
        {
            return self.matches(&Version::from_point(point));
        }
        any_set_passes(&self.__source.comparators(false), point, self.includes_prerelease())
    }
}

/// Keeps the build metadata.
impl From<&Version> for semver::Version {
    fn from(version: &Version) -> Self {
        Self {
            pre: version.prerelease().parse().expect("both crates follow SemVer 2.0.0"),
            build: version.build().parse().expect("both crates follow SemVer 2.0.0"),
            ..Self::new(version.major(), version.minor(), version.patch())
        }
    }
}

/// Keeps the build metadata.
impl From<Version> for semver::Version {
    fn from(version: Version) -> Self {
        Self::from(&version)
    }
}

/// Fails for a version over the limits, which Cargo does not have.
impl TryFrom<&semver::Version> for Version {
    type Error = Error;

    fn try_from(version: &semver::Version) -> Result<Self, Error> {
        Self::parse(&version.to_string())
    }
}

/// Fails for a version over the limits, which Cargo does not have.
impl TryFrom<semver::Version> for Version {
    type Error = Error;

    fn try_from(version: semver::Version) -> Result<Self, Error> {
        Self::try_from(&version)
    }
}
