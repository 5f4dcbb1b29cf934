//! Methods that look inside a set, for example to write a report.

use alloc::vec::Vec;

use super::VersionSet;
use super::edges::{Edge, Edges};
use super::list::List;
use crate::version::Version;

/// # Looking inside
impl VersionSet {
    /// Returns the lowest version in the set, or `None` if the set is empty.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range, version};
    /// let others = VersionSet::from(range!("<2", include_prerelease)).complement();
    /// assert_eq!(others.min_version(), Some(version!("2.0.0-0")));
    /// ```
    #[inline]
    #[must_use]
    pub fn min_version(&self) -> Option<Version> {
        self.first().map(Edge::version)
    }

    /// Returns the only version in the set, or `None` unless the set has exactly one.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range, version};
    /// assert_eq!(VersionSet::from(range!("^0.0.3")).as_singleton(), Some(version!("0.0.3")));
    /// ```
    #[inline]
    #[must_use]
    pub fn as_singleton(&self) -> Option<Version> {
        self.min_version().filter(|first| *self == Self::singleton(first.clone()))
    }

    /// Returns the releases in the set, as ascending intervals that do not touch.
    ///
    /// Each interval includes its start and excludes its end. An end of `None` means that the
    /// interval is unbounded.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range, version};
    /// let others = VersionSet::from(range!("^1.2")).complement();
    /// let older = (version!("0.0.0"), Some(version!("1.2.0")));
    /// assert!(others.release_intervals().eq([older, (version!("2.0.0"), None)]));
    /// ```
    #[inline]
    pub fn release_intervals(&self) -> impl Iterator<Item = (Version, Option<Version>)> {
        owned(self.releases())
    }

    /// Returns the prereleases in the set, as ascending intervals like those of
    /// [`release_intervals`](Self::release_intervals).
    ///
    /// Both ends of an interval are prereleases, and it stands only for the prereleases between
    /// them.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range, version};
    /// let set = VersionSet::from(range!("^1.2.3-rc"));
    /// assert!(set.prerelease_intervals().eq([(version!("1.2.3-rc"), Some(version!("1.2.4-0")))]));
    /// ```
    #[inline]
    pub fn prerelease_intervals(&self) -> impl Iterator<Item = (Version, Option<Version>)> {
        owned(self.prereleases())
    }

    /// Returns the set with the fewest intervals that contains the same members of `versions` as
    /// this one.
    ///
    /// `versions` may be in any order. Each bound of the result is a bound of this set, and a set
    /// of one version is returned unchanged.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range, version};
    /// let published = [version!("1.0.0"), version!("1.1.0"), version!("1.2.0"), version!("2.0.0")];
    /// let tried = VersionSet::from(range!("1.0.0 || 1.1.0 || ^1.2 || ^3"));
    /// assert_eq!(tried.simplify(&published).to_string(), "^1.0.0");
    /// ```
    #[must_use]
    pub fn simplify<'a>(&self, versions: impl IntoIterator<Item = &'a Version>) -> Self {
        if self.as_singleton().is_some() {
            return self.clone();
        }
        let (prereleases, releases) = versions.into_iter().partition(|it| it.is_prerelease());
        let prereleases = runs(self.prereleases(), prereleases).into_iter().map(Edge::version);
        Self::from_edges(
            &mut runs(self.releases(), releases).into_iter(),
            List::Many(prereleases.collect()),
        )
    }
}

#[inline]
fn owned(edges: Edges<'_>) -> impl Iterator<Item = (Version, Option<Version>)> {
    edges.intervals().map(|(start, end)| (start.version(), end.map(Edge::version)))
}

/// Returns the edges around each run of `versions` that the set contains.
#[inline]
fn runs<'a>(edges: Edges<'a>, mut versions: Vec<&Version>) -> Vec<Edge<'a>> {
    versions.sort_unstable();
    let crossed: Vec<usize> =
        versions.iter().map(|it| edges.count_up_to(Edge::Listed(it))).collect();
    let runs = crossed.chunk_by(|a, b| a % 2 == b % 2).filter(|run| run[0] % 2 == 1);
    let kept = runs.flat_map(|run| [edges.get(run[0] - 1), edges.get(run[run.len() - 1])]);
    kept.flatten().collect()
}
