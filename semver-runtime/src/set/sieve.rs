//! The quick answer to "does it match?", from one integer of the version.

use super::Table;
use crate::version::Version;
use crate::version::key::{Key, PRERELEASES};

/// A summary of a table: two windows on `Key::slot`, and whether the second is certain.
///
/// Every key in the first window is in the table. The second covers the rest of the table, and
/// unless it is certain, other keys too. A window is a start and a width, so that a test is one
/// subtraction and one comparison, and a literal's unused window folds away.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct Sieve(pub [u64; 4], pub bool);

impl Sieve {
    pub(crate) fn of(table: &Table) -> Self {
        let (releases, prereleases) = (table.releases.as_slice(), table.prereleases.as_slice());
        let split = releases.len().min(2);
        let (first, rest) = releases.split_at(if is_plain(&releases[..split]) { split } else { 0 });
        let is_certain = prereleases.is_empty() && is_plain(rest);

        let [start, end] = hull(first, 0, PRERELEASES).unwrap_or([0, 0]);
        // Versions that share the key of an uncertain end may lie on either side of it.
        let hulls =
            (hull(rest, u64::from(!is_certain), PRERELEASES), hull(prereleases, 1, u64::MAX));
        let [low, high] = match hulls {
            (Some([low, _]), Some([_, high])) => [low, high],
            (one, other) => one.or(other).unwrap_or([0, 0]),
        };
        Self([start, end - start, low, high - low], is_certain)
    }

    /// For the releases from one key up to another.
    #[inline]
    pub(crate) fn between(start: Key, end: Key) -> Self {
        Self([start.slot(), end.slot() - start.slot(), 0, 0], true)
    }

    /// For a table whose versions all have the numbers of this prerelease.
    #[inline]
    pub(crate) fn around(key: Key) -> Self {
        Self([0, 0, key.slot(), 1], false)
    }

    /// Whether the table has `version`, if that is plain without a look at it.
    #[inline]
    pub(crate) const fn decide(&self, version: &Version) -> Option<bool> {
        let Self([start, width, rest_start, rest_width], is_certain) = *self;
        let key = version.key().slot();
        if key.wrapping_sub(rest_start) < rest_width {
            return if is_certain { Some(true) } else { None };
        }
        Some(key.wrapping_sub(start) < width)
    }
}

/// Whether these edges are at most one interval, which their keys mark exactly.
fn is_plain(edges: &[Version]) -> bool {
    edges.len() <= 2 && !edges.iter().any(|edge| edge.key().is_wide())
}

/// The keys from the first edge to `slack` past the last, or to `top` if the set has no end.
fn hull(edges: &[Version], slack: u64, top: u64) -> Option<[u64; 2]> {
    let end = if edges.len() % 2 == 0 { edges.last()?.key().slot() + slack } else { top };
    Some([edges.first()?.key().slot(), end])
}
