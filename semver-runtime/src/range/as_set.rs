//! From a range to its set, and from a set to text.

use alloc::format;
use alloc::string::String;
use core::fmt;

use super::alternatives::{Alternative, MOST_SINGLES, count_singles};
use super::spell::Speller;
use super::{OPTION_MARK, Range};
use crate::error::{Error, Subject};
use crate::order::limits::MAX_RANGE_LEN;
use crate::order::primitives::ascii;
use crate::set::VersionSet;
use crate::text::fault::Cause;

/// How many versions a printed set may name one by one, beyond one for each of its edges.
const FEW: u64 = 4;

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
        // The short form of a range that is within the limit may still be over it.
        let is_fit = |range: &Range| {
            let singles = count_singles(self, range.includes_prerelease());
            range.as_str().len() <= MAX_RANGE_LEN || singles <= Some(self.edge_count())
        };
        let range = Range::spelled_either_way(self, MOST_SINGLES).filter(is_fit);
        range.ok_or_else(|| Error::whole(Subject::Set, "", Cause::UnspellableSet))
    }

    #[inline]
    fn edge_count(&self) -> u64 {
        (self.releases().len() + self.prereleases().len()) as u64
    }

    /// The text, which grows only with the number of edges, and whether it needs `include_prerelease`.
    #[inline]
    fn text(&self) -> (String, bool) {
        let most_singles = self.edge_count() + FEW;
        if let Some(range) = Range::spelled_either_way(self, most_singles) {
            return (range.as_str().into(), range.includes_prerelease());
        }
        let text = match Range::try_spelled(&self.complement(), false, most_singles) {
            Some(rest) if rest.as_str().contains('|') => format!("not ({rest})"),
            Some(rest) => format!("not {rest}"),
            None => {
                let mut speller = Speller::new(true);
                for interval in self.prereleases().intervals() {
                    speller.add(&Alternative::of(interval));
                }
                let prereleases = format!("the prereleases of {}", ascii(speller.finish()));
                match Range::spelled(self.intersection(Range::any().set()), false) {
                    releases if releases.is_empty() => prereleases,
                    releases => format!("the releases of {releases} and {prereleases}"),
                }
            }
        };
        (text, false)
    }
}

/// Different sets print differently. The text is a short range, and then ` (include_prerelease)` if
/// it needs that option. Other sets read as `not ^1.2.0`, or as their releases and their prereleases
/// apart.
///
/// ```
/// # use static_semver::{VersionSet, range};
/// assert_eq!(VersionSet::from(range!("*")).to_string(), "*");
/// assert_eq!(VersionSet::full().to_string(), "* (include_prerelease)");
/// ```
impl fmt::Display for VersionSet {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.text() {
            (text, true) => f.pad(&(text + OPTION_MARK)),
            (text, false) => f.pad(&text),
        }
    }
}

impl fmt::Debug for VersionSet {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (text, has_option) = self.text();
        write!(f, "VersionSet(\"{text}\"{})", if has_option { ", include_prerelease" } else { "" })
    }
}
