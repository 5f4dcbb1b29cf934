//! Where a range begins and ends.

use core::ops::Bound;

use super::Range;
use crate::version::Version;

/// # Finding the bounds
impl Range {
    /// Returns the lowest version that matches, or `None` if none does.
    ///
    /// ```
    /// # use static_semver::{range, version};
    /// assert_eq!(range!(">1.2.3 || ^2").min_version(), Some(version!("1.2.4")));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "minVersion")]
    pub fn min_version(&self) -> Option<Version> {
        self.set().min_version()
    }

    /// Returns the bound under which versions are [`Below`](crate::Position::Below), or `None` for
    /// an empty range.
    ///
    /// Every range that is not empty has a lowest version, so the bound is always `Included`.
    ///
    /// ```
    /// # use std::ops::Bound;
    /// # use static_semver::{range, version};
    /// assert_eq!(range!("^1.2").lower_bound(), Some(Bound::Included(version!("1.2.0"))));
    /// ```
    #[inline]
    #[must_use]
    pub fn lower_bound(&self) -> Option<Bound<Version>> {
        self.min_version().map(Bound::Included)
    }

    /// Returns where the range ends, or `None` for an empty range. Versions beyond this bound are
    /// [`Above`](crate::Position::Above) the range.
    ///
    /// - `Included` holds the highest version that matches. For `<1.2.3`, that is `1.2.2`.
    /// - `Excluded` holds the first version above a range whose matches keep rising until they
    ///   reach the limits on numbers or length. For example, `^1.2` matches `1.9.0`, `1.99.0` and so
    ///   on, and ends before `2.0.0-0`.
    /// - `Unbounded` means that no version is above the range.
    ///
    /// ```
    /// # use std::ops::Bound;
    /// # use static_semver::{range, version};
    /// assert_eq!(range!("^1.2").upper_bound(), Some(Bound::Excluded(version!("2.0.0-0"))));
    /// assert_eq!(range!("<1.2.3").upper_bound(), Some(Bound::Included(version!("1.2.2"))));
    /// assert_eq!(range!(">=1").upper_bound(), Some(Bound::Unbounded));
    /// ```
    #[inline]
    #[must_use]
    pub fn upper_bound(&self) -> Option<Bound<Version>> {
        self.set().upper_bound()
    }
}
