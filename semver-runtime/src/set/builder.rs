//! One set from the intervals of a range's alternatives.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::mem;

use super::VersionSet;
use super::interval::{may_have_prereleases, packed_releases, prereleases};
use super::merge::Keep;
use super::packed::NO_EDGE;
use super::storage::Lists;
use crate::text::desugar::{Cut, Interval};
use crate::version::Version;

/// How many intervals of releases are kept in order one by one. That is quadratic for many.
const BATCH: usize = 12;

/// Gathers a batch of alternatives for as long as that is cheap. Batches are merged in pairs of like
/// size, so that it takes n log n.
pub(crate) struct Builder {
    releases: [[u64; 2]; BATCH],
    len: usize,
    /// Those of the first alternative that has any, until there are more.
    prereleases: Option<Lists>,
    more_prereleases: Vec<Version>,
    /// A set for each bit that is set in the number of earlier batches, the largest first.
    earlier: Vec<VersionSet>,
    batches: usize,
}

impl Builder {
    #[inline]
    pub(crate) fn new() -> Self {
        Self {
            releases: [[0; 2]; BATCH],
            len: 0,
            prereleases: None,
            more_prereleases: Vec::new(),
            earlier: Vec::new(),
            batches: 0,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn add(&mut self, interval: Interval<'_>, include_prerelease: bool) {
        match packed_releases(interval) {
            Some([releases, _]) if !may_have_prereleases(interval, include_prerelease) => {
                self.add_releases(releases)
            }
            // By parts, so that only this arm needs the interval in memory.
            _ => self.add_any(interval.lower, interval.upper, include_prerelease),
        }
    }

    #[inline(never)]
    fn add_any(
        &mut self,
        lower: Option<Cut<'_>>,
        upper: Option<Cut<'_>>,
        include_prerelease: bool,
    ) {
        let interval = Interval { lower, upper };
        let Some([releases, _]) = packed_releases(interval) else {
            return self.add_batch(VersionSet::of(interval, include_prerelease));
        };
        self.add_releases(releases);
        if let Some(lists) = prereleases(interval, include_prerelease) {
            self.add_prereleases(lists);
        }
    }

    fn add_prereleases(&mut self, lists: Lists) {
        let (more, new) = (&mut self.more_prereleases, lists.both()[1]);
        let first = self.prereleases.as_ref().map_or(&[][..], |lists| lists.both()[1]);
        let so_far = if more.is_empty() { first } else { &more[..] };
        match (so_far.last(), new.first()) {
            (_, None) => {}
            (None, _) => self.prereleases = Some(lists),
            (Some(end), Some(start)) if so_far.len() % 2 == 0 && end < start => {
                if more.is_empty() {
                    more.reserve(2 * BATCH);
                    more.extend_from_slice(first);
                }
                more.extend_from_slice(new);
            }
            _ => {
                self.end_batch();
                self.prereleases = Some(lists);
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add_releases(&mut self, [mut start, mut end]: [u64; 2]) {
        if start == NO_EDGE {
            return;
        }
        if self.len == BATCH {
            self.end_batch();
        }
        // The intervals from `first` up to `last` touch the new one.
        let mut last = self.len;
        while last > 0 && self.releases[last - 1][0] > end {
            last -= 1;
        }
        let mut first = last;
        while first > 0 && self.releases[first - 1][1] >= start {
            first -= 1;
            (start, end) = (start.min(self.releases[first][0]), end.max(self.releases[first][1]));
        }
        if last < self.len {
            self.releases.copy_within(last..self.len, first + 1);
        }
        self.releases[first] = [start, end];
        self.len = self.len + 1 + first - last;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn finish(&mut self) -> VersionSet {
        if self.earlier.is_empty() { self.take_batch() } else { self.merge_all() }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take_batch(&mut self) -> VersionSet {
        let prereleases = match self.prereleases.take() {
            None => Lists::NONE,
            Some(lists) if self.more_prereleases.is_empty() => lists,
            Some(_) => Lists::Heap(Box::default(), mem::take(&mut self.more_prereleases).into()),
        };
        VersionSet::from_intervals(&self.releases[..self.len], prereleases)
    }

    #[cold]
    fn end_batch(&mut self) {
        let batch = self.take_batch();
        self.len = 0;
        self.add_batch(batch);
    }

    #[cold]
    fn add_batch(&mut self, batch: VersionSet) {
        self.batches += 1;
        let merged = self.merge_last(batch, self.batches.trailing_zeros() as usize);
        self.earlier.push(merged);
    }

    #[cold]
    fn merge_all(&mut self) -> VersionSet {
        let batch = self.take_batch();
        self.merge_last(batch, self.earlier.len())
    }

    fn merge_last(&mut self, mut set: VersionSet, count: usize) -> VersionSet {
        for _ in 0..count {
            if let Some(last) = self.earlier.pop() {
                set = set.combine_listed(&last, Keep::EITHER);
            }
        }
        set
    }
}
