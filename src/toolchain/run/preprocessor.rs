//! Asks the preprocessor what macros expand to.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

use super::flags::{self, is_flag};
use super::invocation::{Invocation, TIMEOUT};
use super::line_markers;
use super::output::{Keep, Output};
use super::scratch::ScratchFile;
use crate::toolchain::error::{Error, ErrorKind, quote};
use crate::toolchain::macro_values::MacroValues;

/// The word that separates the macros' values in the output. The source has it only inside a
/// `#define`, so a program that merely repeats its input gives no values.
const MARK: &str = "static_semver_mark";
const UNDEFINED: &str = "static_semver_undefined";
const NO_HEADER: &str = "static_semver_no_header";

#[derive(Clone, Debug)]
pub(crate) struct Preprocessor(Invocation);

impl Preprocessor {
    #[inline]
    pub(crate) fn new(command: &Command) -> Self {
        let mut this = Self(Invocation::from(command));
        this.0.tool = quote(&this.program().join(" ".as_ref()).to_string_lossy());
        this.0.words = flags::for_probe(&this.0.words, &this.0.lookup());
        // Turn warnings off, or `-Werror` would fail on a linker flag that preprocessing does not
        // use.
        this.0.flags = vec!["-E".into(), "-w".into()];
        this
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
        starts.map(|words| Self(Invocation { words: words.into(), ..self.invocation() }))
    }

    /// Returns the values that the macros `names` have without any header.
    #[inline]
    pub(crate) fn predefined<'a>(&self, names: &'a [&'a str]) -> Result<MacroValues<'a>, Error> {
        self.values(None, names, self.is_cpp())
    }

    /// Returns the values that the macros `names` have after `#include <header>`.
    ///
    /// A compiler such as `gcc` or `cl` takes the language from the name of each file, so its
    /// command does not tell whether the build is C++. A header that C cannot read is tried as C++.
    #[inline]
    pub(crate) fn after<'a>(
        &self,
        header: &str,
        names: &'a [&'a str],
    ) -> Result<MacroValues<'a>, Error> {
        let first = self.values(Some(header), names, self.is_cpp());
        let is_settled = match &first {
            Ok(values) => values.are_all_defined(),
            Err(error) => error.kind() == ErrorKind::TimedOut,
        };
        if is_settled || self.is_cpp() {
            return first;
        }
        match (first, self.values(Some(header), names, true)) {
            (Err(_), Ok(as_cpp)) => Ok(as_cpp),
            (Ok(_), Ok(as_cpp)) if as_cpp.are_all_defined() => Ok(as_cpp),
            (as_c, _) => as_c,
        }
    }

    #[inline]
    fn values<'a>(
        &self,
        header: Option<&str>,
        names: &'a [&'a str],
        is_cpp: bool,
    ) -> Result<MacroValues<'a>, Error> {
        self.0.check_platform()?;
        let file_name = if is_cpp { "version-probe.cpp" } else { "version-probe.c" };
        let file = ScratchFile::new(file_name, &source(header, names)).map_err(|cause| {
            Error::new(ErrorKind::Failed, format!("{} cannot be checked: {cause}", self.0.tool))
        })?;
        let mut invocation = self.invocation();
        // `clang-cl` would read a path such as `/Users/..` as the flag `/U`.
        let mut path =
            OsString::from(if file.path().starts_with("/") && cfg!(unix) { "/." } else { "" });
        path.push(file.path());
        invocation.flags.push(path);

        // A header's output may be far longer than what is kept, and the values come after it.
        let output =
            invocation.run(TIMEOUT, true, Keep::End(line_markers::name_in)).map_err(|error| {
                match header {
                    Some(_) if error.kind() == ErrorKind::NotInstalled => {
                        Error::new(ErrorKind::Failed, error.to_string())
                    }
                    _ => error,
                }
            })?;
        let code = output.stdout.lines().filter(|line| !line.trim_start().starts_with('#'));
        let code = code.map(str::trim).collect::<Vec<_>>().join(" ");
        let texts: Vec<String> = code.split(MARK).skip(1).map(|text| text.trim().into()).collect();
        match header {
            Some(header)
                if code.contains(NO_HEADER) || says_no_header(&output, file_name, header) =>
            {
                let problem = format!("is not installed: the compiler finds no <{header}>");
                Err(self.0.error(ErrorKind::NotInstalled, &problem))
            }
            _ if !output.status.success() => Err(self.0.failed(&from_first_error(output))),
            _ if texts.len() == names.len() + 1 => {
                // Only files that exist are listed, so this leaves out the scratch file.
                drop(file);
                let directory = self.0.directory.as_deref().unwrap_or("".as_ref());
                let files =
                    output.picks.iter().filter_map(|name| line_markers::file(name, directory));
                let texts = texts.into_iter().map(|text| (text != UNDEFINED).then_some(text));
                Ok(MacroValues {
                    names,
                    texts: texts.take(names.len()).collect(),
                    files: files.collect(),
                })
            }
            Some(header) => {
                Err(self.0.error(ErrorKind::Failed, &format!("gave no macros after <{header}>")))
            }
            None => Err(self
                .0
                .error(ErrorKind::NoVersion, "is not a C compiler: it did not preprocess a file")),
        }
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
        let has_plus = |text: &std::ffi::OsStr| text.to_string_lossy().contains("++");
        let is_standard = |word: &&OsString| {
            word.to_string_lossy().trim_start_matches(['-', '/']).starts_with("std")
        };
        self.program().iter().filter_map(|word| Path::new(word).file_name()).any(has_plus)
            || self.0.words.iter().filter(is_standard).any(|word| has_plus(word))
    }
}

