//! The `Version` type.

mod coerce;
mod increment;
pub(crate) mod key;
mod level;
mod order;
pub(crate) mod storage;

use alloc::string::ToString;
use core::fmt;
use core::str::FromStr;

pub use self::increment::Base;
use self::key::Key;
pub use self::level::Level;
use crate::error::Subject;
use crate::limits::{MAX_NUMBER, MAX_VERSION_LEN};
use crate::point::{Parts, ascii, identifiers};
use crate::text::fault::{Cause, Fault};
use crate::text::scan::{self, Scanner};
use crate::text::syntax;
use crate::{Error, Options};

/// A version by [SemVer 2.0.0](https://semver.org), such as `1.2.3-rc.1+linux`.
///
/// Versions compare and hash by precedence, which ignores build metadata. The metadata is kept,
/// and printed.
///
/// ```
/// use static_semver::{Version, version};
///
/// let nightly: Version = "v1.2.3-nightly+abc".parse()?;
/// assert!(nightly < version!("1.2.3"));
/// assert_eq!(nightly, version!("1.2.3-nightly"));
/// assert_eq!(nightly.to_string(), "1.2.3-nightly+abc");
/// # Ok::<(), static_semver::Error>(())
/// ```
#[derive(Clone)]
pub struct Version {
    // Not API. `version!` has to write a struct literal: see `crate::__private`.
    #[doc(hidden)]
    pub __key: Key,
    #[doc(hidden)]
    pub __tail: storage::Tail,
}

