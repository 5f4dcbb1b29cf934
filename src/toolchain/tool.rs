//! Asks any program for its version.

use std::ffi::OsString;
use std::process::Command;
use std::time::Duration;

use super::error::{Error, quote};
use super::judge::found::Found;
use super::read::banner::{reading_in, version_after};
use super::run::invocation::{Invocation, TIMEOUT};
use super::run::lookup::Rule;
use super::run::output::Keep;
use super::run::variables::{self, Override};

/// A builder that asks any program for its version.
///
/// Name the program with [`new`](Self::new), and then call [`find`](Self::find). The program runs
/// with `LC_ALL=C`, without a shell and without standard input.
///
/// If a variable can choose the program that your build runs, name it as an override. Otherwise the
/// check can pass on one program while the build uses another.
///
/// ```no_run
/// use static_semver::range;
/// use static_semver::toolchain::Tool;
///
/// let protoc = Tool::new("protoc").env_override("PROTOC").rerun_if_env_changed();
/// protoc.find()?.require(&range!(">=3.15"))?;
///
/// let java = Tool::new("java").arg("-version").env_override("JAVA").rerun_if_env_changed();
/// java.find()?.rerun_if_changed().cfg("has_records", &range!(">=16"));
///
/// // Once a script watches a variable, it must also name its own input files. Here, `proto`
/// // stands for the folder of your `.proto` files. A missing folder causes a rebuild every time.
/// println!("cargo:rerun-if-changed=proto");
/// # Ok::<(), static_semver::toolchain::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Tool {
    /// The command with the default program, and without the version flags.
    invocation: Invocation,
    flags: Option<Vec<OsString>>,
    replacement: Option<Override>,
    marker: Option<String>,
    timeout: Duration,
    any_status: bool,
    is_watched: bool,
}

impl Tool {
    /// Creates a tool from the name or the path of a program. It is run with `--version`, unless
    /// you give other arguments.
    ///
    /// On Windows, the name may leave out `.exe`, `.com`, `.cmd` or `.bat`.
    pub fn new(program: impl Into<OsString>) -> Self {
        Self::of(Invocation { rule: Rule::Shell, ..Invocation::new(program) })
    }

    #[inline]
    pub(super) fn of(invocation: Invocation) -> Self {
        Self {
            invocation,
            flags: None,
            replacement: None,
            marker: None,
            timeout: TIMEOUT,
            any_status: false,
            is_watched: false,
        }
    }

    /// Adds an argument that asks for the version, in place of `--version`.
    pub fn arg(self, argument: impl Into<OsString>) -> Self {
        self.args([argument])
    }

    /// Adds arguments that ask for the version, in place of `--version`.
    pub fn args(mut self, arguments: impl IntoIterator<Item = impl Into<OsString>>) -> Self {
        self.flags.get_or_insert_default().extend(arguments.into_iter().map(Into::into));
        self
    }

    /// Runs the program without `--version`. Arguments that come from a [`Command`] or from an
    /// override variable are still passed.
    ///
    /// ```no_run
    /// # use static_semver::toolchain::Tool;
    /// let msvc = Tool::new("cl").no_args().any_status().find()?;
    /// # Ok::<(), static_semver::toolchain::Error>(())
    /// ```
    #[inline]
    pub fn no_args(self) -> Self {
        Self { flags: Some(Vec::new()), ..self }
    }

    /// Reads the version even if the program exits with an error, as some do after `--version`.
    ///
    /// A crash is still an error. So are the exit codes 126 and 127, with which a shell or a shim
    /// reports that the program did not run. [`no_args`](Self::no_args) has an example.
    #[inline]
    pub fn any_status(self) -> Self {
        Self { any_status: true, ..self }
    }

