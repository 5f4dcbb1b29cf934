//! Borrowed views of a version, and their precedence by SemVer 2.0.0.
//!
//! Text is held as ASCII bytes, because a `const fn` cannot slice a `str` on Rust 1.85.

use core::cmp::Ordering;
use core::fmt;

use crate::order::identifiers::{compare_identifiers, identifiers, unpadded};
use crate::order::limits::MAX_NUMBER;
use crate::order::primitives::{as_text, compare_integers, is_same};

/// Major, minor and patch.
pub(crate) type Numbers = [u64; 3];

/// A place in the order of versions. It is a borrowed version without build metadata.
#[derive(Clone, Copy, Eq)]
#[doc(hidden)]
pub struct Point<'a> {
    pub numbers: Numbers,
    /// The prerelease without its `-`. It is empty for a release.
    pub prerelease: &'a [u8],
}

/// A borrowed version, with its build metadata.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct Parts<'a> {
    pub point: Point<'a>,
    pub build: &'a [u8],
}

impl Point<'_> {
    #[inline]
    pub(crate) const fn release(numbers: Numbers) -> Self {
        Self { numbers, prerelease: b"" }
    }

    /// Returns the lowest version with these numbers, `x.y.z-0`.
    #[inline]
    pub(crate) const fn first_prerelease(numbers: Numbers) -> Self {
        Self { numbers, prerelease: b"0" }
    }

    /// Returns the point at which a range such as `1.2.x` starts.
    #[inline]
    pub(crate) const fn series_start(numbers: Numbers, include_prerelease: bool) -> Self {
        if include_prerelease { Self::first_prerelease(numbers) } else { Self::release(numbers) }
    }

    #[inline]
    pub(crate) const fn is_prerelease(&self) -> bool {
        !self.prerelease.is_empty()
    }

    #[inline]
    pub(crate) const fn is_first_prerelease(&self) -> bool {
        matches!(self.prerelease, b"0")
    }

    /// Returns the version just before this one if that version is short to write: `1.2.3` before
    /// `1.2.4-0`, and `1.2.3-a` before `1.2.3-a.0`.
    #[inline]
    pub(crate) const fn previous(&self) -> Option<Self> {
        match (self.numbers, self.prerelease) {
            ([major, minor, patch @ (1..)], b"0") => Some(Self::release([major, minor, patch - 1])),
            (numbers, [prerelease @ .., b'.', b'0']) => Some(Self { numbers, prerelease }),
            _ => None,
        }
    }

    pub(crate) const fn compare(&self, other: &Point<'_>) -> Ordering {
        match (compare_numbers(self.numbers, other.numbers), self.prerelease, other.prerelease) {
            (Ordering::Equal, [], [_, ..]) => Ordering::Greater,
            (Ordering::Equal, [_, ..], []) => Ordering::Less,
            (Ordering::Equal, ours, theirs) => compare_identifiers(ours, theirs),
            (order, ..) => order,
        }
    }
}

/// Compares byte by byte, because some versions of `memcmp` take a hundred cycles on the dangling
/// pointer of an empty slice.
impl PartialEq for Point<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.numbers == other.numbers && is_same(self.prerelease, other.prerelease)
    }
}

impl fmt::Display for Point<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [major, minor, patch] = self.numbers;
        write!(f, "{major}.{minor}.{patch}")?;
        let mut separator = "-";
        for identifier in identifiers(self.prerelease) {
            f.write_str(separator)?;
            f.write_str(as_text(unpadded(identifier.as_bytes())))?;
            separator = ".";
        }
        Ok(())
    }
}

impl fmt::Display for Parts<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.point.fmt(f)?;
        match self.build {
            [] => Ok(()),
            build => write!(f, "+{}", as_text(build)),
        }
    }
}

/// Returns the numbers of the next release. Because numbers have a limit, `1.3.0` follows the last
/// `1.2.x`.
#[inline]
pub(crate) const fn next_numbers(numbers: Numbers) -> Option<Numbers> {
    match numbers {
        [major, minor, patch @ (..MAX_NUMBER)] => Some([major, minor, patch + 1]),
        [major, minor @ (..MAX_NUMBER), _] => Some([major, minor + 1, 0]),
        [major @ (..MAX_NUMBER), _, _] => Some([major + 1, 0, 0]),
        _ => None,
    }
}

/// Returns the numbers of the previous release. They must not be `0.0.0`.
#[inline]
pub(crate) const fn previous_numbers(numbers: Numbers) -> Numbers {
    match numbers {
        [major, 0, 0] => [major - 1, MAX_NUMBER, MAX_NUMBER],
        [major, minor, 0] => [major, minor - 1, MAX_NUMBER],
        [major, minor, patch] => [major, minor, patch - 1],
    }
}

#[inline]
pub(crate) const fn compare_numbers(a: Numbers, b: Numbers) -> Ordering {
    if a[0] != b[0] {
        compare_integers(a[0], b[0])
    } else if a[1] != b[1] {
        compare_integers(a[1], b[1])
    } else {
        compare_integers(a[2], b[2])
    }
}
