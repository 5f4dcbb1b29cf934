//! Printing without the cost of `core::fmt`.

use alloc::format;
use alloc::vec::Vec;
use core::fmt;

use super::point::Point;
use super::primitives::as_text;

const INLINE: usize = 96;

/// The length of three numbers of sixteen digits each, with two dots.
const MAX_NUMBERS_LEN: usize = 50;

/// A buffer for ASCII text, which stays on the stack while the text is short.
pub(crate) struct Printer {
    /// The earlier text, which was moved out of `bytes` to make room.
    earlier: Vec<u8>,
    bytes: [u8; INLINE],
    len: usize,
}

impl Printer {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self { earlier: Vec::new(), bytes: [0; INLINE], len: 0 }
    }

    #[inline]
    pub(crate) fn push(&mut self, text: &[u8]) {
        match self.bytes.get_mut(self.len..self.len + text.len()) {
            Some(room) => {
                room.copy_from_slice(text);
                self.len += text.len();
            }
            None => self.spill(text),
        }
    }

    /// Writes the first `count` numbers of `point`. If that is all three, it also writes the
    /// prerelease.
    #[inline]
    pub(crate) fn point(&mut self, point: Point<'_>, count: usize) {
        if self.len > INLINE - MAX_NUMBERS_LEN - 1 {
            self.spill(b"");
        }
        let (room, [major, minor, patch]) = (&mut self.bytes[self.len..], point.numbers);
        self.len += if count == 3 && major < 100 && minor < 100 && patch < 100 {
            // Fast path for numbers below 100. It builds one word without branching on their
            // lengths, which are hard to predict.
            let (mut word, mut bits) = (0, 0);
            for number in [patch, minor, major] {
                let (text, len) = TWO_DIGITS[number as usize];
                word = word << len | u64::from(text);
                bits += len;
            }
            room[..8].copy_from_slice(&word.to_le_bytes());
            usize::from(bits / 8 - 1)
        } else {
            write_numbers(&point.numbers[..count], room)
        };
        if count == 3 && point.is_prerelease() {
            self.push(b"-");
            self.push(point.prerelease);
        }
    }

    #[inline]
    pub(crate) fn finish(&mut self) -> &[u8] {
        if self.earlier.is_empty() {
            return &self.bytes[..self.len];
        }
        self.spill(b"");
        &self.earlier
    }

    #[cold]
    fn spill(&mut self, text: &[u8]) {
        self.earlier.extend_from_slice(&self.bytes[..self.len]);
        self.earlier.extend_from_slice(text);
        self.len = 0;
    }

    #[inline]
    pub(crate) fn as_str(&mut self) -> &str {
        if !self.earlier.is_empty() {
            return as_text(self.finish());
        }
        // Fast path for text that is still inline. UTF-8 validation takes one step for each whole
        // block, and all of `bytes` is ASCII.
        &as_text(&self.bytes[..self.len.next_multiple_of(16)])[..self.len]
    }
}

/// For each number below 100, its digits and a dot as a little-endian integer, and their length in
/// bits.
const TWO_DIGITS: &[(u32, u8); 100] = &{
    let (mut table, mut number) = ([(0, 0); 100], 0_u8);
    while number < 100 {
        let text = u32::from_le_bytes([b'0' + number / 10, b'0' + number % 10, b'.', 0]);
        table[number as usize] = if number < 10 { (text >> 8, 16) } else { (text, 24) };
        number += 1;
    }
    table
};

/// Writes `numbers` with dots between them at the start of `room`, and returns the length written.
#[inline(never)]
fn write_numbers(numbers: &[u64], room: &mut [u8]) -> usize {
    let mut end = 0;
    for mut number in numbers.iter().copied() {
        let start = end;
        end += number.checked_ilog10().unwrap_or(0) as usize + 1;
        for digit in room[start..end].iter_mut().rev() {
            *digit = b'0' + (number % 10) as u8;
            number /= 10;
        }
        room[end] = b'.';
        end += 1;
    }
    end - 1
}

/// Writes `value` as one piece, so that the formatter's width and precision apply to all of it.
#[inline]
pub(crate) fn pad(f: &mut fmt::Formatter<'_>, value: &dyn fmt::Display) -> fmt::Result {
    if f.width().is_none() && f.precision().is_none() {
        return value.fmt(f);
    }
    f.pad(&if f.alternate() { format!("{value:#}") } else { format!("{value}") })
}

/// Prints the value that it holds through [`pad`].
pub(crate) struct Padded<T>(pub T);

impl<T: fmt::Display> fmt::Display for Padded<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &self.0)
    }
}
