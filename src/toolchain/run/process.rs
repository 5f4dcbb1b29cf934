//! Runs a program, with no shell and with bounds on its time and its output.

use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};
use std::{io, thread};

use super::output::{Keep, Listener, Output};

/// How long to wait for the streams of a program that has ended. A daemon that it started, such
/// as a compiler cache, may hold them open.
const LINGER: Duration = Duration::from_secs(2);

/// Runs `command` and returns its output, or `None` if the time ran out.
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
    let ((stdout, picks), (stderr, _)) = (stdout.finish(deadline), stderr.finish(deadline));
    Ok(Some(Output { status, stdout, stderr, picks }))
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
