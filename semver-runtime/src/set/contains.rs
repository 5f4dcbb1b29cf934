//! Tests whether a set has a version.

use super::VersionSet;
use super::edges::Edge;
use super::list::List;
use super::storage::{Lists, Spans};
use crate::version::Version;

/// # Testing a version
impl VersionSet {
    /// Returns whether `version` is in this set.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range, version};
    /// assert!(VersionSet::from(range!("^1.2")).contains(&version!("1.9.0")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn contains(&self, version: &Version) -> bool {
        // Fast path for most versions, which the packed spans decide. There are only two tests, so
        // that a loop over versions stays tight. For a literal, the optimizer removes what it does
        // not need.
        let Spans { releases: [first, second], rest } = self.__spans;
        if rest.contains(version.key()) {
            return second.contains(version.key()) || self.search(version);
        }
        first.contains(version.key())
    }

    /// Looks in the lists for a version that is in no packed span.
    #[cold]
    const fn search(&self, version: &Version) -> bool {
        match &self.__lists {
            // Fast path for a set with one interval of prereleases, such as that of `1.2.3-rc.1`.
            Lists::Prereleases(List::Two([start, end])) if version.key().is_exact() => {
                let order = version.key().order();
                version.is_prerelease()
                    & (start.key().order() <= order)
                    & (order < end.key().order())
            }
            _ => self.search_edges(version),
        }
    }

    #[inline(never)]
    const fn search_edges(&self, version: &Version) -> bool {
        let edges = if version.is_prerelease() { self.prereleases() } else { self.releases() };
        edges.count_up_to(Edge::Listed(version)) % 2 == 1
    }

    /// Returns whether the set has no version.
    ///
    /// ```
    /// # use static_semver::VersionSet;
    /// assert!(VersionSet::full().complement().is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.releases().is_empty() && self.prereleases().is_empty()
    }
}
