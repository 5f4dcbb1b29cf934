//! The `Range` type.

// Rustdoc lists methods in the order in which their modules are declared. The blank lines stop
// rustfmt from sorting them.
mod parse;

mod from_version;

mod matching;

mod mismatch;

mod search;

mod algebra;

mod bounds;

mod inspect;

mod simplify;

mod alternatives;
mod as_set;
mod comparator;
pub(crate) mod comparator_table;
mod fast_path;
pub(crate) mod never_matches;
pub(crate) mod source;
mod write;

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

pub use self::comparator::Comparator;
pub use self::mismatch::{Mismatch, Reason};
use self::source::Source;
use crate::set::VersionSet;

/// The mark that follows the printed text of a range with `include_prerelease`. No valid range ends
/// in these characters.
pub(crate) const OPTION_MARK: &str = " (include_prerelease)";

/// A range is a set of versions, together with the text that it was written as. It prints as that
/// text, and compares and hashes as the set.
///
/// ```
/// use static_semver::{Range, range};
///
/// let supported: Range = "^1.2".parse()?;
/// assert_eq!(supported, range!(">=1.2.0 <2.0.0"));
/// assert_eq!(supported.to_string(), "^1.2");
/// # Ok::<(), static_semver::Error>(())
/// ```
#[derive(Clone)]
#[doc(alias = "VersionReq")]
pub struct Range {
    // These fields are not API. They are public because `range!` has to write a struct literal: see
    // `crate::__private`.
    #[doc(hidden)]
    pub __set: VersionSet,
    #[doc(hidden)]
    pub __source: Source,
}

impl Range {
    /// Creates a range from its `set` and its `text`, which must agree.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(set: VersionSet, text: &str, include_prerelease: bool) -> Self {
        Self { __set: set, __source: Source::new(text, include_prerelease) }
    }

    #[inline]
    pub(crate) const fn set(&self) -> &VersionSet {
        &self.__set
    }
}

impl PartialEq for Range {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.set() == other.set()
    }
}

impl Eq for Range {}

impl PartialOrd for Range {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Orders ranges by the lowest version that they match, with an empty range first. The order is
/// meant for map keys and derives, and agrees with `Eq`. **It does not mean "subset"**: for that,
/// use [`is_subset`](Range::is_subset).
///
/// ```
/// # use static_semver::range;
/// assert!(range!("*") < range!("1.2.3") && range!("1.2.3") < range!("^2"));
/// ```
impl Ord for Range {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.set().order(other.set())
    }
}

impl Hash for Range {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.set().hash(state);
    }
}

impl fmt::Display for Range {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Range {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let option = if self.includes_prerelease() { ", include_prerelease" } else { "" };
        write!(f, "Range({:?}{option})", self.as_str())
    }
}
