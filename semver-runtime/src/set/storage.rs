//! How a set fits in 112 bytes, usually without an allocation.
//!
//! The edges of the releases are stored as integers in [`Spans`] if there are at most four and
//! none is wide. Otherwise they are stored in [`Lists`], as the edges of the prereleases always
//! are.
//!
//! These types have no `Drop` impl, so const evaluation can see that a literal owns nothing.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::VersionSet;
use super::edges::{Edge, Edges};
use super::list::List;
use super::span::{NO_EDGE, Span};
use crate::version::Version;

/// The part of a set that is stored as integers, which is enough to answer most questions.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct Spans {
    /// Up to two intervals of releases, which ascend and do not touch.
    pub releases: [Span; 2],
    /// A span that covers every version of the set that is not in the first span.
    pub rest: Span,
}

/// The edges that are not stored as spans.
#[derive(Clone)]
#[doc(hidden)]
pub enum Lists {
    Prereleases(List),
    Static { releases: &'static [Version], prereleases: &'static [Version] },
    Heap { releases: Box<[Version]>, prereleases: Box<[Version]> },
}

impl Lists {
    pub(crate) const NONE: Self = Self::Prereleases(List::Empty);

    #[inline]
    pub const fn releases(&self) -> &[Version] {
        match self {
            Self::Prereleases(_) => &[],
            Self::Static { releases, .. } => releases,
            Self::Heap { releases, .. } => releases,
        }
    }

    #[inline]
    pub const fn prereleases(&self) -> &[Version] {
        match self {
            Self::Prereleases(prereleases) => prereleases.as_slice(),
            Self::Static { prereleases, .. } => prereleases,
            Self::Heap { prereleases, .. } => prereleases,
        }
    }
}

impl VersionSet {
    #[inline]
    pub(crate) const fn of_spans(releases: [Span; 2], prereleases: List) -> Self {
        debug_assert!(releases[0].end < releases[1].start || releases[1].is_empty());
        let rest = releases[1].up_to(cover(prereleases.as_slice(), u64::MAX));
        Self { __spans: Spans { releases, rest }, __lists: Lists::Prereleases(prereleases) }
    }

    /// Creates a set from its edges, and packs the `releases` if they fit.
    pub(super) fn from_edges(
        releases: &mut dyn Iterator<Item = Edge<'_>>,
        prereleases: List,
    ) -> Self {
        let mut packed = [NO_EDGE; 4];
        for index in 0.. {
            let Some(edge) = releases.next() else { break };
            if let (Some(free), Some(edge)) = (packed.get_mut(index), edge.packed()) {
                *free = edge;
                continue;
            }
            let mut listed = Vec::new();
            packed[..index]
                .iter()
                .for_each(|&earlier| listed.push(Edge::Packed(earlier).version()));
            listed.push(edge.version());
            for later in releases {
                listed.push(later.version());
            }
            return Self::listed(listed.into(), prereleases);
        }
        let [a, b, c, d] = packed;
        Self::of_spans([Span { start: a, end: b }, Span { start: c, end: d }], prereleases)
    }

    /// Creates a set whose `releases` do not fit in [`Spans`].
    pub(super) fn listed(releases: Box<[Version]>, prereleases: List) -> Self {
        let prereleases: Box<[Version]> = match prereleases {
            List::Many(edges) => edges,
            few => few.as_slice().into(),
        };
        let rest = cover(&releases, NO_EDGE).up_to(cover(&prereleases, u64::MAX));
        Self {
            __spans: Spans { releases: [Span::NONE; 2], rest },
            __lists: Lists::Heap { releases, prereleases },
        }
    }

    #[inline]
    pub(crate) const fn releases(&self) -> Edges<'_> {
        match self.__lists.releases() {
            [] => Edges::Packed(&self.__spans.releases),
            listed => Edges::Listed(listed),
        }
    }

    #[inline]
    pub(crate) const fn prereleases(&self) -> Edges<'_> {
        Edges::Listed(self.__lists.prereleases())
    }

    /// Returns the releases if they are at most one packed interval, as in nearly all real sets.
    #[inline]
    pub(super) const fn only_span(&self) -> Option<Span> {
        if self.__spans.rest.start >= NO_EDGE { Some(self.__spans.releases[0]) } else { None }
    }
}

/// Returns a span that covers a list of edges. It ends at `top` if the list is unbounded.
#[inline]
const fn cover(edges: &[Version], top: u64) -> Span {
    let ([first, .., last] | [first @ last]) = edges else { return Span::NONE };
    // Versions with the same packed value as the last edge may lie on either side of that edge.
    let end = if edges.len() % 2 == 0 { last.key().packed() + 1 } else { top };
    Span { start: first.key().packed(), end }
}
