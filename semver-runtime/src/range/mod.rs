//! The `Range` type.

mod algebra;
mod alternatives;
mod as_set;
mod bounds;
mod comparator;
mod desugared;
mod from_version;
mod mismatch;
pub(crate) mod never_matches;
pub(crate) mod packed_comparators;
pub(crate) mod parse;
mod search;
mod shortcut;
mod simplify;
pub(crate) mod source;
mod spell;

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

pub use self::comparator::Comparator;
pub use self::mismatch::{Mismatch, Reason};
use self::source::Source;
use crate::set::{Position, VersionSet};
use crate::version::Version;

/// Follows the text of a range that has the option. No range can end so by itself.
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
    // Not API. `range!` has to write a struct literal: see `crate::__private`.
    #[doc(hidden)]
    pub __set: VersionSet,
    #[doc(hidden)]
    pub __source: Source,
}

impl Range {
    /// The range for `set`, which `text` spells.
    #[inline]
    fn new(set: VersionSet, text: &str, include_prerelease: bool) -> Self {
        Self { __set: set, __source: Source::new(text, include_prerelease) }
    }

    #[inline]
    pub(crate) const fn set(&self) -> &VersionSet {
        &self.__set
    }

    /// The text as it was written, without the white space around it.
    ///
    /// Text that only loose parsing accepts is given in strict form.
    #[must_use]
    pub const fn as_str(&self) -> &str {
        self.__source.text()
    }

    /// Whether this range was made with [`include_prerelease`](crate::Options::include_prerelease).
    /// Its text does not show that, so pass it on when you parse the text again.
    #[inline]
    #[must_use]
    pub const fn includes_prerelease(&self) -> bool {
        self.__source.includes_prerelease()
    }

    /// Whether `version` is in this range.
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

    /// Where `version` lies. This answers npm's `gtr`, `ltr` and `outside`.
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

/// An order for map keys and derives, which agrees with `Eq`. It goes by the lowest version that
/// matches, with an empty range first. **It is not "subset"**: for that, see
/// [`is_subset`](Range::is_subset).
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
