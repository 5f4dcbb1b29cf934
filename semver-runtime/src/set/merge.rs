//! The edges that a set operation gives: one walk up two lists of versions.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::storage::Lists;
use crate::version::Version;

/// Which versions an operation keeps: a bit for each of "in neither set", "only in the left",
/// "only in the right" and "in both".
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Keep(u8);

impl Keep {
    pub(crate) const BOTH: Self = Self(0b1000);
    pub(crate) const EITHER: Self = Self(0b1110);
    pub(crate) const ONLY_LEFT: Self = Self(0b0010);

    /// Whether versions are kept after this many edges of each set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn after(self, left: usize, right: usize) -> bool {
        self.0 >> (left % 2 + right % 2 * 2) & 1 == 1
    }
}

/// The result is stored as prereleases are, whichever kind the versions are.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn merge(left: &[Version], right: &[Version], keep: Keep) -> Lists {
    if let (Keep::EITHER, Some([low, high])) = (keep, apart(left, right)) {
        let mut edges = Vec::with_capacity(low.len() + high.len());
        edges.extend_from_slice(low);
        edges.extend_from_slice(high);
        return Lists::Heap(Box::default(), edges.into_boxed_slice());
    }
    let mut edges = Collector { few: [None; 2], many: Vec::new(), most: left.len() + right.len() };
    let (mut is_kept, mut left_at, mut right_at) = (false, 0, 0);
    while let (Some(ours), Some(theirs)) = (left.get(left_at), right.get(right_at)) {
        let order = ours.compare(theirs);
        left_at += usize::from(order.is_le());
        right_at += usize::from(order.is_ge());
        if keep.after(left_at, right_at) != is_kept {
            edges.push(if order.is_le() { ours } else { theirs });
            is_kept = !is_kept;
        }
    }
    // Once one list has ended, either all that is left of the other matters, or none of it.
    let (rest, would_keep) = match left.get(left_at..) {
        Some(rest @ [_, ..]) => (rest, keep.after(left_at + 1, right_at)),
        _ => (&right[right_at..], keep.after(left_at, right_at + 1)),
    };
    if would_keep != is_kept {
        for edge in rest {
            edges.push(edge);
        }
    }
    match edges.few {
        _ if !edges.many.is_empty() => Lists::Heap(Box::default(), edges.many.into_boxed_slice()),
        [Some(start), Some(end)] => Lists::Two([start.clone(), end.clone()]),
        [Some(start), None] => Lists::One([start.clone()]),
        [None, _] => Lists::NONE,
    }
}

/// [`merge`], compiled once for every operation.
#[inline(never)]
pub(super) fn merge_any(left: &[Version], right: &[Version], keep: Keep) -> Lists {
    merge(left, right, keep)
}

/// The two lists in order, if one ends before the other starts. Neither is empty then.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn apart<'a>(left: &'a [Version], right: &'a [Version]) -> Option<[&'a [Version]; 2]> {
    let ([our_start, .., our_end], [their_start, .., their_end]) = (left, right) else {
        return None;
    };
    if left.len() % 2 == 0 && our_end.precedes(their_start) {
        return Some([left, right]);
    }
    (right.len() % 2 == 0 && their_end.precedes(our_start)).then_some([right, left])
}

/// Allocates only for a third edge.
struct Collector<'a> {
    few: [Option<&'a Version>; 2],
    many: Vec<Version>,
    most: usize,
}

impl<'a> Collector<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(&mut self, edge: &'a Version) {
        match &mut self.few {
            [free @ None, _] | [_, free @ None] => *free = Some(edge),
            [Some(first), Some(second)] => {
                if self.many.is_empty() {
                    self.many = Vec::with_capacity(self.most);
                    self.many.push(first.clone());
                    self.many.push(second.clone());
                }
                self.many.push(edge.clone());
            }
        }
    }
}
