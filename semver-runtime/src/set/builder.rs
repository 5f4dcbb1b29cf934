//! Builds one set from the intervals of a range's alternatives.

use alloc::vec::Vec;

use super::VersionSet;
use super::edges::Edge;
use super::interval::{may_have_prereleases, prereleases, span};
use super::list::{List, ends_before};
use super::span::{NO_EDGE, Span};
use super::sweep::Operation;
use crate::text::desugar::Interval;
use crate::version::Version;

/// How many alternatives the fast path merges in place, one by one. That would take quadratic time
/// for many, so later alternatives go to `others`.
const FEW: usize = 12;

pub(crate) struct Builder {
    /// The releases of the first few alternatives, as ascending spans that do not touch.
    spans: [Span; FEW],
    len: usize,
    /// The edges of the prereleases of those alternatives.
    prereleases: Vec<Version>,
    /// One set for each later alternative, and for each alternative with a number too large to
    /// pack.
    others: Vec<VersionSet>,
}

impl Builder {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { spans: [Span::NONE; FEW], len: 0, prereleases: Vec::new(), others: Vec::new() }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn add(&mut self, interval: Interval<'_>, include_prerelease: bool) {
        let has_room = self.len < FEW && self.prereleases.len() < 2 * FEW;
        let Some(span) = span(interval).filter(|_| has_room) else {
            return self.others.push(VersionSet::of(interval, include_prerelease));
        };
        self.add_span(span);
        if may_have_prereleases(interval, include_prerelease) {
            self.add_prereleases(prereleases(interval, include_prerelease));
        }
    }

    fn add_prereleases(&mut self, new: List) {
        let (old, new) = (&mut self.prereleases, new.as_slice());
        // Fast path for alternatives that come in ascending order.
        if old.is_empty() || ends_before(old, new) {
            old.reserve((2 * FEW).saturating_sub(old.len()));
            old.extend_from_slice(new);
        } else {
            let merged = List::merge(old, new, Operation::Union);
            old.clear();
            old.extend_from_slice(merged.as_slice());
        }
    }

    #[inline]
    fn add_span(&mut self, mut new: Span) {
        if new.is_empty() {
            return;
        }
        // The spans from `first` up to `last` touch the new one.
        let mut last = self.len;
        while last > 0 && self.spans[last - 1].start > new.end {
            last -= 1;
        }
        let mut first = last;
        while first > 0 && self.spans[first - 1].end >= new.start {
            first -= 1;
            let Span { start, end } = self.spans[first];
            new = Span { start: start.min(new.start), end: end.max(new.end) };
        }
        if last < self.len {
            self.spans.copy_within(last..self.len, first + 1);
        }
        self.spans[first] = new;
        self.len = self.len + 1 + first - last;
    }

    #[inline]
    pub(crate) fn finish(&mut self) -> VersionSet {
        let prereleases = match self.prereleases.is_empty() {
            true => List::Empty,
            // Moving to a block of the right size costs less than shrinking this one.
            false => List::Many(self.prereleases.split_off(0).into()),
        };
        let set = match self.spans[..self.len] {
            [] => VersionSet::of_spans([Span::NONE; 2], prereleases),
            [only] => VersionSet::of_spans([only, Span::NONE], prereleases),
            [low, high] => VersionSet::of_spans([low, high], prereleases),
            [.., last] => {
                let edge = |at: usize| {
                    if at % 2 == 0 { self.spans[at / 2].start } else { self.spans[at / 2].end }
                };
                let edges = (0..2 * self.len - usize::from(last.end == NO_EDGE)).map(edge);
                VersionSet::listed(
                    edges.map(|edge| Edge::Packed(edge).version()).collect(),
                    prereleases,
                )
            }
        };
        if self.others.is_empty() {
            return set;
        }
        self.others.push(set);
        self.unite(self.others.len())
    }

    /// Removes the last `count` sets from `others` and returns their union. It merges them by
    /// halves, which takes O(n log n) time.
    fn unite(&mut self, count: usize) -> VersionSet {
        if count == 1 {
            return self.others.pop().unwrap_or(VersionSet::empty());
        }
        self.unite(count / 2).sweep(&self.unite(count - count / 2), Operation::Union)
    }
}
