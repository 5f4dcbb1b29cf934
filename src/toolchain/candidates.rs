//! Chooses one of several programs.

use super::error::{Error, ErrorKind, quote};
use super::judge::found::Found;
use super::run::invocation::Invocation;
use super::tool::Tool;
use crate::Range;

/// Returns the first of `tools` whose version is in `range`.
///
/// The tools after that one are not run. A tool that would run the same command as an earlier one
/// is skipped, which happens when one variable overrides them all.
///
/// # Errors
///
/// Returns an error if no tool has such a version. The message lists each candidate and why it was
/// rejected. The kind is [`NotInstalled`](ErrorKind::NotInstalled) if none is installed, and
/// [`WrongVersion`](ErrorKind::WrongVersion) if any gave a version. Otherwise it is the kind of the
/// first failure.
///
/// The message has several lines, and `cargo:warning=` shows only the first. To report it as a warning,
/// print one `cargo:warning=` for each line.
///
/// # Examples
///
/// ```no_run
/// use static_semver::range;
/// use static_semver::toolchain::{Tool, first_in};
///
/// let llvm = first_in(&range!("18"), ["llvm-config-18", "llvm-config"].map(Tool::new))?;
/// let libraries = llvm.command().arg("--libs").output()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn first_in(range: &Range, tools: impl IntoIterator<Item = Tool>) -> Result<Found, Error> {
    let (mut kind, mut reasons) = (ErrorKind::NotInstalled, String::new());
    let mut tried: Vec<(Tool, Invocation)> = Vec::new();
    for tool in tools {
        let invocation = tool.invocation();
        if tried.iter().any(|(earlier, run)| run.runs_as(&invocation) && earlier.reads_as(&tool)) {
            continue;
        }
        let error = match tool
            .ask(invocation.clone())
            .and_then(|found| found.require(range).map(|()| found))
        {
            Ok(found) => return Ok(found),
            Err(error) => error,
        };
        if kind == ErrorKind::NotInstalled || error.kind() == ErrorKind::WrongVersion {
            kind = error.kind();
        }
        reasons += &format!("\n  {error}");
        tried.push((tool, invocation));
    }
    let reasons = if reasons.is_empty() { " none was given" } else { &reasons };
    Err(Error::new(kind, format!("no candidate satisfies {}:{reasons}", quote(range.as_str()))))
}
