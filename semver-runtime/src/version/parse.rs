//! From text to a version.

use alloc::string::ToString;
use core::str::FromStr;

use super::Version;
use super::key::Key;
use crate::error::{Error, Subject};
use crate::order::limits::MAX_VERSION_LEN;
use crate::order::point::Parts;
use crate::text::fault::{Cause, Fault};
use crate::text::options::Options;
use crate::text::scan::{self, Scanner};
use crate::text::syntax;

impl Version {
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
            None => Self::parse_any(text),
        }
    }

    /// Goes on from `at`, where the numbers in `key` end.
    #[inline(never)]
    fn parse_suffix(text: &str, at: usize, key: Key) -> Result<Self, Error> {
        match syntax::last_suffix(text, at, key.numbers()).and_then(|parts| Self::short(key, parts))
        {
            Some(version) => Ok(version),
            None => Self::parse_any(text),
        }
    }

    #[inline(never)]
    fn parse_any(text: &str) -> Result<Self, Error> {
        match syntax::version(text, false) {
            Ok(parts) => Ok(Self::from_parts(parts)),
            Err(fault) => Err(Error::new(Subject::Version, text, fault)),
        }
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
    #[inline]
    pub fn parse_with(text: &str, options: Options) -> Result<Self, Error> {
        if !options.loose {
            return Self::parse(text);
        }
        Self::read(text, true).map_err(|fault| Error::new(Subject::Version, text, fault))
    }

    /// Parses a version after any run of `=` and `v`, as npm's `clean` does, and drops its build
    /// metadata.
    ///
    /// ```
    /// # use static_semver::Version;
    /// assert_eq!(Version::clean("  ==v1.2.3+abc ").unwrap().to_string(), "1.2.3");
    /// assert_eq!(Version::clean("~1.2.3"), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn clean(text: &str) -> Option<Self> {
        Self::clean_with(text, Options::new())
    }

    /// As [`clean`](Self::clean), and loosely if `options` say so.
    #[inline]
    #[must_use]
    pub fn clean_with(text: &str, options: Options) -> Option<Self> {
        let text = scan::trim(text).trim_start_matches(['=', 'v']);
        Self::read(text, options.loose).ok().map(|version| version.without_build())
    }

    #[inline]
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
    #[inline]
    pub(super) fn respell(parts: Parts<'_>) -> Option<Self> {
        Self::read(&parts.to_string(), false).ok()
    }
}

impl FromStr for Version {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}
