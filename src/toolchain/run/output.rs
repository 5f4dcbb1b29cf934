//! Collects what a program prints, within a bound on memory.

use std::collections::{BTreeSet, VecDeque};
use std::io::{self, Read};
use std::process::ExitStatus;
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Instant;
use std::{mem, thread};

/// How many bytes are kept of each stream. The rest is read and thrown away, so the program can end.
const MAX_OUTPUT: usize = 1 << 20;

/// How many bytes of a line `Keep::End` picks from, and how many different picks it keeps.
const MAX_LINE: usize = 1 << 13;
const MAX_PICKS: usize = 1 << 15;

/// Which part of a stream is kept if the stream is too long.
#[derive(Clone, Copy)]
pub(crate) enum Keep {
    Start,
    /// The end, and also whatever the function picks from any line of the whole stream.
    End(fn(&[u8]) -> Option<&[u8]>),
}

pub(crate) struct Output {
    pub status: ExitStatus,
    pub stdout: String,
    pub stderr: String,
    /// What `Keep::End` has picked from the standard output.
    pub picks: Picks,
}

type Picks = BTreeSet<Vec<u8>>;

#[derive(Default)]
struct Kept {
    bytes: VecDeque<u8>,
    picks: Picks,
    /// The start of the line that is being read.
    line: Vec<u8>,
}

impl Kept {
    /// Adds `chunk`, and returns whether any later chunk could be kept.
    #[inline]
    fn add(&mut self, chunk: &[u8], keep: Keep) -> bool {
        self.bytes.extend(chunk);
        let excess = self.bytes.len().saturating_sub(MAX_OUTPUT);
        let Keep::End(pick) = keep else {
            self.bytes.truncate(MAX_OUTPUT);
            return excess == 0;
        };
        self.bytes.drain(..excess);
        for piece in chunk.split_inclusive(|&byte| byte == b'\n') {
            self.line.extend(&piece[..piece.len().min(MAX_LINE - self.line.len())]);
            if piece.ends_with(b"\n") {
                let picked = pick(&self.line).filter(|_| self.picks.len() < MAX_PICKS);
                self.picks.extend(picked.map(Vec::from));
                self.line.clear();
            }
        }
        true
    }
}

/// Reads a stream on a thread of its own.
pub(super) struct Listener {
    kept: Arc<Mutex<Kept>>,
    /// Closes when there is no more to keep.
    is_done: Receiver<()>,
}

impl Listener {
    #[inline]
    pub(super) fn new(stream: Option<impl Read + Send + 'static>, keep: Keep) -> io::Result<Self> {
        let (done, is_done) = mpsc::channel();
        let listener = Self { kept: Arc::default(), is_done };
        let (kept, Some(mut stream)) = (Arc::clone(&listener.kept), stream) else {
            return Ok(listener);
        };
        thread::Builder::new().spawn(move || {
            let mut buffer = [0; 8192];
            while let Ok(len @ 1..) = stream.read(&mut buffer) {
                if !kept.lock().unwrap_or_else(PoisonError::into_inner).add(&buffer[..len], keep) {
                    break;
                }
            }
            drop(done);
            let _ = io::copy(&mut stream, &mut io::sink());
        })?;
        Ok(listener)
    }

    /// Waits until the stream ends or `deadline` passes, and returns what was kept of it.
    #[inline]
    pub(super) fn finish(self, deadline: Instant) -> (String, Picks) {
        let _ = self.is_done.recv_timeout(deadline.saturating_duration_since(Instant::now()));
        let mut kept = self.kept.lock().unwrap_or_else(PoisonError::into_inner);
        let text = decode(kept.bytes.make_contiguous()).trim_start_matches('\u{FEFF}').into();
        (text, mem::take(&mut kept.picks))
    }
}

/// Decodes UTF-8 or UTF-16. UTF-16 is recognized by its byte-order mark, or by the zero byte in
/// each ASCII character.
#[inline]
fn decode(bytes: &[u8]) -> String {
    for unit in [u16::from_le_bytes, u16::from_be_bytes] {
        let units: Vec<u16> = bytes.chunks_exact(2).map(|two| unit([two[0], two[1]])).collect();
        let ascii = units.iter().filter(|unit| (1..0x80).contains(*unit)).count();
        if units.first() == Some(&0xFEFF) || (ascii > 1 && ascii > units.len() / 4) {
            return String::from_utf16_lossy(&units);
        }
    }
    String::from_utf8_lossy(bytes).into_owned()
}
