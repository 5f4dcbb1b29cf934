//! The set operations. Each is one merge of the releases, and one of the prereleases.

use core::mem::ManuallyDrop;

use super::VersionSet;
use super::edges::{Edge, Edges, Sweep};
use super::merge::{Keep, apart, merge, merge_any};
use super::packed::{self, Outcome};
use crate::version::Version;

impl VersionSet {
    /// Every version that is not in this set, prereleases too.
    ///
    /// ```
    /// # use static_semver::VersionSet;
    /// assert_eq!(VersionSet::empty().complement(), VersionSet::full());
    /// ```
    #[inline]
    #[must_use]
    pub fn complement(&self) -> Self {
        Self::full().difference(self)
    }

    /// The versions that are in both sets.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range};
    /// let both = VersionSet::from(range!("^1.2")).intersection(&range!(">=1.4").into());
    /// assert_eq!(both, range!("^1.4").into());
    /// ```
    #[inline]
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        self.combine(other, Keep::BOTH)
    }

    /// The versions that are in either set.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range};
    /// let either = VersionSet::from(range!("^1")).union(&range!("^2", include_prerelease).into());
    /// assert_eq!(either.to_string(), "the releases of >=1.0.0 <3.0.0 and the prereleases of ^2.0");
    /// ```
    #[inline]
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        self.combine(other, Keep::EITHER)
    }

    /// The versions that are in this set and not in `other`.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range};
    /// let rest = VersionSet::from(range!("^1")).difference(&range!("<1.4").into());
    /// assert_eq!(rest, range!("^1.4").into());
    /// ```
    #[inline]
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        self.combine(other, Keep::ONLY_LEFT)
    }

    /// Whether some version is in both sets.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range};
    /// assert!(VersionSet::from(range!("^1.2")).intersects(&range!("1.9 - 3").into()));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "allows_any")]
    pub const fn intersects(&self, other: &Self) -> bool {
        if !(self.has_packed_releases() && other.has_packed_releases()) {
            return self.any_kept(other, Keep::BOTH).is_some();
        }
        packed::intersects(&self.__packed.releases, &other.__packed.releases)
            || (self.__packed.lists_may_meet(&other.__packed)
                && Sweep::new(self.prereleases(), other.prereleases())
                    .first_kept(Keep::BOTH)
                    .is_some())
    }

    /// Whether every version in this set is also in `other`.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range};
    /// assert!(VersionSet::from(range!("~1.4")).is_subset(&range!("^1").into()));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "subset_of")]
    pub const fn is_subset(&self, other: &Self) -> bool {
        if !(self.has_packed_releases() && other.has_packed_releases()) {
            return self.any_kept(other, Keep::ONLY_LEFT).is_none();
        }
        packed::is_subset(&self.__packed.releases, &other.__packed.releases)
            && (self.is_unlisted() || is_within(self.__lists.both()[1], other.__lists.both()[1]))
    }

    /// A version that the operation would keep: the lowest release, or else the lowest prerelease.
    #[inline(never)]
    pub(crate) const fn any_kept<'a>(&'a self, other: &'a Self, keep: Keep) -> Option<Edge<'a>> {
        match Sweep::new(self.releases(), other.releases()).first_kept(keep) {
            None => Sweep::new(self.prereleases(), other.prereleases()).first_kept(keep),
            release => release,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn combine(&self, other: &Self, keep: Keep) -> Self {
        if !(self.has_packed_releases() && other.has_packed_releases()) {
            return self.combine_listed(other, keep);
        }
        let (ours, theirs) = (&self.__packed, &other.__packed);
        let (releases, has_prereleases) = match keep {
            Keep::BOTH => (
                packed::intersection(&ours.releases, &theirs.releases),
                ours.lists_may_meet(theirs)
                    && apart(self.__lists.both()[1], other.__lists.both()[1]).is_none(),
            ),
            Keep::EITHER => (
                packed::union(&ours.releases, &theirs.releases),
                !(self.is_unlisted() && other.is_unlisted()),
            ),
            _ => (packed::difference(&ours.releases, &theirs.releases), !self.is_unlisted()),
        };
        match releases {
            Outcome { intervals: [first, second, ..], len: ..=2 } if !has_prereleases => {
                Self::unlisted([first, second])
            }
            Outcome { intervals, len } => {
                let prereleases = merge(self.__lists.both()[1], other.__lists.both()[1], keep);
                Self::from_intervals(&intervals[..len], prereleases)
            }
        }
    }

    pub(super) fn combine_listed(&self, other: &Self, keep: Keep) -> Self {
        let unpacked = |set: &Self| {
            let [[a, b], [c, d]] = set.__packed.releases;
            [
                Edge::Packed(a).version(),
                Edge::Packed(b).version(),
                Edge::Packed(c).version(),
                Edge::Packed(d).version(),
            ]
        };
        // These own nothing.
        let (ours, theirs) =
            (ManuallyDrop::new(unpacked(self)), ManuallyDrop::new(unpacked(other)));
        let releases =
            merge_any(as_whole(self.releases(), &ours), as_whole(other.releases(), &theirs), keep);
        Self::from_lists(releases, merge_any(self.__lists.both()[1], other.__lists.both()[1], keep))
    }
}

fn as_whole<'a>(edges: Edges<'a>, unpacked: &'a [Version; 4]) -> &'a [Version] {
    match edges {
        Edges::Packed(_, len) => &unpacked[..len],
        Edges::Whole(whole) => whole,
    }
}

/// Whether each interval of `inner` lies within one of `outer`.
#[inline]
const fn is_within(mut inner: &[Version], mut outer: &[Version]) -> bool {
    loop {
        match (inner, outer) {
            ([], _) => return true,
            (_, []) => return false,
            ([start, ..], [from, ..]) if start.precedes(from) => return false,
            (_, [_]) => return true,
            ([_, end, rest @ ..], [_, to, ..]) if !to.precedes(end) => inner = rest,
            (_, [_, _, rest @ ..]) => outer = rest,
        }
    }
}
