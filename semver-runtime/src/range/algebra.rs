//! Ranges as sets.

use super::Range;
use super::alternatives::can_spell;
use crate::error::{Error, Subject};
use crate::order::limits::MAX_RANGE_LEN;
use crate::text::fault::Cause;

impl Range {
    /// Whether no version matches.
    ///
    /// ```
    /// # use static_semver::Range;
    /// assert!(Range::parse(">1.0.0 <1.0.1")?.is_empty());
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.table().is_empty()
    }

    /// Whether some version matches both ranges.
    ///
    /// ```
    /// # use static_semver::range;
    /// const _: () = assert!(range!("^1.2").intersects(&range!("1.9 - 3")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn intersects(&self, other: &Self) -> bool {
        self.table().intersects(other.table())
    }

    /// Whether every version that matches this range also matches `other`.
    ///
    /// ```
    /// # use static_semver::range;
    /// const _: () = assert!(range!("1.5 - 2.5").is_subset(&range!("^1 || ^2")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_subset(&self, other: &Self) -> bool {
        self.table().is_subset(other.table())
    }

    /// The versions that match both ranges. It has `include_prerelease` if both do.
    ///
    /// ```
    /// # use static_semver::range;
    /// let both = range!("^1.2 || ~2.1").intersection(&range!(">=1.4 <2 || >=2.1.3"));
    /// assert_eq!(both.as_str(), "^1.4.0 || ~2.1.3");
    /// ```
    #[inline]
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        let table = self.table().combine(other.table(), |ours, theirs| ours && theirs);
        Self::spelled(table, self.includes_prerelease() && other.includes_prerelease())
    }

    /// The versions that match either range.
    ///
    /// # Errors
    ///
    /// Only if one operand has `include_prerelease`, the other has not, and no range of at most
    /// 1 MiB spells the result. Where one does, [`includes_prerelease`](Self::includes_prerelease)
    /// tells which kind it is.
    ///
    /// ```
    /// # use static_semver::range;
    /// assert_eq!(range!("~1.2.3").union(&range!("^1.3"))?.as_str(), "^1.2.3");
    /// assert!(range!("^1").union(&range!("^2", include_prerelease)).is_err());
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    pub fn union(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, |ours, theirs| ours || theirs)
    }

    /// The versions that match this range and not `other`.
    ///
    /// # Errors
    ///
    /// As for [`union`](Self::union).
    ///
    /// ```
    /// # use static_semver::range;
    /// let safe = range!("^1.2").difference(&range!("1.4.1"))?;
    /// assert_eq!(safe.as_str(), ">=1.2.0 <1.4.1 || ^1.4.2");
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    pub fn difference(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, |ours, theirs| ours && !theirs)
    }

    #[inline]
    fn combine(&self, other: &Self, keep: fn(bool, bool) -> bool) -> Result<Self, Error> {
        let table = self.table().combine(other.table(), keep);
        if self.includes_prerelease() == other.includes_prerelease() {
            return Ok(Self::spelled(table, self.includes_prerelease()));
        }
        // Text without the option says it all, so it wins unless it is far longer.
        [false, true]
            .into_iter()
            .filter(|&include_prerelease| can_spell(&table, include_prerelease))
            .map(|include_prerelease| Self::spelled(table.clone(), include_prerelease))
            .reduce(
                |plain, other| {
                    if plain.as_str().len() <= 2 * other.as_str().len() { plain } else { other }
                },
            )
            .filter(|range| range.as_str().len() <= MAX_RANGE_LEN)
            .ok_or_else(|| Error::whole(Subject::SetOperation, "", Cause::Unspellable))
    }
}
