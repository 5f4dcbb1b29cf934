//! Asks the preprocessor what macros expand to.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

use super::flags::is_flag;
use super::invocation::{Invocation, TIMEOUT};
use super::opened::Opened;
use super::output::{Keep, Output};
use super::scratch::ScratchFile;
use super::{command_line, line_markers, probe};
use crate::toolchain::error::{Error, ErrorKind, quote};
use crate::toolchain::macro_values::MacroValues;

/// Tells clang not to report the flags that a run does not use.
const ALLOW_UNUSED: &str = "-Qunused-arguments";

#[derive(Clone, Debug)]
pub(crate) struct Preprocessor(Invocation);

impl Preprocessor {
    #[inline]
    pub(crate) fn new(command: &Command) -> Self {
        let mut this = Self(Invocation::from(command));
        this.0.tool = quote(&this.program().join(" ".as_ref()).to_string_lossy());
        // Turn warnings off, or `-Werror` would fail on a linker flag that preprocessing does not
        // use.
        this.0.flags = vec!["-E".into(), "-w".into()];
        let has_compiler = |words: &[OsString]| this.with(words).has_compiler();
        this.with(&command_line::for_probe(&this.0.words, &this.0.lookup(), &has_compiler))
    }

    /// Returns whether this command, or a start of it, preprocesses a file. A compiler can fail with
    /// only some of its flags, as `gcc -include config.h` does without a later `-I`.
    #[inline]
    fn has_compiler(&self) -> bool {
        let is_compiler = |command: &Self| command.predefined(&[]).is_ok();
        self.starts().any(|start| is_compiler(&start)) || is_compiler(self)
    }

    /// Returns a copy that runs `words` instead.
    #[inline]
    fn with(&self, words: &[OsString]) -> Self {
        Self(Invocation { words: words.into(), ..self.invocation() })
    }

    /// Returns a copy whose error messages name `name` instead of the compiler.
    #[inline]
    pub(crate) fn named(&self, name: &str) -> Self {
        Self(Invocation { tool: quote(name), ..self.invocation() })
    }

    #[inline]
    pub(crate) fn invocation(&self) -> Invocation {
        self.0.clone()
    }

    /// Returns each shorter command that ends in a word other than a flag, the shortest first.
    #[inline]
    pub(crate) fn starts(&self) -> impl Iterator<Item = Self> {
        let starts = (1..self.0.words.len()).map(|len| &self.0.words[..len]);
        let starts = starts.filter(|words| words.last().is_some_and(|last| !is_flag(last)));
        starts.map(|words| self.with(words))
    }

