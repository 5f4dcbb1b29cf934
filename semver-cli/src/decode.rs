//! Reads standard input as UTF-8, or as UTF-16 if it starts with that byte-order mark.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;

/// Wraps `input` so that UTF-16 becomes UTF-8. Other bytes pass unchanged, so that the caller can skip
/// a line that is not UTF-8.
pub fn to_utf8(input: impl Read) -> impl BufRead {
    let decoded = DecodeReaderBytesBuilder::new().utf8_passthru(true).build(input);
    BufReader::new(Undamaged { decoded, last_bytes: [0; 3] })
}

/// Fails on text that is in another encoding or was cut short. To skip such lines would lose versions,
/// and `-c` would stop at a zero byte, and so read `v1.22.3` as 1.0.0.
struct Undamaged<R> {
    decoded: R,
    last_bytes: [u8; 3],
}

impl<R: Read> Read for Undamaged<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.decoded.read(buffer)?;
        for &byte in &buffer[len.saturating_sub(3)..len] {
            self.last_bytes = [self.last_bytes[1], self.last_bytes[2], byte];
        }
        let fault = if buffer[..len].contains(&0) {
            "it has a zero byte"
        } else if len == 0 && self.last_bytes == "\u{FFFD}".as_bytes() {
            "it ends inside a character"
        } else {
            return Ok(len);
        };
        Err(io::Error::other(format!(
            "{fault}; expected text in UTF-8, or in UTF-16 with a byte-order mark"
        )))
    }
}