    /// Sets an environment variable for the program. Setting `LC_ALL` replaces the default
    /// `LC_ALL=C`.
    ///
    /// ```no_run
    /// # use static_semver::toolchain::Tool;
    /// let go = Tool::new("go").arg("version").env("GOTOOLCHAIN", "local").find()?;
    /// # Ok::<(), static_semver::toolchain::Error>(())
    /// ```
    pub fn env(mut self, key: impl Into<OsString>, value: impl Into<OsString>) -> Self {
        self.invocation.variables.push((key.into(), Some(value.into())));
        self
    }

    /// Names an environment variable, such as `PYTHON`, that replaces the program if it is set and
    /// not blank.
    ///
    /// White space around the value is ignored. A value that is not the path of a file is split at
    /// white space, so `ccache gcc` works. The program may be in quotes. If it is, each argument
    /// may be in quotes too.
    ///
    /// A tool has only one override, so the last call wins. If the variable is used, error messages
    /// name both the variable and the program that it chose.
    pub fn env_override(self, variable: impl Into<OsString>) -> Self {
        Self { replacement: Some(Override { name: variable.into(), is_per_target: false }), ..self }
    }

    /// Names an override as [`env_override`](Self::env_override) does, and also reads its forms for
    /// the target, as the `pkg-config` and `cmake` crates do.
    ///
    /// For `PKG_CONFIG`, the first of these variables that is set decides, even if it is blank:
    ///
    /// 1. `PKG_CONFIG_<target>`, such as `PKG_CONFIG_aarch64-linux-android`
    /// 2. `PKG_CONFIG_<target>` with underscores
    /// 3. `TARGET_PKG_CONFIG` in a cross build, and otherwise `HOST_PKG_CONFIG`
    /// 4. `PKG_CONFIG`
    ///
    /// If none is set, the default program is checked, even in a cross build. That would be the
    /// wrong C compiler, so use [`c_compiler`](super::c_compiler()) for that.
    ///
    /// ```no_run
    /// # use static_semver::toolchain::Tool;
    /// let tool = Tool::new("pkg-config").target_env_override("PKG_CONFIG");
    /// let pkg_config = tool.rerun_if_env_changed().find()?;
    /// # Ok::<(), static_semver::toolchain::Error>(())
    /// ```
    pub fn target_env_override(self, variable: impl Into<OsString>) -> Self {
        Self { replacement: Some(Override { name: variable.into(), is_per_target: true }), ..self }
    }

    /// Makes [`find`](Self::find) print `cargo:rerun-if-env-changed` for each variable of the
    /// override that it reads. It does not watch `PATH`.
    ///
    /// The first such line turns off Cargo's default, which is to watch every file of the package.
    ///
    /// ```no_run
    /// # use static_semver::toolchain::Tool;
    /// let protoc = Tool::new("protoc").env_override("PROTOC").rerun_if_env_changed().find()?;
    /// # Ok::<(), static_semver::toolchain::Error>(())
    /// ```
    #[inline]
    pub fn rerun_if_env_changed(self) -> Self {
        Self { is_watched: true, ..self }
    }

    /// Takes the version that follows `marker` on its line. Use this where
    /// [`version_in`](super::version_in) would pick the wrong number.
    ///
    /// The version is the first number after the marker that stands alone, or else one inside a
    /// name or in brackets. A hash, a date or a hexadecimal number is never taken for a version.
    ///
    /// A bare integer gives way to the first dotted number after it on the line, if that number has
    /// the same major number and one of these holds:
    ///
    /// - No other name stands before the dotted number. So the marker `perl` gives 5.36.0 for
    ///   `This is perl 5, version 36, subversion 0 (v5.36.0)`. A label that ends in "version", such as
    ///   `GitVersion:`, does not count as another name.
    /// - The dotted number stands alone and outside brackets, with no comma or semicolon since the
    ///   integer, and does not follow the name of a well-known library or compiler. So the marker `CUDA`
    ///   gives 12.4.1 for `CUDA 12 Toolkit 12.4.1`.
    ///
    /// The integer never gives way to a number after words such as "built with". The marker `tool`
    /// also gives 3.0.0 for `tool 3 (Python 3.11.2)` and for `tool 3 / OpenSSL 3.0.11`.
    pub fn version_after(self, marker: impl Into<String>) -> Self {
        Self { marker: Some(marker.into()), ..self }
    }

