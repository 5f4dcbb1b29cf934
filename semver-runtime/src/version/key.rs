//! A sort key of two integers, which orders nearly all versions without reading their text.

use core::cmp::Ordering;

use crate::order::little_endian::word;
use crate::order::point::{Numbers, Point};

/// A key sorts as its version does, unless two keys [tie inexactly](Self::ties_inexactly).
///
/// ```text
///          63      48 47      32 31           1 0
/// numbers  major      minor      patch          release?
/// rank     the start of the prerelease          inexact?
/// ```
///
/// A number that is too large for its field sets that field, and the fields after it, to their
/// maximum. Such a key is called *wide*. It is inexact, and holds the major number in place of a
/// rank.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub struct Key {
    pub numbers: u64,
    pub rank: u64,
}

/// The lowest [`Key::packed`] value of any prerelease. Every release packs to a lower value.
pub(crate) const PRERELEASES: u64 = 1 << 63;

const PATCH_MASK: u64 = (1 << 31) - 1;
const FULL_FIELD: u64 = 0xFFFF;
/// The patch field of a wide key. It is one less than the mask, so that some `u64` is above every
/// packed release.
const FULL_PATCH: u64 = PATCH_MASK - 1;

const RELEASE: u64 = 1;
const INEXACT: u64 = 1;
const RELEASE_RANK: u64 = !INEXACT;

impl Key {
    #[inline]
    pub(crate) const fn new(point: Point<'_>) -> Self {
        match Self::of_release(point.numbers) {
            None => Self::wide(point),
            Some(release) => release.with_prerelease(point.prerelease),
        }
    }

    /// Returns the key for this release's numbers with `prerelease`, which may be empty.
    #[inline]
    pub(crate) const fn with_prerelease(self, prerelease: &[u8]) -> Self {
        match prerelease {
            [] => self,
            _ => Self { numbers: self.numbers & !RELEASE, rank: rank(prerelease) },
        }
    }

    /// Returns the key of a release, or `None` if that key would be wide.
    #[inline]
    pub(crate) const fn of_release(numbers: Numbers) -> Option<Self> {
        if numbers[0] < FULL_FIELD && numbers[1] < FULL_FIELD && numbers[2] < FULL_PATCH {
            return Some(Self { numbers: pack(numbers) | RELEASE, rank: RELEASE_RANK });
        }
        None
    }

    #[inline]
    pub(crate) const fn wide(point: Point<'_>) -> Self {
        let flag = if point.is_prerelease() { 0 } else { RELEASE };
        let filled = match point.numbers {
            [(FULL_FIELD..), _, _] => [FULL_FIELD, FULL_FIELD, FULL_PATCH],
            [major, (FULL_FIELD..), _] => [major, FULL_FIELD, FULL_PATCH],
            [major, minor, _] => [major, minor, FULL_PATCH],
        };
        Self { numbers: flag | pack(filled), rank: point.numbers[0] << 1 | INEXACT }
    }

    /// Returns the key as one integer that sorts as versions do.
    #[inline]
    pub(crate) const fn order(self) -> u128 {
        (self.numbers as u128) << 64 | self.rank as u128
    }

    /// Returns the three numbers as one integer. All releases sort before all prereleases.
    #[inline]
    pub(crate) const fn packed(self) -> u64 {
        self.numbers.rotate_right(1) ^ PRERELEASES
    }

    /// Rebuilds the key of a release from its [`packed`](Self::packed) value. The key must not be
    /// wide.
    #[inline]
    pub(crate) const fn of_packed(packed: u64) -> Self {
        Self { numbers: packed << 1 | RELEASE, rank: RELEASE_RANK }
    }

    /// Compares two keys. The result is the order of their versions, unless the keys tie inexactly.
    #[inline]
    pub(crate) const fn compare(self, other: Self) -> Ordering {
        let (ours, theirs) = (self.order(), other.order());
        if ours < theirs {
            Ordering::Less
        } else if ours == theirs {
            Ordering::Equal
        } else {
            Ordering::Greater
        }
    }

