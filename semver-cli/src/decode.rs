//! Converts standard input to UTF-8 if it arrives as UTF-16.

use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::iter;

/// Wraps `input` so that it yields UTF-8. UTF-16 is recognized by its byte-order mark, or by the
/// zero bytes of leading ASCII characters.
pub fn to_utf8<'a>(mut input: impl BufRead + 'a) -> io::Result<Box<dyn BufRead + 'a>> {
    let mut start = Vec::new();
    input.by_ref().take(4).read_to_end(&mut start)?;
    let unit: Option<fn([u8; 2]) -> u16> = match start[..] {
        [0xFF, 0xFE, 0, 0] | [0, 0, 0xFE, 0xFF] => {
            return Err(io::Error::other("it is UTF-32; expected UTF-8 or UTF-16"));
        }
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, 1..=0x7F, 0] => Some(u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, 0, 1..=0x7F] => Some(u16::from_be_bytes),
        _ => None,
    };
    let input = Cursor::new(start).chain(input);
    Ok(match unit {
        Some(unit) => Box::new(BufReader::new(Utf16 { input, unit, unread: None })),
        None => Box::new(input),
    })
}

struct Utf16<R> {
    input: R,
    unit: fn([u8; 2]) -> u16,
    /// A unit that was read as the second half of a surrogate pair, but is not one.
    unread: Option<u16>,
}

impl<R: BufRead> Utf16<R> {
    fn next_unit(&mut self) -> io::Result<Option<u16>> {
        if let Some(unit) = self.unread.take() {
            return Ok(Some(unit));
        }
        let mut bytes = [0; 2];
        match self.input.read_exact(&mut bytes) {
            Ok(()) => Ok(Some((self.unit)(bytes))),
            Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => Ok(None),
            Err(error) => Err(error),
        }
    }

    /// Decodes one character. A lone half of a surrogate pair becomes U+FFFD.
    fn next_character(&mut self) -> io::Result<Option<char>> {
        let Some(first) = self.next_unit()? else { return Ok(None) };
        if let Some(character) = char::from_u32(first.into()) {
            return Ok(Some(character));
        }
        let second = self.next_unit()?;
        if let Some(Ok(character)) = char::decode_utf16(iter::once(first).chain(second)).next() {
            return Ok(Some(character));
        }
        self.unread = second;
        Ok(Some(char::REPLACEMENT_CHARACTER))
    }
}

impl<R: BufRead> Read for Utf16<R> {
    /// Reads up to the end of a line.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut len = 0;
        while len + 4 <= buffer.len() {
            let Some(character) = self.next_character()? else { break };
            len += character.encode_utf8(&mut buffer[len..]).len();
            if character == '\n' {
                break;
            }
        }
        Ok(len)
    }
}
