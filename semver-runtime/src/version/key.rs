//! Two integers that order nearly all versions without a look at their text.

use core::cmp::Ordering;

use crate::order::little_endian::word;
use crate::order::point::{Numbers, Point};

/// Keys are in the order of their versions, unless they [tie inexactly](Self::ties_inexactly).
///
/// ```text
///          63      48 47      32 31           1 0
/// numbers  major      minor      patch          release?
/// rank     the start of the prerelease          inexact?
/// ```
///
/// A number too large for its field fills that field and those after it. Such a *wide* key is
/// inexact, and has the major number in place of a rank.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub struct Key {
    pub numbers: u64,
    pub rank: u64,
}

/// The lowest [`Key::packed`] of any prerelease, and above that of every release.
pub(crate) const PRERELEASES: u64 = 1 << 63;

const PATCH_MASK: u64 = (1 << 31) - 1;
const FULL_FIELD: u64 = 0xFFFF;
/// One short of the mask, so that some `u64` is above every packed release.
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

    /// The key for the numbers of this release and a prerelease, which may be empty.
    #[inline]
    pub(crate) const fn with_prerelease(self, prerelease: &[u8]) -> Self {
        match prerelease {
            [] => self,
            _ => Self { numbers: self.numbers & !RELEASE, rank: rank(prerelease) },
        }
    }

    /// The key of a release, unless it is wide.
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

    /// The key as one integer in the order of versions.
    #[inline]
    pub(crate) const fn order(self) -> u128 {
        (self.numbers as u128) << 64 | self.rank as u128
    }

    /// The three numbers as one integer, with all releases before all prereleases.
    #[inline]
    pub(crate) const fn packed(self) -> u64 {
        self.numbers.rotate_right(1) ^ PRERELEASES
    }

    /// The key of a release that is not wide, from its [`packed`](Self::packed) numbers.
    #[inline]
    pub(crate) const fn of_packed(packed: u64) -> Self {
        Self { numbers: packed << 1 | RELEASE, rank: RELEASE_RANK }
    }

    /// The order of the versions, unless the keys tie inexactly.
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

    /// Whether the keys cannot order their versions. Ties are common and hard to predict, and
    /// inexact keys are rare, so those are tested first.
    #[inline]
    pub(crate) const fn ties_inexactly(self, other: Self) -> bool {
        self.rank & other.rank & INEXACT != 0
            // Two wide keys may differ in only the release bit, and have any numbers.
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

    /// The numbers of a key that is not wide.
    #[inline]
    pub(crate) const fn numbers(self) -> Numbers {
        [self.numbers >> 48, self.numbers >> 32 & FULL_FIELD, self.numbers >> 1 & PATCH_MASK]
    }

    /// The major number of a wide key.
    #[inline]
    pub(crate) const fn wide_major(self) -> u64 {
        self.rank >> 1
    }
}

#[inline]
const fn pack([major, minor, patch]: Numbers) -> u64 {
    major << 48 | minor << 32 | patch << 1
}

/// The first eight bytes of a spelling of `prerelease` in which byte order is precedence.
///
/// A number is led by its length, which takes the place of the dot before it. Any other dot
/// becomes `,`. Lengths sort below `,`, and `,` below every character of an identifier.
///
/// ```text
/// beta.10  →  b e t a 02 1 0 00        7.rc  →  01 7 , r c 00 00 00
/// ```
#[cfg_attr(not(debug_assertions), inline(always))]
const fn rank(prerelease: &[u8]) -> u64 {
    const EACH: u64 = u64::MAX / 0xFF;

    let (mut bytes, mut len) = (word(prerelease), prerelease.len());
    // The top bit of each byte that is a dot. The text is ASCII, so nothing carries.
    let mut dots = !((bytes ^ (EACH * b'.' as u64)) + EACH * 0x7F) & (EACH * 0x80);
    while dots != 0 {
        let at = dots.trailing_zeros() as usize / 8;
        bytes = lead(bytes, at, digits(prerelease.split_at(at + 1).1));
        dots &= dots - 1;
    }
    if let digits @ 1.. = digits(prerelease) {
        (bytes, len) = (lead(bytes << 8, 0, digits), len + 1);
    }
    // The first byte is ASCII, so its top bit is free to make room for the flag.
    bytes.swap_bytes() << 1 | (len > 8) as u64
}

/// Sets the byte `at` for a number of this many `digits`, or for a word if there are none.
#[inline]
const fn lead(bytes: u64, at: usize, digits: usize) -> u64 {
    const TOO_MANY: usize = b',' as usize - 1;

    let shift = 8 * at;
    match digits {
        0 => bytes & !(0xFF << shift) | (b',' as u64) << shift,
        1..TOO_MANY => bytes & !(0xFF << shift) | (digits as u64) << shift,
        // These all lead alike, so their digits must not count.
        _ => bytes & !(u64::MAX << shift) | (TOO_MANY as u64) << shift,
    }
}

/// The length of the first identifier if it is a number, and otherwise 0.
#[inline]
const fn digits(identifiers: &[u8]) -> usize {
    let mut rest = identifiers;
    while let [b'0'..=b'9', more @ ..] = rest {
        rest = more;
    }
    if let [] | [b'.', ..] = rest { identifiers.len() - rest.len() } else { 0 }
}
