//! The `Comparator` type.

use core::fmt;
use core::str::FromStr;

use crate::error::{Error, Subject};
use crate::order::limits::MAX_RANGE_LEN;
use crate::order::op::Op;
use crate::order::point::Point;
use crate::order::print::pad;
use crate::set::VersionSet;
use crate::text::desugar::Interval;
use crate::text::fault::{Cause, Fault};
use crate::text::options::Options;
use crate::text::scan::{self, Scanner};
use crate::text::syntax::{self, Sigil};
use crate::version::Version;

/// An operator and a full version, such as `>=1.2.3`. Every range desugars to comparators.
///
/// A comparator compares by precedence alone. Only a [`Range`](crate::Range) applies the prerelease
/// rule.
///
/// ```
/// use static_semver::{Comparator, version};
///
/// let minimum: Comparator = ">= 1.2.3".parse()?;
/// assert!(minimum.matches(&version!("2.0.0-beta")));
/// assert!(!minimum.intersects(&"<1.2.3".parse()?));
/// assert_eq!(minimum.to_string(), ">=1.2.3");
/// # Ok::<(), static_semver::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Comparator {
    op: Op,
    version: Version,
}

impl Comparator {
    /// Creates a comparator from an operator and a version.
    #[inline]
    #[must_use]
    pub const fn new(op: Op, version: Version) -> Self {
        Self { op, version }
    }

    /// Parses a comparator. Empty text matches every version, so it is read as `>=0.0.0-0`.
    ///
    /// # Errors
    ///
    /// Returns an error unless `text` is a full version, after at most one of `<`, `<=`, `=`, `>=`
    /// and `>`.
    #[inline]
    pub fn parse(text: &str) -> Result<Self, Error> {
        Self::parse_with(text, Options::new())
    }

    /// Parses a comparator, and accepts sloppy text if [`Options::loose`] is set.
    ///
    /// # Errors
    ///
    /// Returns an error in the same cases as [`parse`](Self::parse).
    #[inline]
    pub fn parse_with(text: &str, options: Options) -> Result<Self, Error> {
        Self::read(text, options.loose)
            .map_err(|fault| Error::new(Subject::Comparator, text, fault))
    }

    #[inline]
    fn read(text: &str, loose: bool) -> Result<Self, Fault> {
        if text.len() > MAX_RANGE_LEN {
            return Err(Cause::RangeTooLong.at(MAX_RANGE_LEN, text.len()));
        }
        let mut scanner = Scanner::new(text, loose);
        scanner.skip_space();
        if scanner.is_done() {
            return Ok(Self::of(Op::GreaterOrEqual, Point::first_prerelease([0; 3])));
        }
        let not_an_operator = scanner.unexpected(Cause::Number);
        let Sigil::Compare(op) = syntax::sigil(&mut scanner)? else { return Err(not_an_operator) };
        if scanner.peek() == b'=' && !loose {
            return Err(scanner.unexpected(Cause::Number));
        }
        let offset = scanner.at;
        match Version::read(scan::trim(&text[offset..]), loose) {
            Ok(version) => Ok(Self::of(op, version.point())),
            Err(fault) => Err(fault.cause.at(offset + fault.start, offset + fault.end)),
        }
    }

    #[inline]
    pub(crate) fn of(op: Op, point: Point<'_>) -> Self {
        Self::new(op, Version::from_point(point))
    }

    /// Returns the operator.
    #[inline]
    #[must_use]
    pub const fn op(&self) -> Op {
        self.op
    }

    /// Returns the version that the operator compares with.
    #[inline]
    #[must_use]
    pub const fn version(&self) -> &Version {
        &self.version
    }

    /// Returns whether `version` satisfies this comparator.
    #[inline]
    #[must_use]
    pub const fn matches(&self, version: &Version) -> bool {
        self.op.holds(version.compare(&self.version))
    }

    /// Returns whether some version matches both comparators.
    #[inline]
    #[must_use]
    pub fn intersects(&self, other: &Self) -> bool {
        !VersionSet::of(self.interval().intersection(other.interval()), true).is_empty()
    }

    #[inline]
    fn interval(&self) -> Interval<'_> {
        Interval::of_comparator(self.op, self.version.point())
    }
}

impl FromStr for Comparator {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}

/// Prints the operator and the version. As in npm, the operator `=` is left out.
impl fmt::Display for Comparator {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.op {
            Op::Equal => self.version.fmt(f),
            op => pad(f, &format_args!("{op}{}", self.version)),
        }
    }
}

impl fmt::Debug for Comparator {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Comparator(\"{self}\")")
    }
}
