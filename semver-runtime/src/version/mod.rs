//! The `Version` type.

mod coerce;
mod increment;
pub(crate) mod key;
mod level;
mod order;
mod parse;
pub(crate) mod storage;
mod with;

use core::fmt;

pub use self::increment::Base;
use self::key::Key;
pub use self::level::Level;
use crate::error::Error;
use crate::order::identifiers::identifiers;
use crate::order::limits::MAX_NUMBER;
use crate::order::point::Parts;
use crate::order::primitives::ascii;
use crate::order::print::Printer;

/// A semantic version, such as `1.2.3-rc.1+linux`, as [SemVer 2.0.0](https://semver.org) defines
/// it.
///
/// A version has three numbers: major, minor and patch. A *prerelease* may follow a `-`, and sorts
/// before the release with the same numbers. *Build metadata* may follow a `+`.
///
/// Make a version with `version!` for a literal, with [`parse`](Self::parse) for text, or with
/// [`new`](Self::new) for numbers. To test it against a constraint, use
/// [`Range::matches`](crate::Range::matches).
///
/// Versions compare and hash by precedence, which ignores build metadata. The metadata is still
/// kept and printed, and [`cmp_build`](Self::cmp_build) takes it into account.
///
/// ```
/// use static_semver::{Version, version};
///
/// let nightly: Version = "v1.2.3-nightly+abc".parse()?;
/// assert!(nightly < version!("1.2.3"));
/// assert_eq!(nightly, version!("1.2.3-nightly"));
/// assert_eq!(nightly.to_string(), "1.2.3-nightly+abc");
/// # Ok::<(), static_semver::Error>(())
/// ```
#[derive(Clone)]
#[doc(alias = "SemVer")]
pub struct Version {
    // These fields are not API. They are public because `version!` has to write a struct literal:
    // see `crate::__private`.
    #[doc(hidden)]
    pub __key: Key,
    #[doc(hidden)]
    pub __tail: storage::Tail,
}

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

    /// Returns the major, minor and patch numbers as a tuple, which suits a `match`.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert!(matches!(version!("1.2.3-rc").triple(), (1, 2.., _)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn triple(&self) -> (u64, u64, u64) {
        let [major, minor, patch] = self.numbers();
        (major, minor, patch)
    }

    /// Returns the major number, which is the `1` of `1.2.3`.
    #[inline]
    #[must_use]
    pub const fn major(&self) -> u64 {
        self.numbers()[0]
    }

    /// Returns the minor number, which is the `2` of `1.2.3`.
    #[inline]
    #[must_use]
    pub const fn minor(&self) -> u64 {
        self.numbers()[1]
    }

    /// Returns the patch number, which is the `3` of `1.2.3`.
    #[inline]
    #[must_use]
    pub const fn patch(&self) -> u64 {
        self.numbers()[2]
    }

    /// Returns whether this version is a prerelease, such as `1.2.3-rc.1`.
    #[inline]
    #[must_use]
    pub const fn is_prerelease(&self) -> bool {
        self.key().is_prerelease()
    }

    /// Returns the prerelease without its `-`, or an empty string for a release.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert_eq!(version!("1.2.3-rc.1+linux").prerelease(), "rc.1");
    /// ```
    #[must_use]
    #[doc(alias("pre", "pre_release"))]
    pub const fn prerelease(&self) -> &str {
        ascii(self.point().prerelease)
    }

    /// Returns the build metadata without its `+`, or an empty string if there is none.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert_eq!(version!("1.2.3-rc.1+linux").build(), "linux");
    /// ```
    #[must_use]
    pub const fn build(&self) -> &str {
        ascii(self.parts().build)
    }

    /// Returns the identifiers of the prerelease, which are the parts between its dots.
    ///
    /// Numeric identifiers are strings too, because they may exceed any integer type.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert!(version!("1.2.3-rc.1").prerelease_identifiers().eq(["rc", "1"]));
    /// ```
    #[inline]
    pub fn prerelease_identifiers(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        identifiers(self.point().prerelease)
    }

    /// Returns the identifiers of the build metadata, which are the parts between its dots.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert!(version!("1.2.3+linux.007").build_identifiers().eq(["linux", "007"]));
    /// ```
    #[inline]
    pub fn build_identifiers(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        identifiers(self.parts().build)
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

impl fmt::Display for Version {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Parts { point, build } = self.parts();
        let mut printer = Printer::new();
        printer.point(point, 3);
        if !build.is_empty() {
            printer.push(b"+");
            printer.push(build);
        }
        let text = printer.as_str();
        // Fast path for printing without a width or a precision.
        if f.width().is_none() && f.precision().is_none() { f.write_str(text) } else { f.pad(text) }
    }
}

impl fmt::Debug for Version {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Version(\"{}\")", self.parts())
    }
}
