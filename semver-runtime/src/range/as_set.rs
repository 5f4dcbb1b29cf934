//! From a range to its set, and from a set to text.

use core::fmt;

use super::Range;
use super::alternatives::intervals;
use super::spell::Speller;
use crate::error::{Error, Subject};
use crate::order::limits::MAX_RANGE_LEN;
use crate::order::primitives::ascii;
use crate::order::print::pad;
use crate::set::VersionSet;
use crate::text::fault::Cause;

impl From<Range> for VersionSet {
    #[inline]
    fn from(range: Range) -> Self {
        range.__set
    }
}

impl From<&Range> for VersionSet {
    #[inline]
    fn from(range: &Range) -> Self {
        range.set().clone()
    }
}

impl VersionSet {
    /// The range that matches these versions. It has `include_prerelease` only if that is needed,
    /// or halves its length.
    ///
    /// # Errors
    ///
    /// [`Unspellable`](crate::ErrorKind::Unspellable) if no one range does, or only one that names
    /// over 1 MiB of versions one by one.
    ///
    /// ```
    /// # use static_semver::{VersionSet, range};
    /// let set = VersionSet::from(range!("1.2 - 1"));
    /// assert_eq!(set.to_range()?.as_str(), "^1.2.0");
    /// assert!(set.complement().to_range().is_err());
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    pub fn to_range(&self) -> Result<Range, Error> {
        self.spelling().ok_or_else(|| Error::whole(Subject::Set, "", Cause::UnspellableSet))
    }

    #[inline]
    fn spelling(&self) -> Option<Range> {
        // The short form of a range that is within the limit may still be over it.
        let edges = (self.releases().len() + self.prereleases().len()) as u64;
        let (range, singles) = Range::spelled_either_way(self)?;
        (range.as_str().len() <= MAX_RANGE_LEN || singles <= edges).then_some(range)
    }

    /// For a set that no one range spells.
    #[inline]
    fn describe(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.complement().spelling() {
            Some(rest) if rest.as_str().contains('|') => {
                return pad(f, &format_args!("not ({rest})"));
            }
            Some(rest) => return pad(f, &format_args!("not {rest}")),
            None => {}
        }
        let mut speller = Speller::new(true);
        intervals(self.prereleases()).for_each(|interval| speller.add(&interval));
        let prereleases = ascii(speller.finish());
        match Range::spelled(self.only_releases(), false) {
            releases if releases.is_empty() => {
                pad(f, &format_args!("the prereleases of {prereleases}"))
            }
            releases => pad(
                f,
                &format_args!("the releases of {releases} and the prereleases of {prereleases}"),
            ),
        }
    }
}

/// The text of [`to_range`](VersionSet::to_range) if there is one. As for any range, that does not
/// show `include_prerelease`, and `Debug` does. Other sets read as `not ^1.2.0`, or as their
/// releases and their prereleases apart.
impl fmt::Display for VersionSet {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.spelling() {
            Some(range) => range.fmt(f),
            None => self.describe(f),
        }
    }
}

impl fmt::Debug for VersionSet {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let has_option = self.spelling().is_some_and(|range| range.includes_prerelease());
        write!(f, "VersionSet(\"{self}\"{})", if has_option { ", include_prerelease" } else { "" })
    }
}
