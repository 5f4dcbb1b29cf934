//! The `VersionSet` type: any set of versions, in a normal form and without text.

mod algebra;
mod builder;
pub(crate) mod edges;
mod inspect;
mod interval;
pub(crate) mod merge;
pub(crate) mod packed;
mod position;
pub(crate) mod storage;
pub(crate) mod successor;

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

pub(crate) use self::builder::Builder;
use self::edges::{Edge, Sweep};
pub use self::position::Position;
use self::storage::{Lists, Packed};
use crate::order::op::Op;
use crate::text::desugar::Interval;
use crate::version::Version;

/// A set of versions, for resolvers: a [`Range`](crate::Range) without its text.
///
/// It is closed under complement, union, intersection and difference, whichever prerelease policy
/// its ranges had. No operation fails or writes text, and sets with the same versions are equal.
///
/// ```
/// use static_semver::{VersionSet, range, version};
///
/// let others = VersionSet::from(range!("^1.2")).complement();
/// assert!(others.contains(&version!("1.5.0-rc")) && !others.contains(&version!("1.5.0")));
/// assert_eq!(others.to_string(), "not ^1.2.0");
///
/// let left = others.intersection(&range!("1.x").into());
/// assert_eq!(left.to_range()?.as_str(), ">=1.0.0 <1.2.0");
/// # Ok::<(), static_semver::Error>(())
/// ```
//
// A set is two lists of `Edges`: one of its releases, and one of its prereleases.
//
//                  ^1.2.3-rc || ^3
//     releases          1.2.3 ━━━━━━━━ 2.0.0      3.0.0 ━━━━━━ 4.0.0
//     prereleases  1.2.3-rc ━ 1.2.4-0
//
// Each edge is a version of its list's kind, within the limits. So a set has exactly one form, and
// npm's prerelease rule is only a fact about how the second list was built.
#[derive(Clone)]
pub struct VersionSet {
    // Not API. `range!` has to write a struct literal: see `crate::__private`.
    #[doc(hidden)]
    pub __packed: Packed,
    #[doc(hidden)]
    pub __lists: Lists,
}

impl VersionSet {
    /// No version.
    ///
    /// ```
    /// # use static_semver::VersionSet;
    /// assert!(VersionSet::empty().is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub const fn empty() -> Self {
        Self { __packed: Packed::NONE, __lists: Lists::NONE }
    }

    /// Every version, prereleases too. The range `*` has only the releases.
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

    /// That version alone, with any build metadata.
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

    /// Whether `version` is in this set.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range, version};
    /// assert!(VersionSet::from(range!("^1.2")).contains(&version!("1.9.0")));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub const fn contains(&self, version: &Version) -> bool {
        match self.__packed.contains(version.key().packed()) {
            Some(contains) => contains,
            None => self.search(version),
        }
    }

    /// For a version that is past the first packed interval.
    #[cold]
    const fn search(&self, version: &Version) -> bool {
        let edges = match self.__lists.both() {
            [_, prereleases] if version.is_prerelease() => prereleases,
            [[], _] => return packed::contains(self.__packed.releases[1], version.key().packed()),
            [releases, _] => releases,
        };
        if let ([start, end], true) = (edges, version.key().is_exact()) {
            let order = version.key().order();
            return (start.key().order() <= order) & (order < end.key().order());
        }
        let (mut low, mut high) = (0, edges.len());
        while low < high {
            let middle = low + (high - low) / 2;
            if version.precedes(&edges[middle]) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        low % 2 == 1
    }

    /// Whether the set has no version.
    ///
    /// ```
    /// # use static_semver::VersionSet;
    /// assert!(VersionSet::full().complement().is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.releases().is_empty() && self.prereleases().is_empty()
    }

    /// The lowest version in the set.
    #[inline]
    pub(crate) const fn first(&self) -> Option<Edge<'_>> {
        self.all_edges().advance()
    }

    /// A total order that agrees with `Eq`: by the lowest version, and then edge by edge.
    #[inline]
    pub(crate) fn order(&self, other: &Self) -> Ordering {
        let (mut ours, mut theirs) = (self.all_edges(), other.all_edges());
        loop {
            match (ours.advance(), theirs.advance()) {
                (Some(a), Some(b)) if a.compare(b).is_eq() => {}
                (Some(a), Some(b)) => return a.compare(b),
                (a, b) => return a.is_some().cmp(&b.is_some()),
            }
        }
    }

    /// Both lists at once: on the left the releases, and on the right the prereleases.
    #[inline]
    pub(crate) const fn all_edges(&self) -> Sweep<'_> {
        Sweep::new(self.releases(), self.prereleases())
    }

    /// The same set without its prereleases.
    #[inline]
    pub(crate) fn only_releases(&self) -> Self {
        self.intersection(&Self::of(Interval::default(), false))
    }
}

impl PartialEq for VersionSet {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.__packed.releases == other.__packed.releases
            && self.__lists.both() == other.__lists.both()
    }
}

impl Eq for VersionSet {}

impl Hash for VersionSet {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.__packed.releases, self.__lists.both()).hash(state);
    }
}
