//! The smallest pieces of the grammar: white space, numbers and identifiers.

use super::fault::{Cause, Fault};
use crate::order::identifiers::is_numeric;
use crate::order::limits::MAX_NUMBER;

/// The value that `peek` returns at the end of the text. This byte never occurs in UTF-8.
pub(crate) const END: u8 = 0xFF;

/// A cursor over UTF-8 text. It stops only on character boundaries.
#[derive(Clone, Copy)]
pub(crate) struct Scanner<'a> {
    text: &'a [u8],
    pub at: usize,
    pub loose: bool,
}

impl<'a> Scanner<'a> {
    #[inline]
    pub(crate) const fn new(text: &'a str, loose: bool) -> Self {
        Self { text: text.as_bytes(), at: 0, loose }
    }

    #[inline]
    pub(crate) const fn peek(&self) -> u8 {
        self.peek_at(0)
    }

    #[inline]
    pub(crate) const fn peek_at(&self, ahead: usize) -> u8 {
        let at = self.at + ahead;
        if at < self.text.len() { self.text[at] } else { END }
    }

    #[inline]
    pub(crate) const fn is_done(&self) -> bool {
        self.at >= self.text.len()
    }

    #[inline]
    pub(crate) const fn eat(&mut self, byte: u8) -> bool {
        if self.at < self.text.len() && self.text[self.at] == byte {
            self.at += 1;
            return true;
        }
        false
    }

    /// Returns the text from the cursor on.
    #[inline]
    pub(crate) const fn rest(&self) -> &'a [u8] {
        self.text.split_at(self.at).1
    }

    /// Returns the text from `start` to the cursor.
    #[inline]
    pub(crate) const fn since(&self, start: usize) -> &'a [u8] {
        self.text.split_at(self.at).0.split_at(start).1
    }

    /// Creates a fault at the next character.
    #[inline]
    pub(crate) const fn unexpected(&self, cause: Cause) -> Fault {
        cause.at(self.at, self.at)
    }

    /// Skips white space, and returns whether there was any. It has a fast path for no space or one
    /// ASCII space.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn skip_space(&mut self) -> bool {
        let start = self.at;
        if self.may_be_at_space() {
            self.eat(b' ');
            if self.may_be_at_space() {
                // Pass the fields by value, since a reference to the scanner would keep it out of
                // registers.
                self.at = past_space(self.text, self.at);
            }
        }
        self.at > start
    }

    /// Returns whether the next byte is a space, a control character or not ASCII.
    #[inline]
    const fn may_be_at_space(&self) -> bool {
        self.at < self.text.len() && self.text[self.at] as i8 <= b' ' as i8
    }

    /// Reads a major, minor or patch number. `missing` is the cause to report if there is no digit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn number(&mut self, missing: Cause) -> Result<u64, Fault> {
        let start = self.at;
        let mut value = match self.peek() {
            digit @ b'0'..=b'9' => (digit - b'0') as u64,
            _ => return Err(self.unexpected(missing)),
        };
        self.at += 1;
        while let digit @ b'0'..=b'9' = self.peek() {
            if value == 0 && !self.loose {
                return Err(self.digits_fault(Cause::LeadingZero, start));
            }
            value = value * 10 + (digit - b'0') as u64;
            if value > MAX_NUMBER {
                return Err(self.digits_fault(Cause::NumberTooLarge, start));
            }
            self.at += 1;
        }
        Ok(value)
    }

    #[inline]
    const fn digits_fault(mut self, cause: Cause, start: usize) -> Fault {
        while self.peek().is_ascii_digit() {
            self.at += 1;
        }
        cause.at(start, self.at)
    }

    /// Reads the prerelease after a patch number, and returns it without its `-`. The result is
    /// empty if there is none.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn prerelease(&mut self) -> Result<&'a [u8], Fault> {
        if self.eat(b'-') || (self.loose && self.peek().is_ascii_alphabetic()) {
            return self.identifiers(self.loose);
        }
        Ok(b"")
    }

    /// Reads build metadata, and returns it without its `+`. The result is empty if there is none.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn build(&mut self) -> Result<&'a [u8], Fault> {
        if self.eat(b'+') { self.identifiers(true) } else { Ok(b"") }
    }

    /// Reads one or more identifiers with dots between them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn identifiers(&mut self, allow_zeros: bool) -> Result<&'a [u8], Fault> {
        let start = self.at;
        loop {
            attempt!(self.identifier(allow_zeros));
            if !self.eat(b'.') {
                return Ok(self.since(start));
            }
        }
    }

    /// Reads the byte `lead` and then as many identifiers as are well formed. The result is empty
    /// if there is not even one.
    #[inline]
    pub(crate) fn identifiers_after(&mut self, mut lead: u8, allow_zeros: bool) -> &'a [u8] {
        let start = self.at;
        let mut ahead = *self;
        while ahead.eat(lead) && ahead.identifier(allow_zeros).is_ok() {
            *self = ahead;
            lead = b'.';
        }
        self.since(start).get(1..).unwrap_or_default()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn identifier(&mut self, allow_zeros: bool) -> Result<(), Fault> {
        let start = self.at;
        while self.at < self.text.len() && IN_IDENTIFIER[self.text[self.at] as usize] {
            self.at += 1;
        }
        if self.at == start {
            return Err(self.unexpected(Cause::Identifier));
        }
        if self.text[start] == b'0'
            && !allow_zeros
            && self.at > start + 1
            && is_numeric(self.since(start))
        {
            return Err(Cause::LeadingZero.at(start, self.at));
        }
        Ok(())
    }
}

/// Fails unless all of `text` is identifiers with dots between them.
#[inline]
pub(crate) fn check_identifiers(text: &str, allow_zeros: bool) -> Result<(), Fault> {
    let mut scanner = Scanner::new(text, false);
    scanner.identifiers(allow_zeros)?;
    if scanner.is_done() { Ok(()) } else { Err(scanner.unexpected(Cause::Identifier)) }
}

/// Whether each byte may be part of an identifier. A table is the fast path for scanning a prerelease.
static IN_IDENTIFIER: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0_u8;
    while byte.is_ascii() {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'-';
        byte += 1;
    }
    table
};

#[cold]
const fn past_space(text: &[u8], mut at: usize) -> usize {
    while let len @ 1.. = space_len(text.split_at(at).1) {
        at += len;
    }
    at
}

/// Returns the length of the white space character that starts `text`, or 0.
///
/// This uses JavaScript's white space. Unlike Rust's, that includes U+FEFF and excludes U+0085.
const fn space_len(text: &[u8]) -> usize {
    match text {
        [b'\t'..=b'\r' | b' ', ..] => 1,
        [0xC2, 0xA0, ..] => 2,                           // U+00A0
        [0xE1, 0x9A, 0x80, ..]                           // U+1680
        | [0xE2, 0x80, 0x80..=0x8A, ..]                  // U+2000 to U+200A
        | [0xE2, 0x80, 0xA8 | 0xA9 | 0xAF, ..]           // U+2028, U+2029, U+202F
        | [0xE2, 0x81, 0x9F, ..]                         // U+205F
        | [0xE3, 0x80, 0x80, ..]                         // U+3000
        | [0xEF, 0xBB, 0xBF, ..] => 3,                   // U+FEFF
        _ => 0,
    }
}

pub(crate) fn is_space(character: char) -> bool {
    space_len(character.encode_utf8(&mut [0; 4]).as_bytes()) > 0
}

/// Removes the white space around `text`. Text that starts and ends in visible ASCII takes a fast
/// path.
#[inline]
pub fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim_matches(is_space),
    }
}
