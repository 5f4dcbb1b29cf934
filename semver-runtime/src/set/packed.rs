//! Sets of releases with at most two intervals, as integers. Nearly all real ones are such.

use crate::version::key::PRERELEASES;

/// Stands for an edge that is not there. It is above every release and below every prerelease.
pub(crate) const NO_EDGE: u64 = PRERELEASES - 1;

/// Two intervals of `Key::packed`, each a start and an end. They ascend, and do not touch.
/// An interval with no end has [`NO_EDGE`] for it, and one that is not there has it twice.
pub(crate) type Intervals = [[u64; 2]; 2];

pub(crate) const NO_INTERVAL: [u64; 2] = [NO_EDGE; 2];

/// The result of an operation, which may have too many intervals to stay packed.
pub(super) struct Outcome {
    pub intervals: [[u64; 2]; 4],
    pub len: usize,
}

impl Outcome {
    const EMPTY: Self = Self { intervals: [NO_INTERVAL; 4], len: 0 };

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(&mut self, interval: [u64; 2]) {
        self.intervals[self.len % 4] = interval;
        self.len += 1;
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn contains([start, end]: [u64; 2], version: u64) -> bool {
    version.wrapping_sub(start) < end.wrapping_sub(start)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn is_subset([first, second]: &Intervals, outer: &Intervals) -> bool {
    #[inline]
    const fn is_inside([start, end]: [u64; 2], [[a, b], [c, d]]: Intervals) -> bool {
        (a <= start && end <= b) || (c <= start && end <= d)
    }
    first[0] == NO_EDGE
        || (is_inside(*first, *outer) && (second[0] == NO_EDGE || is_inside(*second, *outer)))
}

#[inline]
pub(super) const fn intersects([a, b]: &Intervals, [c, d]: &Intervals) -> bool {
    overlap(*a, *c) || overlap(*a, *d) || overlap(*b, *c) || overlap(*b, *d)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn overlap([a, b]: [u64; 2], [c, d]: [u64; 2]) -> bool {
    (if a < c { c } else { a }) < (if b < d { b } else { d })
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn intersection(left: &Intervals, right: &[[u64; 2]]) -> Outcome {
    let mut outcome = Outcome::EMPTY;
    for ours in left.iter().take_while(|interval| interval[0] != NO_EDGE) {
        for theirs in right.iter().take_while(|interval| interval[0] < ours[1]) {
            let [start, end] = [ours[0].max(theirs[0]), ours[1].min(theirs[1])];
            if start < end {
                outcome.push([start, end]);
            }
        }
    }
    outcome
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn difference(left: &Intervals, &[[a, b], [c, d]]: &Intervals) -> Outcome {
    intersection(left, &[[0, a], [b, c], [d, NO_EDGE]])
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn union(&[a, b]: &Intervals, &[c, d]: &Intervals) -> Outcome {
    let sorted = |x: [u64; 2], y: [u64; 2]| if x[0] <= y[0] { (x, y) } else { (y, x) };
    let (mut open, later) = sorted(a, c);
    let mut outcome = Outcome::EMPTY;
    let mut add = |next: [u64; 2]| match next {
        [NO_EDGE, _] => {}
        [start, end] if start <= open[1] => open[1] = open[1].max(end),
        _ => outcome.push(core::mem::replace(&mut open, next)),
    };
    if b[0] == NO_EDGE && d[0] == NO_EDGE {
        add(later);
    } else {
        let (earlier, last) = sorted(b, d);
        let (second, third) = sorted(later, earlier);
        [second, third, last].into_iter().for_each(add);
    }
    outcome.push(open);
    outcome
}
