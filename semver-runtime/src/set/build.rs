//! From intervals to a table. This is where npm's prerelease rule is applied.

use super::Table;
use super::edges::Edges;
use super::successor::{prerelease_after, prerelease_past};
use crate::order::point::{Numbers, Point, compare_numbers, next_numbers};
use crate::text::desugar::{Cut, Interval};
use crate::version::Version;
use crate::version::key::Key;

impl Table {
    /// The table of one alternative.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of(interval: Interval<'_>, include_prerelease: bool) -> Self {
        let prereleases = if include_prerelease {
            prereleases(interval)
        } else if names_prerelease(interval.lower) || admits_prerelease(interval.upper) {
            named_prereleases(interval)
        } else {
            Edges::NONE
        };
        Self { releases: releases(interval), prereleases }
    }
}

/// The two edges of an interval of releases, if it has them and neither is wide.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn release_keys(Interval { lower, upper }: Interval<'_>) -> Option<[Key; 2]> {
    let start = Key::of_release(first_release(lower?)?)?;
    let end = Key::of_release(first_release(upper?)?)?;
    (start.numbers < end.numbers).then_some([start, end])
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn releases(Interval { lower, upper }: Interval<'_>) -> Edges {
    let Some(start) = lower.map_or(Some([0; 3]), first_release) else { return Edges::NONE };
    match upper.and_then(first_release) {
        None => Edges::One([Version::from_numbers(start)]),
        Some(end) if compare_numbers(start, end).is_lt() => {
            Edges::Two([Version::from_numbers(start), Version::from_numbers(end)])
        }
        Some(_) => Edges::NONE,
    }
}

#[inline]
fn first_release(Cut { point, after }: Cut<'_>) -> Option<Numbers> {
    if after && !point.is_prerelease() { next_numbers(point.numbers) } else { Some(point.numbers) }
}

fn prereleases(Interval { lower, upper }: Interval<'_>) -> Edges {
    let lower = lower.unwrap_or(Cut::before(Point::first_prerelease([0; 3])));
    let Some(start) = first_prerelease(lower) else { return Edges::NONE };
    match upper.and_then(first_prerelease) {
        None => Edges::One([start]),
        Some(end) if start < end => Edges::Two([start, end]),
        Some(_) => Edges::NONE,
    }
}

#[inline]
fn first_prerelease(Cut { point, after }: Cut<'_>) -> Option<Version> {
    if !point.is_prerelease() {
        prerelease_past(point.numbers)
    } else if after {
        prerelease_after(point)
    } else {
        Some(Version::from_point(point))
    }
}

/// npm's rule: a prerelease matches only if a comparator names a prerelease of the same numbers.
///
/// Only the two tightest comparators count. Any other either has the same numbers as one of them,
/// or has all its prereleases outside the interval.
fn named_prereleases(interval: Interval<'_>) -> Edges {
    let within = |cut: Cut<'_>| {
        prereleases(interval.intersection(Interval::prereleases_of(cut.point.numbers)))
    };
    let lower = interval.lower.filter(|_| names_prerelease(interval.lower));
    let upper = interval.upper.filter(|_| admits_prerelease(interval.upper));
    match (lower, upper) {
        (Some(lower), Some(upper)) if lower.point.numbers == upper.point.numbers => {
            prereleases(interval)
        }
        (Some(lower), Some(upper)) => within(lower).combine(&within(upper), |a, b| a || b),
        (lower, upper) => lower.or(upper).map_or(Edges::NONE, within),
    }
}

#[inline]
fn names_prerelease(cut: Option<Cut<'_>>) -> bool {
    cut.is_some_and(|cut| cut.point.is_prerelease())
}

/// `<2.0.0-0` names a prerelease, but none of its own is below it.
#[inline]
fn admits_prerelease(upper: Option<Cut<'_>>) -> bool {
    names_prerelease(upper)
        && upper.is_some_and(|cut| cut.after || !cut.point.is_first_prerelease())
}
