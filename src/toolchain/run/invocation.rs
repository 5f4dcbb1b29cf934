//! One run of a program, and the reasons for which it fails.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fmt, io};

use super::flags::is_flag;
use super::lookup::{Lookup, Rule, is_bare, is_batch_file};
use super::output::{Keep, Output};
use super::process::capture;
use crate::toolchain::error::{Error, ErrorKind, quote};

/// How long a program may take, unless its caller knows better.
pub(crate) const TIMEOUT: Duration = Duration::from_secs(30);

#[derive(Clone)]
pub(crate) struct Invocation {
    /// The name that messages use.
    pub tool: String,
    /// The program, followed by the arguments that it always gets. This is never empty.
    pub words: Vec<OsString>,
    /// The arguments that ask for the version.
    pub flags: Vec<OsString>,
    /// The environment variables to set, or to remove if the value is `None`.
    pub variables: Vec<(OsString, Option<OsString>)>,
    pub directory: Option<PathBuf>,
    /// The names of the environment variables that chose the program.
    pub chosen_by: Vec<String>,
    pub rule: Rule,
}

impl Invocation {
    #[inline]
    pub(crate) fn new(program: impl Into<OsString>) -> Self {
        let program = program.into();
        Self {
            tool: quote(&program.to_string_lossy()),
            words: vec![program],
            flags: Vec::new(),
            variables: Vec::new(),
            directory: None,
            chosen_by: Vec::new(),
            rule: Rule::Command,
        }
    }

    /// Returns whether the two are the same command.
    #[inline]
    pub(crate) fn runs_as(&self, other: &Self) -> bool {
        (&self.words, &self.flags, &self.variables, &self.directory, self.rule)
            == (&other.words, &other.flags, &other.variables, &other.directory, other.rule)
    }

    /// Builds the command, without the version flags.
    #[inline]
    pub(crate) fn command(&self) -> Command {
        let mut command = Command::new(self.lookup().runnable(&self.words[0]));
        command.args(&self.words[1..]);
        for (name, value) in &self.variables {
            match value {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }
        if let Some(directory) = &self.directory {
            command.current_dir(directory);
        }
        command
    }

    #[inline]
    pub(crate) fn lookup(&self) -> Lookup<'_> {
        let path = self.variable("PATH").cloned().unwrap_or_else(|| env::var_os("PATH"));
        Lookup::new(
            path.unwrap_or_default(),
            self.directory.as_deref().unwrap_or("".as_ref()),
            self.rule,
        )
    }

    /// Returns the files of the program and of any program among its arguments, as in `ccache gcc`.
    #[inline]
    pub(crate) fn program_files(&self) -> Vec<PathBuf> {
        let lookup = self.lookup();
        self.words.iter().filter_map(|word| lookup.executable(word)).collect()
    }

    /// Returns the names, in lower case, that the program which answers may call itself by.
    ///
    /// That program is the last word other than a flag or `version`, because an earlier one may be a
    /// wrapper or an interpreter, as in `python -m pip`. A subcommand such as `cargo license` is also
    /// known as `cargo-license`.
    #[inline]
    pub(crate) fn names(&self) -> Vec<String> {
        let lower =
            |name: Option<&OsStr>| name.unwrap_or_default().to_string_lossy().to_ascii_lowercase();
        let words = self.words.iter().chain(&self.flags).filter(|word| !is_flag(word));
        let mut words =
            words.map(Path::new).filter(|word| lower(word.file_name()) != "version").rev();
        let Some(last) = words.next() else { return Vec::new() };
        let mut names = vec![lower(last.file_name()), lower(last.file_stem())];
        names
            .extend(words.next().map(|outer| format!("{}-{}", lower(outer.file_stem()), names[1])));
        names.retain(|name| !name.is_empty());
        names
    }

    #[inline]
    fn variable(&self, name: &str) -> Option<&Option<OsString>> {
        let is_it = |key: &OsStr| key == name || (cfg!(windows) && key.eq_ignore_ascii_case(name));
        self.variables.iter().rfind(|(key, _)| is_it(key)).map(|(_, value)| value)
    }

    /// Runs the program and returns its output. A failing exit code is an error unless `any_status`
    /// is set.
    #[inline]
    pub(crate) fn run(
        &self,
        timeout: Duration,
        any_status: bool,
        keep: Keep,
    ) -> Result<Output, Error> {
        self.check_platform()?;
        let mut command = self.command();
        // `cmd.exe` starts even if the batch file does not exist.
        let (program, is_batch) = (command.get_program(), is_batch_file(command.get_program()));
        if is_batch && !is_bare(program) && !Path::new(program).is_file() {
            return Err(self.not_started(&io::ErrorKind::NotFound.into()));
        }
        command.args(&self.flags);
        if self.variable("LC_ALL").is_none() {
            command.env("LC_ALL", "C");
        }
        let output = match capture(command, timeout, keep) {
            Ok(Some(output)) => output,
            Ok(None) => {
                return Err(
                    self.error(ErrorKind::TimedOut, &format!("did not end within {timeout:?}"))
                );
            }
            Err(cause) => return Err(self.not_started(&cause)),
        };
        match output.status.code() {
            Some(0) => Ok(output),
            // The batch file exists but the program that it calls does not, like a script without
            // its interpreter.
            Some(9009) if is_batch => Err(self.failed(&output)),
            // A shell or a shim reports "no such command" with 127, or with 9009 on Windows.
            Some(127 | 9009) => Err(self.not_found_inside(&output)),
            // 126 means "cannot run it", and a negative code is a crash on Windows.
            Some(code) if any_status && code != 126 && code > 0 => Ok(output),
            _ => Err(self.failed(&output)),
        }
    }

