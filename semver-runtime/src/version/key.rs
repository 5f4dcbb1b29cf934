//! Two integers that order nearly all versions without a look at their text.

use crate::point::{Numbers, Point, is_numeric, split_identifier};

/// If two keys differ, their versions are in the same order. Equal keys mean equal versions
/// unless they are marked inexact.
///
/// ```text
///          63           62      47 46      31 30       0
/// numbers  prerelease?  major      minor      patch
///
///          63                                1 0
/// rank     the start of the prerelease         inexact?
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

/// The lowest `numbers` of any prerelease, and above those of every release.
pub(crate) const PRERELEASE: u64 = 1 << 63;

const MAJOR_SHIFT: u32 = 47;
const MINOR_SHIFT: u32 = 31;
const PATCH_MASK: u64 = (1 << MINOR_SHIFT) - 1;
const FULL_FIELD: u64 = 0xFFFF;
/// One short of the mask, so that some `u64` is above every key.
const FULL_PATCH: u64 = PATCH_MASK - 1;

const INEXACT: u64 = 1;
const RELEASE_RANK: u64 = !INEXACT;

impl Key {
    #[inline(always)]
    pub(crate) const fn new(point: Point<'_>) -> Self {
        let flag = if point.is_prerelease() { PRERELEASE } else { 0 };
        let ([major, minor, patch], rank) = match point.numbers {
            fitting @ [..FULL_FIELD, ..FULL_FIELD, ..FULL_PATCH] => {
                (fitting, if point.is_prerelease() { rank(point.prerelease) } else { RELEASE_RANK })
            }
            wide => (saturate(wide), wide[0] << 1 | INEXACT),
        };
        Self { numbers: flag | major << MAJOR_SHIFT | minor << MINOR_SHIFT | patch, rank }
    }

    /// The key as one integer in the order of versions.
    #[inline(always)]
    pub(crate) const fn order(self) -> u128 {
        ((self.numbers << 1) as u128) << 64 | self.rank as u128
    }

    #[inline(always)]
    pub(crate) const fn is_exact(self) -> bool {
        self.rank & INEXACT == 0
    }

    #[inline]
    pub(crate) const fn is_prerelease(self) -> bool {
        self.numbers >= PRERELEASE
    }

    #[inline]
    pub(crate) const fn is_wide(self) -> bool {
        self.numbers & PATCH_MASK == FULL_PATCH
    }

    /// The numbers of a key that is not wide.
    #[inline]
    pub(crate) const fn unpack(self) -> Numbers {
        let numbers = self.numbers;
        [
            numbers >> MAJOR_SHIFT & FULL_FIELD,
            numbers >> MINOR_SHIFT & FULL_FIELD,
            numbers & PATCH_MASK,
        ]
    }

    /// The major number of a wide key.
    #[inline]
    pub(crate) const fn wide_major(self) -> u64 {
        self.rank >> 1
    }
}

#[inline]
const fn saturate(wide: Numbers) -> Numbers {
    match wide {
        [(FULL_FIELD..), _, _] => [FULL_FIELD, FULL_FIELD, FULL_PATCH],
        [major, (FULL_FIELD..), _] => [major, FULL_FIELD, FULL_PATCH],
        [major, minor, _] => [major, minor, FULL_PATCH],
    }
}

/// The first eight bytes of a spelling of `prerelease` in which byte order is precedence.
///
/// A number is its length in bytes, plus one, and then those bytes. A word is itself, after a
/// `,` unless it comes first. Lengths sort below `,`, and `,` below every character of a word.
///
/// ```text
/// alpha.300  →  a l p h a 03 01 2C        7.rc  →  02 07 , r c 00 00 00
/// ```
const fn rank(mut prerelease: &[u8]) -> u64 {
    /// Stands for every number too long to be worth ranking.
    const HUGE: u64 = 16;

    let mut rank = Rank { bytes: 0, len: 0 };
    while !prerelease.is_empty() && rank.len <= 8 {
        let mut identifier;
        (identifier, prerelease) = split_identifier(prerelease);
        if !is_numeric(identifier) {
            if rank.len > 0 {
                rank.push(b',' as u64, 1);
            }
            while let [byte, rest @ ..] = identifier {
                rank.push(*byte as u64, 1);
                identifier = rest;
            }
        } else if identifier.len() <= 16 {
            let mut value = 0_u64;
            while let [digit, rest @ ..] = identifier {
                value = value * 10 + (*digit - b'0') as u64;
                identifier = rest;
            }
            let len = (u64::BITS - value.leading_zeros()).div_ceil(8);
            rank.push((len as u64 + 1) << (8 * len) | value, len + 1);
        } else {
            rank.push(HUGE << 56, 8);
            rank.len += 1;
        }
    }
    // The first byte is ASCII, so its top bit is free to make room for the flag.
    rank.bytes << 1 | (rank.len > 8) as u64
}

struct Rank {
    bytes: u64,
    len: u32,
}

impl Rank {
    /// Appends the low `len` bytes of `value`, as far as there is room.
    #[inline(always)]
    const fn push(&mut self, value: u64, len: u32) {
        if self.len < 8 {
            self.bytes |= value << (64 - 8 * len) >> (8 * self.len);
        }
        self.len += len;
    }
}
