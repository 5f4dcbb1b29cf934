//! Creates a version from numbers.

use super::Version;
use crate::error::Error;
use crate::order::limits::MAX_NUMBER;

/// # Creating from numbers
impl Version {
    /// Creates the release with these three numbers.
    ///
    /// For a `const`, prefer `version!`. The compiler cannot tell that the result of this call owns
    /// no memory. So it refuses to drop the result in a constant expression (E0493), and does not
    /// promote `&CONSTANT` to a `'static` reference (E0515).
    ///
    /// # Panics
    ///
    /// Panics if a number exceeds 2^53 − 1, which in a `const` is a compile error. For numbers that
    /// come from outside the program, use [`try_new`](Self::try_new).
    ///
    /// # Examples
    ///
    /// ```
    /// # use static_semver::Version;
    /// let minor = 4;
    /// assert_eq!(Version::new(1, minor, 0).to_string(), "1.4.0");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn new(major: u64, minor: u64, patch: u64) -> Self {
        assert!(
            major <= MAX_NUMBER && minor <= MAX_NUMBER && patch <= MAX_NUMBER,
            "the numbers of a version are at most 9007199254740991 (2^53 - 1)"
        );
        Self::from_numbers([major, minor, patch])
    }

    /// Creates the release with these three numbers, and checks them instead of panicking.
    ///
    /// # Errors
    ///
    /// Returns an error if a number exceeds 2^53 − 1.
    ///
    /// # Examples
    ///
    /// ```
    /// # use static_semver::Version;
    /// assert!(Version::try_new(1, 2, 3).is_ok());
    /// assert!(Version::try_new(1, 2, u64::MAX).is_err());
    /// ```
    #[inline]
    pub fn try_new(major: u64, minor: u64, patch: u64) -> Result<Self, Error> {
        if major.max(minor).max(patch) <= MAX_NUMBER {
            return Ok(Self::from_numbers([major, minor, patch]));
        }
        // Parsing fails too, with an error that points at the number.
        Self::parse(&alloc::format!("{major}.{minor}.{patch}"))
    }
}

/// The default version is `0.0.0`.
///
/// ```
/// # use static_semver::Version;
/// assert_eq!(Version::default(), Version::new(0, 0, 0));
/// ```
impl Default for Version {
    #[inline]
    fn default() -> Self {
        Self::from_numbers([0; 3])
    }
}

/// Creates the release with these numbers. Every `u32` is within the limit, so this cannot fail.
///
/// ```
/// # use static_semver::Version;
/// assert_eq!(Version::from((1, 2, 3)).to_string(), "1.2.3");
/// ```
impl From<(u32, u32, u32)> for Version {
    #[inline]
    fn from((major, minor, patch): (u32, u32, u32)) -> Self {
        Self::from_numbers([major.into(), minor.into(), patch.into()])
    }
}
