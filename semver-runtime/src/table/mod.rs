//! The set of versions that a range matches, in a normal form.

mod build;
pub(crate) mod edges;
pub(crate) mod sieve;
pub(crate) mod spans;
pub(crate) mod successor;
mod union;

use core::cmp::Ordering;

pub(crate) use self::build::release_keys;
use self::edges::{Edges, Sweep};
pub(crate) use self::union::Union;
use crate::point::{Point, compare_numbers, next_numbers};
use crate::{Position, Version};

/// A set of versions: its releases and its prereleases, each as a list of [`Edges`].
///
/// ```text
///              ^1.2.3-rc || ^3
/// releases          1.2.3 ━━━━━━━━ 2.0.0      3.0.0 ━━━━━━ 4.0.0
/// prereleases  1.2.3-rc ━ 1.2.4-0
/// ```
///
/// The edges of `releases` are releases and those of `prereleases` are prereleases, all within the
/// limits. So a set has exactly one table, and npm's prerelease rule is only a fact about how the
/// second list was built.
#[derive(Clone, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub struct Table {
    pub releases: Edges,
    pub prereleases: Edges,
}

impl Table {
    /// Cold, since the sieve leaves few versions to it.
    #[cold]
    pub(crate) const fn contains(&self, version: &Version) -> bool {
        let edges = if version.is_prerelease() { &self.prereleases } else { &self.releases };
        edges.contains(version)
    }

    pub(crate) const fn is_empty(&self) -> bool {
        self.releases.is_empty() && self.prereleases.is_empty()
    }

    #[inline]
    pub(crate) const fn intersects(&self, other: &Self) -> bool {
        self.releases.reaches(&other.releases, true)
            || self.prereleases.reaches(&other.prereleases, true)
    }

    pub(crate) const fn is_subset(&self, other: &Self) -> bool {
        !self.releases.reaches(&other.releases, false)
            && !self.prereleases.reaches(&other.prereleases, false)
    }

    /// The versions for which `keep` holds, given whether each table has them.
    pub(crate) fn combine(&self, other: &Self, keep: fn(bool, bool) -> bool) -> Self {
        Self {
            releases: self.releases.combine(&other.releases, keep),
            prereleases: self.prereleases.combine(&other.prereleases, keep),
        }
    }

    /// The lowest version in the set.
    #[inline]
    pub(crate) const fn first(&self) -> Option<&Version> {
        Sweep::new(&self.releases, &self.prereleases).peek()
    }

    #[inline]
    pub(crate) const fn locate(&self, version: &Version) -> Position {
        match self.first() {
            None => Position::Hole,
            Some(_) if self.contains(version) => Position::Within,
            Some(first) if version.precedes(first) => Position::Below,
            Some(_) if self.has_release_from(version) || self.has_prerelease_from(version) => {
                Position::Hole
            }
            Some(_) => Position::Above,
        }
    }

    /// Whether a release in the set is at or above `version`.
    #[inline]
    const fn has_release_from(&self, version: &Version) -> bool {
        match self.releases.end() {
            Some(end) => compare_numbers(version.numbers(), end.numbers()).is_lt(),
            None => !self.releases.is_empty(),
        }
    }

    /// Whether a prerelease in the set is at or above `version`.
    #[inline]
    const fn has_prerelease_from(&self, version: &Version) -> bool {
        let mut next = version.point();
        if !next.is_prerelease() {
            let Some(numbers) = next_numbers(next.numbers) else { return false };
            next = Point::first_prerelease(numbers);
        }
        match self.prereleases.end() {
            Some(end) => matches!(next.compare(&end.point()), Ordering::Less),
            None => !self.prereleases.is_empty(),
        }
    }
}
