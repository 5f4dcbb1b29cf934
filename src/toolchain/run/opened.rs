//! The files that one run of a preprocessor has opened.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::output::Output;
use super::{line_markers, probe};

/// The files that the line markers name. Some may not exist, since a `#line` can name any file and a
/// wrapper can change the directory.
pub(super) struct Opened(Vec<PathBuf>);

impl Opened {
    /// Collects the files of a run in `directory`, other than the probe's own source.
    #[inline]
    pub(super) fn of(output: &Output, directory: &Path) -> Self {
        // With `-g`, gcc also names its working directory, with a slash at the end.
        let names = output.picks.iter().filter(|name| !name.ends_with(b"/"));
        let files = names.map(|name| line_markers::file(name, directory));
        Self(files.filter(|file| file.file_stem().is_some_and(|it| it != probe::STEM)).collect())
    }

    /// Returns whether the run named no file, which means that its line markers are turned off.
    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Returns whether the run `as_c` opened a copy of `header` that this run, as C++, did not.
    #[inline]
    pub(super) fn misses_header_of(&self, as_c: &Self, header: &str) -> bool {
        as_c.without(self).any(|file| file.ends_with(header))
    }

    /// Returns whether this run, as C++, opened another file in place of one that the run `as_c`
    /// opened. That happens if a folder is searched for only one language, as with `C_INCLUDE_PATH`.
    #[inline]
    pub(super) fn replaces_one_of(&self, as_c: &Self) -> bool {
        // The standard library of C++ has its own forms of C's headers, such as `tgmath.h`.
        let is_standard = |file: &Path| file.ancestors().any(|it| it.ends_with("include/c++"));
        let added: BTreeSet<_> =
            self.without(as_c).filter(|it| !is_standard(it)).map(name).collect();
        as_c.without(self).any(|file| added.contains(&name(file)))
    }

    /// Returns the files that Cargo should watch. A missing file is kept if the compiler must have
    /// read it, so that the user is told that it cannot be watched. That is so for `header` itself,
    /// and for a path that could not be decoded.
    #[inline]
    pub(super) fn to_watch(&self, header: &str) -> Vec<PathBuf> {
        let is_real = |file: &&PathBuf| {
            file.is_file()
                || (file.ends_with(header) && !self.has_existing(header))
                || file.to_string_lossy().contains(char::REPLACEMENT_CHARACTER)
        };
        self.0.iter().filter(is_real).cloned().collect()
    }

    #[inline]
    fn has_existing(&self, header: &str) -> bool {
        self.0.iter().any(|file| file.ends_with(header) && file.is_file())
    }

    /// Returns the files that `other` does not have under any path.
    #[inline]
    fn without(&self, other: &Self) -> impl Iterator<Item = &Path> {
        let real = |file: &Path| file.canonicalize().unwrap_or_else(|_| file.into());
        let theirs: BTreeSet<PathBuf> = other.0.iter().map(|file| real(file)).collect();
        self.0.iter().map(PathBuf::as_path).filter(move |file| !theirs.contains(&real(file)))
    }
}

/// Returns the last part of a path in lower case, since some file systems ignore case.
#[inline]
fn name(file: &Path) -> String {
    file.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}
