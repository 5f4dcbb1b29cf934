//! Sorted, disjoint, half-open intervals.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::hash::{Hash, Hasher};

use crate::version::Version;

/// The versions at which a set starts and stops, in turn and strictly ascending.
///
/// ```text
///     a ━━━━━ b       c ━━━━━ d       e ━━━━━━━▶      [a, b, c, d, e]
/// ```
///
/// A version is in the set if an odd number of edges are at or below it.
///
/// There is no `Drop` here, so const evaluation can see that a literal owns nothing.
#[derive(Clone)]
#[doc(hidden)]
#[repr(usize)]
pub enum Edges {
    Static(&'static [Version]),
    One([Version; 1]),
    Two([Version; 2]),
    Heap(Box<[Version]>),
}

impl Edges {
    pub(crate) const NONE: Self = Self::Static(&[]);

    pub(crate) fn from_vec(edges: Vec<Version>) -> Self {
        debug_assert!(edges.is_sorted_by(|a, b| a < b));
        Self::Heap(edges.into_boxed_slice())
    }

    #[inline]
    pub const fn as_slice(&self) -> &[Version] {
        match self {
            Self::Static(edges) => edges,
            Self::One(edges) => edges,
            Self::Two(edges) => edges,
            Self::Heap(edges) => edges,
        }
    }

    #[inline]
    pub(crate) const fn is_empty(&self) -> bool {
        self.as_slice().is_empty()
    }

    /// Where the set stops for good. `None` if it is empty or has no end.
    pub(crate) const fn end(&self) -> Option<&Version> {
        let edges = self.as_slice();
        if edges.len() % 2 == 0 { edges.last() } else { None }
    }

    /// Each interval as its start and, unless it has none, its end.
    pub(crate) fn intervals(&self) -> impl Iterator<Item = (&Version, Option<&Version>)> {
        self.as_slice().chunks(2).map(|interval| (&interval[0], interval.get(1)))
    }

    #[inline]
    pub(crate) const fn contains(&self, version: &Version) -> bool {
        match self.as_slice() {
            [start, end] if version.key().is_exact() => {
                let order = version.key().order();
                (start.key().order() <= order) & (order < end.key().order())
            }
            _ => self.search(version),
        }
    }

    #[inline(never)]
    const fn search(&self, version: &Version) -> bool {
        let edges = self.as_slice();
        let (mut low, mut high) = (0, edges.len());
        while low < high {
            let middle = low + (high - low) / 2;
            if version.precedes(&edges[middle]) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        low % 2 == 1
    }

    /// Whether some version of this set is `inside` the other, or else outside it.
    pub(crate) const fn reaches(&self, other: &Self, inside: bool) -> bool {
        let mut sweep = Sweep::new(self, other);
        while sweep.advance().is_some() {
            if sweep.in_left && sweep.in_right == inside {
                return true;
            }
        }
        false
    }

    /// The versions for which `keep` holds, given whether each set has them.
    pub(crate) fn combine(&self, other: &Self, keep: fn(bool, bool) -> bool) -> Self {
        let mut sweep = Sweep::new(self, other);
        let mut edges = Vec::with_capacity(self.as_slice().len() + other.as_slice().len());
        while let Some(edge) = sweep.advance() {
            if keep(sweep.in_left, sweep.in_right) != (edges.len() % 2 == 1) {
                edges.push(edge.clone());
            }
        }
        Self::from_vec(edges)
    }
}

impl PartialEq for Edges {
    fn eq(&self, other: &Self) -> bool {
        self.as_slice() == other.as_slice()
    }
}

impl Eq for Edges {}

impl Hash for Edges {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_slice().hash(state);
    }
}

/// Walks up the edges of two sets at once.
pub(crate) struct Sweep<'a> {
    left: &'a [Version],
    right: &'a [Version],
    /// Whether each set has the versions from the last edge up to the next.
    pub in_left: bool,
    pub in_right: bool,
}

impl<'a> Sweep<'a> {
    pub(crate) const fn new(left: &'a Edges, right: &'a Edges) -> Self {
        Self { left: left.as_slice(), right: right.as_slice(), in_left: false, in_right: false }
    }

    /// The next edge of either set.
    pub(crate) const fn peek(&self) -> Option<&'a Version> {
        match (self.left.first(), self.right.first()) {
            (Some(left), Some(right)) if left.precedes(right) => Some(left),
            (left, None) => left,
            (_, right) => right,
        }
    }

    /// Crosses the next edge, in both sets if they share it.
    pub(crate) const fn advance(&mut self) -> Option<&'a Version> {
        let Some(edge) = self.peek() else { return None };
        cross(&mut self.left, &mut self.in_left, edge);
        cross(&mut self.right, &mut self.in_right, edge);
        Some(edge)
    }
}

const fn cross(edges: &mut &[Version], inside: &mut bool, edge: &Version) {
    if let [first, rest @ ..] = *edges {
        if !edge.precedes(first) {
            (*edges, *inside) = (rest, !*inside);
        }
    }
}
