//! Converts standard input to UTF-8 if it arrives as UTF-16.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// Wraps `input` so that UTF-16 becomes UTF-8. Other bytes pass unchanged, so that the caller can skip
/// a line that is not UTF-8.
pub fn to_utf8(mut input: impl Read) -> io::Result<impl BufRead> {
    // The decoder goes only by a byte-order mark, and takes that of UTF-32LE for UTF-16's. Scripts
    // rely on the command to read UTF-16 without a mark and to refuse UTF-32. Otherwise `-c` would
    // stop at the first zero byte, and read `v1.22.3` as 1.0.0.
    let mut start = Vec::new();
    input.by_ref().take(4).read_to_end(&mut start)?;
    let encoding = match start[..] {
        [0xFF, 0xFE, 0, 0] | [0, 0, 0xFE, 0xFF] => {
            return Err(io::Error::other("it is UTF-32; expected UTF-8 or UTF-16"));
        }
        // The decoder also misses a mark with nothing after it, which is an empty UTF-16 file.
        [1..=0x7F, 0, 1..=0x7F, 0] | [0xFF, 0xFE] => Some(UTF_16LE),
        [0, 1..=0x7F, 0, 1..=0x7F] | [0xFE, 0xFF] => Some(UTF_16BE),
        _ => None,
    };
    let input = Cursor::new(start).chain(input);
    let decoded =
        DecodeReaderBytesBuilder::new().encoding(encoding).utf8_passthru(true).build(input);
    Ok(BufReader::new(decoded))
}
