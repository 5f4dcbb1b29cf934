//! Sets for the `pubgrub` solver.

use crate::set::VersionSet;
use crate::version::Version;

/// Lets the `pubgrub` solver use these sets. One dependency graph may mix ranges of both prerelease
/// policies.
#[cfg(feature = "pubgrub")]
impl pubgrub::VersionSet for VersionSet {
    type V = Version;

    fn empty() -> Self {
        Self::empty()
    }

    fn full() -> Self {
        Self::full()
    }

    fn singleton(version: Version) -> Self {
        Self::singleton(version)
    }

    fn contains(&self, version: &Version) -> bool {
        self.contains(version)
    }

    fn complement(&self) -> Self {
        self.complement()
    }

    fn intersection(&self, other: &Self) -> Self {
        self.intersection(other)
    }

    fn union(&self, other: &Self) -> Self {
        self.union(other)
    }

    fn is_disjoint(&self, other: &Self) -> bool {
        !self.intersects(other)
    }

    fn subset_of(&self, other: &Self) -> bool {
        self.is_subset(other)
    }
}
