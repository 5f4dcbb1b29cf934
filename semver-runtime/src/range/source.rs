//! What a range remembers of how it was written.
//!
//! There is no `Drop` here, so const evaluation can see that a literal owns nothing.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;

use crate::order::little_endian::double_word;
use crate::order::primitives::ascii;

const SHORT: usize = 32;

#[derive(Clone)]
#[doc(hidden)]
pub enum Source {
    /// The text, its `include_prerelease`, its listing, and its listing with that option.
    Literal(&'static str, bool, &'static str, &'static str),
    /// Few callers want the listing, so parsing does not make it. `list` is a pointer so that a
    /// program with only literals does not link the parser.
    Parsed { text: Text, include_prerelease: bool, list: fn(&str, bool) -> Vec<u8> },
}

#[derive(Clone)]
#[doc(hidden)]
pub enum Text {
    Short { bytes: [u8; SHORT], len: usize },
    Heap(Box<str>),
}

impl Source {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(text: &str, include_prerelease: bool) -> Self {
        Self::Parsed {
            text: Text::new(text),
            include_prerelease,
            list: super::packed_comparators::list,
        }
    }

    /// Whether `text` is kept without an allocation.
    #[inline]
    pub(super) fn is_short(text: &str) -> bool {
        text.len() <= SHORT
    }

    pub(super) const fn text(&self) -> &str {
        match self {
            Self::Literal(text, ..) => text,
            Self::Parsed { text: Text::Short { bytes, len }, .. } => ascii(bytes.split_at(*len).0),
            Self::Parsed { text: Text::Heap(text), .. } => text,
        }
    }

    #[inline]
    pub(super) const fn includes_prerelease(&self) -> bool {
        let (Self::Literal(_, include_prerelease, ..) | Self::Parsed { include_prerelease, .. }) =
            self;
        *include_prerelease
    }

    /// The comparators as written, or else `relaxed` by `include_prerelease`.
    #[inline]
    pub(super) fn listing(&self, relaxed: bool) -> Cow<'static, [u8]> {
        match *self {
            Self::Literal(.., listing) if relaxed => listing.as_bytes().into(),
            Self::Literal(.., listing, _) => listing.as_bytes().into(),
            Self::Parsed { list, include_prerelease, .. } => {
                list(self.text(), relaxed || include_prerelease).into()
            }
        }
    }
}

impl Text {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(text: &str) -> Self {
        if !Source::is_short(text) {
            return Self::Heap(text.into());
        }
        let (low, high) = match text.as_bytes().split_at_checked(SHORT / 2) {
            Some((low, high)) => (double_word(low), double_word(high)),
            None => (double_word(text.as_bytes()), 0),
        };
        let mut bytes = [0; SHORT];
        bytes[..SHORT / 2].copy_from_slice(&low.to_le_bytes());
        bytes[SHORT / 2..].copy_from_slice(&high.to_le_bytes());
        Self::Short { bytes, len: text.len() }
    }
}
