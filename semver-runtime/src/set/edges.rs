//! A view of sorted, disjoint, half-open intervals that does not depend on how they are stored.

use core::cmp::Ordering;

use super::span::{NO_EDGE, Span};
use crate::order::point::Point;
use crate::order::primitives::compare_integers;
use crate::version::Version;
use crate::version::key::Key;

/// The versions at which a set alternately starts and stops, in strictly ascending order.
///
/// ```text
///     a ━━━━━ b       c ━━━━━ d       e ━━━━━━━▶      [a, b, c, d, e]
/// ```
///
/// A version is in the set if an odd number of edges are at or below it.
#[derive(Clone, Copy)]
pub(crate) enum Edges<'a> {
    Packed(&'a [Span; 2]),
    Listed(&'a [Version]),
}

#[derive(Clone, Copy)]
pub(crate) enum Edge<'a> {
    /// A release, as its [`Key::packed`] value.
    Packed(u64),
    Listed(&'a Version),
}

impl<'a> Edge<'a> {
    #[inline]
    pub(crate) const fn point(self) -> Point<'a> {
        match self {
            Self::Packed(packed) => Point::release(Key::of_packed(packed).numbers()),
            Self::Listed(version) => version.point(),
        }
    }

    #[inline]
    pub(crate) fn version(self) -> Version {
        match self {
            Self::Packed(packed) => Version::from_key(Key::of_packed(packed)),
            Self::Listed(version) => version.clone(),
        }
    }

    /// Returns the edge as a packed integer, or `None` if it is wide. The edge must be a release.
    #[inline]
    pub(super) fn packed(self) -> Option<u64> {
        match self {
            Self::Packed(packed) => Some(packed),
            Self::Listed(version) => (!version.key().is_wide()).then(|| version.key().packed()),
        }
    }

    #[inline]
    pub(crate) const fn compare(self, other: Edge<'_>) -> Ordering {
        match (self, other) {
            (Self::Packed(ours), Edge::Packed(theirs)) => compare_integers(ours, theirs),
            (Self::Listed(ours), Edge::Listed(theirs)) => ours.compare(theirs),
            // The key of a packed edge is exact, so the keys alone decide the order.
            (Self::Packed(ours), Edge::Listed(theirs)) => {
                Key::of_packed(ours).compare(theirs.key())
            }
            (Self::Listed(ours), Edge::Packed(theirs)) => {
                ours.key().compare(Key::of_packed(theirs))
            }
        }
    }
}

impl<'a> Edges<'a> {
    #[inline]
    pub(crate) const fn get(self, index: usize) -> Option<Edge<'a>> {
        match self {
            Self::Packed(spans) if index < 4 => {
                let Span { start, end } = spans[index / 2];
                let edge = if index % 2 == 0 { start } else { end };
                if edge == NO_EDGE { None } else { Some(Edge::Packed(edge)) }
            }
            Self::Listed(edges) if index < edges.len() => Some(Edge::Listed(&edges[index])),
            _ => None,
        }
    }

    #[inline]
    pub(crate) const fn len(self) -> usize {
        if let Self::Listed(edges) = self {
            return edges.len();
        }
        let mut len = 0;
        while self.get(len).is_some() {
            len += 1;
        }
        len
    }

    #[inline]
    pub(crate) const fn is_empty(self) -> bool {
        self.get(0).is_none()
    }

    /// Returns the start and the end of the interval at `index`.
    #[inline]
    pub(crate) fn interval(self, index: usize) -> Option<(Edge<'a>, Option<Edge<'a>>)> {
        Some((self.get(2 * index)?, self.get(2 * index + 1)))
    }

    #[inline]
    pub(crate) fn intervals(self) -> impl Iterator<Item = (Edge<'a>, Option<Edge<'a>>)> {
        (0..).map_while(move |index| self.interval(index))
    }

    /// Counts the edges that are at or below `version`.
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

    /// Returns the end of the last interval, or `None` if there is no interval or the last has no
    /// end.
    #[inline]
    pub(crate) const fn end(self) -> Option<Edge<'a>> {
        if self.len() % 2 == 0 { self.get(self.len().wrapping_sub(1)) } else { None }
    }
}
