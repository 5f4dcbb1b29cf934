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

    /// Returns the bound over which versions are [`Above`](crate::Position::Above), or `None` for
    /// an empty range.
    ///
    /// The bound is `Included` if the range has a highest version, unless only the limits on
    /// numbers and length make that version the highest.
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
