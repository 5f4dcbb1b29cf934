//! From text to a range.

use core::str::FromStr;

use super::Range;
use super::source::Source;
use crate::error::Subject;
use crate::limits::MAX_RANGE_LEN;
use crate::point::{Parts, Point};
use crate::table::{Table, Union, release_keys};
use crate::text::desugar::desugar;
use crate::text::fault::{Cause, Fault};
use crate::text::loose;
use crate::text::scan::{self, Scanner};
use crate::text::syntax::{self, Sigil, Term, Terms};
use crate::version::key::Key;
use crate::{Error, Op, Options, Version};

impl Range {
    /// Parses a range.
    ///
    /// # Errors
    ///
    /// If `text` is not a range, has more than 1 MiB, or has a version or a bound over the limits.
    ///
    /// ```
    /// # use static_semver::Range;
    /// assert!(Range::parse(">=1.2.7 <1.3.0 || 2.x").is_ok());
    /// assert!(Range::parse("latest").is_err());
    /// ```
    pub fn parse(text: &str) -> Result<Self, Error> {
        // Nearly all real ranges are one sigil and one whole version, and most of those are one
        // interval. Each longer way is a function of its own, so that the short one stays in
        // registers.
        let mut scanner = Scanner::new(text, false);
        if let (true, Ok(sigil)) = (Source::is_short(text), syntax::sigil(&mut scanner)) {
            match syntax::numbers(&mut scanner) {
                Ok(numbers) if scanner.is_done() => {
                    let term = Term::new(sigil, Point::release(numbers));
                    if let Some(keys) = desugar(&term, false).and_then(release_keys) {
                        return Ok(Self::between(keys, text));
                    }
                }
                Ok(numbers) if sigil == Sigil::Compare(Op::Equal) => {
                    if let Some(key) = Key::of_release(numbers) {
                        return Self::parse_exact(text, scanner.at, key);
                    }
                }
                _ => {}
            }
        }
        Self::parse_any(text, false)
    }

    /// Parses a range, with the options `loose` and `include_prerelease`.
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse). Loose parsing fails if it would drop every word.
    ///
    /// ```
    /// # use static_semver::{Options, Range};
    /// let range = Range::parse_with("node ~01.2.3beta", Options::new().loose(true))?;
    /// assert_eq!(range.as_str(), "~1.2.3-beta");
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    pub fn parse_with(text: &str, options: Options) -> Result<Self, Error> {
        let Options { loose, include_prerelease, .. } = options;
        if !loose && !include_prerelease {
            return Self::parse(text);
        }
        let error = match Self::parse_any(text, include_prerelease) {
            Err(error) if loose && text.len() <= MAX_RANGE_LEN => error,
            strict => return strict,
        };
        match loose::tidy(text, include_prerelease) {
            Ok(tidied) => {
                tidied.and_then(|text| Self::read(&text, include_prerelease).ok()).ok_or(error)
            }
            Err(fault) => Err(Error::new(Subject::Range, text, fault)),
        }
    }

    /// Goes on from `at`, where the numbers in `key` end.
    #[inline(never)]
    fn parse_exact(text: &str, at: usize, key: Key) -> Result<Self, Error> {
        if let Some(Parts { point, .. }) = syntax::last_suffix(text, at, key.unpack()) {
            if point.is_prerelease() && Source::is_short(text) {
                if let Some(start) = Version::short(key, Parts { point, build: b"" }) {
                    if let Some(end) = start.with_zero() {
                        return Ok(Self::only([start, end], text));
                    }
                }
            }
        }
        Self::parse_any(text, false)
    }

    #[inline(never)]
    pub(crate) fn parse_any(text: &str, include_prerelease: bool) -> Result<Self, Error> {
        let fault = match text.len() {
            ..=MAX_RANGE_LEN => match table(text, include_prerelease) {
                Ok(table) => return Ok(Self::new(table, scan::trim(text), include_prerelease)),
                Err(fault) => fault,
            },
            len => Cause::RangeTooLong.at(MAX_RANGE_LEN, len),
        };
        Err(Error::new(Subject::Range, text, fault))
    }

    /// Parses strict text of any length.
    pub(crate) fn read(text: &str, include_prerelease: bool) -> Result<Self, Fault> {
        Ok(Self::new(table(text, include_prerelease)?, scan::trim(text), include_prerelease))
    }
}

impl FromStr for Range {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}

fn table(text: &str, include_prerelease: bool) -> Result<Table, Fault> {
    let (mut terms, mut union) = (Terms::new(text), None);
    loop {
        let table = Table::of(terms.alternative(include_prerelease)?, include_prerelease);
        match (terms.next_alternative(), &mut union) {
            (false, None) => return Ok(table),
            (false, Some(union)) => return Ok(Union::finish(union, table)),
            (true, union) => union.get_or_insert_default().add(table),
        }
    }
}
