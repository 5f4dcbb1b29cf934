//! Decides which of a C compiler's flags to pass when its preprocessor is asked for macros.
//!
//! It keeps every flag that could change a macro. It drops those that write a file, and those that
//! make `-E` print anything but the expanded source with its line markers.

use std::ffi::{OsStr, OsString};
use std::mem;

#[rustfmt::skip]
const DROPPED: &[&str] = &[
    "-M", "-MM", "-MD", "-MMD", "-MP", "-MG", "--dependencies", "--user-dependencies",
    "--write-dependencies", "--write-user-dependencies", "--print-missing-file-dependencies",
    "-dM", "-P", "-EP", "/P", "/EP", "--no-line-commands", "-C", "-CC", "-fdebug-cpp",
    "-fdirectives-only", "-frewrite-includes", "-frewrite-imports", "-fkeep-system-includes",
    "-fpch-preprocess",
];

/// These flags are dropped with the word after them.
#[rustfmt::skip]
const DROPPED_WITH_VALUE: &[&str] = &[
    "-o", "--output", "-MF", "-MT", "-MQ", "-MJ", "--serialize-diagnostics", "-dependency-file",
    "--output-file", "--dependency-output", "--dependency-target-name",
];

#[rustfmt::skip]
const DROPPED_PREFIXES: &[&str] = &[
    "-MF", "-MT", "-MQ", "-MJ", "--output=", "-save-temps", "--save-temps", "-ftime-trace", "-fdeps-",
    "--output-file=", "--dependency-output=", "--dependency-target-name=", "--generate-dependenc",
    "--generate-nonsystem-dependencies", "-time=", "--time=",
];

/// The word after one of these flags is its value, whatever that word looks like.
#[rustfmt::skip]
const KEPT_WITH_VALUE: &[&str] = &[
    "-I", "/I", "-D", "/D", "-U", "-L", "-l", "-F", "-B", "-x", "-include", "-imacros", "-isystem",
    "-iquote", "-idirafter", "-iframework", "-iprefix", "-iwithprefix", "-iwithprefixbefore", "-imsvc",
    "-isysroot", "--sysroot", "--include-directory", "-target", "-framework", "--param", "-ccbin",
    "--compiler-bindir", "--include-path", "-odir",
];

/// Flags that look like `-ofile` but do not name an output file.
const NOT_OUTPUTS: &[&str] = &["-openmp", "-opt", "-objc", "-object", "-odir"];

/// The program that reads a list of flags.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reader {
    Driver,
    /// To Microsoft's compiler and its imitators, `-MD` and `-MT` choose a runtime library.
    Microsoft,
    /// To the preprocessor itself, the word after `-MD` or `-MMD` is a file.
    Preprocessor,
}

#[inline]
pub(super) fn is_flag(word: &OsStr) -> bool {
    word.as_encoded_bytes().starts_with(b"-")
}

/// Decides on one flag after another.
#[derive(Default)]
pub(super) struct Filter {
    /// If the next word is the value of a flag, this tells whether that flag was kept.
    keeps_value: Option<bool>,
    has_architecture: bool,
}

impl Filter {
    /// Returns whether the next word is the value of a flag.
    #[inline]
    pub(super) fn expects_value(&self) -> bool {
        self.keeps_value.is_some()
    }

    #[inline]
    pub(super) fn keeps(&mut self, word: &OsStr, reader: Reader) -> bool {
        if let Some(keeps) = self.keeps_value.take() {
            return keeps;
        }
        let word = &*word.to_string_lossy();
        let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| word.starts_with(prefix));
        if reader == Reader::Microsoft && starts(&["-MD", "-MT", "-MP"]) {
            return true;
        }
        self.keeps_value = match word {
            // Clang compiles for several architectures at once, but preprocesses for only one.
            "-arch" => Some(!mem::replace(&mut self.has_architecture, true)),
            "-MD" | "-MMD" if reader == Reader::Preprocessor => Some(false),
            _ if DROPPED_WITH_VALUE.contains(&word) => Some(false),
            _ => KEPT_WITH_VALUE.contains(&word).then_some(true),
        };
        let is_output = word.starts_with("-o") && !starts(NOT_OUTPUTS);
        self.keeps_value
            .unwrap_or(!(is_output || DROPPED.contains(&word) || starts(DROPPED_PREFIXES)))
    }

    /// Filters flags with commas between them. Returns `None` if no flag is left.
    #[inline]
    pub(super) fn list(&mut self, list: &OsStr, reader: Reader) -> Option<OsString> {
        let Some(text) = list.to_str() else {
            return self.keeps(list, reader).then(|| list.into());
        };
        let kept: Vec<&str> =
            text.split(',').filter(|flag| self.keeps(flag.as_ref(), reader)).collect();
        // A list that ends in `-MD` names no file.
        if reader == Reader::Preprocessor && text.ends_with("MD") {
            self.keeps_value = None;
        }
        (!kept.is_empty()).then(|| kept.join(",").into())
    }
}
