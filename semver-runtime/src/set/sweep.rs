//! The walk over two lists of edges that implements every set operation.

use core::cmp::Ordering;

use super::edges::{Edge, Edges};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operation {
    Intersection,
    Union,
    Difference,
}

impl Operation {
    #[inline]
    const fn keeps(self, (in_left, in_right): (bool, bool)) -> bool {
        match self {
            Self::Intersection => in_left && in_right,
            Self::Union => in_left || in_right,
            Self::Difference => in_left && !in_right,
        }
    }
}

/// Walks up the edges of two lists at the same time.
///
/// ```text
/// left           a ━━━━━━━━━━━━ c
/// right                 b ━━━━━━━━━━━━ d
/// advance        a      b       c      d
/// next_change           b       c             for an intersection
/// ```
pub(crate) struct Sweep<'a> {
    left: Edges<'a>,
    right: Edges<'a>,
    /// How many edges of each list have been crossed.
    left_at: usize,
    right_at: usize,
}

impl<'a> Sweep<'a> {
    #[inline]
    pub(crate) const fn new(left: Edges<'a>, right: Edges<'a>) -> Self {
        Self { left, right, left_at: 0, right_at: 0 }
    }

    /// Crosses the next edge, in both lists if they share it.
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

    /// Returns, for each list, whether it has the versions between the last edge and the next.
    #[inline]
    pub(crate) const fn inside(&self) -> (bool, bool) {
        (self.left_at % 2 == 1, self.right_at % 2 == 1)
    }

    /// Returns the next edge of the result of `operation`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn next_change(&mut self, operation: Operation) -> Option<Edge<'a>> {
        let was_kept = operation.keeps(self.inside());
        while let Some(edge) = self.advance() {
            if operation.keeps(self.inside()) != was_kept {
                return Some(edge);
            }
        }
        None
    }

    /// Returns all the edges of the result of `operation`.
    #[inline]
    pub(super) fn changes(mut self, operation: Operation) -> impl Iterator<Item = Edge<'a>> {
        core::iter::from_fn(move || self.next_change(operation))
    }
}
