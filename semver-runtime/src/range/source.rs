//! What a range remembers of how it was written.
//!
//! There is no `Drop` here, so const evaluation can see that a literal owns nothing.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;

use crate::Comparator;
use crate::inline::double_word;
use crate::point::ascii;

const SHORT: usize = 32;

#[derive(Clone)]
#[doc(hidden)]
pub struct Source {
    pub text: Text,
    pub sets: Sets,
    pub include_prerelease: bool,
}

#[derive(Clone)]
#[doc(hidden)]
pub enum Text {
    Static(&'static str),
    Short { bytes: [u8; SHORT], len: usize },
    Heap(Box<str>),
}

/// Desugars text that is known to be valid, with or without `include_prerelease`.
type Reader = fn(&str, bool) -> Vec<Vec<Comparator>>;

/// Where the comparator sets come from.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub enum Sets {
    /// A literal's sets, and those that it would have with `include_prerelease`.
    Static { both: &'static [&'static [&'static [Comparator]]; 2] },
    /// Few callers want the sets, so parsing does not keep them. The reader is a pointer so that
    /// a program with only literals does not link the parser.
    Unread(Reader),
}

impl Source {
    #[inline(always)]
    pub(super) fn new(text: &str, include_prerelease: bool, reader: Reader) -> Self {
        Self { text: Text::new(text), sets: Sets::Unread(reader), include_prerelease }
    }

    /// The comparator sets as written, or else `relaxed` by `include_prerelease`.
    pub(super) fn sets(&self, relaxed: bool) -> impl Iterator<Item = Cow<'_, [Comparator]>> {
        let (stored, read) = match self.sets {
            Sets::Static { both } => (both[usize::from(relaxed)], Vec::new()),
            Sets::Unread(read) => {
                (&[][..], read(self.text.as_str(), relaxed || self.include_prerelease))
            }
        };
        stored.iter().copied().map(Cow::Borrowed).chain(read.into_iter().map(Cow::Owned))
    }
}

impl Text {
    #[inline(always)]
    pub(super) fn is_short(text: &str) -> bool {
        text.len() <= SHORT
    }

    #[inline(always)]
    fn new(text: &str) -> Self {
        if !Self::is_short(text) {
            return Self::Heap(text.into());
        }
        let (low, high) = text.as_bytes().split_at(text.len().min(SHORT / 2));
        let mut bytes = [0; SHORT];
        bytes[..SHORT / 2].copy_from_slice(&double_word(low).to_le_bytes());
        bytes[SHORT / 2..].copy_from_slice(&double_word(high).to_le_bytes());
        Self::Short { bytes, len: text.len() }
    }

    pub(super) const fn as_str(&self) -> &str {
        match self {
            Self::Static(text) => text,
            Self::Short { bytes, len } => ascii(bytes.split_at(*len).0),
            Self::Heap(text) => text,
        }
    }
}
