//! Sorted, disjoint, half-open intervals, however they are stored.

use core::cmp::Ordering;

use super::merge::Keep;
use super::packed::Intervals;
use crate::order::point::Point;
use crate::order::primitives::compare_integers;
use crate::version::Version;
use crate::version::key::Key;

/// The versions at which a set starts and stops, in turn and strictly ascending.
///
/// ```text
///     a ━━━━━ b       c ━━━━━ d       e ━━━━━━━▶      [a, b, c, d, e]
/// ```
///
/// A version is in the set if an odd number of edges are at or below it.
#[derive(Clone, Copy)]
pub(crate) enum Edges<'a> {
    /// So many of these edges.
    Packed(&'a Intervals, usize),
    Whole(&'a [Version]),
}

#[derive(Clone, Copy)]
pub(crate) enum Edge<'a> {
    /// A release, as its [`Key::packed`].
    Packed(u64),
    Whole(&'a Version),
}

impl<'a> Edge<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn point(self) -> Point<'a> {
        match self {
            Self::Packed(packed) => Point::release(Key::of_packed(packed).numbers()),
            Self::Whole(version) => version.point(),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn version(self) -> Version {
        match self {
            Self::Packed(packed) => Version::from_key(Key::of_packed(packed)),
            Self::Whole(version) => version.clone(),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn compare(self, other: Edge<'_>) -> Ordering {
        match (self, other) {
            (Self::Packed(ours), Edge::Packed(theirs)) => compare_integers(ours, theirs),
            (Self::Whole(ours), Edge::Whole(theirs)) => ours.compare(theirs),
            // A packed key is exact, so the keys decide.
            (Self::Packed(ours), Edge::Whole(theirs)) => Key::of_packed(ours).compare(theirs.key()),
            (Self::Whole(ours), Edge::Packed(theirs)) => ours.key().compare(Key::of_packed(theirs)),
        }
    }
}

impl<'a> Edges<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn len(self) -> usize {
        match self {
            Self::Packed(_, len) => len,
            Self::Whole(edges) => edges.len(),
        }
    }

    #[inline]
    pub(crate) const fn is_empty(self) -> bool {
        self.len() == 0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn get(self, index: usize) -> Option<Edge<'a>> {
        match self {
            Self::Packed(edges, len) if index < len => {
                Some(Edge::Packed(edges[index / 2 % 2][index % 2]))
            }
            Self::Whole(edges) if index < edges.len() => Some(Edge::Whole(&edges[index])),
            _ => None,
        }
    }

    /// How many edges are at or below `version`.
    #[inline]
    pub(crate) const fn count_up_to(self, version: Edge<'_>) -> usize {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = low + (high - low) / 2;
            match self.get(middle) {
                Some(edge) if edge.compare(version).is_le() => low = middle + 1,
                _ => high = middle,
            }
        }
        low
    }

    /// Where the set stops for good. `None` if it is empty or has no end.
    #[inline]
    pub(crate) const fn end(self) -> Option<Edge<'a>> {
        if self.len() % 2 == 0 { self.get(self.len().wrapping_sub(1)) } else { None }
    }
}

/// Walks up the edges of two sets at once.
#[derive(Clone, Copy)]
pub(crate) struct Sweep<'a> {
    left: Edges<'a>,
    right: Edges<'a>,
    /// How many edges of each have been crossed.
    left_at: usize,
    right_at: usize,
}

impl<'a> Sweep<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn new(left: Edges<'a>, right: Edges<'a>) -> Self {
        Self { left, right, left_at: 0, right_at: 0 }
    }

    /// Crosses the next edge, in both sets if they share it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn advance(&mut self) -> Option<Edge<'a>> {
        let (edge, order) = match (self.left.get(self.left_at), self.right.get(self.right_at)) {
            (Some(left), Some(right)) => {
                let order = left.compare(right);
                (if order.is_le() { left } else { right }, order)
            }
            (Some(left), None) => (left, Ordering::Less),
            (None, Some(right)) => (right, Ordering::Greater),
            (None, None) => return None,
        };
        self.left_at += order.is_le() as usize;
        self.right_at += order.is_ge() as usize;
        Some(edge)
    }

    /// The first version that an operation on the two sets would keep.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn first_kept(mut self, keep: Keep) -> Option<Edge<'a>> {
        while let Some(edge) = self.advance() {
            if keep.after(self.left_at, self.right_at) {
                return Some(edge);
            }
        }
        None
    }

    /// Whether each set has the versions from the last edge up to the next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn inside(&self) -> (bool, bool) {
        (self.left_at % 2 == 1, self.right_at % 2 == 1)
    }
}
