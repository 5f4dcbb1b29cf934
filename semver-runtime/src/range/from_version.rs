//! The usual ranges around one version.

use alloc::format;

use super::Range;
use crate::order::limits::MAX_NUMBER;
use crate::order::point::{Point, next_numbers};
use crate::set::VersionSet;
use crate::text::desugar::{Cut, Interval, kept_by_caret};
use crate::version::Version;

impl Range {
    /// `^version`: it and what follows, while the first number that is not zero stays the same.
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

    /// `~version`: it and what follows, while the major and minor numbers stay the same.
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

    /// That version alone.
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

    /// `>=version`.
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

    /// From `version`, while its first `kept` numbers stay the same.
    #[inline]
    fn series(sigil: &str, version: &Version, kept: usize) -> Self {
        let mut last = version.numbers();
        last[kept..].fill(MAX_NUMBER);
        let end = next_numbers(last).map(|numbers| Cut::before(Point::release(numbers)));
        let range = Self::starting_at(sigil, version, end);
        // At the largest number, text with this sigil would not parse.
        if last[kept - 1] == MAX_NUMBER { Self::spelled(range.__set, false) } else { range }
    }

    #[inline]
    fn starting_at(sigil: &str, version: &Version, upper: Option<Cut<'_>>) -> Self {
        let point = version.point();
        let set = VersionSet::of(Interval { lower: Some(Cut::before(point)), upper }, false);
        Self::new(set, &format!("{sigil}{point}"), false)
    }
}
