//! From text to a range.

use core::str::FromStr;

use super::Range;
use crate::error::{Error, Subject};
use crate::order::limits::MAX_RANGE_LEN;
use crate::set::{Table, Union};
use crate::text::fault::{Cause, Fault};
use crate::text::options::Options;
use crate::text::syntax::Terms;
use crate::text::{loose, scan};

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
    #[inline]
    pub fn parse(text: &str) -> Result<Self, Error> {
        Self::parse_common(text)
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

    /// The long way, for any strict text.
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
