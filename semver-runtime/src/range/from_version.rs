//! Builds the common kinds of range from versions.

use alloc::format;

use super::Range;
use super::comparator_table::ANY;
use super::source::Source;
use crate::order::limits::MAX_NUMBER;
use crate::order::point::{Point, next_numbers};
use crate::set::VersionSet;
use crate::set::list::List;
use crate::set::span::{NO_EDGE, Span};
use crate::text::desugar::{Cut, Interval, kept_by_caret};
use crate::version::Version;
use crate::version::key::Key;

/// The default range is [`Range::any`].
///
/// ```
/// # use static_semver::Range;
/// assert_eq!(Range::default().as_str(), "*");
/// ```
impl Default for Range {
    #[inline]
    fn default() -> Self {
        Self::any()
    }
}

/// # Creating from versions
impl Range {
    /// Creates the range `*`, which matches every release. By npm's rule, it matches no prerelease.
    ///
    /// ```
    /// # use static_semver::{Range, version};
    /// const ANY: Range = Range::any();
    /// assert!(ANY.matches(&version!("7.0.0")) && !ANY.matches(&version!("7.0.0-rc")));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "STAR")]
    pub const fn any() -> Self {
        let releases = Span { start: Key::new(Point::release([0; 3])).packed(), end: NO_EDGE };
        Self {
            __set: VersionSet::of_spans([releases, Span::NONE], List::Empty),
            __source: Source::Literal {
                include_prerelease: false,
                text: "*",
                comparators: ANY,
                relaxed: &ANY,
            },
        }
    }

    /// Creates the range `>=low <=high`, which includes both ends. It is empty if `low` is above
    /// `high`.
    ///
    /// ```
    /// # use static_semver::{Range, range, version};
    /// assert_eq!(Range::between(&version!("1.2.0"), &version!("2.3.4")), range!("1.2.0 - 2.3.4"));
    /// ```
    #[inline]
    #[must_use]
    pub fn between(low: &Version, high: &Version) -> Self {
        let (low, high) = (low.point(), high.point());
        let interval = Interval { lower: Some(Cut::before(low)), upper: Some(Cut::after(high)) };
        // npm treats `>=0.0.0` as no bound at all, which would let prereleases of `0.0.0` match.
        // With a `v`, it stays a bound.
        let prefix =
            if low == Point::release([0; 3]) && high.compare(&low).is_lt() { "v" } else { "" };
        Self::new(VersionSet::of(interval, false), &format!(">={prefix}{low} <={high}"), false)
    }

    /// Creates the range `^version`: that version and later ones that keep its first nonzero
    /// number.
    ///
    /// ```
    /// # use static_semver::{Range, range, version};
    /// assert_eq!(Range::caret(&version!("0.4.2")), range!(">=0.4.2 <0.5.0"));
    /// ```
    #[inline]
    #[must_use]
    pub fn caret(version: &Version) -> Self {
        Self::series("^", version, kept_by_caret(version.numbers()))
    }

    /// Creates the range `~version`: that version and later ones that keep its major and minor
    /// numbers.
    ///
    /// ```
    /// # use static_semver::{Range, range, version};
    /// assert_eq!(Range::tilde(&version!("1.4.2")), range!(">=1.4.2 <1.5.0"));
    /// ```
    #[inline]
    #[must_use]
    pub fn tilde(version: &Version) -> Self {
        Self::series("~", version, 2)
    }

    /// Creates the range that matches only `version`.
    ///
    /// ```
    /// # use static_semver::{Range, version};
    /// assert_eq!(Range::exact(&version!("1.4.2+linux")).as_str(), "1.4.2");
    /// ```
    #[inline]
    #[must_use]
    pub fn exact(version: &Version) -> Self {
        Self::starting_at("", version, Some(Cut::after(version.point())))
    }

    /// Creates the range `>=version`.
    ///
    /// ```
    /// # use static_semver::{Range, version};
    /// assert!(Range::at_least(&version!("1.4.2")).matches(&version!("7.0.0")));
    /// ```
    #[inline]
    #[must_use]
    pub fn at_least(version: &Version) -> Self {
        Self::starting_at(">=", version, None)
    }

    /// Creates the range of `version` and the later versions that keep its first `kept` numbers.
    #[inline]
    fn series(sigil: &str, version: &Version, kept: usize) -> Self {
        let mut last = version.numbers();
        last[kept..].fill(MAX_NUMBER);
        let end = next_numbers(last).map(|numbers| Cut::before(Point::release(numbers)));
        let range = Self::starting_at(sigil, version, end);
        // At the largest number, text with this operator would not parse, so write plain bounds.
        if last[kept - 1] == MAX_NUMBER { Self::written(range.__set, false) } else { range }
    }

    #[inline]
    fn starting_at(sigil: &str, version: &Version, upper: Option<Cut<'_>>) -> Self {
        let point = version.point();
        let set = VersionSet::of(Interval { lower: Some(Cut::before(point)), upper }, false);
        Self::new(set, &format!("{sigil}{point}"), false)
    }
}