#[inline]
fn source(header: Option<&str>, names: &[&str]) -> String {
    let mut source = format!("#define STATIC_SEMVER_NEXT {MARK}\n");
    if let Some(header) = header {
        // Between `<` and `>`, an older gcc would expand the `linux` of `linux/version.h` to `1`.
        source += &format!(
            "#ifdef __has_include\n#if !__has_include(\"{header}\")\n\
             #define STATIC_SEMVER_ABSENT {NO_HEADER}\nSTATIC_SEMVER_ABSENT\n#endif\n#endif\n\
             #ifndef STATIC_SEMVER_ABSENT\n#include <{header}>\n#endif\n"
        );
    }
    for name in names {
        source +=
            &format!("STATIC_SEMVER_NEXT\n#ifdef {name}\n{name}\n#else\n{UNDEFINED}\n#endif\n");
    }
    source + "STATIC_SEMVER_NEXT\n"
}

/// Returns whether the compiler reports `header` itself as missing. This is for compilers without
/// `__has_include`. A missing nested header is reported on a line that does not name our file.
#[inline]
fn says_no_header(output: &Output, file_name: &str, header: &str) -> bool {
    let says_missing = |line: &str| {
        ["not found", "No such file", "cannot open", "cannot find", "C1083"]
            .iter()
            .any(|it| line.contains(it))
    };
    let is_ours = |line: &str| line.contains(file_name) && line.contains(header);
    !output.status.success()
        && output.stderr.lines().any(|line| is_ours(line) && says_missing(line))
}

/// Cuts the output down to its first error. A message quotes only the start of the output, and a
/// long chain of "included from" lines could fill that.
#[inline]
fn from_first_error(output: Output) -> Output {
    let Some(error) = output.stderr.find("error") else { return output };
    let line = output.stderr[..error].rfind('\n').map_or(0, |newline| newline + 1);
    let start =
        output.stderr[line..error].rfind(['/', '\\']).map_or(line, |slash| line + slash + 1);
    Output { stderr: output.stderr[start..].into(), stdout: String::new(), ..output }
}
