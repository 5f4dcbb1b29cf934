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
mod parse;
mod shortcut;
mod simplify;
pub(crate) mod source;
mod spell;

use core::fmt;
use core::hash::{Hash, Hasher};

pub use self::comparator::Comparator;
pub use self::mismatch::{Mismatch, Reason};
use self::source::Source;
use crate::set::{Position, VersionSet};
use crate::version::Version;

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
pub struct Range {
    // Not API. `range!` has to write a struct literal: see `crate::__private`.
    #[doc(hidden)]
    pub __set: VersionSet,
    #[doc(hidden)]
    pub __source: Source,
}

impl Range {
    /// The range for `set`, which `text` spells.
    #[cfg_attr(not(debug_assertions), inline(always))]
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
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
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
    pub const fn locate(&self, version: &Version) -> Position {
        self.set().locate(version)
    }

    /// The highest of `versions` that matches; of equal ones, the first.
    ///
    /// ```
    /// # use static_semver::{range, version};
    /// let published = [version!("1.2.0"), version!("1.9.1"), version!("2.0.0")];
    /// assert_eq!(range!("^1").max_satisfying(&published), Some(&published[1]));
    /// ```
    pub fn max_satisfying<'a>(
        &self,
        versions: impl IntoIterator<Item = &'a Version>,
    ) -> Option<&'a Version> {
        let matching = versions.into_iter().filter(|version| self.matches(version));
        matching.reduce(|best, version| if best < version { version } else { best })
    }

    /// The lowest of `versions` that matches; of equal ones, the first.
    ///
    /// ```
    /// # use static_semver::{range, version};
    /// let published = [version!("0.9.0"), version!("1.2.0"), version!("1.9.1")];
    /// assert_eq!(range!("^1").min_satisfying(&published), Some(&published[1]));
    /// ```
    pub fn min_satisfying<'a>(
        &self,
        versions: impl IntoIterator<Item = &'a Version>,
    ) -> Option<&'a Version> {
        let matching = versions.into_iter().filter(|version| self.matches(version));
        matching.reduce(|best, version| if version < best { version } else { best })
    }
}

impl PartialEq for Range {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.set() == other.set()
    }
}

impl Eq for Range {}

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
