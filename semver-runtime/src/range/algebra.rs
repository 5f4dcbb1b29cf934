//! The set operations of `Range`.

use super::Range;
use super::alternatives::MOST_SINGLES;
use crate::error::{Error, Subject};
use crate::order::limits::MAX_RANGE_LEN;
use crate::set::VersionSet;
use crate::text::fault::Cause;

/// # Comparing and combining ranges
impl Range {
    /// Returns whether no version matches this range.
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

    /// Returns whether some version matches both ranges.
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

    /// Returns whether every version that matches this range also matches `other`.
    ///
    /// Some other crates ask this the other way round: their `a.allows_all(&b)` is
    /// `b.is_subset(&a)` here.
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

    /// Returns the range of the versions that match both ranges.
    ///
    /// The result has `include_prerelease` if both operands have it.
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
        Self::written(set, self.includes_prerelease() && other.includes_prerelease())
    }

    /// Returns the range of the versions that match either range.
    ///
    /// # Errors
    ///
    /// This can fail only if one operand has `include_prerelease` and the other does not. It then
    /// returns an error if the result cannot be written as one range of at most 1 MiB. If the
    /// result can be written, [`includes_prerelease`](Self::includes_prerelease) tells whether it
    /// has the option. The operations of a [`VersionSet`] never fail.
    ///
    /// # Examples
    ///
    /// ```
    /// # use static_semver::range;
    /// assert_eq!(range!("~1.2.3").union(&range!("^1.3"))?.as_str(), "^1.2.3");
    /// assert!(range!("^1").union(&range!("^2", include_prerelease)).is_err());
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    pub fn union(&self, other: &Self) -> Result<Self, Error> {
        self.write_result(other, self.set().union(other.set()))
    }

    /// Returns the range of the versions that match this range but not `other`.
    ///
    /// # Errors
    ///
    /// Returns an error in the same cases as [`union`](Self::union).
    ///
    /// # Examples
    ///
    /// ```
    /// # use static_semver::range;
    /// let safe = range!("^1.2").difference(&range!("1.4.1"))?;
    /// assert_eq!(safe.as_str(), ">=1.2.0 <1.4.1 || ^1.4.2");
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    pub fn difference(&self, other: &Self) -> Result<Self, Error> {
        self.write_result(other, self.set().difference(other.set()))
    }

    #[inline]
    fn write_result(&self, other: &Self, set: VersionSet) -> Result<Self, Error> {
        if self.includes_prerelease() == other.includes_prerelease() {
            return Ok(Self::written(set, self.includes_prerelease()));
        }
        match Self::written_either_way(&set, MOST_SINGLES) {
            Some(range) if range.as_str().len() <= MAX_RANGE_LEN => Ok(range),
            _ => Err(Error::whole(Subject::SetOperation, "", Cause::Unspellable)),
        }
    }
}
