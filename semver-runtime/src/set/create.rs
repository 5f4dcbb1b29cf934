//! The simplest sets.

use super::VersionSet;
use super::list::List;
use super::span::Span;
use crate::order::op::Op;
use crate::text::desugar::Interval;
use crate::version::Version;

/// # Creating
impl VersionSet {
    /// Creates the set that has no version.
    ///
    /// ```
    /// # use static_semver::VersionSet;
    /// assert!(VersionSet::empty().is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub const fn empty() -> Self {
        Self::of_spans([Span::NONE; 2], List::Empty)
    }

    /// Creates the set of every version, including prereleases. The range `*` has only the
    /// releases.
    ///
    /// ```
    /// # use static_semver::{VersionSet, version};
    /// assert!(VersionSet::full().contains(&version!("0.0.0-0")));
    /// ```
    #[inline]
    #[must_use]
    pub fn full() -> Self {
        Self::of(Interval::default(), true)
    }

    /// Creates the set that has only `version`. Build metadata is ignored.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range, version};
    /// assert_eq!(VersionSet::singleton(version!("1.2.3+a")), range!("1.2.3").into());
    /// ```
    #[inline]
    #[must_use]
    pub fn singleton(version: Version) -> Self {
        Self::of(Interval::of_comparator(Op::Equal, version.point()), false)
    }
}
