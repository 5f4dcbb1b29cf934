//! Runs a program, with no shell and with bounds on its time and its output.

use std::collections::VecDeque;
use std::io::{self, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

/// What is kept of each stream. The rest is read and thrown away, so that the program can end.
const MAX_OUTPUT: usize = 1 << 20;

/// How long to wait for the streams of a program that has ended. A daemon that it started, such
/// as a compiler cache, may hold them open.
const LINGER: Duration = Duration::from_secs(2);

/// Which part of a standard output that is too long.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Keep {
    Start,
    End,
}

pub(crate) struct Output {
    pub status: ExitStatus,
    pub stdout: String,
    pub stderr: String,
}

/// `None` if the time ran out.
#[inline]
pub(crate) fn capture(
    mut command: Command,
    timeout: Duration,
    keep: Keep,
) -> io::Result<Option<Output>> {
    let mut child =
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    // On Windows, a program's children inherit the build script's own output, so Cargo would wait for
    // the last of them. Elsewhere they hold only our pipes, and are left alone.
    #[cfg(windows)]
    let job = super::job::Job::of(&child);
    let (stdout, stderr) = (
        Listener::new(child.stdout.take(), keep)?,
        Listener::new(child.stderr.take(), Keep::Start)?,
    );
    let Some(status) = wait(&mut child, timeout)? else {
        #[cfg(windows)]
        if let Some(job) = job {
            job.kill();
        }
        return Ok(None);
    };
    let deadline = Instant::now() + LINGER;
    Ok(Some(Output { status, stdout: stdout.finish(deadline), stderr: stderr.finish(deadline) }))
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

/// Reads a stream on a thread of its own.
struct Listener {
    bytes: Arc<Mutex<VecDeque<u8>>>,
    /// Closes when there is no more to keep.
    is_done: Receiver<()>,
}

impl Listener {
    #[inline]
    fn new(stream: Option<impl Read + Send + 'static>, keep: Keep) -> io::Result<Self> {
        let (done, is_done) = mpsc::channel();
        let listener = Self { bytes: Arc::default(), is_done };
        let (bytes, Some(mut stream)) = (Arc::clone(&listener.bytes), stream) else {
            return Ok(listener);
        };
        thread::Builder::new().spawn(move || {
            let mut buffer = [0; 8192];
            while let Ok(len @ 1..) = stream.read(&mut buffer) {
                let mut bytes = bytes.lock().unwrap_or_else(PoisonError::into_inner);
                bytes.extend(&buffer[..len]);
                let excess = bytes.len().saturating_sub(MAX_OUTPUT);
                if keep == Keep::Start && excess > 0 {
                    bytes.truncate(MAX_OUTPUT);
                    break;
                }
                bytes.drain(..excess);
            }
            drop(done);
            let _ = io::copy(&mut stream, &mut io::sink());
        })?;
        Ok(listener)
    }

    #[inline]
    fn finish(self, deadline: Instant) -> String {
        let _ = self.is_done.recv_timeout(deadline.saturating_duration_since(Instant::now()));
        let mut bytes = self.bytes.lock().unwrap_or_else(PoisonError::into_inner);
        decode(bytes.make_contiguous()).trim_start_matches('\u{FEFF}').into()
    }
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