    #[inline]
    pub(crate) const fn is_exact(self) -> bool {
        self.rank & INEXACT == 0
    }

    /// Returns whether the keys cannot decide the order of their versions.
    ///
    /// Inexactness is tested first because it is rare, while ties are common and hard to predict.
    #[inline]
    pub(crate) const fn ties_inexactly(self, other: Self) -> bool {
        self.rank & other.rank & INEXACT != 0
            // Two wide keys that differ only in the release bit may stand for any numbers.
            && (self.order() == other.order() || self.numbers ^ other.numbers == RELEASE)
    }

    #[inline]
    pub(crate) const fn is_prerelease(self) -> bool {
        self.numbers & RELEASE == 0
    }

    #[inline]
    pub(crate) const fn is_wide(self) -> bool {
        self.numbers()[2] == FULL_PATCH
    }

    /// Returns the three numbers. The key must not be wide.
    #[inline]
    pub(crate) const fn numbers(self) -> Numbers {
        [self.numbers >> 48, self.numbers >> 32 & FULL_FIELD, self.numbers >> 1 & PATCH_MASK]
    }

    /// Returns the major number of a wide key.
    #[inline]
    pub(crate) const fn wide_major(self) -> u64 {
        self.rank >> 1
    }
}

#[inline]
const fn pack([major, minor, patch]: Numbers) -> u64 {
    major << 48 | minor << 32 | patch << 1
}

/// Encodes `prerelease` so that byte order equals precedence, and returns the first eight bytes.
///
/// A numeric identifier is preceded by its length, which replaces the dot before it. Any other dot
/// becomes `,`. Lengths sort below `,`, and `,` sorts below every character of an identifier.
///
/// ```text
/// beta.10  →  b e t a 02 1 0 00        7.rc  →  01 7 , r c 00 00 00
/// ```
#[cfg_attr(not(debug_assertions), inline(always))]
const fn rank(prerelease: &[u8]) -> u64 {
    const EACH: u64 = u64::MAX / 0xFF;

    let (mut bytes, mut len) = (word(prerelease), prerelease.len());
    // Set the top bit of each byte that is a dot. The text is ASCII, so no addition carries.
    let mut dots = !((bytes ^ (EACH * b'.' as u64)) + EACH * 0x7F) & (EACH * 0x80);
    while dots != 0 {
        let at = dots.trailing_zeros() as usize / 8;
        bytes = lead(bytes, at, digits(prerelease.split_at(at + 1).1));
        dots &= dots - 1;
    }
    if let digits @ 1.. = digits(prerelease) {
        (bytes, len) = (lead(bytes << 8, 0, digits), len + 1);
    }
    // The first byte is ASCII, so shifting out its top bit loses nothing and makes room for the
    // flag.
    bytes.swap_bytes() << 1 | (len > 8) as u64
}

/// Sets the byte `at` to the separator before an identifier: the count of `digits` for a number, or
/// `,` for a word, whose count is 0.
#[inline]
const fn lead(bytes: u64, at: usize, digits: usize) -> u64 {
    const TOO_MANY: usize = b',' as usize - 1;

    let shift = 8 * at;
    match digits {
        0 => bytes & !(0xFF << shift) | (b',' as u64) << shift,
        1..TOO_MANY => bytes & !(0xFF << shift) | (digits as u64) << shift,
        // All very long numbers get the same length byte, so their digits must not affect the
        // order.
        _ => bytes & !(u64::MAX << shift) | (TOO_MANY as u64) << shift,
    }
}

/// Returns the length of the first identifier if it is numeric, and 0 otherwise.
#[inline]
const fn digits(identifiers: &[u8]) -> usize {
    let mut rest = identifiers;
    while let [b'0'..=b'9', more @ ..] = rest {
        rest = more;
    }
    if let [] | [b'.', ..] = rest { identifiers.len() - rest.len() } else { 0 }
}
