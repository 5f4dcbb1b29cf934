//! The `VersionSet` type: any set of versions, in a normal form and without text.

// Rustdoc lists methods in the order in which their modules are declared. The blank lines stop
// rustfmt from sorting them.
mod create;

mod contains;

mod algebra;
mod inspect;

mod builder;
pub(crate) mod edges;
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
pub use self::position::Position;
use self::span::Span;
use self::storage::{Lists, Spans};
use self::sweep::Sweep;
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
    pub __spans: Spans,
    #[doc(hidden)]
    pub __lists: Lists,
}

impl VersionSet {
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
        (self.__spans.releases, self.__lists.releases(), self.__lists.prereleases())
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
