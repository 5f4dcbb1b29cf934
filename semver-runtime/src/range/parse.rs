//! Parses a range.

use alloc::vec::Vec;
use core::str::FromStr;

use super::source::Source;
use super::{OPTION_MARK, Range};
use crate::error::{Error, Subject};
use crate::order::limits::MAX_RANGE_LEN;
use crate::set::{Builder, VersionSet};
use crate::text::desugar::Interval;
use crate::text::fault::Cause;
use crate::text::options::Options;
use crate::text::syntax::Terms;
use crate::text::{loose, scan};

/// # Parsing
impl Range {
    /// Parses a range in npm's syntax, such as `^1.2 || >=2.1.0 <2.4.0`.
    ///
    /// # Errors
    ///
    /// Returns an error if `text` is not a range, is longer than 1 MiB, or has a version or an
    /// implied bound that exceeds the limits of a [`Version`](crate::Version).
    ///
    /// # Examples
    ///
    /// ```
    /// # use static_semver::Range;
    /// assert!(Range::parse(">=1.2.7 <1.3.0 || 2.x").is_ok());
    /// assert!(Range::parse("latest").is_err());
    /// ```
    #[inline]
    pub fn parse(text: &str) -> Result<Self, Error> {
        Self::parse_common::<false>(text)
    }

    /// Parses a range, with the options [`loose`](Options::loose) and
    /// [`include_prerelease`](Options::include_prerelease).
    ///
    /// With `include_prerelease`, the text may end in the mark ` (include_prerelease)`, as a printed
    /// [`VersionSet`] does. The mark must follow a term.
    ///
    /// # Errors
    ///
    /// Returns an error in the same cases as [`parse`](Self::parse). Loose parsing also fails if it
    /// would drop every word.
    ///
    /// # Examples
    ///
    /// ```
    /// # use static_semver::{Options, Range};
    /// let range = Range::parse_with("node ~01.2.3beta", Options::new().loose(true))?;
    /// assert_eq!(range.as_str(), "~1.2.3-beta");
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    pub fn parse_with(text: &str, options: Options) -> Result<Self, Error> {
        // The last byte rules out the mark for nearly all text, and costs far less than a search.
        if options.include_prerelease
            && !text.as_bytes().last().is_some_and(u8::is_ascii_alphanumeric)
        {
            return Self::parse_marked(text, options);
        }
        Self::parse_as_npm(text, options)
    }

    /// Parses a range that may end in the mark, which turns `include_prerelease` on.
    ///
    /// Words that are the whole of an alternative are not the mark. Cutting them off would leave an
    /// empty alternative, which matches every version.
    #[inline(never)]
    pub(crate) fn parse_marked(text: &str, options: Options) -> Result<Self, Error> {
        let has_term =
            |text: &&str| !(scan::trim(text).is_empty() || scan::trim(text).ends_with("||"));
        match without_mark(text).filter(has_term) {
            Some(text) => Self::parse_as_npm(text, options.include_prerelease(true)),
            None => Self::parse_as_npm(text, options),
        }
    }

    /// Parses a range in the serde form. There the mark can follow any range, even an empty one.
    #[cfg(feature = "serde")]
    #[inline]
    pub(crate) fn parse_stored(text: &str, options: Options) -> Result<Self, Error> {
        match without_mark(text) {
            Some(text) => Self::parse_as_npm(text, options.include_prerelease(true)),
            None => Self::parse_as_npm(text, options),
        }
    }

    /// Parses a range in npm's own syntax, which has no mark.
    #[inline]
    pub(crate) fn parse_as_npm(text: &str, options: Options) -> Result<Self, Error> {
        let Options { loose, include_prerelease, .. } = options;
        if !loose {
            return if include_prerelease {
                Self::parse_common::<true>(text)
            } else {
                Self::parse(text)
            };
        }
        let error = match Self::parse_strictly(text, include_prerelease) {
            Err(error) if text.len() <= MAX_RANGE_LEN => error,
            strict => return strict,
        };
        match loose::tidy(text, include_prerelease, &mut Vec::new()) {
            Ok(tidied) => {
                tidied.and_then(|text| Self::read(&text, include_prerelease).ok()).ok_or(error)
            }
            Err(fault) => Err(Error::new(Subject::Range, text, fault)),
        }
    }

    /// Parses the text of this range again, with or without
    /// [`include_prerelease`](Options::include_prerelease).
    ///
    /// The result depends on the text, so two equal ranges can give different results. With the
    /// option, `^1.2` matches `1.2.0-rc` and `^1.2.0` does not.
    ///
    /// # Errors
    ///
    /// Returns an error if a bound then exceeds the limits, as the end of
    /// `1 - 1.0.9007199254740991` does with the option.
    ///
    /// # Examples
    ///
    /// ```
    /// # use static_semver::{range, version};
    /// assert!(range!("^1.2").with_prereleases(true)?.matches(&version!("1.3.0-rc")));
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    #[doc(alias = "satisfies_with_prerelease")]
    pub fn with_prereleases(&self, include_prerelease: bool) -> Result<Self, Error> {
        if include_prerelease == self.includes_prerelease() {
            return Ok(self.clone());
        }
        Self::read(self.as_str(), include_prerelease)
    }

    #[inline]
    pub(crate) fn parse_strictly(text: &str, include_prerelease: bool) -> Result<Self, Error> {
        if text.len() > MAX_RANGE_LEN {
            Err(too_long(text))
        } else {
            Self::read(text, include_prerelease)
        }
    }

    /// Parses strict text of any length. It has a fast path for a range of one alternative, which
    /// needs no `Builder`.
    #[inline(never)]
    pub(crate) fn read(text: &str, include_prerelease: bool) -> Result<Self, Error> {
        let mut terms = Terms::new(text);
        match terms.alternative(include_prerelease) {
            Ok(first) if terms.next_alternative() => {
                Self::read_more(text, terms.position(), first, include_prerelease)
            }
            Ok(only) => Ok(Self {
                __source: Source::new(scan::trim(text), include_prerelease),
                __set: VersionSet::of(only, include_prerelease),
            }),
            Err(fault) => Err(Error::new(Subject::Range, text, fault)),
        }
    }

    /// Parses the remaining alternatives, from the offset `at` after the first `||`.
    #[inline(never)]
    fn read_more<'a>(
        text: &'a str,
        at: usize,
        first: Interval<'a>,
        include_prerelease: bool,
    ) -> Result<Self, Error> {
        let (mut terms, mut builder) = (Terms::at(text, at), Builder::new());
        builder.add(first, include_prerelease);
        loop {
            match terms.alternative(include_prerelease) {
                Ok(interval) => builder.add(interval, include_prerelease),
                Err(fault) => return Err(Error::new(Subject::Range, text, fault)),
            }
            if !terms.next_alternative() {
                let source = Source::new(scan::trim(text), include_prerelease);
                return Ok(Self { __source: source, __set: builder.finish() });
            }
        }
    }
}

/// Returns the text before the mark ` (include_prerelease)`, if `text` ends in that mark. Text
/// that is longer than the longest range with its mark is not searched, so the parser refuses it whole.
#[inline]
fn without_mark(text: &str) -> Option<&str> {
    if text.len().saturating_sub(OPTION_MARK.len()) > MAX_RANGE_LEN {
        return None;
    }
    text.trim_end_matches(scan::is_space).strip_suffix(OPTION_MARK)
}

#[cold]
fn too_long(text: &str) -> Error {
    Error::new(Subject::Range, text, Cause::RangeTooLong.at(MAX_RANGE_LEN, text.len()))
}

impl FromStr for Range {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}
