//! The set operations. Each is one sweep of the releases, and one of the prereleases.

use super::VersionSet;
use super::edges::Edge;
use super::list::List;
use super::sweep::{Operation, Sweep};

/// # Comparing and combining sets
impl VersionSet {
    /// Returns the set of every version that is not in this set, including prereleases.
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

    /// Returns the set of the versions that are in both sets.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range};
    /// let both = VersionSet::from(range!("^1.2")).intersection(&range!(">=1.4").into());
    /// assert_eq!(both, range!("^1.4").into());
    /// ```
    #[inline]
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        self.combine(other, Operation::Intersection)
    }

    /// Returns the set of the versions that are in either set.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range};
    /// let either = VersionSet::from(range!("^1")).union(&range!("^2", include_prerelease).into());
    /// assert_eq!(either.to_string(), "the releases of >=1.0.0 <3.0.0 and the prereleases of ^2.0");
    /// ```
    #[inline]
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        self.combine(other, Operation::Union)
    }

    /// Returns the set of the versions that are in this set but not in `other`.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range};
    /// let rest = VersionSet::from(range!("^1")).difference(&range!("<1.4").into());
    /// assert_eq!(rest, range!("^1.4").into());
    /// ```
    #[inline]
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        self.combine(other, Operation::Difference)
    }

    /// Returns whether some version is in both sets.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range};
    /// assert!(VersionSet::from(range!("^1.2")).intersects(&range!("1.9 - 3").into()));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "allows_any")]
    pub const fn intersects(&self, other: &Self) -> bool {
        self.first_of(other, Operation::Intersection).is_some()
    }

    /// Returns whether every version in this set is also in `other`.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range};
    /// assert!(VersionSet::from(range!("~1.4")).is_subset(&range!("^1").into()));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "subset_of")]
    pub const fn is_subset(&self, other: &Self) -> bool {
        // Fast path for sets whose releases are one interval each.
        match (self.only_span(), other.only_span()) {
            (Some(ours), Some(theirs)) if !ours.is_within(theirs) => false,
            (Some(_), Some(_)) => Sweep::new(self.prereleases(), other.prereleases())
                .next_change(Operation::Difference)
                .is_none(),
            _ => self.first_of(other, Operation::Difference).is_none(),
        }
    }

    /// Returns one version of the result of `operation`: its lowest release, or else its lowest
    /// prerelease.
    #[inline(never)]
    pub(crate) const fn first_of<'a>(
        &'a self,
        other: &'a Self,
        operation: Operation,
    ) -> Option<Edge<'a>> {
        match Sweep::new(self.releases(), other.releases()).next_change(operation) {
            None => Sweep::new(self.prereleases(), other.prereleases()).next_change(operation),
            release => release,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn combine(&self, other: &Self, operation: Operation) -> Self {
        // Fast path for sets whose releases are one interval each, and again if neither has prereleases.
        let spans = self.only_span().zip(other.only_span());
        match spans.and_then(|(ours, theirs)| ours.combine(theirs, operation)) {
            None => self.sweep(other, operation),
            Some(releases) if self.__spans.rest.is_empty() && other.__spans.rest.is_empty() => {
                Self::of_spans(releases, List::Empty)
            }
            Some(releases) => {
                let (ours, theirs) = (self.__lists.prereleases(), other.__lists.prereleases());
                Self::of_spans(releases, List::merge(ours, theirs, operation))
            }
        }
    }

    /// Applies `operation` to any two sets. This is the general path.
    pub(super) fn sweep(&self, other: &Self, operation: Operation) -> Self {
        let mut releases = Sweep::new(self.releases(), other.releases()).changes(operation);
        let (ours, theirs) = (self.__lists.prereleases(), other.__lists.prereleases());
        Self::from_edges(&mut releases, List::merge(ours, theirs, operation))
    }
}
