//! The `Version` type.

// Rustdoc lists methods in the order in which their modules are declared. The blank lines stop
// rustfmt from sorting them.
mod parse;

mod create;

mod coerce;

mod parts;

mod order;

mod increment;

mod level;

mod with;

pub(crate) mod key;
pub(crate) mod storage;

use core::fmt;

pub use self::increment::Base;
use self::key::Key;
pub use self::level::Level;
use crate::order::point::Parts;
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
