//! Lines of input, in bounded memory.

use std::io::{self, BufRead};

/// A line with more bytes than this, not counting ASCII padding, is skipped.
const MAX_LINE_LEN: usize = 1 << 16;

/// A trimmed line, or why it cannot be read.
pub type Line<'a> = Result<&'a str, &'static str>;

/// Visits each line that is not blank. A line ends in LF, CR or both.
pub fn for_each(mut input: impl BufRead, mut visit: impl FnMut(Line<'_>)) -> io::Result<()> {
    let mut pending = Pending::default();
    loop {
        let chunk = match input.fill_buf() {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            chunk => chunk?,
        };
        if chunk.is_empty() {
            pending.finish(&mut visit);
            return Ok(());
        }
        for (index, piece) in chunk.split(|&byte| byte == b'\n' || byte == b'\r').enumerate() {
            if index > 0 {
                pending.finish(&mut visit);
            }
            pending.push(piece);
        }
        let len = chunk.len();
        input.consume(len);
    }
}

pub fn without_padding(text: &str) -> &str {
    text.trim_matches(|character: char| character.is_whitespace() || character == '\u{FEFF}')
}

/// The line that is being read.
#[derive(Default)]
struct Pending {
    bytes: Vec<u8>,
    is_too_long: bool,
}

impl Pending {
    fn push(&mut self, piece: &[u8]) {
        let piece = if self.bytes.is_empty() { piece.trim_ascii_start() } else { piece };
        let (kept, over) = piece.split_at(piece.len().min(MAX_LINE_LEN - self.bytes.len()));
        self.bytes.extend_from_slice(kept);
        self.is_too_long |= !over.trim_ascii().is_empty();
    }

    fn finish(&mut self, visit: &mut impl FnMut(Line<'_>)) {
        match std::str::from_utf8(&self.bytes).map(without_padding) {
            _ if self.is_too_long => visit(Err("it is longer than 64 KiB")),
            Err(_) => visit(Err("it is not UTF-8")),
            Ok("") => {}
            Ok(line) => visit(Ok(line)),
        }
        self.bytes.clear();
        self.is_too_long = false;
    }
}
