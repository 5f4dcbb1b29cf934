//! One list of edges that owns its versions.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::edges::Edges;
use super::sweep::{Operation, Sweep};
use crate::version::Version;

/// A list of edges. The variants `One` and `Two` hold a single interval without an allocation.
#[derive(Clone)]
#[doc(hidden)]
pub enum List {
    Empty,
    One([Version; 1]),
    Two([Version; 2]),
    Many(Box<[Version]>),
}

impl List {
    /// Returns the list for one interval. It is empty without a `start`, and unbounded without an
    /// `end`.
    #[inline]
    pub(super) fn between(start: Option<Version>, end: Option<Version>) -> Self {
        match (start, end) {
            (Some(start), None) => Self::One([start]),
            (Some(start), Some(end)) if start < end => Self::Two([start, end]),
            _ => Self::Empty,
        }
    }

    /// Returns the edges of the result of `operation` on two lists. Lists that do not overlap take
    /// a fast path.
    #[inline]
    pub(super) fn merge(left: &[Version], right: &[Version], operation: Operation) -> Self {
        let is_ascending = ends_before(left, right);
        match operation {
            _ if !is_ascending && !ends_before(right, left) => {}
            Operation::Intersection => return Self::Empty,
            Operation::Union => {
                let (low, high) = if is_ascending { (left, right) } else { (right, left) };
                let mut edges = Vec::with_capacity(low.len() + high.len());
                edges.extend_from_slice(low);
                edges.extend_from_slice(high);
                return Self::Many(edges.into());
            }
            Operation::Difference => {}
        }
        let mut sweep = Sweep::new(Edges::Listed(left), Edges::Listed(right));
        let Some(start) = sweep.next_change(operation) else { return Self::Empty };
        let Some(end) = sweep.next_change(operation) else { return Self::One([start.version()]) };
        let Some(third) = sweep.next_change(operation) else {
            return Self::Two([start.version(), end.version()]);
        };
        let mut edges = Vec::with_capacity(left.len() + right.len());
        edges.push(start.version());
        edges.push(end.version());
        let mut next = Some(third);
        while let Some(edge) = next {
            edges.push(edge.version());
            next = sweep.next_change(operation);
        }
        Self::Many(edges.into())
    }

    #[inline]
    pub(super) const fn as_slice(&self) -> &[Version] {
        match self {
            Self::Empty => &[],
            Self::One(edges) => edges,
            Self::Two(edges) => edges,
            Self::Many(edges) => edges,
        }
    }
}

/// Returns whether `low` ends before `high` starts. It returns `false` if either is empty.
#[inline]
pub(super) fn ends_before(low: &[Version], high: &[Version]) -> bool {
    matches!((low, high), ([.., end], [start, ..]) if low.len() % 2 == 0 && end < start)
}
