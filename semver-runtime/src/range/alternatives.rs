//! Splits a set into the alternatives of a range.
//!
//! Each alternative is an interval in the order of all versions. With `include_prerelease`, it has
//! every prerelease in that interval. Without the option, it has only the prereleases that share
//! their numbers with one of its two ends.

use crate::order::limits::{MAX_NUMBER, MAX_RANGE_LEN};
use crate::order::point::{Numbers, Point, next_numbers};
use crate::set::VersionSet;
use crate::set::edges::{Edge, Edges};

/// The versions from `start` up to, but not including, `end`.
#[derive(Clone, Copy)]
pub(super) struct Alternative<'a> {
    pub start: Point<'a>,
    pub end: Option<Point<'a>>,
}

impl<'a> Alternative<'a> {
    #[inline]
    pub(super) fn of((start, end): (Edge<'a>, Option<Edge<'a>>)) -> Self {
        Self { start: start.point(), end: end.map(Edge::point) }
    }
}

/// The most alternatives that fit in the text of a range.
pub(crate) const MOST_SINGLES: u64 = (MAX_RANGE_LEN / "0.0.0||".len()) as u64;

/// Counts the version numbers `x.y.z` that need an alternative of their own when `set` is written
/// as a range. Returns `None` if a whole series such as `1.2.x` would, which no text has room for.
///
/// Without `include_prerelease`, `x.y.z` needs one if the set has any of its prereleases. With the
/// option, it needs one if the set has the release without its prereleases, or the other way round.
#[inline]
pub(super) fn count_singles(set: &VersionSet, include_prerelease: bool) -> Option<u64> {
    let mut count = 0;
    for (Alternative { start, end }, releases, prereleases) in between_edges(set) {
        if prereleases != (include_prerelease && releases) {
            let end = end.map_or([MAX_NUMBER; 3], |end| end.numbers);
            count = distance(start.numbers, end)?.saturating_add(count);
        }
    }
    Some(count)
}

/// Counts the releases from `start` up to `end`. Returns `None` if they span a whole minor series.
#[inline]
fn distance(start: Numbers, end: Numbers) -> Option<u64> {
    if start[..2] == end[..2] {
        return Some(end[2] - start[2]);
    }
    let next_series = next_numbers([start[0], start[1], MAX_NUMBER])?;
    (next_series[..2] == end[..2]).then_some(MAX_NUMBER + 1 - start[2] + end[2])
}

/// Returns each interval from one edge to the next, with whether the set has the releases in it and
/// whether it has the prereleases.
#[inline]
fn between_edges(set: &VersionSet) -> impl Iterator<Item = (Alternative<'_>, bool, bool)> {
    let mut sweep = set.all_edges();
    let mut next = sweep.advance().map(Edge::point);
    core::iter::from_fn(move || {
        let (start, (releases, prereleases)) = (next?, sweep.inside());
        next = sweep.advance().map(Edge::point);
        Some((Alternative { start, end: next }, releases, prereleases))
    })
}

/// Visits the alternatives of `set` under `include_prerelease`, in ascending order.
#[inline]
pub(super) fn with_prereleases<'a>(set: &'a VersionSet, mut visit: impl FnMut(Alternative<'a>)) {
    let mut open = None;
    let mut mark = |at: Point<'a>, is_inside: bool| match (open, is_inside) {
        (None, true) => open = Some(at),
        (Some(start), false) => {
            visit(Alternative { start, end: Some(at) });
            open = None;
        }
        _ => {}
    };
    for (Alternative { start, end }, releases, prereleases) in between_edges(set) {
        let mut next = Some(start);
        while let Some(at) = next.filter(|at| is_before(*at, end)) {
            mark(at, if at.is_prerelease() { prereleases } else { releases });
            next = match at.is_prerelease() {
                _ if releases == prereleases => None,
                true => Some(Point::release(at.numbers)),
                false => next_numbers(at.numbers).map(Point::first_prerelease),
            };
        }
    }
    if let Some(start) = open {
        visit(Alternative { start, end: None });
    }
}

/// Visits the alternatives of `set` under npm's prerelease rule, in ascending order. Prereleases
/// are merged into an adjacent interval of releases.
///
/// ```text
/// releases               1.2.3 ━━━━━━━━━━━━━━━━ 2.0.0
/// prereleases   1.2.3-rc ━       1.5.0-a ━ 1.5.0-c
///               ^1.2.3-rc     || >=1.5.0-a <1.5.0-c
/// ```
#[inline]
pub(super) fn by_npms_rule<'a>(set: &'a VersionSet, mut visit: impl FnMut(Alternative<'a>)) {
    let mut prereleases = Prereleases::new(set.prereleases());
    for mut releases in set.releases().intervals().map(Alternative::of) {
        let Alternative { start: first, end } = releases;
        while let Some(piece) = prereleases.next_if(|piece| is_before(piece.start, Some(first))) {
            if piece.end == Some(first) {
                releases.start = piece.start;
            } else {
                visit(piece);
            }
        }

        let is_inside =
            |piece: &Alternative<'_>| end.is_none_or(|end| piece.start.numbers < end.numbers);
        let mut inside = prereleases;
        while prereleases.next_if(is_inside).is_some() {}
        let goes_on = |piece: &Alternative<'_>| {
            end.is_some_and(|end| piece.start == Point::first_prerelease(end.numbers))
                && piece.end != end
        };
        releases.end = prereleases.next_if(goes_on).map_or(end, |piece| piece.end);
        visit(releases);
        while let Some(piece) = inside.next_if(is_inside) {
            visit(piece);
        }
    }
    while let Some(piece) = prereleases.next_if(|_| true) {
        visit(piece);
    }
}

#[inline]
fn is_before(point: Point<'_>, end: Option<Point<'_>>) -> bool {
    end.is_none_or(|end| point.compare(&end).is_lt())
}

/// Iterates over the prereleases of a set, in pieces whose versions all have the same three
/// numbers.
#[derive(Clone, Copy)]
struct Prereleases<'a> {
    edges: Edges<'a>,
    index: usize,
    /// The part of the interval at `index` that has not been returned yet.
    next: Option<Alternative<'a>>,
}

impl<'a> Prereleases<'a> {
    #[inline]
    fn new(edges: Edges<'a>) -> Self {
        Self { edges, index: 0, next: edges.interval(0).map(Alternative::of) }
    }

    #[inline]
    fn next_if(&mut self, is_wanted: impl Fn(&Alternative<'a>) -> bool) -> Option<Alternative<'a>> {
        let Alternative { start, end } = self.next?;
        let is_last = end.is_some_and(|end| end.numbers == start.numbers);
        let piece = Alternative {
            start,
            end: if is_last { end } else { Some(Point::release(start.numbers)) },
        };
        if !is_wanted(&piece) {
            return None;
        }
        let rest = next_numbers(start.numbers).map(Point::first_prerelease);
        self.next = match rest.filter(|rest| !is_last && is_before(*rest, end)) {
            Some(start) => Some(Alternative { start, end }),
            None => {
                self.index += 1;
                self.edges.interval(self.index).map(Alternative::of)
            }
        };
        Some(piece)
    }
}
