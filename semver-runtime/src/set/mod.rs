//! The `VersionSet` type: any set of versions, in a normal form and without text.

mod algebra;
mod builder;
pub(crate) mod edges;
mod inspect;
mod interval;
pub(crate) mod list;
mod position;
pub(crate) mod span;
pub(crate) mod storage;
pub(crate) mod successor;
pub(crate) mod sweep;

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

pub(crate) use self::builder::Builder;
use self::edges::Edge;
use self::list::List;
pub use self::position::Position;
use self::span::Span;
use self::storage::{Lists, Packed};
use self::sweep::Sweep;
use crate::order::op::Op;
use crate::text::desugar::Interval;
use crate::version::Version;

/// A set of versions. It is like a [`Range`](crate::Range) without text, and is meant for
/// dependency resolvers.
///
/// The complement, union, intersection and difference of sets are always sets, whichever prerelease
/// policy their ranges had. So no operation fails, and none has to write text. Two sets are equal
/// if they have the same versions.
///
/// Make a set from a range with `VersionSet::from(range)`.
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
// Each edge is a version within the limits, and is a release or a prerelease as its list is. So a
// set has exactly one representation, and npm's prerelease rule only affects how the second list is
// built.
#[derive(Clone)]
pub struct VersionSet {
    // These fields are not API. They are public because `range!` has to write a struct literal: see
    // `crate::__private`.
    #[doc(hidden)]
    pub __packed: Packed,
    #[doc(hidden)]
    pub __lists: Lists,
}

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
        Self::packed([Span::NONE; 2], List::Empty)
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

    /// Returns whether `version` is in this set.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range, version};
    /// assert!(VersionSet::from(range!("^1.2")).contains(&version!("1.9.0")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn contains(&self, version: &Version) -> bool {
        // Fast path for most versions, which the packed spans decide. There are only two tests, so
        // that a loop over versions stays tight. For a literal, the optimizer removes what it does
        // not need.
        let Packed { releases: [first, second], rest } = self.__packed;
        if rest.contains(version.key()) {
            return second.contains(version.key()) || self.search(version);
        }
        first.contains(version.key())
    }

    /// Looks in the lists for a version that is in no packed span.
    #[cold]
    const fn search(&self, version: &Version) -> bool {
        match &self.__lists {
            // Fast path for a set with one interval of prereleases, such as that of `1.2.3-rc.1`.
            Lists::Prereleases(List::Two([start, end])) if version.key().is_exact() => {
                let order = version.key().order();
                version.is_prerelease()
                    & (start.key().order() <= order)
                    & (order < end.key().order())
            }
            _ => self.search_edges(version),
        }
    }

    #[inline(never)]
    const fn search_edges(&self, version: &Version) -> bool {
        let edges = if version.is_prerelease() { self.prereleases() } else { self.releases() };
        edges.count_up_to(Edge::Listed(version)) % 2 == 1
    }

    /// Returns whether the set has no version.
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

    /// Returns the lowest version in the set.
    #[inline]
    pub(crate) const fn first(&self) -> Option<Edge<'_>> {
        self.all_edges().advance()
    }

    /// Compares sets by their lowest version, and then edge by edge. This is a total order that
    /// agrees with `Eq`.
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

    /// Returns a sweep over both lists, with the releases on the left and the prereleases on the
    /// right.
    #[inline]
    pub(crate) const fn all_edges(&self) -> Sweep<'_> {
        Sweep::new(self.releases(), self.prereleases())
    }

    /// Returns the data that distinguishes this set from any other.
    #[inline]
    fn form(&self) -> ([Span; 2], &[Version], &[Version]) {
        (self.__packed.releases, self.__lists.releases(), self.__lists.prereleases())
    }
}

impl PartialEq for VersionSet {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.form() == other.form()
    }
}

impl Eq for VersionSet {}

impl Hash for VersionSet {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.form().hash(state);
    }
}
