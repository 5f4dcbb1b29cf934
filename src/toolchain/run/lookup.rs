//! Finding the file that a program's name stands for.

use std::env;
use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

/// The rule by which a program is looked up. The two rules differ only on Windows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Rule {
    /// The name may leave out any extension that Rust can start.
    Shell,
    /// The rule of Rust's own `Command`, which adds only `.exe`.
    Command,
}

const EXTENSIONS: &[&str] = &["exe", "com", "cmd", "bat"];

pub(crate) struct Lookup<'a> {
    /// The value of `PATH`.
    path: OsString,
    /// The directory that relative paths start from. It may be empty.
    directory: &'a Path,
    /// The extensions that a name may leave out. The list is empty except on Windows.
    extensions: &'a [&'a str],
}

impl<'a> Lookup<'a> {
    #[inline]
    pub(crate) fn new(path: OsString, directory: &'a Path, rule: Rule) -> Self {
        match rule {
            _ if !cfg!(windows) => Self { path, directory, extensions: &[] },
            Rule::Shell => Self { path, directory, extensions: EXTENSIONS },
            // `Command` looks for the program before it changes the directory.
            Rule::Command => Self { path, directory: "".as_ref(), extensions: &["exe"] },
        }
    }

    /// Returns the name or the path to pass to `Command::new`.
    #[inline]
    pub(crate) fn runnable(&self, program: &OsStr) -> OsString {
        let file = (self.extensions.len() > 1).then(|| self.program(program)).flatten();
        file.map_or_else(|| program.into(), PathBuf::into_os_string)
    }

    /// Returns the file for a path, or for a name on the `PATH`.
    #[inline]
    pub(crate) fn program(&self, program: &OsStr) -> Option<PathBuf> {
        self.search(program, |_| true)
    }

    /// Returns the file that the system would run. Unlike `program`, it skips a file that lacks the
    /// permission for that.
    #[inline]
    pub(crate) fn executable(&self, program: &OsStr) -> Option<PathBuf> {
        self.search(program, is_executable)
    }

    #[inline]
    fn search(&self, program: &OsStr, accepts: fn(&Path) -> bool) -> Option<PathBuf> {
        let accepts = |file: &PathBuf| accepts(file);
        if !is_bare(program) {
            return self.file(program.as_ref()).filter(accepts);
        }
        if cfg!(target_family = "wasm") {
            return None;
        }
        // An empty entry means the current folder only on Unix.
        let is_folder =
            |entry: &PathBuf| self.extensions.is_empty() || !entry.as_os_str().is_empty();
        env::split_paths(&self.path)
            .filter(is_folder)
            .find_map(|folder| self.file(&folder.join(program)).filter(accepts))
    }

    /// Returns the file at `path`, adding an extension if the path may leave one out.
    #[inline]
    pub(crate) fn file(&self, path: &Path) -> Option<PathBuf> {
        let path = self.directory.join(path);
        let is_known = |own: &OsStr| EXTENSIONS.iter().any(|e| own.eq_ignore_ascii_case(e));
        if self.extensions.is_empty() || path.extension().is_some_and(is_known) {
            return path.is_file().then_some(path);
        }
        // Do not try the bare name. Next to `npm.cmd` is a file `npm`, which is a script for a Unix
        // shell.
        self.extensions.iter().find_map(|extension| {
            let mut file = path.clone().into_os_string();
            file.push(format!(".{extension}"));
            Path::new(&file).is_file().then(|| file.into())
        })
    }

    /// Returns the interpreter that the first line of `script` names, if that interpreter does not
    /// exist.
    #[inline]
    pub(crate) fn missing_interpreter(&self, script: &Path) -> Option<String> {
        let mut start = Vec::new();
        File::open(script).ok()?.take(256).read_to_end(&mut start).ok()?;
        let start = String::from_utf8_lossy(start.strip_prefix(b"#!")?);
        // The system treats the CR of a CRLF as part of the name.
        let mut words = start.split('\n').next()?.split([' ', '\t']).filter(|w| !w.is_empty());
        let first = words.next()?;
        if self.file(first.as_ref()).is_none() {
            return Some(first.into());
        }
        let program = words.find(|word| !word.starts_with('-') && !word.contains('='))?;
        (first.ends_with("/env") && self.program(program.as_ref()).is_none())
            .then(|| program.into())
    }
}

#[inline]
fn is_executable(file: &Path) -> bool {
    #[cfg(unix)]
    use std::os::unix::fs::PermissionsExt;
    #[cfg(unix)]
    return file.metadata().is_ok_and(|data| data.permissions().mode() & 0o111 != 0);
    #[cfg(not(unix))]
    file.is_file()
}

/// Returns whether `program` is a name to look for on the `PATH`.
#[inline]
pub(crate) fn is_bare(program: &OsStr) -> bool {
    Path::new(program).file_name() == Some(program)
}

/// Returns whether `cmd.exe` runs `program`.
#[inline]
pub(crate) fn is_batch_file(program: &OsStr) -> bool {
    let extension = Path::new(program).extension().unwrap_or_default();
    cfg!(windows) && ["cmd", "bat"].iter().any(|batch| extension.eq_ignore_ascii_case(batch))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Tests the rules of Windows on any system.
    #[test]
    fn an_extension_may_be_left_out() {
        let root = tempfile::tempdir().unwrap();
        let files = ["a/npm", "a/npm.cmd", "b/npm.exe", "b/py3.11.exe", "my tools/cc.exe", "b/sh"];
        for file in files.map(|file| root.path().join(file)) {
            std::fs::create_dir_all(file.parent().unwrap()).unwrap();
            std::fs::write(file, "").unwrap();
        }
        let path = env::join_paths(["absent", "a", "b"]).unwrap();
        let lookup = Lookup { path, directory: root.path(), extensions: &["exe", "cmd"] };
        for (program, file) in [
            ("npm", "a/npm.cmd"),
            ("npm.exe", "b/npm.exe"),
            ("py3.11", "b/py3.11.exe"),
            ("my tools/cc", "my tools/cc.exe"),
        ] {
            assert_eq!(Path::new(&lookup.runnable(program.as_ref())), root.path().join(file));
        }
        assert_eq!(lookup.runnable("sh".as_ref()), "sh");
        assert_eq!(
            crate::toolchain::run::variables::words("my tools/cc".into(), &lookup),
            ["my tools/cc"]
        );
        assert_eq!(
            crate::toolchain::run::variables::words("my tools/ld".into(), &lookup),
            ["my", "tools/ld"]
        );
    }
}
