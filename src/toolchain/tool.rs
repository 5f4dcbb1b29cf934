//! Asking any program for its version.

use std::ffi::OsString;
use std::path::Path;
use std::time::Duration;

use super::banner::{version_after, version_in};
use super::error::{Error, quote};
use super::found::Found;
use super::process::{Invocation, variable};

/// How to ask a program for its version. No shell is used.
///
/// ```no_run
/// use static_semver::range;
/// use static_semver::toolchain::Tool;
///
/// Tool::new("cmake").find()?.require(&range!(">=3.20"))?;
///
/// let java = Tool::new("java").arg("-version").env_override("JAVA").find()?;
/// java.cfg("has_records", &range!(">=16"));
/// # Ok::<(), static_semver::toolchain::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Tool {
    program: OsString,
    arguments: Option<Vec<OsString>>,
    variable: Option<OsString>,
    marker: Option<String>,
    timeout: Duration,
}

impl Tool {
    /// A program, by name or by path. Unless it is given arguments, it is run with `--version`.
    pub fn new(program: impl Into<OsString>) -> Self {
        let timeout = Duration::from_secs(30);
        Self { program: program.into(), arguments: None, variable: None, marker: None, timeout }
    }

    /// Adds an argument.
    pub fn arg(self, argument: impl Into<OsString>) -> Self {
        self.args([argument])
    }

    /// Adds arguments. An empty list is the way to run the program with none.
    pub fn args(mut self, arguments: impl IntoIterator<Item = impl Into<OsString>>) -> Self {
        self.arguments.get_or_insert_default().extend(arguments.into_iter().map(Into::into));
        self
    }

    /// Names a variable, such as `CC`, that replaces the program if it is set and not empty.
    ///
    /// A value that is not the path of a file is split at white space, so `ccache gcc` works.
    pub fn env_override(mut self, variable: impl Into<OsString>) -> Self {
        self.variable = Some(variable.into());
        self
    }

    /// Takes the version that follows `marker` on its line, where [`version_in`] would take another.
    pub fn version_after(mut self, marker: impl Into<String>) -> Self {
        self.marker = Some(marker.into());
        self
    }

    /// How long the program may take. The default is 30 seconds.
    #[inline]
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.timeout = timeout;
        self
    }

    /// Runs the program, and reads its version from standard output and standard error.
    ///
    /// # Errors
    ///
    /// If the program is not installed, fails, takes too long or prints no version. See
    /// [`ErrorKind`](super::ErrorKind).
    #[inline]
    pub fn find(&self) -> Result<Found, Error> {
        let mut words = self.program_words();
        words.extend(self.arguments.clone().unwrap_or_else(|| vec!["--version".into()]));
        let invocation = Invocation { tool: quote(&self.program.to_string_lossy()), words };

        let output = invocation.run(self.timeout)?;
        let banner = format!("{}\n{}", output.stdout, output.stderr);
        let version = match &self.marker {
            Some(marker) => version_after(&banner, marker),
            None => version_in(&banner),
        };
        match version {
            Some(version) => Ok(Found { invocation, version }),
            None => Err(invocation.no_version(&output)),
        }
    }

    #[inline]
    fn program_words(&self) -> Vec<OsString> {
        let Some(value) = self.variable.as_ref().and_then(variable) else {
            return vec![self.program.clone()];
        };
        match value.to_str() {
            Some(text) if text.trim().is_empty() => vec![self.program.clone()],
            Some(text) if !Path::new(text).is_file() => {
                text.split_whitespace().map(OsString::from).collect()
            }
            _ => vec![value],
        }
    }
}