    /// Sets how long the program may run. The default is 30 seconds.
    ///
    /// After that time the program is killed. On Windows its children are killed too, since they
    /// would keep Cargo waiting.
    #[inline]
    pub fn timeout(self, timeout: Duration) -> Self {
        Self { timeout, ..self }
    }

    /// Runs the program, and reads its version from standard output and standard error, in UTF-8
    /// or UTF-16.
    ///
    /// If the output gives a version for the name of the program, that is the version. So `mix` is not
    /// taken for the Erlang that it names first. The name is the last word of the command other than a
    /// flag or `version`, so it is `pip` in `python -m pip --version`. In all else, the rules of
    /// [`version_in`](super::version_in) apply.
    ///
    /// # Errors
    ///
    /// Returns an error if the program is not installed, fails, takes too long or prints no
    /// version. [`ErrorKind`](super::ErrorKind) tells these apart.
    #[inline]
    pub fn find(&self) -> Result<Found, Error> {
        self.ask(self.invocation())
    }

    /// Returns whether the two tools would take the same version from the same output.
    #[inline]
    pub(super) fn reads_as(&self, other: &Self) -> bool {
        (&self.marker, self.any_status, self.timeout)
            == (&other.marker, other.any_status, other.timeout)
    }

    #[inline]
    pub(super) fn ask(&self, invocation: Invocation) -> Result<Found, Error> {
        let output = invocation.run(self.timeout, self.any_status, Keep::Start)?;
        let streams = [&output.stdout, &output.stderr];
        let is_open = !streams.iter().any(|text| text.is_empty()) && !streams[0].ends_with('\n');
        let banner = format!("{}{}{}", streams[0], if is_open { "\n" } else { "" }, streams[1]);
        let reading = match &self.marker {
            Some(marker) => version_after(&banner, marker),
            None => reading_in(&banner, &invocation.names()),
        };
        let Some(reading) = reading else { return Err(invocation.no_version(&output)) };
        Ok(Found::of_program(invocation, banner, reading))
    }

    /// Returns the command to run, with the version flags and with the program that the override
    /// chooses.
    #[inline]
    pub(super) fn invocation(&self) -> Invocation {
        let mut invocation = self.invocation.clone();
        invocation.flags = self.flags.clone().unwrap_or_else(|| vec!["--version".into()]);
        let variable = self.replacement.as_ref().and_then(|it| it.value(self.is_watched));
        let (name, value) = variable.unwrap_or_default();
        let typed = Invocation { rule: Rule::Shell, ..invocation.clone() };
        let words = variables::words(value, &typed.lookup());
        if !words.is_empty() {
            invocation = typed;
            invocation.tool = quote(&words.join(" ".as_ref()).to_string_lossy());
            invocation.chosen_by = vec![quote(&name.to_string_lossy())];
            invocation.words.splice(..1, words);
        }
        invocation
    }
}

/// Creates a tool from a command. It keeps the program, the arguments, the environment variables
/// and the directory, and adds the version flag.
///
/// The tool checks the same program that the command would run. So on Windows, `x` means `x.exe`
/// and never `x.cmd`. Rust does not reveal whether [`Command::env_clear`] was called, so the
/// program inherits the build script's environment even then.
///
/// ```no_run
/// # use static_semver::toolchain::Tool;
/// let mut python = std::process::Command::new("uv");
/// python.args(["run", "python"]).current_dir("scripts");
/// let python = Tool::from(python).find()?;
/// # Ok::<(), static_semver::toolchain::Error>(())
/// ```
impl From<Command> for Tool {
    #[inline]
    fn from(command: Command) -> Self {
        Self::of(Invocation::from(&command))
    }
}
