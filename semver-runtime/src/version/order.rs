//! Compares versions.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::Version;
use crate::error::{Error, Subject};
use crate::order::identifiers::compare_identifiers;
use crate::text::fault::Cause;

/// # Comparing
impl Version {
    /// Compares two versions by precedence. It agrees with `Ord`, and also works in a `const`.
    ///
    /// ```
    /// # use static_semver::version;
    /// const _: () = assert!(version!("1.0.0-rc.9").compare(&version!("1.0.0-rc.10")).is_lt());
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "cmp_precedence")]
    pub const fn compare(&self, other: &Self) -> Ordering {
        if self.key().ties_inexactly(other.key()) {
            return self.compare_exactly(other);
        }
        self.key().compare(other.key())
    }

    /// Compares by precedence and then by build metadata, as npm's `compareBuild` does.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert!(version!("1.0.0+9").cmp_build(&version!("1.0.0+10")).is_lt());
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "compareBuild")]
    pub fn cmp_build(&self, other: &Self) -> Ordering {
        self.compare(other)
            .then_with(|| compare_identifiers(self.parts().build, other.parts().build))
    }

    /// Compares two versions with an operator that is given as text, as npm's `cmp` does.
    ///
    /// `===` and the empty string both mean `==`.
    ///
    /// # Errors
    ///
    /// Returns an error if `operator` is none of `<`, `<=`, `>`, `>=`, `=`, `==`, `===`, `!=` and
    /// `!==`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use static_semver::version;
    /// assert_eq!(version!("1.2.3").cmp_by("!=", &version!("2.0.0")), Ok(true));
    /// ```
    #[inline]
    pub fn cmp_by(&self, operator: &str, other: &Self) -> Result<bool, Error> {
        match operator {
            "" | "=" | "==" | "===" => Ok(self == other),
            "!=" | "!==" => Ok(self != other),
            "<" => Ok(self < other),
            "<=" => Ok(self <= other),
            ">" => Ok(self > other),
            ">=" => Ok(self >= other),
            _ => Err(Error::whole(Subject::Operator, operator, Cause::Operator)),
        }
    }

    #[cold]
    const fn compare_exactly(&self, other: &Self) -> Ordering {
        self.point().compare(&other.point())
    }
}

impl PartialEq for Version {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key() && (self.key().is_exact() || self.compare_exactly(other).is_eq())
    }
}

impl Eq for Version {}

impl PartialOrd for Version {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Version {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.compare(other)
    }
}

impl Hash for Version {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
        if !self.key().is_exact() {
            (self.numbers(), self.point().prerelease).hash(state);
        }
    }
}
