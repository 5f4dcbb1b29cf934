//! An interval of versions, as two integers.

use super::sweep::Operation;
use crate::version::key::{Key, PRERELEASES};

/// The value for an edge that does not exist. It is above every packed release and below every
/// packed prerelease.
pub(crate) const NO_EDGE: u64 = PRERELEASES - 1;

/// The `Key::packed` values from `start` up to, but not including, `end`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub struct Span {
    pub start: u64,
    pub end: u64,
}

impl Span {
    pub(crate) const NONE: Self = Self { start: NO_EDGE, end: NO_EDGE };

    /// Creates a span, which is [`NONE`](Self::NONE) if it has no version.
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

    /// Returns the smallest span that covers this one and a `higher` one. Either may be empty.
    #[inline]
    pub(super) const fn up_to(self, higher: Self) -> Self {
        match (self.is_empty(), higher.is_empty()) {
            (true, _) => higher,
            (_, true) => self,
            _ => Self { start: self.start, end: higher.end },
        }
    }

    /// Returns the result of `operation` as a set stores it, or `None` if the operation has no fast
    /// path.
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
