//! An interval of versions, as two integers.

use super::sweep::Operation;
use crate::version::key::{Key, PRERELEASES};

/// Stands for an edge that is not there. It is above every release and below every prerelease.
pub(crate) const NO_EDGE: u64 = PRERELEASES - 1;

/// From `start` up to, and without, `end`, in terms of `Key::packed`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub struct Span {
    pub start: u64,
    pub end: u64,
}

impl Span {
    pub(crate) const NONE: Self = Self { start: NO_EDGE, end: NO_EDGE };

    /// [`NONE`](Self::NONE), unless the span has some version.
    #[inline]
    pub(super) const fn new(start: u64, end: u64) -> Self {
        if start < end { Self { start, end } } else { Self::NONE }
    }

    #[inline]
    pub(super) const fn is_empty(self) -> bool {
        self.start == self.end
    }

    #[inline]
    pub(super) const fn contains(self, version: Key) -> bool {
        version.packed().wrapping_sub(self.start) < self.end.wrapping_sub(self.start)
    }

    #[inline]
    pub(super) const fn is_within(self, outer: Self) -> bool {
        (outer.start <= self.start && self.end <= outer.end) || self.is_empty()
    }

    #[inline]
    pub(super) fn intersection(self, other: Self) -> Self {
        Self::new(self.start.max(other.start), self.end.min(other.end))
    }

    /// This span, a `higher` one, and what lies between them. Either may be empty.
    #[inline]
    pub(super) const fn up_to(self, higher: Self) -> Self {
        match (self.is_empty(), higher.is_empty()) {
            (true, _) => higher,
            (_, true) => self,
            _ => Self { start: self.start, end: higher.end },
        }
    }

    /// The result as a set stores it, for the operations that have a short way.
    #[inline]
    pub(super) fn combine(self, other: Self, operation: Operation) -> Option<[Self; 2]> {
        let (low, high) = if self.start <= other.start { (self, other) } else { (other, self) };
        match operation {
            Operation::Intersection => Some([self.intersection(other), Self::NONE]),
            Operation::Union if low.end < high.start || high.is_empty() => Some([low, high]),
            Operation::Union => Some([Self { end: low.end.max(high.end), ..low }, Self::NONE]),
            Operation::Difference => None,
        }
    }
}