    /// Returns the values that the macros `names` have without any header.
    #[inline]
    pub(crate) fn predefined<'a>(&self, names: &'a [&'a str]) -> Result<MacroValues<'a>, Error> {
        let output = self.run(None, names, self.is_cpp())?;
        let texts = self.texts(output, names)?.ok_or_else(|| {
            self.0.error(ErrorKind::NoVersion, "is not a C compiler: it did not preprocess a file")
        })?;
        Ok(MacroValues { names, texts, files: Vec::new() })
    }

    /// Returns the values that the macros `names` have after `#include <header>`.
    ///
    /// A compiler such as `gcc` or `cl` takes the language from the name of each file, so its
    /// command does not tell whether the build is C++. If C fails on the header, or finds a macro
    /// undefined, the header is tried as C++. That retry must not read another copy of the library.
    #[inline]
    pub(crate) fn after<'a>(
        &self,
        header: &str,
        names: &'a [&'a str],
    ) -> Result<MacroValues<'a>, Error> {
        let (first, in_first) = self.include(header, names, self.is_cpp())?;
        if self.is_cpp() || first.as_ref().is_ok_and(MacroValues::are_all_defined) {
            return first;
        }
        let Ok((Ok(retry), in_retry)) = self.include(header, names, true) else { return first };
        let retry_counts = if first.is_err() {
            // No C build can include this header, so the files that C opened for it do not matter.
            !in_retry.misses_header_of(&in_first, header)
        } else {
            // A C build can include it, and may then get an older copy of any file that it includes.
            retry.are_all_defined() && !in_first.is_empty() && !in_retry.replaces_one_of(&in_first)
        };
        if retry_counts { Ok(retry) } else { first }
    }

    /// Includes `header` in one language. If the compiler runs to its end, this returns what came of
    /// the header, and the files that were opened even if it failed.
    #[inline]
    fn include<'a>(
        &self,
        header: &str,
        names: &'a [&'a str],
        is_cpp: bool,
    ) -> Result<(Result<MacroValues<'a>, Error>, Opened), Error> {
        let output = self.run(Some(header), names, is_cpp).map_err(|error| match error.kind() {
            // It is the compiler that is missing, and not the library.
            ErrorKind::NotInstalled => Error::new(ErrorKind::Failed, error.to_string()),
            _ => error,
        })?;
        let opened = Opened::of(&output, self.0.directory.as_deref().unwrap_or("".as_ref()));
        if probe::finds_no_header(&output, header) {
            let problem = format!("is not installed: the compiler finds no <{header}>");
            return Ok((Err(self.0.error(ErrorKind::NotInstalled, &problem)), opened));
        }
        let values = self.texts(output, names).and_then(|texts| match texts {
            Some(texts) => Ok(MacroValues { names, texts, files: opened.to_watch(header) }),
            None => {
                Err(self.0.error(ErrorKind::Failed, &format!("gave no macros after <{header}>")))
            }
        });
        Ok((values, opened))
    }

    /// Returns the texts of the macros if the output has them, and fails if the compiler did.
    #[inline]
    fn texts(&self, output: Output, names: &[&str]) -> Result<Option<Vec<Option<String>>>, Error> {
        match output.status.success() {
            true => Ok(probe::texts(&output, names.len())),
            false => Err(self.0.failed(&probe::from_first_error(output))),
        }
    }

    #[inline]
    fn run(&self, header: Option<&str>, names: &[&str], is_cpp: bool) -> Result<Output, Error> {
        self.0.check_platform()?;
        let file_name = format!("{}.{}", probe::STEM, if is_cpp { "cpp" } else { "c" });
        let file =
            ScratchFile::new(&file_name, &probe::source(header, names)).map_err(|cause| {
                Error::new(ErrorKind::Failed, format!("{} cannot be checked: {cause}", self.0.tool))
            })?;
        // `clang-cl` would read a path such as `/Users/..` as the flag `/U`.
        let mut path =
            OsString::from(if file.path().starts_with("/") && cfg!(unix) { "/." } else { "" });
        path.push(file.path());
        let run_with = |flag: Option<&str>| {
            let mut invocation = self.invocation();
            invocation.flags.extend(flag.map(OsString::from));
            invocation.flags.push(path.clone());
            // A header's output may be far longer than what is kept, and the values come after it.
            invocation.run(TIMEOUT, true, Keep::End(line_markers::name_in))
        };
        let fails_on =
            |output: &Output, text: &str| !output.status.success() && output.stderr.contains(text);

        // In spite of `-w`, a recent clang fails under `-Werror` on a flag that `-E` does not use.
        // `-Werror` cannot be dropped instead, because nvcc's takes a value.
        let first = run_with(None)?;
        if !fails_on(&first, "unused-command-line-argument") {
            return Ok(first);
        }
        // gcc also names that warning if it is among the flags, but it refuses clang's remedy.
        let second = run_with(Some(ALLOW_UNUSED))?;
        Ok(if fails_on(&second, ALLOW_UNUSED) { first } else { second })
    }

    /// Returns the words before the first flag, which are the compiler and any wrapper.
    #[inline]
    fn program(&self) -> &[OsString] {
        let flags = self.0.words[1..].iter().position(|word| is_flag(word));
        &self.0.words[..flags.map_or(self.0.words.len(), |at| at + 1)]
    }

    /// Returns whether the name of the compiler, or its `-std` flag, says that the build is C++.
    #[inline]
    fn is_cpp(&self) -> bool {
        // A word with `=` sets a variable, as in `env CXX=g++ gcc`.
        let names = self.program().iter().filter(|word| !word.to_string_lossy().contains('='));
        let mut names = names.filter_map(|word| Path::new(word).file_name());
        let is_cpp_standard = |word: &OsString| {
            let word = word.to_string_lossy();
            let starts = |flag: &&str| word.starts_with(flag);
            ["-std=", "--std=", "-std:", "/std:"].iter().any(starts) && word.contains("++")
        };
        names.any(|name| name.to_string_lossy().contains("++"))
            || self.0.words.iter().any(is_cpp_standard)
    }
}
