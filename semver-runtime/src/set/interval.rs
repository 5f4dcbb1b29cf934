//! Turns an interval into a set. This is where npm's prerelease rule is applied.

use super::VersionSet;
use super::edges::Edge;
use super::list::List;
use super::span::{NO_EDGE, Span};
use super::successor::{prerelease_after, prerelease_past};
use super::sweep::Operation;
use crate::order::point::{Numbers, Point, compare_numbers, next_numbers};
use crate::text::desugar::{Cut, Interval};
use crate::version::Version;
use crate::version::key::Key;

impl VersionSet {
    /// Returns the set that one alternative matches.
    #[inline]
    pub(crate) fn of(interval: Interval<'_>, include_prerelease: bool) -> Self {
        match span(interval) {
            Some(releases) => {
                Self::of_spans([releases, Span::NONE], prereleases(interval, include_prerelease))
            }
            None => Self::wide(interval, include_prerelease),
        }
    }

    /// Fast path of [`of`](Self::of) for a term that names no prerelease, such as `^1.2.3`. Returns
    /// `None` if a number is wide, or if the interval is unbounded under `include_prerelease`.
    #[inline]
    pub(crate) fn of_series(interval: Interval<'_>, include_prerelease: bool) -> Option<Self> {
        let releases = [span(interval)?, Span::NONE];
        if !include_prerelease {
            return Some(Self::of_spans(releases, List::Empty));
        }
        let past = |Cut { point, .. }: Cut<'_>| {
            let [major, minor, patch] = point.numbers;
            Key::of_release([major, minor, patch + u64::from(!point.is_prerelease())])
        };
        let (start, end) = (past(interval.lower?)?, past(interval.upper?)?);
        let (start, end) = (Version::first_prerelease(start), Version::first_prerelease(end));
        Some(Self::of_spans(releases, List::between(Some(start), Some(end))))
    }

    #[cold]
    fn wide(interval @ Interval { lower, upper }: Interval<'_>, include_prerelease: bool) -> Self {
        let start = lower.map_or(Some([0; 3]), first_release).map(Version::from_numbers);
        let end = upper.and_then(first_release).map(Version::from_numbers);
        let releases = List::between(start, end);
        let mut releases = releases.as_slice().iter().map(Edge::Listed);
        Self::from_edges(&mut releases, prereleases(interval, include_prerelease))
    }
}

/// Returns the releases in an interval as a span, or `None` if an edge is wide.
#[inline]
pub(super) fn span(Interval { lower, upper }: Interval<'_>) -> Option<Span> {
    Some(Span::new(packed_release(lower, 0)?, packed_release(upper, NO_EDGE)?))
}

/// Returns the first release above `cut` as a packed integer, or `no_bound` if there is no cut.
#[inline]
fn packed_release(cut: Option<Cut<'_>>, no_bound: u64) -> Option<u64> {
    let Some(cut @ Cut { point, .. }) = cut else { return Some(no_bound) };
    let [major, minor, patch] = point.numbers;
    let patch = patch + u64::from(cut.is_after() && !point.is_prerelease());
    Some(Key::of_release([major, minor, patch])?.packed())
}

#[inline]
fn first_release(cut @ Cut { point, .. }: Cut<'_>) -> Option<Numbers> {
    if cut.is_after() && !point.is_prerelease() {
        next_numbers(point.numbers)
    } else {
        Some(point.numbers)
    }
}

/// Returns the edges of the prereleases that an alternative matches.
#[inline]
pub(super) fn prereleases(interval: Interval<'_>, include_prerelease: bool) -> List {
    if include_prerelease { all_prereleases(interval) } else { named_prereleases(interval) }
}

#[inline]
pub(super) fn may_have_prereleases(interval: Interval<'_>, include_prerelease: bool) -> bool {
    include_prerelease || names_prerelease(interval.lower) || admits_prerelease(interval.upper)
}

#[inline(never)]
fn all_prereleases(Interval { lower, upper }: Interval<'_>) -> List {
    let lower = lower.unwrap_or(Cut::before(Point::first_prerelease([0; 3])));
    List::between(first_prerelease(lower), upper.and_then(first_prerelease))
}

#[inline]
fn first_prerelease(cut @ Cut { point, .. }: Cut<'_>) -> Option<Version> {
    match (point.is_prerelease(), cut.is_after()) {
        (false, _) => prerelease_past(point.numbers),
        (true, false) => Some(Version::from_point(point)),
        (true, true) => prerelease_after(point),
    }
}

/// Applies npm's rule: a prerelease matches only if a comparator names a prerelease with the same
/// numbers.
///
/// Only the tightest lower and upper comparators matter. Any other comparator either has the same
/// numbers as one of these two, or has all of its prereleases outside the interval.
#[inline]
fn named_prereleases(interval: Interval<'_>) -> List {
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
        _ => from.or(to).map_or(List::Empty, all_prereleases),
    }
}

#[cold]
fn both_ends(from: Interval<'_>, to: Interval<'_>) -> List {
    List::merge(all_prereleases(from).as_slice(), all_prereleases(to).as_slice(), Operation::Union)
}

#[inline]
fn names_prerelease(cut: Option<Cut<'_>>) -> bool {
    cut.is_some_and(|cut| cut.point.is_prerelease())
}

/// Returns whether an upper bound lets any prerelease of its own numbers match. `<2.0.0-0` names a
/// prerelease, but no prerelease of `2.0.0` is below it.
#[inline]
fn admits_prerelease(upper: Option<Cut<'_>>) -> bool {
    names_prerelease(upper)
        && upper.is_some_and(|cut| cut.is_after() || !cut.point.is_first_prerelease())
}
