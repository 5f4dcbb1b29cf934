//! Runs a program, with no shell and with bounds on its time and its output.

use std::io::{self, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

/// What is kept of each stream. The rest is read and thrown away, so that the program can end.
const MAX_OUTPUT: u64 = 1 << 20;

/// How long to wait for the streams of a program that has ended. A daemon that it started, such
/// as a compiler cache, may hold them open.
const LINGER: Duration = Duration::from_secs(2);

pub(super) struct Output {
    pub status: ExitStatus,
    pub stdout: String,
    pub stderr: String,
}

/// `None` if the time ran out.
#[inline]
pub(super) fn capture(mut command: Command, timeout: Duration) -> io::Result<Option<Output>> {
    let mut child =
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let (stdout, stderr) = (listen(child.stdout.take())?, listen(child.stderr.take())?);
    let Some(status) = wait(&mut child, timeout)? else { return Ok(None) };
    let deadline = Instant::now() + LINGER;
    Ok(Some(Output {
        status,
        stdout: gather(&stdout, deadline),
        stderr: gather(&stderr, deadline),
    }))
}

#[inline]
fn wait(child: &mut Child, timeout: Duration) -> io::Result<Option<ExitStatus>> {
    let start = Instant::now();
    while start.elapsed() < timeout {
        if let Some(status) = child.try_wait()? {
            return Ok(Some(status));
        }
        thread::sleep(Duration::from_millis(2));
    }
    child.kill()?;
    child.wait().map(|_| None)
}

/// Reads a stream on a thread of its own, and hands it over piece by piece.
#[inline]
fn listen(stream: Option<impl Read + Send + 'static>) -> io::Result<Receiver<Vec<u8>>> {
    let (sender, receiver) = mpsc::channel();
    if let Some(stream) = stream {
        thread::Builder::new().spawn(move || {
            let mut kept = stream.take(MAX_OUTPUT);
            let mut buffer = [0; 8192];
            while let Ok(len @ 1..) = kept.read(&mut buffer) {
                let _ = sender.send(buffer[..len].to_vec());
            }
            drop(sender);
            let _ = io::copy(&mut kept.into_inner(), &mut io::sink());
        })?;
    }
    Ok(receiver)
}

#[inline]
fn gather(pieces: &Receiver<Vec<u8>>, deadline: Instant) -> String {
    let mut bytes = Vec::new();
    while let Ok(piece) = pieces.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
        bytes.extend(piece);
    }
    decode(&bytes).trim_start_matches('\u{FEFF}').into()
}

/// UTF-16 is known by its byte-order mark, or by the zero byte in each character of ASCII.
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
