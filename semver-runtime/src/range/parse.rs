//! Making a range, from text or from a version.

use alloc::format;
use core::str::FromStr;

use super::Range;
use crate::error::Subject;
use crate::limits::{MAX_NUMBER, MAX_RANGE_LEN};
use crate::point::{Point, next_numbers};
use crate::table::{Table, TableBuilder};
use crate::text::desugar::{Cut, Interval, kept_by_caret};
use crate::text::fault::{Cause, Fault};
use crate::text::syntax::Terms;
use crate::text::{loose, scan};
use crate::{Error, Options, Version};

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
        if text.len() > MAX_RANGE_LEN {
            let fault = Cause::RangeTooLong.at(MAX_RANGE_LEN, text.len());
            return Err(Error::new(Subject::Range, text, fault));
        }
        match table(text, options.include_prerelease) {
            Ok(table) => Ok(Self::new(table, scan::trim(text), options.include_prerelease)),
            Err(fault) => Self::recover(text, options, fault),
        }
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
        let mut builder = TableBuilder::default();
        add_alternatives(&mut builder, &mut Terms::new(text), include_prerelease)?;
        Ok(Self::new(builder.finish(), scan::trim(text), include_prerelease))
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

#[inline(always)]
fn table(text: &str, include_prerelease: bool) -> Result<Table, Fault> {
    let mut terms = Terms::new(text);
    let first = Table::of(terms.alternative(include_prerelease)?, include_prerelease);
    if !terms.next_alternative() {
        return Ok(first);
    }
    let mut builder = TableBuilder::default();
    builder.add(&first);
    add_alternatives(&mut builder, &mut terms, include_prerelease)?;
    Ok(builder.finish())
}

fn add_alternatives(
    builder: &mut TableBuilder,
    terms: &mut Terms<'_>,
    include_prerelease: bool,
) -> Result<(), Fault> {
    loop {
        builder.add(&Table::of(terms.alternative(include_prerelease)?, include_prerelease));
        if !terms.next_alternative() {
            return Ok(());
        }
    }
}
