//! Runs a program, with no shell and with bounds on its time and its output.

use std::ffi::OsString;
use std::io::{self, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use std::{env, fmt, thread};

use super::error::{Error, ErrorKind, quote};

/// What is kept of each stream. The rest is read and thrown away, so that the program can end.
const MAX_OUTPUT: u64 = 1 << 20;

/// How long to wait for the streams of a program that has ended. A daemon that it started, such
/// as a compiler cache, may hold them open.
const LINGER: Duration = Duration::from_secs(2);

#[derive(Clone, Debug)]
pub(super) struct Invocation {
    /// The name that messages use.
    pub tool: String,
    /// The program, and then its arguments. Never empty.
    pub words: Vec<OsString>,
}

pub(super) struct Output {
    pub stdout: String,
    pub stderr: String,
}

/// An empty variable counts as unset.
#[inline]
pub(super) fn variable(name: impl AsRef<std::ffi::OsStr>) -> Option<OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}

impl Invocation {
    /// What the program printed, if it ended well.
    #[inline]
    pub(super) fn run(&self, timeout: Duration) -> Result<Output, Error> {
        let error = |kind, problem| Err(Error::new(kind, self, problem));
        match self.capture(timeout) {
            Ok(Some((status, output))) if status.success() => Ok(output),
            Ok(Some((status, output))) => {
                error(ErrorKind::Failed, format!("failed with {status}, {output}"))
            }
            Ok(None) => error(ErrorKind::TimedOut, format!("did not end within {timeout:?}")),
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => {
                let program = quote(&self.words[0].to_string_lossy());
                let problem = match program == self.tool {
                    true => "is not installed, or not on the PATH".into(),
                    false => format!(
                        "could not be run: `{program}` is not installed, or not on the PATH"
                    ),
                };
                error(ErrorKind::NotInstalled, problem)
            }
            Err(cause) => error(ErrorKind::Failed, format!("could not be run: {cause}")),
        }
    }

    #[inline]
    pub(super) fn no_version(&self, output: &Output) -> Error {
        Error::new(ErrorKind::NoVersion, self, format!("gave no version, {output}"))
    }

    /// `None` if the time ran out.
    #[inline]
    fn capture(&self, timeout: Duration) -> io::Result<Option<(ExitStatus, Output)>> {
        let mut child = Command::new(&self.words[0])
            .args(&self.words[1..])
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()?;
        let (stdout, stderr) = (listen(child.stdout.take())?, listen(child.stderr.take())?);
        let Some(status) = wait(&mut child, timeout)? else { return Ok(None) };
        let deadline = Instant::now() + LINGER;
        Ok(Some((
            status,
            Output { stdout: gather(&stdout, deadline), stderr: gather(&stderr, deadline) },
        )))
    }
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
    String::from_utf8_lossy(&bytes).into_owned()
}

impl fmt::Display for Invocation {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, word) in self.words.iter().enumerate() {
            let word = quote(&word.to_string_lossy());
            let mark = if word.is_empty() || word.contains(' ') { "\"" } else { "" };
            write!(f, "{}{mark}{word}{mark}", if index == 0 { "" } else { " " })?;
        }
        Ok(())
    }
}

impl fmt::Display for Output {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match quote(&format!("{}\n{}", self.stderr.trim(), self.stdout)).as_str() {
            "" => f.write_str("and printed nothing"),
            text => write!(f, "and printed \"{text}\""),
        }
    }
}
