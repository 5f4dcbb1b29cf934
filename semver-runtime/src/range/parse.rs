//! Making a range, from text or from a version.

use alloc::format;
use core::str::FromStr;

use super::Range;
use super::source::Text;
use crate::error::Subject;
use crate::limits::{MAX_NUMBER, MAX_RANGE_LEN};
use crate::point::{Parts, Point, next_numbers};
use crate::table::{Table, TableBuilder, release_keys};
use crate::text::desugar::{Cut, Interval, desugar, kept_by_caret};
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
        Self::parse_with(text, Options::new())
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
    pub fn parse_with(text: &str, options: Options) -> Result<Self, Error> {
        // Nearly all real ranges are one sigil and one whole version, and most of those are one
        // interval. Each longer way is a function of its own, so that the short one stays in
        // registers.
        let mut scanner = Scanner::new(text, false);
        if let (false, Ok(sigil)) =
            (options.include_prerelease || !Text::is_short(text), syntax::sigil(&mut scanner))
        {
            match syntax::numbers(&mut scanner) {
                Ok(numbers) if scanner.is_done() => {
                    let term = Term::new(sigil, Point::release(numbers));
                    if let Some(keys) = desugar(&term, false).and_then(release_keys) {
                        return Ok(Self::between(keys, text));
                    }
                }
                Ok(numbers) if sigil == Sigil::Compare(Op::Equal) => {
                    if let Some(key) = Key::of_release(numbers) {
                        return Self::parse_exact(text, scanner.at, key, options);
                    }
                }
                _ => {}
            }
        }
        Self::parse_any(text, options)
    }

    /// Goes on from `at`, where the numbers in `key` end.
    #[inline(never)]
    fn parse_exact(text: &str, at: usize, key: Key, options: Options) -> Result<Self, Error> {
        let parts = syntax::last_suffix(text, at, key.unpack())
            .filter(|parts| parts.point.is_prerelease() && Text::is_short(text));
        if let Some(start) =
            parts.and_then(|parts| Version::short(key, Parts { build: b"", ..parts }))
        {
            if let Some(end) = start.with_zero() {
                return Ok(Self::only([start, end], text));
            }
        }
        Self::parse_any(text, options)
    }

    #[inline(never)]
    fn parse_any(text: &str, options: Options) -> Result<Self, Error> {
        if text.len() > MAX_RANGE_LEN {
            let fault = Cause::RangeTooLong.at(MAX_RANGE_LEN, text.len());
            return Err(Error::new(Subject::Range, text, fault));
        }
        Self::read(text, options.include_prerelease)
            .or_else(|fault| Self::recover(text, options, fault))
    }

    #[cold]
    fn recover(text: &str, options: Options, fault: Fault) -> Result<Self, Error> {
        let Options { loose, include_prerelease, .. } = options;
        let tidied = if loose { loose::tidy(text, include_prerelease) } else { Ok(None) };
        tidied
            .and_then(|tidied| {
                tidied.and_then(|tidied| Self::read(&tidied, include_prerelease).ok()).ok_or(fault)
            })
            .map_err(|fault| Error::new(Subject::Range, text, fault))
    }

    /// Parses strict text of any length.
    pub(crate) fn read(text: &str, include_prerelease: bool) -> Result<Self, Fault> {
        Ok(Self::new(table(text, include_prerelease)?, scan::trim(text), include_prerelease))
    }

    /// `^version`: it and what follows, while the first number that is not zero stays the same.
    ///
    /// ```
    /// # use static_semver::{Range, range, version};
    /// assert_eq!(Range::caret(&version!("0.4.2")), range!(">=0.4.2 <0.5.0"));
    /// ```
    #[must_use]
    pub fn caret(version: &Version) -> Self {
        Self::series("^", version, kept_by_caret(version.numbers()))
    }

    /// `~version`: it and what follows, while the major and minor numbers stay the same.
    ///
    /// ```
    /// # use static_semver::{Range, range, version};
    /// assert_eq!(Range::tilde(&version!("1.4.2")), range!(">=1.4.2 <1.5.0"));
    /// ```
    #[must_use]
    pub fn tilde(version: &Version) -> Self {
        Self::series("~", version, 2)
    }

    /// That version alone.
    ///
    /// ```
    /// # use static_semver::{Range, version};
    /// assert_eq!(Range::exact(&version!("1.4.2+linux")).as_str(), "1.4.2");
    /// ```
    #[must_use]
    pub fn exact(version: &Version) -> Self {
        Self::starting_at("", version, Some(Cut::after(version.point())))
    }

    /// `>=version`.
    ///
    /// ```
    /// # use static_semver::{Range, version};
    /// assert!(Range::at_least(&version!("1.4.2")).matches(&version!("7.0.0")));
    /// ```
    #[must_use]
    pub fn at_least(version: &Version) -> Self {
        Self::starting_at(">=", version, None)
    }

    /// From `version`, while its first `kept` numbers stay the same.
    fn series(sigil: &str, version: &Version, kept: usize) -> Self {
        let mut last = version.numbers();
        last[kept..].fill(MAX_NUMBER);
        let end = next_numbers(last).map(|numbers| Cut::before(Point::release(numbers)));
        let range = Self::starting_at(sigil, version, end);
        // At the largest number, text with this sigil would not parse.
        if last[kept - 1] == MAX_NUMBER { Self::spelled(range.__table, false) } else { range }
    }

    fn starting_at(sigil: &str, version: &Version, upper: Option<Cut<'_>>) -> Self {
        let point = version.point();
        let table = Table::of(Interval { lower: Some(Cut::before(point)), upper }, false);
        Self::new(table, &format!("{sigil}{point}"), false)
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
    let mut terms = Terms::new(text);
    let mut builder = TableBuilder::default();
    for count in 1.. {
        let table = Table::of(terms.alternative(include_prerelease)?, include_prerelease);
        let is_last = !terms.next_alternative();
        if is_last && count == 1 {
            return Ok(table);
        }
        builder.add(&table);
        if is_last {
            break;
        }
    }
    Ok(builder.finish())
}
