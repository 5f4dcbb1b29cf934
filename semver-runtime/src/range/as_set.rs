//! Converts a range to its set, and writes a set as a range or as other text.

use alloc::format;
use alloc::string::String;
use core::fmt;

use super::alternatives::{Alternative, MOST_SINGLES, count_singles};
use super::write::RangeWriter;
use super::{OPTION_MARK, Range};
use crate::error::{Error, Subject};
use crate::order::limits::MAX_RANGE_LEN;
use crate::order::primitives::as_text;
use crate::set::VersionSet;
use crate::text::fault::Cause;

/// How many single versions a printed set may list, in addition to one for each of its edges.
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

/// # Converting to a range
impl VersionSet {
    /// Returns the range that matches exactly these versions.
    ///
    /// The range has `include_prerelease` only if it needs the option, or if the option halves the
    /// length of its text.
    ///
    /// # Errors
    ///
    /// Returns an error of the kind [`Unspellable`](crate::ErrorKind::Unspellable) if no single
    /// range matches this set, or if the range would have to list more than 1 MiB of single
    /// versions.
    ///
    /// # Examples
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
        // A range that is within the limit may get longer when it is rewritten, so length alone is
        // no reason to refuse.
        let is_fit = |range: &Range| {
            let singles = count_singles(self, range.includes_prerelease());
            range.as_str().len() <= MAX_RANGE_LEN || singles <= Some(self.edge_count())
        };
        let range = Range::written_either_way(self, MOST_SINGLES).filter(is_fit);
        range.ok_or_else(|| Error::whole(Subject::Set, "", Cause::UnspellableSet))
    }

    #[inline]
    fn edge_count(&self) -> u64 {
        (self.releases().len() + self.prereleases().len()) as u64
    }

    /// Returns the text of the set, and whether that text needs `include_prerelease`. Its length is
    /// proportional to the number of edges.
    #[inline]
    fn text(&self) -> (String, bool) {
        let most_singles = self.edge_count() + FEW;
        if let Some(range) = Range::written_either_way(self, most_singles) {
            return (range.as_str().into(), range.includes_prerelease());
        }
        let text = match Range::try_written(&self.complement(), false, most_singles) {
            Some(rest) if rest.as_str().contains('|') => format!("not ({rest})"),
            Some(rest) => format!("not {rest}"),
            None => {
                let mut writer = RangeWriter::new(true);
                for interval in self.prereleases().intervals() {
                    writer.add(&Alternative::of(interval));
                }
                let prereleases = format!("the prereleases of {}", as_text(writer.finish()));
                match Range::written(self.intersection(Range::any().set()), false) {
                    releases if releases.is_empty() => prereleases,
                    releases => format!("the releases of {releases} and {prereleases}"),
                }
            }
        };
        (text, false)
    }
}

/// Prints the set as a short range if there is one, followed by ` (include_prerelease)` if the
/// range needs that option. Any other set prints as a complement, such as `not ^1.2.0`, or as its
/// releases and its prereleases separately. Different sets always print differently.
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