    /// Fails on WebAssembly, where even searching for a program or a temporary folder would panic.
    #[inline]
    pub(crate) fn check_platform(&self) -> Result<(), Error> {
        match cfg!(target_family = "wasm") {
            true => Err(self.cannot_run("WebAssembly cannot start programs")),
            false => Ok(()),
        }
    }

    /// Creates an error about this run. `problem` continues a sentence that starts with the name of
    /// the tool.
    #[inline]
    pub(crate) fn error(&self, kind: ErrorKind, problem: &str) -> Error {
        let origin = match self.chosen_by.join(" and ") {
            names if names.is_empty() => names,
            names => format!(", chosen by {names}"),
        };
        Error::new(kind, format!("{} {problem} (ran `{self}`){origin}", self.tool))
    }

    #[inline]
    pub(crate) fn no_version(&self, output: &Output) -> Error {
        self.error(ErrorKind::NoVersion, &format!("gave no version, {}", printed(output)))
    }

    #[inline]
    pub(crate) fn failed(&self, output: &Output) -> Error {
        self.error(
            ErrorKind::Failed,
            &format!("failed with {}, {}", output.status, printed(output)),
        )
    }

    #[inline]
    fn cannot_run(&self, why: &str) -> Error {
        self.error(ErrorKind::Failed, &format!("could not be run: {why}"))
    }

    /// Works out why the program did not start. The system's own error does not tell a missing
    /// program from a bad `PATH` entry, a missing interpreter or a missing directory.
    #[inline]
    fn not_started(&self, cause: &io::Error) -> Error {
        use io::ErrorKind::{InvalidInput, NotADirectory, NotFound};

        if let Some(directory) = self.directory.as_ref().filter(|directory| !directory.is_dir()) {
            let directory = quote(&directory.to_string_lossy());
            return self.cannot_run(&format!("there is no directory `{directory}` to run it in"));
        }
        let program = &self.words[0];
        let is_missing = matches!(cause.kind(), NotFound | NotADirectory);
        if self.lookup().program(program).is_some() {
            return self.missing_interpreter().unwrap_or_else(|| match is_missing {
                true => self.cannot_run("the interpreter or loader that it needs is missing"),
                false => self.cannot_run(&cause.to_string()),
            });
        }
        if !is_missing && (!is_bare(program) || cause.kind() == InvalidInput) {
            return self.cannot_run(&cause.to_string());
        }
        let problem = match quote(&program.to_string_lossy()) {
            program if program == self.tool => "is not installed, or not on the PATH".into(),
            program => {
                format!("could not be run: `{program}` is not installed, or not on the PATH")
            }
        };
        self.error(ErrorKind::NotInstalled, &problem)
    }

    /// Works out why the program exited with "no such command". A shim does so for a missing
    /// program, but `env` and the dynamic loader do so for one that exists and is broken.
    #[inline]
    fn not_found_inside(&self, output: &Output) -> Error {
        let is_loader =
            ["shared librar", "symbol lookup error", "Error relocating", "bad interpreter"]
                .iter()
                .any(|words| output.stderr.contains(words));
        self.missing_interpreter().unwrap_or_else(|| match is_loader {
            true => self.failed(output),
            false => {
                let problem = format!(
                    "is not installed: it ended with {}, {}",
                    output.status,
                    printed(output)
                );
                self.error(ErrorKind::NotInstalled, &problem)
            }
        })
    }

    #[inline]
    fn missing_interpreter(&self) -> Option<Error> {
        let lookup = self.lookup();
        let interpreter = lookup.missing_interpreter(&lookup.program(&self.words[0])?)?;
        Some(self.cannot_run(&format!("its interpreter `{}` is missing", quote(&interpreter))))
    }
}

impl From<&Command> for Invocation {
    #[inline]
    fn from(command: &Command) -> Self {
        let mut invocation = Self::new(command.get_program());
        invocation.words.extend(command.get_args().map(OsString::from));
        let variables = command.get_envs().map(|(key, value)| (key.into(), value.map(Into::into)));
        invocation.variables.extend(variables);
        invocation.directory = command.get_current_dir().map(Into::into);
        invocation
    }
}

/// Leaves out the values of the variables, because `cc` copies the whole environment, including
/// secrets.
impl fmt::Debug for Invocation {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<&OsString> = self.variables.iter().map(|(name, _)| name).collect();
        f.debug_struct("Invocation")
            .field("words", &self.words)
            .field("flags", &self.flags)
            .field("variables", &names)
            .field("directory", &self.directory)
            .finish_non_exhaustive()
    }
}

impl fmt::Display for Invocation {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, word) in self.words.iter().chain(&self.flags).enumerate() {
            let word = quote(&word.to_string_lossy());
            let mark = if word.is_empty() || word.contains(' ') { "\"" } else { "" };
            write!(f, "{}{mark}{word}{mark}", if index == 0 { "" } else { " " })?;
        }
        Ok(())
    }
}

#[inline]
fn printed(output: &Output) -> String {
    match quote(format!("{}\n{}", output.stderr.trim(), output.stdout).trim()).as_str() {
        "" => "and printed nothing".into(),
        text => format!("and printed \"{text}\""),
    }
}
