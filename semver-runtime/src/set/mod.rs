//! The set of versions that a range matches, in a normal form.

mod build;
pub(crate) mod edges;
mod position;
pub(crate) mod sieve;
pub(crate) mod successor;
mod union;

pub(crate) use self::build::release_keys;
use self::edges::{Edges, Sweep};
pub use self::position::Position;
pub(crate) use self::union::Union;
use crate::version::Version;

/// A set of versions: its releases and its prereleases, each as a list of [`Edges`].
///
/// ```text
///              ^1.2.3-rc || ^3
/// releases          1.2.3 ━━━━━━━━ 2.0.0      3.0.0 ━━━━━━ 4.0.0
/// prereleases  1.2.3-rc ━ 1.2.4-0
/// ```
///
/// The edges of `releases` are releases and those of `prereleases` are prereleases, all within the
/// limits. So a set has exactly one table, and npm's prerelease rule is only a fact about how the
/// second list was built.
#[derive(Clone, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub struct Table {
    pub releases: Edges,
    pub prereleases: Edges,
}

impl Table {
    /// Cold, since the sieve leaves few versions to it.
    #[cold]
    pub(crate) const fn contains(&self, version: &Version) -> bool {
        let edges = if version.is_prerelease() { &self.prereleases } else { &self.releases };
        edges.contains(version)
    }

    pub(crate) const fn is_empty(&self) -> bool {
        self.releases.is_empty() && self.prereleases.is_empty()
    }

    #[inline]
    pub(crate) const fn intersects(&self, other: &Self) -> bool {
        self.releases.reaches(&other.releases, true)
            || self.prereleases.reaches(&other.prereleases, true)
    }

    pub(crate) const fn is_subset(&self, other: &Self) -> bool {
        !self.releases.reaches(&other.releases, false)
            && !self.prereleases.reaches(&other.prereleases, false)
    }

    /// The versions for which `keep` holds, given whether each table has them.
    pub(crate) fn combine(&self, other: &Self, keep: fn(bool, bool) -> bool) -> Self {
        Self {
            releases: self.releases.combine(&other.releases, keep),
            prereleases: self.prereleases.combine(&other.prereleases, keep),
        }
    }

    /// The lowest version in the set.
    #[inline]
    pub(crate) const fn first(&self) -> Option<&Version> {
        Sweep::new(&self.releases, &self.prereleases).peek()
    }
}
