//! The `Range` type.

mod algebra;
mod alternatives;
mod as_set;
mod bounds;
mod comparator;
mod desugared;
mod fast_path;
mod from_version;
mod mismatch;
pub(crate) mod never_matches;
pub(crate) mod packed_comparators;
pub(crate) mod parse;
mod search;
mod simplify;
pub(crate) mod source;
mod write;

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

pub use self::comparator::Comparator;
pub use self::mismatch::{Mismatch, Reason};
use self::source::Source;
use crate::set::{Position, VersionSet};
use crate::version::Version;

/// The mark that follows the printed text of a range with `include_prerelease`. No valid range ends
/// in these characters.
pub(crate) const OPTION_MARK: &str = " (include_prerelease)";

/// A set of versions, written in npm's range language, such as `^1.2 || ~0.4`.
///
/// A range prints as it was written, and compares and hashes as the set that it matches.
///
/// ```
/// use static_semver::{Range, range, version};
///
/// let supported: Range = "^1.2".parse()?;
/// assert!(supported.matches(&version!("1.9.0")));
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
    #[inline]
    fn new(set: VersionSet, text: &str, include_prerelease: bool) -> Self {
        Self { __set: set, __source: Source::new(text, include_prerelease) }
    }

    #[inline]
    pub(crate) const fn set(&self) -> &VersionSet {
        &self.__set
    }

    /// Returns the text of the range as it was written, without the white space around it.
    ///
    /// Text that only loose parsing accepts is returned in strict form.
    #[must_use]
    pub const fn as_str(&self) -> &str {
        self.__source.text()
    }

    /// Returns whether this range was made with
    /// [`include_prerelease`](crate::Options::include_prerelease).
    ///
    /// The text of a range does not show the option, so pass it again when you parse that text.
    #[inline]
    #[must_use]
    pub const fn includes_prerelease(&self) -> bool {
        self.__source.includes_prerelease()
    }

    /// Returns whether `version` is in this range.
    ///
    /// By npm's rule, a prerelease matches only an alternative that names a prerelease with the
    /// same three numbers, unless the range was made with `include_prerelease`.
    ///
    /// ```
    /// # use static_semver::{range, version};
    /// assert!(range!("^1.2.3-beta").matches(&version!("1.2.3-rc")));
    /// assert!(!range!("^1.2.3-beta").matches(&version!("1.3.0-rc")));
    /// assert!(range!("^1.2.3", include_prerelease).matches(&version!("1.3.0-rc")));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("satisfies", "test"))]
    pub const fn matches(&self, version: &Version) -> bool {
        self.set().contains(version)
    }

    /// Returns whether `version` is below this range, within it, in a hole of it or above it.
    ///
    /// This replaces npm's `gtr`, `ltr` and `outside`.
    ///
    /// ```
    /// # use static_semver::{Position, range, version};
    /// assert_eq!(range!("^1 || ^3").locate(&version!("2.5.0")), Position::Hole);
    /// assert_eq!(range!("^1 || ^3").locate(&version!("4.0.0")), Position::Above);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("gtr", "ltr", "outside"))]
    pub const fn locate(&self, version: &Version) -> Position {
        self.set().locate(version)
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
