//! Tests a version against a range.

use super::Range;
use crate::set::Position;
use crate::version::Version;

/// # Testing a version
impl Range {
    /// Returns whether `version` is in this range.
    ///
    /// Most prereleases do not match, because of the [prerelease rule](crate::Options::include_prerelease).
    ///
    /// ```
    /// # use static_semver::{range, version};
    /// assert!(range!("^1.2.3-beta").matches(&version!("1.2.3-rc")));
    /// assert!(!range!("^1.2.3-beta").matches(&version!("1.3.0-rc")));
    /// assert!(range!("^1.2.3", include_prerelease).matches(&version!("1.3.0-rc")));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("satisfies", "test"))]
    pub const fn matches(&self, version: &Version) -> bool {
        self.set().contains(version)
    }

    /// Returns whether `version` is below this range, within it, in a hole of it or above it.
    ///
    /// This replaces npm's `gtr`, `ltr` and `outside`.
    ///
    /// ```
    /// # use static_semver::{Position, range, version};
    /// assert_eq!(range!("^1 || ^3").locate(&version!("2.5.0")), Position::Hole);
    /// assert_eq!(range!("^1 || ^3").locate(&version!("4.0.0")), Position::Above);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("gtr", "ltr", "outside"))]
    pub const fn locate(&self, version: &Version) -> Position {
        self.set().locate(version)
    }
}
