//! How a set fits in 112 bytes, and most sets without the heap.
//!
//! The edges of the releases are integers in [`Packed`] if there are at most four and none is wide.
//! If not, they are in [`Lists`], as those of the prereleases always are.
//!
//! There is no `Drop` here, so const evaluation can see that a literal owns nothing.

use alloc::boxed::Box;

use super::VersionSet;
use super::edges::{Edge, Edges};
use super::packed::{self, Intervals, NO_EDGE, NO_INTERVAL};
use crate::version::Version;
use crate::version::key::PRERELEASES;

/// All that most questions need, in terms of `Key::packed`.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct Packed {
    pub releases: Intervals,
    /// A start and a width that cover every version in the [`Lists`].
    pub listed: [u64; 2],
}

/// The edges that are not packed: those of the releases, and then those of the prereleases.
#[derive(Clone)]
#[doc(hidden)]
pub enum Lists {
    Static(&'static [Version], &'static [Version]),
    /// Prereleases only.
    One([Version; 1]),
    Two([Version; 2]),
    Heap(Box<[Version]>, Box<[Version]>),
}

impl Packed {
    pub(crate) const NONE: Self = Self { releases: [NO_INTERVAL; 2], listed: [PRERELEASES, 0] };

    /// Whether the set has a version, unless that takes a search.
    ///
    /// It has two tests, so that a loop over versions stays tight: one for the first interval, and
    /// one for all the rest. What a literal does not need folds away.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn contains(&self, version: u64) -> Option<bool> {
        let Self { releases: [first, second], listed: [start, width] } = *self;
        let rest = match width {
            0 => second,
            _ => [if second[0] == NO_EDGE { start } else { second[0] }, start + width],
        };
        if packed::contains(rest, version) {
            return if width == 0 { Some(true) } else { None };
        }
        Some(packed::contains(first, version))
    }

    /// Whether the lists of two sets may have a version in common.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn lists_may_meet(&self, other: &Self) -> bool {
        let ([a, a_width], [b, b_width]) = (self.listed, other.listed);
        packed::overlap([a, a + a_width], [b, b + b_width])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn as_edges(&self) -> Edges<'_> {
        let len = match self.releases {
            [[NO_EDGE, _], _] => 0,
            [[_, NO_EDGE], _] => 1,
            [_, [NO_EDGE, _]] => 2,
            [_, [_, NO_EDGE]] => 3,
            _ => 4,
        };
        Edges::Packed(&self.releases, len)
    }
}

impl Lists {
    pub(crate) const NONE: Self = Self::Static(&[], &[]);

    /// The releases and the prereleases.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn both(&self) -> [&[Version]; 2] {
        match self {
            Self::Static(releases, prereleases) => [releases, prereleases],
            Self::One(prereleases) => [&[], prereleases],
            Self::Two(prereleases) => [&[], prereleases],
            Self::Heap(releases, prereleases) => [releases, prereleases],
        }
    }

    pub(super) fn into_prereleases(self) -> Box<[Version]> {
        match self {
            Self::Heap(_, prereleases) => prereleases,
            Self::Static(_, []) => Box::default(),
            Self::Static(_, prereleases) => prereleases.into(),
            Self::One(prereleases) => prereleases.into(),
            Self::Two(prereleases) => prereleases.into(),
        }
    }
}

impl VersionSet {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(packed: Intervals, lists: Lists) -> Self {
        let [releases, prereleases] = lists.both();
        debug_assert!(
            packed.as_flattened().is_sorted() && (releases.is_empty() || packed[0] == NO_INTERVAL)
        );
        debug_assert!(lists.both().iter().all(|list| list.is_sorted_by(|a, b| a < b)));
        let (first, last, top) = match (releases, prereleases) {
            ([], []) => {
                return Self {
                    __packed: Packed { releases: packed, ..Packed::NONE },
                    __lists: lists,
                };
            }
            ([first, ..], []) => (first, releases, NO_EDGE),
            ([first, ..], _) | ([], [first, ..]) => (first, prereleases, u64::MAX),
        };
        // Versions that pack as the last edge does may lie on either side of it.
        let end = if last.len() % 2 == 0 { last[last.len() - 1].key().packed() + 1 } else { top };
        let start = first.key().packed();
        Self { __packed: Packed { releases: packed, listed: [start, end - start] }, __lists: lists }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn unlisted(releases: Intervals) -> Self {
        Self { __packed: Packed { releases, ..Packed::NONE }, __lists: Lists::NONE }
    }

    /// Keeps the `releases` packed if they fit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn from_intervals(releases: &[[u64; 2]], prereleases: Lists) -> Self {
        let at = |index: usize| releases.get(index).copied().unwrap_or(NO_INTERVAL);
        if releases.len() > 2 {
            Self::unpacked(releases, prereleases)
        } else {
            Self::new([at(0), at(1)], prereleases)
        }
    }

    fn unpacked(releases: &[[u64; 2]], prereleases: Lists) -> Self {
        let edges = releases.as_flattened();
        let edges = edges.strip_suffix(&[NO_EDGE]).unwrap_or(edges);
        let releases = edges.iter().map(|&edge| Edge::Packed(edge).version()).collect();
        Self::new([NO_INTERVAL; 2], Lists::Heap(releases, prereleases.into_prereleases()))
    }

    /// Packs the `releases` if they fit. Both are stored as prereleases are.
    pub(super) fn from_lists(releases: Lists, prereleases: Lists) -> Self {
        let list = releases.both()[1];
        if list.len() > 4 || list.iter().any(|edge| edge.key().is_wide()) {
            let lists = Lists::Heap(releases.into_prereleases(), prereleases.into_prereleases());
            return Self::new([NO_INTERVAL; 2], lists);
        }
        let edge = |index: usize| list.get(index).map_or(NO_EDGE, |edge| edge.key().packed());
        Self::new([[edge(0), edge(1)], [edge(2), edge(3)]], prereleases)
    }

    /// Whether the lists are empty, so that the packed edges are all that there is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn is_unlisted(&self) -> bool {
        self.__packed.listed[1] == 0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn has_packed_releases(&self) -> bool {
        self.__packed.listed[0] >= PRERELEASES
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn releases(&self) -> Edges<'_> {
        match self.has_packed_releases() {
            true => self.__packed.as_edges(),
            false => Edges::Whole(self.__lists.both()[0]),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn prereleases(&self) -> Edges<'_> {
        Edges::Whole(self.__lists.both()[1])
    }
}
