//! Ranges as sets.

use super::Range;
use super::alternatives::MOST_SINGLES;
use crate::error::{Error, Subject};
use crate::order::limits::MAX_RANGE_LEN;
use crate::set::VersionSet;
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
        self.set().is_empty()
    }

    /// Whether some version matches both ranges.
    ///
    /// ```
    /// # use static_semver::range;
    /// const _: () = assert!(range!("^1.2").intersects(&range!("1.9 - 3")));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "allows_any")]
    pub const fn intersects(&self, other: &Self) -> bool {
        self.set().intersects(other.set())
    }

    /// Whether every version that matches this range also matches `other`.
    ///
    /// Other crates ask this the other way round: `a.allows_all(&b)` is `b.is_subset(&a)`.
    ///
    /// ```
    /// # use static_semver::range;
    /// const _: () = assert!(range!("1.5 - 2.5").is_subset(&range!("^1 || ^2")));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("subset", "allows_all"))]
    pub const fn is_subset(&self, other: &Self) -> bool {
        self.set().is_subset(other.set())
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
    #[doc(alias = "intersect")]
    pub fn intersection(&self, other: &Self) -> Self {
        let set = self.set().intersection(other.set());
        Self::spelled(set, self.includes_prerelease() && other.includes_prerelease())
    }

    /// The versions that match either range.
    ///
    /// # Errors
    ///
    /// Only if one operand has `include_prerelease`, the other has not, and no range of at most
    /// 1 MiB spells the result. Where one does, [`includes_prerelease`](Self::includes_prerelease)
    /// tells which kind it is. The operations of a [`VersionSet`] never fail.
    ///
    /// ```
    /// # use static_semver::range;
    /// assert_eq!(range!("~1.2.3").union(&range!("^1.3"))?.as_str(), "^1.2.3");
    /// assert!(range!("^1").union(&range!("^2", include_prerelease)).is_err());
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    pub fn union(&self, other: &Self) -> Result<Self, Error> {
        self.spell_result(other, self.set().union(other.set()))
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
        self.spell_result(other, self.set().difference(other.set()))
    }

    #[inline]
    fn spell_result(&self, other: &Self, set: VersionSet) -> Result<Self, Error> {
        if self.includes_prerelease() == other.includes_prerelease() {
            return Ok(Self::spelled(set, self.includes_prerelease()));
        }
        match Self::spelled_either_way(&set, MOST_SINGLES) {
            Some(range) if range.as_str().len() <= MAX_RANGE_LEN => Ok(range),
            _ => Err(Error::whole(Subject::SetOperation, "", Cause::Unspellable)),
        }
    }
}
