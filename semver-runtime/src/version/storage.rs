//! How a version fits in 32 bytes.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::Version;
use super::key::Key;
use crate::order::little_endian::double_word;
use crate::order::point::{Numbers, Parts, Point};

const SHORT: usize = 13;

/// The parts of a version that its key does not hold.
///
/// This type has no `Drop` impl, so const evaluation can see that a literal owns nothing.
#[derive(Clone)]
#[doc(hidden)]
pub enum Tail {
    Plain(Plain),
    Heap(Box<HeapParts>),
}

/// A tail that owns no memory. It is separate from [`Tail`], so that a clone only copies two words.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub enum Plain {
    /// The numbers of a release with a wide key. `Version::new` is `const`, so it cannot use the
    /// heap.
    Wide { minor: [u8; 7], patch: [u8; 7] },
    /// The prerelease, followed by the build metadata.
    Short { text: [u8; SHORT], prerelease_len: u8, len: u8 },
    /// The parts of a literal that fits neither of the other variants.
    Static(&'static Parts<'static>),
}

#[derive(Clone)]
#[doc(hidden)]
pub struct HeapParts {
    numbers: Numbers,
    /// The prerelease, followed by the build metadata.
    text: Box<[u8]>,
    prerelease_len: usize,
}

impl Version {
    /// Creates the release with these numbers, which must be within the limit.
    #[inline]
    pub(crate) const fn from_numbers(numbers: Numbers) -> Self {
        if let Some(key) = Key::of_release(numbers) {
            return Self::from_key(key);
        }
        let tail =
            Tail::Plain(Plain::Wide { minor: narrow(numbers[1]), patch: narrow(numbers[2]) });
        Self { __key: Key::wide(Point::release(numbers)), __tail: tail }
    }

    /// Creates the release with this key, which must not be wide.
    #[inline]
    pub(crate) const fn from_key(key: Key) -> Self {
        Self { __key: key, __tail: Tail::EMPTY }
    }

    /// Creates `x.y.z-0` from the key of the release `x.y.z`, which must not be wide.
    #[inline]
    pub(crate) fn first_prerelease(release: Key) -> Self {
        Self { __key: release.with_prerelease(b"0"), __tail: Tail::short(b'0'.into(), 1, 1) }
    }

    #[inline]
    pub(crate) fn from_point(point: Point<'_>) -> Self {
        Self::from_parts(Parts { point, build: b"" })
    }

    /// Creates the version with these parts, which must be strict and within the limits.
    pub(crate) fn from_parts(parts: Parts<'_>) -> Self {
        let Parts { point: point @ Point { numbers, prerelease }, build } = parts;
        if prerelease.is_empty() && build.is_empty() {
            return Self::from_numbers(numbers);
        }
        Key::of_release(numbers).and_then(|key| Self::short(key, parts)).unwrap_or_else(|| {
            let mut text = Vec::with_capacity(prerelease.len() + build.len());
            text.extend_from_slice(prerelease);
            text.extend_from_slice(build);
            let heap = HeapParts { numbers, text: text.into(), prerelease_len: prerelease.len() };
            Self { __key: Key::new(point), __tail: Tail::Heap(Box::new(heap)) }
        })
    }

    /// Creates the version with the numbers of `release` and the text of `parts`, if the text fits
    /// inline.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn short(release: Key, parts: Parts<'_>) -> Option<Self> {
        let (prerelease, build) = (parts.point.prerelease, parts.build);
        let len = prerelease.len() + build.len();
        if len > SHORT {
            return None;
        }
        let key = release.with_prerelease(prerelease);
        let mut text = double_word(prerelease);
        if !build.is_empty() {
            text |= double_word(build) << (8 * prerelease.len());
        }
        Some(Self { __key: key, __tail: Tail::short(text, prerelease.len(), len) })
    }

    /// Returns this prerelease with `.0` appended, if the result fits inline.
    #[inline]
    pub(crate) fn with_zero(&self) -> Option<Self> {
        let Tail::Plain(Plain::Short { text, prerelease_len, .. }) = &self.__tail else {
            return None;
        };
        let len = usize::from(*prerelease_len);
        let text = double_word(text) & !(u128::MAX << (8 * len)) | double_word(b".0") << (8 * len);
        let text = text.to_le_bytes();
        Self::short(
            self.key(),
            Parts {
                point: Point { numbers: self.numbers(), prerelease: text.get(..len + 2)? },
                build: b"",
            },
        )
    }

    #[inline]
    pub(crate) const fn key(&self) -> Key {
        self.__key
    }

    #[inline]
    pub(crate) const fn numbers(&self) -> Numbers {
        if self.key().is_wide() { self.point().numbers } else { self.key().numbers() }
    }

    #[inline]
    pub(crate) const fn point(&self) -> Point<'_> {
        self.parts().point
    }

    #[inline]
    pub(crate) const fn parts(&self) -> Parts<'_> {
        let key = self.key();
        let (numbers, text, prerelease_len): (_, &[u8], _) = match &self.__tail {
            Tail::Plain(Plain::Wide { minor, patch }) => {
                ([key.wide_major(), widen(minor), widen(patch)], b"", 0)
            }
            Tail::Plain(Plain::Short { text, prerelease_len, len }) => {
                (key.numbers(), text.split_at(*len as usize).0, *prerelease_len as usize)
            }
            Tail::Plain(Plain::Static(parts)) => return **parts,
            Tail::Heap(heap) => (heap.numbers, &heap.text, heap.prerelease_len),
        };
        let (prerelease, build) = text.split_at(prerelease_len);
        Parts { point: Point { numbers, prerelease }, build }
    }
}

impl Tail {
    pub(crate) const EMPTY: Self =
        Self::Plain(Plain::Short { text: [0; SHORT], prerelease_len: 0, len: 0 });

    #[inline]
    fn short(text: u128, prerelease_len: usize, len: usize) -> Self {
        let [bytes @ .., _, _, _] = text.to_le_bytes();
        Self::Plain(Plain::Short {
            text: bytes,
            prerelease_len: prerelease_len as u8,
            len: len as u8,
        })
    }
}

const fn narrow(number: u64) -> [u8; 7] {
    let [low @ .., _] = number.to_le_bytes();
    low
}

const fn widen(&[a, b, c, d, e, f, g]: &[u8; 7]) -> u64 {
    u64::from_le_bytes([a, b, c, d, e, f, g, 0])
}
