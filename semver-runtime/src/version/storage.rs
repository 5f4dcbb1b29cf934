//! How a version fits in 32 bytes.

use alloc::boxed::Box;

use super::Version;
use super::key::Key;
use crate::point::{Numbers, Parts, Point};

const SHORT: usize = 13;

/// What the key does not say.
///
/// There is no `Drop` here, so const evaluation can see that a literal owns nothing.
#[derive(Clone)]
#[doc(hidden)]
pub enum Tail {
    /// A release with no build metadata.
    Plain,
    /// The same with a wide key. `Version::new` is `const`, so it cannot use the heap.
    Wide {
        minor: [u8; 7],
        patch: [u8; 7],
    },
    /// The prerelease and then the build metadata.
    Short {
        text: [u8; SHORT],
        prerelease_len: u8,
        len: u8,
    },
    Static(&'static Parts<'static>),
    Heap(Box<HeapParts>),
}

#[derive(Clone)]
#[doc(hidden)]
pub struct HeapParts {
    numbers: Numbers,
    prerelease: Box<[u8]>,
    build: Box<[u8]>,
}

impl Version {
    /// The release with these numbers, which are within the limit.
    #[inline(always)]
    pub(crate) const fn from_numbers(numbers: Numbers) -> Self {
        let key = Key::new(Point::release(numbers));
        if key.is_wide() {
            let tail = Tail::Wide { minor: narrow(numbers[1]), patch: narrow(numbers[2]) };
            return Self { __key: key, __tail: tail };
        }
        Self { __key: key, __tail: Tail::Plain }
    }

    #[inline(always)]
    pub(crate) fn from_point(point: Point<'_>) -> Self {
        Self::from_parts(Parts { point, build: b"" })
    }

    /// The version with these parts, which are strict and within the limits.
    #[inline(always)]
    pub(crate) fn from_parts(Parts { point, build }: Parts<'_>) -> Self {
        if point.prerelease.is_empty() && build.is_empty() {
            return Self::from_numbers(point.numbers);
        }
        let key = Key::new(point);
        let (prerelease_len, len) = (point.prerelease.len(), point.prerelease.len() + build.len());
        if key.is_wide() || len > SHORT {
            return Self { __key: key, __tail: Tail::Heap(heap_parts(point, build)) };
        }
        let mut text = [0; SHORT];
        text[..prerelease_len].copy_from_slice(point.prerelease);
        text[prerelease_len..len].copy_from_slice(build);
        let tail = Tail::Short { text, prerelease_len: prerelease_len as u8, len: len as u8 };
        Self { __key: key, __tail: tail }
    }

    #[inline(always)]
    pub(crate) const fn key(&self) -> Key {
        self.__key
    }

    #[inline]
    pub(crate) const fn numbers(&self) -> Numbers {
        if self.key().is_wide() { self.point().numbers } else { self.key().unpack() }
    }

    #[inline]
    pub(crate) const fn point(&self) -> Point<'_> {
        self.parts().point
    }

    pub(crate) const fn parts(&self) -> Parts<'_> {
        let key = self.key();
        let (numbers, prerelease, build): (_, &[u8], &[u8]) = match &self.__tail {
            Tail::Plain => (key.unpack(), b"", b""),
            Tail::Wide { minor, patch } => {
                ([key.wide_major(), widen(minor), widen(patch)], b"", b"")
            }
            Tail::Short { text, prerelease_len, len } => {
                let (text, _unused) = text.split_at(*len as usize);
                let (prerelease, build) = text.split_at(*prerelease_len as usize);
                (key.unpack(), prerelease, build)
            }
            Tail::Static(parts) => return **parts,
            Tail::Heap(heap) => (heap.numbers, &heap.prerelease, &heap.build),
        };
        Parts { point: Point { numbers, prerelease }, build }
    }
}

#[cold]
fn heap_parts(point: Point<'_>, build: &[u8]) -> Box<HeapParts> {
    Box::new(HeapParts {
        numbers: point.numbers,
        prerelease: point.prerelease.into(),
        build: build.into(),
    })
}

const fn narrow(number: u64) -> [u8; 7] {
    let [low @ .., _] = number.to_le_bytes();
    low
}

const fn widen(&[a, b, c, d, e, f, g]: &[u8; 7]) -> u64 {
    u64::from_le_bytes([a, b, c, d, e, f, g, 0])
}
