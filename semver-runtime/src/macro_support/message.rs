//! Formatting for compile errors, where `core::fmt` cannot run.

use crate::order::point::{Parts, Point};
use crate::order::primitives::as_text;

/// The most bytes of a user's text that are quoted.
const MAX_QUOTE: usize = 300;

/// The text of a compile error. It has room for three quotes, a version and the sentence around
/// them.
pub(crate) struct Message {
    bytes: [u8; 2048],
    len: usize,
}

impl Message {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self { bytes: [0; 2048], len: 0 }
    }

    /// Creates a message that starts with the user's own `preface`, if there is one.
    #[inline]
    pub(crate) const fn after(preface: &str) -> Self {
        let mut message = Self::new();
        if !preface.is_empty() {
            message.quote(preface).push(": ");
        }
        message
    }

    #[inline]
    pub(crate) const fn push(&mut self, text: &str) -> &mut Self {
        self.push_bytes(text.as_bytes())
    }

    /// Pushes `text`, or its start if it is long.
    #[inline]
    pub(crate) const fn quote(&mut self, text: &str) -> &mut Self {
        let bytes = text.as_bytes();
        if bytes.len() <= MAX_QUOTE {
            return self.push(text);
        }
        let mut len = MAX_QUOTE;
        while is_continuation(bytes[len]) {
            len -= 1;
        }
        self.push_bytes(bytes.split_at(len).0).push("…")
    }

    #[inline]
    pub(crate) const fn point(&mut self, point: Point<'_>) -> &mut Self {
        self.version(Parts { point, build: b"" })
    }

    #[inline]
    pub(crate) const fn version(&mut self, parts: Parts<'_>) -> &mut Self {
        let [major, minor, patch] = parts.point.numbers;
        self.number(major).push(".").number(minor).push(".").number(patch);
        if parts.point.is_prerelease() {
            self.push("-").push_bytes(parts.point.prerelease);
        }
        if !parts.build.is_empty() {
            self.push("+").push_bytes(parts.build);
        }
        self
    }

    /// Pushes a space for each character in the first `len` bytes of `text`.
    #[inline]
    pub(crate) const fn indent_by(&mut self, text: &str, mut len: usize) -> &mut Self {
        while len > 0 {
            len -= 1;
            if !is_continuation(text.as_bytes()[len]) {
                self.push(" ");
            }
        }
        self
    }

    /// Stops the compiler with this message.
    #[inline]
    #[track_caller]
    pub(crate) const fn fail(&self) -> ! {
        panic!("{}", as_text(self.bytes.split_at(self.len).0))
    }

    #[inline]
    const fn number(&mut self, number: u64) -> &mut Self {
        if number >= 10 {
            self.number(number / 10);
        }
        self.push_bytes(&[b'0' + (number % 10) as u8])
    }

    #[inline]
    const fn push_bytes(&mut self, mut bytes: &[u8]) -> &mut Self {
        while let [byte, rest @ ..] = bytes {
            self.bytes[self.len] = *byte;
            self.len += 1;
            bytes = rest;
        }
        self
    }
}

#[inline]
const fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}
