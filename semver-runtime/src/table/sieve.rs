//! The quick answer to "does it match?", from one integer of the version.

use super::Table;
use crate::Version;
use crate::version::key::{Key, PRERELEASE};

/// A summary of a table over `Key::numbers`, where all releases come before all prereleases.
///
/// Outside `doubtful`, a version is in the table exactly if it is in one of `matching`. Each is a
/// start and a width, so that a test is one subtraction and one comparison, and a literal's unused
/// ones fold away.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct Sieve {
    pub matching: [[u64; 2]; 2],
    pub doubtful: [u64; 2],
}

impl Sieve {
    #[inline(always)]
    pub(crate) fn of(table: &Table) -> Self {
        let (releases, prereleases) = (table.releases.as_slice(), table.prereleases.as_slice());
        let edge = |index: usize| releases.get(index).map_or(PRERELEASE, |edge| edge.key().numbers);
        let matching = [[edge(0), edge(1) - edge(0)], [edge(2), edge(3) - edge(2)]];

        let are_summed_up =
            releases.len() <= 4 && !releases.iter().any(|edge| edge.key().is_wide());
        let of_releases = if are_summed_up { None } else { hull(releases, PRERELEASE) };
        let doubtful = match (of_releases, hull(prereleases, u64::MAX)) {
            (None, None) => [0, 0],
            (Some((start, _)), Some((_, end)))
            | (Some((start, end)), None)
            | (None, Some((start, end))) => [start, end - start],
        };
        Self { matching, doubtful }
    }

    #[inline(always)]
    pub(crate) fn between(start: Key, end: Key) -> Self {
        Self { matching: [[start.numbers, end.numbers - start.numbers], [0, 0]], doubtful: [0, 0] }
    }

    /// Whether the table has `version`, if that is plain without a look at it.
    #[inline(always)]
    pub(crate) const fn decide(&self, version: &Version) -> Option<bool> {
        let key = version.key().numbers;
        if covers(self.doubtful, key) {
            return None;
        }
        Some(covers(self.matching[0], key) | covers(self.matching[1], key))
    }
}

#[inline(always)]
const fn covers([start, width]: [u64; 2], key: u64) -> bool {
    key.wrapping_sub(start) < width
}

/// The keys from the first edge to just past the last, or to `top` if the set has no end.
#[inline(always)]
fn hull(edges: &[Version], top: u64) -> Option<(u64, u64)> {
    let end = if edges.len() % 2 == 0 { edges.last()?.key().numbers + 1 } else { top };
    Some((edges.first()?.key().numbers, end))
}
