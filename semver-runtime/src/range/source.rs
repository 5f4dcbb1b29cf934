//! What a range remembers of how it was written.
//!
//! These types have no `Drop` impl, so const evaluation can see that a literal owns nothing.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;

use super::comparator_table::table_of;
use crate::order::little_endian::double_word;
use crate::order::primitives::as_text;

const SHORT: usize = 32;

/// The function that writes the table of a range's comparators. Few callers need them, so parsing
/// only stores a pointer to this function. A literal has no such pointer, so a program with only
/// literals does not link the parser.
type TableOf = fn(&str, bool) -> Vec<u8>;

#[derive(Clone)]
#[doc(hidden)]
pub enum Source {
    /// A `range!` literal. `comparators` is its table, and `relaxed` is the table as it
    /// would be under `include_prerelease`.
    Literal {
        include_prerelease: bool,
        text: &'static str,
        comparators: &'static str,
        relaxed: &'static &'static str,
    },
    Short {
        include_prerelease: bool,
        table_of: TableOf,
        len: u8,
        text: ShortText,
    },
    Heap {
        include_prerelease: bool,
        table_of: TableOf,
        text: Box<str>,
    },
}

/// Inline text. It is aligned so that it can be written and moved in whole words.
#[derive(Clone)]
#[doc(hidden)]
#[repr(align(8))]
pub struct ShortText([u8; SHORT]);

impl Source {
    /// Stores `text`. Left to itself, the compiler inlines this in some programs and not in others,
    /// and a call makes the whole range go through memory.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(text: &str, include_prerelease: bool) -> Self {
        match Self::is_short(text) {
            true => Self::short(text.as_bytes(), include_prerelease),
            false => Self::Heap { include_prerelease, table_of, text: text.into() },
        }
    }

    /// Fast path for the text that a set operation writes. Short text skips UTF-8 validation.
    #[inline]
    pub(super) fn of_ascii(text: &[u8], include_prerelease: bool) -> Self {
        match text.len() {
            ..=SHORT => Self::short(text, include_prerelease),
            _ => Self::Heap { include_prerelease, table_of, text: as_text(text).into() },
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn short(text: &[u8], include_prerelease: bool) -> Self {
        // Fast path for text of up to 32 bytes, which is copied in whole words.
        let (low, high) = match text.split_at_checked(SHORT / 2) {
            Some((low, high)) => (double_word(low), double_word(high)),
            None => (double_word(text), 0),
        };
        let mut bytes = [0; SHORT];
        bytes[..SHORT / 2].copy_from_slice(&low.to_le_bytes());
        bytes[SHORT / 2..].copy_from_slice(&high.to_le_bytes());
        Self::Short { include_prerelease, table_of, len: text.len() as u8, text: ShortText(bytes) }
    }

    /// Returns whether `text` can be stored without an allocation.
    #[inline]
    pub(super) fn is_short(text: &str) -> bool {
        text.len() <= SHORT
    }

    pub(super) const fn text(&self) -> &str {
        match self {
            Self::Literal { text, .. } => text,
            Self::Short { len, text, .. } => as_text(text.0.split_at(*len as usize).0),
            Self::Heap { text, .. } => text,
        }
    }

    #[inline]
    pub(super) const fn includes_prerelease(&self) -> bool {
        let (Self::Literal { include_prerelease, .. }
        | Self::Short { include_prerelease, .. }
        | Self::Heap { include_prerelease, .. }) = self;
        *include_prerelease
    }

    /// Returns the table of comparators. With `is_relaxed`, it is the table under
    /// `include_prerelease`.
    #[inline]
    pub(crate) fn comparators(&self, is_relaxed: bool) -> Cow<'static, [u8]> {
        match *self {
            Self::Literal { relaxed, .. } if is_relaxed => relaxed.as_bytes().into(),
            Self::Literal { comparators, .. } => comparators.as_bytes().into(),
            Self::Short { table_of, .. } | Self::Heap { table_of, .. } => {
                table_of(self.text(), is_relaxed || self.includes_prerelease()).into()
            }
        }
    }
}
