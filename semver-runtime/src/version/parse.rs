//! Parses a version.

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

/// # Parsing
impl Version {
    /// Parses a version. White space around it, and a leading `=`, `v` or `=v`, are ignored.
    ///
    /// # Errors
    ///
    /// Returns an error if `text` is not a version, is longer than 256 bytes, or has a number that
    /// exceeds 2^53 − 1.
    ///
    /// # Examples
    ///
    /// ```
    /// # use static_semver::Version;
    /// assert_eq!(Version::parse(" v1.2.3\n")?, Version::new(1, 2, 3));
    /// assert!(Version::parse("1.2").is_err());
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn parse(text: &str) -> Result<Self, Error> {
        // Fast path for text that starts with its three numbers, as most does, and usually ends
        // with them. Each slower case has its own function, so that this one stays in registers.
        let mut scanner = Scanner::new(text, false);
        match syntax::numbers(&mut scanner).ok().and_then(Key::of_release) {
            Some(key) if scanner.is_done() => Ok(Self::from_key(key)),
            Some(key) => Self::parse_suffix(text, scanner.at, key),
            None => Self::parse_any(text),
        }
    }

    /// Fast path for a short prerelease or build metadata. It starts at `at`, where the numbers in
    /// `key` end.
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

    /// Parses a version, and accepts sloppy text if [`Options::loose`] is set.
    ///
    /// # Errors
    ///
    /// Returns an error in the same cases as [`parse`](Self::parse).
    ///
    /// # Examples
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

    /// Parses a version after any run of `=` and `v`, and drops its build metadata, as npm's
    /// `clean` does. Returns `None` if the rest of the text is not a version.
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

    /// Cleans a version as [`clean`](Self::clean) does, and accepts sloppy text if
    /// [`Options::loose`] is set.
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
        // Adding the hyphen that strict text needs can take the version over the limit on length.
        Self::reparse(parts)
            .ok_or(Cause::VersionTooLong.at(MAX_VERSION_LEN.min(text.len()), text.len()))
    }

    /// Builds a version from parts that may have leading zeros. Returns `None` if it exceeds a
    /// limit.
    #[inline]
    pub(super) fn reparse(parts: Parts<'_>) -> Option<Self> {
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