impl Version {
    /// The release with these numbers.
    ///
    /// # Panics
    ///
    /// If a number is over 2^53 − 1, which in a `const` is a compile error. For numbers that come
    /// from outside the program, use [`try_new`](Self::try_new).
    ///
    /// ```
    /// # use static_semver::Version;
    /// const FIRST: Version = Version::new(1, 0, 0);
    /// assert_eq!(FIRST.to_string(), "1.0.0");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn new(major: u64, minor: u64, patch: u64) -> Self {
        assert!(
            major <= MAX_NUMBER && minor <= MAX_NUMBER && patch <= MAX_NUMBER,
            "the numbers of a version are at most 9007199254740991 (2^53 - 1)"
        );
        Self::from_numbers([major, minor, patch])
    }

    /// The release with these numbers, checked.
    ///
    /// # Errors
    ///
    /// If a number is over 2^53 − 1.
    ///
    /// ```
    /// # use static_semver::Version;
    /// assert!(Version::try_new(1, 2, 3).is_ok());
    /// assert!(Version::try_new(1, 2, u64::MAX).is_err());
    /// ```
    pub fn try_new(major: u64, minor: u64, patch: u64) -> Result<Self, Error> {
        match [major, minor, patch] {
            numbers @ [..=MAX_NUMBER, ..=MAX_NUMBER, ..=MAX_NUMBER] => {
                Ok(Self::from_numbers(numbers))
            }
            _ => Self::parse(&alloc::format!("{major}.{minor}.{patch}")),
        }
    }

    /// Parses a version. White space around it, and a leading `=`, `v` or `=v`, are ignored.
    ///
    /// # Errors
    ///
    /// If `text` is not a version, has more than 256 bytes, or has a number over 2^53 − 1.
    ///
    /// ```
    /// # use static_semver::Version;
    /// assert_eq!(Version::parse(" v1.2.3\n")?, Version::new(1, 2, 3));
    /// assert!(Version::parse("1.2").is_err());
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn parse(text: &str) -> Result<Self, Error> {
        // Most text starts with its numbers, and most of that ends with them. Each longer way is
        // a function of its own, so that the short one stays in registers.
        let mut scanner = Scanner::new(text, false);
        match syntax::numbers(&mut scanner).ok().and_then(Key::of_release) {
            Some(key) if scanner.is_done() => Ok(Self::from_key(key)),
            Some(key) => Self::parse_suffix(text, scanner.at, key),
            None => Self::parse_any(text, false),
        }
    }

    /// Goes on from `at`, where the numbers in `key` end.
    #[inline(never)]
    fn parse_suffix(text: &str, at: usize, key: Key) -> Result<Self, Error> {
        match syntax::last_suffix(text, at, key.unpack()).and_then(|parts| Self::short(key, parts))
        {
            Some(version) => Ok(version),
            None => Self::parse_any(text, false),
        }
    }

    #[inline(never)]
    fn parse_any(text: &str, loose: bool) -> Result<Self, Error> {
        Self::read(text, loose).map_err(|fault| Error::new(Subject::Version, text, fault))
    }

    /// Parses a version, loosely if `options` say so.
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse).
    ///
    /// ```
    /// # use static_semver::{Options, Version};
    /// let version = Version::parse_with("v 01.2.3beta", Options::new().loose(true))?;
    /// assert_eq!(version.to_string(), "1.2.3-beta");
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    pub fn parse_with(text: &str, options: Options) -> Result<Self, Error> {
        if options.loose { Self::parse_any(text, true) } else { Self::parse(text) }
    }

    /// Parses a version after any run of `=` and `v`, as npm's `clean` does, and drops its build
    /// metadata.
    ///
    /// ```
    /// # use static_semver::Version;
    /// assert_eq!(Version::clean("  ==v1.2.3+abc ").unwrap().to_string(), "1.2.3");
    /// assert_eq!(Version::clean("~1.2.3"), None);
    /// ```
    #[must_use]
    pub fn clean(text: &str) -> Option<Self> {
        Self::clean_with(text, Options::new())
    }

    /// As [`clean`](Self::clean), and loosely if `options` say so.
    #[must_use]
    pub fn clean_with(text: &str, options: Options) -> Option<Self> {
        let text = scan::trim(text).trim_start_matches(['=', 'v']);
        Self::read(text, options.loose).ok().map(|version| version.without_build())
    }

    pub(crate) fn read(text: &str, loose: bool) -> Result<Self, Fault> {
        let parts = syntax::version(text, loose)?;
        if !loose || !parts.point.is_prerelease() {
            return Ok(Self::from_parts(parts));
        }
        // Only the hyphen that strict text needs can take it over the limit.
        Self::respell(parts)
            .ok_or(Cause::VersionTooLong.at(MAX_VERSION_LEN.min(text.len()), text.len()))
    }

    /// The version for parts that may have padded numbers, unless it is over a limit.
    fn respell(parts: Parts<'_>) -> Option<Self> {
        Self::read(&parts.to_string(), false).ok()
    }

    pub(crate) fn without_build(&self) -> Self {
        Self::from_point(self.point())
    }

    /// The first number.
    #[inline]
    #[must_use]
    pub const fn major(&self) -> u64 {
        self.numbers()[0]
    }

    /// The second number.
    #[inline]
    #[must_use]
    pub const fn minor(&self) -> u64 {
        self.numbers()[1]
    }

    /// The third number.
    #[inline]
    #[must_use]
    pub const fn patch(&self) -> u64 {
        self.numbers()[2]
    }

    /// Whether there is a prerelease after the numbers.
    #[inline]
    #[must_use]
    pub const fn is_prerelease(&self) -> bool {
        self.key().is_prerelease()
    }

    /// The prerelease, without its `-`. Empty for a release.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert_eq!(version!("1.2.3-rc.1+linux").prerelease(), "rc.1");
    /// ```
    #[must_use]
    pub const fn prerelease(&self) -> &str {
        ascii(self.point().prerelease)
    }

    /// The build metadata, without its `+`. Empty if there is none.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert_eq!(version!("1.2.3-rc.1+linux").build(), "linux");
    /// ```
    #[must_use]
    pub const fn build(&self) -> &str {
        ascii(self.parts().build)
    }

    /// The prerelease, split at its dots. Numeric identifiers are text too, as they have no limit.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert!(version!("1.2.3-rc.1").prerelease_identifiers().eq(["rc", "1"]));
    /// ```
    pub fn prerelease_identifiers(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        identifiers(self.point().prerelease)
    }

    /// The build metadata, split at its dots.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert!(version!("1.2.3+linux.007").build_identifiers().eq(["linux", "007"]));
    /// ```
    pub fn build_identifiers(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        identifiers(self.parts().build)
    }
}

impl FromStr for Version {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::pad(f, &self.parts())
    }
}

impl fmt::Debug for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Version(\"{}\")", self.parts())
    }
}
