//! The upper bound of a set, and the position of a version relative to a set.

use core::cmp::Ordering;
use core::ops::Bound;

use super::VersionSet;
use super::edges::Edge;
use crate::order::point::{Point, compare_numbers, next_numbers, previous_numbers};
use crate::version::Version;

/// Where a version lies in relation to the versions that a range matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Position {
    /// The version is lower than every version that the range matches.
    Below,
    /// The version matches.
    Within,
    /// The range matches lower and higher versions, but not this one. For an empty range, every
    /// version is in a hole.
    Hole,
    /// The version is higher than every version that the range matches.
    Above,
}

impl VersionSet {
    #[inline]
    pub(crate) const fn locate(&self, version: &Version) -> Position {
        match self.first() {
            None => Position::Hole,
            Some(_) if self.contains(version) => Position::Within,
            Some(first) if first.compare(Edge::Listed(version)).is_gt() => Position::Below,
            Some(_) if self.has_release_from(version) || self.has_prerelease_from(version) => {
                Position::Hole
            }
            Some(_) => Position::Above,
        }
    }

    #[inline]
    pub(crate) fn upper_bound(&self) -> Option<Bound<Version>> {
        let lists = [self.releases(), self.prereleases()];
        if lists.iter().any(|edges| !edges.is_empty() && edges.end().is_none()) {
            return Some(Bound::Unbounded);
        }
        let above = lists.iter().filter_map(|edges| edges.end()).map(first_above).max()?;
        Some(match above.point().previous() {
            Some(last) => Bound::Included(Version::from_point(last)),
            None => Bound::Excluded(above),
        })
    }

    /// Returns whether a release in the set is at or above `version`.
    #[inline]
    const fn has_release_from(&self, version: &Version) -> bool {
        match self.releases().end() {
            Some(end) => compare_numbers(version.numbers(), end.point().numbers).is_lt(),
            None => !self.releases().is_empty(),
        }
    }

    /// Returns whether a prerelease in the set is at or above `version`.
    #[inline]
    const fn has_prerelease_from(&self, version: &Version) -> bool {
        let mut next = version.point();
        if !next.is_prerelease() {
            let Some(numbers) = next_numbers(next.numbers) else { return false };
            next = Point::first_prerelease(numbers);
        }
        match self.prereleases().end() {
            Some(end) => matches!(next.compare(&end.point()), Ordering::Less),
            None => !self.prereleases().is_empty(),
        }
    }
}

/// Returns the first version, release or prerelease, that is above an interval with this end.
#[inline]
fn first_above(end: Edge<'_>) -> Version {
    let point = end.point();
    Version::from_point(if !point.is_prerelease() {
        Point::first_prerelease(point.numbers)
    } else if point.is_first_prerelease() {
        Point::release(previous_numbers(point.numbers))
    } else {
        point
    })
}
