//! From an interval to a set. This is where npm's prerelease rule is applied.

use super::VersionSet;
use super::merge::{Keep, merge_any};
use super::packed::{Intervals, NO_EDGE, NO_INTERVAL};
use super::storage::Lists;
use super::successor::{prerelease_after, prerelease_past};
use crate::order::point::{Numbers, Point, compare_numbers, next_numbers};
use crate::text::desugar::{Cut, Interval, Side};
use crate::version::Version;
use crate::version::key::Key;

impl VersionSet {
    /// The set of one alternative.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of(interval: Interval<'_>, include_prerelease: bool) -> Self {
        match (packed_releases(interval), prereleases(interval, include_prerelease)) {
            (Some(releases), None) => Self::unlisted(releases),
            (Some(releases), Some(prereleases)) => Self::new(releases, prereleases),
            (None, prereleases) => Self::wide(interval, prereleases.unwrap_or(Lists::NONE)),
        }
    }

    /// As [`of`](Self::of), for an interval whose term names no prerelease, if no number is wide
    /// and the prereleases have two ends.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of_series(interval: Interval<'_>, include_prerelease: bool) -> Option<Self> {
        let releases = packed_releases(interval)?;
        if !include_prerelease {
            return Some(Self::unlisted(releases));
        }
        let past = |Cut { point, .. }: Cut<'_>| {
            let [major, minor, patch] = point.numbers;
            Key::of_release([major, minor, patch + u64::from(!point.is_prerelease())])
        };
        let (start, end) = (past(interval.lower?)?, past(interval.upper?)?);
        Some(match start.packed() < end.packed() {
            true => Self::new(
                releases,
                Lists::Two([Version::first_prerelease(start), Version::first_prerelease(end)]),
            ),
            false => Self::unlisted(releases),
        })
    }

    #[cold]
    fn wide(Interval { lower, upper }: Interval<'_>, prereleases: Lists) -> Self {
        let start = lower.map_or(Some([0; 3]), first_release).map(Version::from_numbers);
        let end = upper.and_then(first_release).map(Version::from_numbers);
        Self::from_lists(merge_any(start.as_slice(), end.as_slice(), Keep::ONLY_LEFT), prereleases)
    }
}

/// The edges of the releases in an interval, unless one is wide.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn packed_releases(Interval { lower, upper }: Interval<'_>) -> Option<Intervals> {
    let (start, end) = (packed_release(lower, 0)?, packed_release(upper, NO_EDGE)?);
    Some([if start < end { [start, end] } else { NO_INTERVAL }, NO_INTERVAL])
}

/// The first release above a cut, or else the edge for no bound.
#[cfg_attr(not(debug_assertions), inline(always))]
fn packed_release(cut: Option<Cut<'_>>, no_bound: u64) -> Option<u64> {
    let Some(cut @ Cut { point, .. }) = cut else { return Some(no_bound) };
    let [major, minor, patch] = point.numbers;
    let patch = patch + u64::from(cut.is_after() && !point.is_prerelease());
    Some(Key::of_release([major, minor, patch])?.packed())
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn first_release(cut @ Cut { point, .. }: Cut<'_>) -> Option<Numbers> {
    if cut.is_after() && !point.is_prerelease() {
        next_numbers(point.numbers)
    } else {
        Some(point.numbers)
    }
}

/// The prereleases that an alternative matches. `None` is a quick way to say that there are none.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn prereleases(interval: Interval<'_>, include_prerelease: bool) -> Option<Lists> {
    match include_prerelease {
        true => Some(all_prereleases(interval)),
        false => may_have_prereleases(interval, false).then(|| named_prereleases(interval)),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn may_have_prereleases(interval: Interval<'_>, include_prerelease: bool) -> bool {
    include_prerelease || names_prerelease(interval.lower) || admits_prerelease(interval.upper)
}

#[inline(never)]
fn all_prereleases(Interval { lower, upper }: Interval<'_>) -> Lists {
    let lower = lower.unwrap_or(Cut::before(Point::first_prerelease([0; 3])));
    let Some(start) = first_prerelease(lower) else { return Lists::NONE };
    let end = match upper {
        // One version, whose key need not be worked out twice.
        Some(Cut { point, side: Side::After })
            if !lower.is_after() && point.is_prerelease() && point.is_same(&lower.point) =>
        {
            prerelease_after(&start)
        }
        _ => upper.and_then(first_prerelease),
    };
    match end {
        None => Lists::One([start]),
        Some(end) if start < end => Lists::Two([start, end]),
        Some(_) => Lists::NONE,
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn first_prerelease(cut @ Cut { point, .. }: Cut<'_>) -> Option<Version> {
    match (point.is_prerelease(), cut.is_after()) {
        (false, _) => prerelease_past(point.numbers),
        (true, false) => Some(Version::from_point(point)),
        (true, true) => prerelease_after(&Version::from_point(point)),
    }
}

/// npm's rule: a prerelease matches only if a comparator names a prerelease of the same numbers.
///
/// Only the two tightest comparators count. Any other either has the same numbers as one of them,
/// or has all its prereleases outside the interval.
#[cfg_attr(not(debug_assertions), inline(always))]
fn named_prereleases(interval: Interval<'_>) -> Lists {
    let Interval { lower, upper } = interval;
    if let (Some(lower), Some(upper)) = (lower, upper) {
        if compare_numbers(lower.point.numbers, upper.point.numbers).is_ge() {
            return all_prereleases(interval);
        }
    }
    let from = lower
        .filter(|_| names_prerelease(lower))
        .map(|cut| Interval { lower, upper: Some(Cut::before(Point::release(cut.point.numbers))) });
    let to = upper.filter(|_| admits_prerelease(upper)).map(|cut| Interval {
        lower: Some(Cut::before(Point::first_prerelease(cut.point.numbers))),
        upper,
    });
    match (from, to) {
        (Some(from), Some(to)) => both_ends(from, to),
        _ => from.or(to).map_or(Lists::NONE, all_prereleases),
    }
}

#[cold]
fn both_ends(from: Interval<'_>, to: Interval<'_>) -> Lists {
    merge_any(all_prereleases(from).both()[1], all_prereleases(to).both()[1], Keep::EITHER)
}

#[inline]
fn names_prerelease(cut: Option<Cut<'_>>) -> bool {
    cut.is_some_and(|cut| cut.point.is_prerelease())
}

/// `<2.0.0-0` names a prerelease, but none of its own is below it.
#[inline]
fn admits_prerelease(upper: Option<Cut<'_>>) -> bool {
    names_prerelease(upper)
        && upper.is_some_and(|cut| cut.is_after() || !cut.point.is_first_prerelease())
}
