//! Chooses which of a C compiler's flags to pass when its preprocessor is asked for macros.
//!
//! It keeps every flag that could change a macro. It drops those that write a file, and those that
//! make `-E` print anything but the expanded source with its line markers.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use super::lookup::Lookup;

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

/// Flags that look like `-ofile` but do not name an output file. The last two belong to the wrapper
/// `stdbuf`.
const NOT_OUTPUTS: &[&str] = &["-openmp", "-opt", "-objc", "-object", "-odir", "-oL", "-o0"];

/// The program that reads a list of flags.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reader {
    Driver,
    /// To Microsoft's compiler and its imitators, `-MD` and `-MT` choose a runtime library.
    Microsoft,
    /// To the preprocessor itself, the word after `-MD` or `-MMD` is a file.
    Preprocessor,
}

/// What a forwarding flag, such as `-Xclang`, hands to another program in the word after it.
enum Forwarded {
    Flag(Reader),
    /// Flags with commas between them, which `nvcc` passes to the host's compiler.
    List,
    /// A flag for a program that takes no part in preprocessing.
    Unrelated,
}

/// Returns `words`, a program and its arguments, without the flags that would spoil a probe.
#[inline]
pub(super) fn for_probe(words: &[OsString], lookup: &Lookup<'_>) -> Vec<OsString> {
    let reader = if is_microsoft(words, lookup) { Reader::Microsoft } else { Reader::Driver };
    let (mut own, mut forwarded) = (Filter::default(), Filter::default());
    let (mut kept, mut rest) = (vec![words[0].clone()], words[1..].iter());
    while let Some(word) = rest.next() {
        if let Some(kind) = forwarded_by(word) {
            // A forwarding flag is kept or dropped together with its value. Left alone, it would
            // swallow the next flag.
            let Some(next) = rest.next() else { break };
            let next = match kind {
                Forwarded::Flag(reader) => forwarded.keeps(next, reader).then(|| next.clone()),
                Forwarded::List => forwarded.list(next, Reader::Driver),
                Forwarded::Unrelated => Some(next.clone()),
            };
            kept.extend(next.into_iter().flat_map(|next| [word.clone(), next]));
        } else if let Some((prefix, list, reader)) = joined_list(word) {
            kept.extend(
                forwarded
                    .list(list.as_ref(), reader)
                    .map(|list| OsString::from_iter([OsStr::new(prefix), &list])),
            );
        } else if own.keeps(word, reader) {
            kept.push(word.clone());
        }
    }
    kept
}

#[inline]
pub(super) fn is_flag(word: &OsStr) -> bool {
    word.as_encoded_bytes().starts_with(b"-")
}

/// Decides on one flag after another.
#[derive(Default)]
struct Filter {
    /// Whether the next word is the value of a dropped flag.
    drops_next: bool,
}

impl Filter {
    #[inline]
    fn keeps(&mut self, word: &OsStr, reader: Reader) -> bool {
        let word = &*word.to_string_lossy();
        let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| word.starts_with(prefix));
        if std::mem::take(&mut self.drops_next) {
            return false;
        }
        if reader == Reader::Microsoft && starts(&["-MD", "-MT", "-MP"]) {
            return true;
        }
        self.drops_next = DROPPED_WITH_VALUE.contains(&word)
            || (reader == Reader::Preprocessor && matches!(word, "-MD" | "-MMD"));
        let is_output = word.starts_with("-o") && !starts(NOT_OUTPUTS);
        !(self.drops_next || is_output || DROPPED.contains(&word) || starts(DROPPED_PREFIXES))
    }

    /// Filters flags with commas between them. Returns `None` if no flag is left.
    #[inline]
    fn list(&mut self, list: &OsStr, reader: Reader) -> Option<OsString> {
        let Some(text) = list.to_str() else {
            return self.keeps(list, reader).then(|| list.into());
        };
        let kept: Vec<&str> =
            text.split(',').filter(|flag| self.keeps(flag.as_ref(), reader)).collect();
        // A list that ends in `-MD` names no file.
        self.drops_next &= reader != Reader::Preprocessor || !text.ends_with("MD");
        (!kept.is_empty()).then(|| kept.join(",").into())
    }
}

/// Returns what the word after `flag` is, if `flag` hands that word to another program.
#[inline]
fn forwarded_by(flag: &OsStr) -> Option<Forwarded> {
    match &*flag.to_string_lossy() {
        "-Xpreprocessor" => Some(Forwarded::Flag(Reader::Preprocessor)),
        "-Xclang" => Some(Forwarded::Flag(Reader::Driver)),
        flag if flag.starts_with("-Xarch_") => Some(Forwarded::Flag(Reader::Driver)),
        "-Xcompiler" | "--compiler-options" => Some(Forwarded::List),
        "-Xlinker" | "-Xassembler" | "-Xanalyzer" | "-Xptxas" | "-Xnvlink" | "-Xarchive"
        | "-mllvm" | "--linker-options" | "--ptxas-options" | "--nvlink-options"
        | "--archive-options" => Some(Forwarded::Unrelated),
        _ => None,
    }
}

/// Splits a word such as `-Wp,-DA,-DB` into its prefix and its list of flags.
#[inline]
fn joined_list(word: &OsStr) -> Option<(&'static str, &str, Reader)> {
    let prefixes = [
        ("-Wp,", Reader::Preprocessor),
        ("-Xcompiler=", Reader::Driver),
        ("--compiler-options=", Reader::Driver),
        ("-Xclang=", Reader::Driver),
        ("-clang:", Reader::Driver),
        ("/clang:", Reader::Driver),
    ];
    let word = word.to_str()?;
    prefixes
        .into_iter()
        .find_map(|(prefix, reader)| Some((prefix, word.strip_prefix(prefix)?, reader)))
}

/// Returns whether the command runs `cl`, or a compiler that takes its flags.
#[inline]
fn is_microsoft(words: &[OsString], lookup: &Lookup<'_>) -> bool {
    words.iter().enumerate().any(|(at, word)| {
        if ["-nologo", "/nologo", "--driver-mode=cl"].iter().any(|flag| word == flag) {
            return true;
        }
        let name = Path::new(word).file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let name =
            [".exe", ".bat", ".cmd"].iter().find_map(|it| name.strip_suffix(it)).unwrap_or(&name);
        let name = name.trim_end_matches(|last: char| last.is_ascii_digit() || "-.".contains(last));
        let has_name =
            matches!(name, "cl" | "icl") || name.ends_with("-cl") || name.contains("-cl-");
        // A word after a flag may be that flag's value, as in `-I include/CL`.
        let is_program =
            || at == 0 || !is_flag(&words[at - 1]) || lookup.executable(word).is_some();
        has_name && !is_flag(word) && is_program()
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::toolchain::run::lookup::Rule;

    /// `cl` cannot be installed, so its cases follow its manual. `tests/nvcc.rs` runs the real `nvcc`.
    #[test]
    fn a_flag_goes_with_its_value_and_its_forwarding_word() {
        let lookup = Lookup::new(OsString::new(), "".as_ref(), Rule::Command);
        for (line, want) in [
            ("nvcc -Xcompiler -MMD -O2", "nvcc -O2"),
            ("nvcc -Xcompiler -MMD,-MF,d.d,-fPIC -Xcompiler=-MD", "nvcc -Xcompiler -fPIC"),
            ("nvcc -Xcompiler -MF -Xcompiler d.d -odir out", "nvcc -odir out"),
            ("sccache cl.exe -MD -MTd -MP -openmp /EP", "sccache cl.exe -MD -MTd -MP -openmp"),
            ("clang-cl-14 -MT /clang:-MD /clang:-MFd.d", "clang-cl-14 -MT"),
            ("gcc -MD -include CL/cl.h -Iinclude/CL", "gcc -include CL/cl.h -Iinclude/CL"),
        ] {
            let words: Vec<OsString> = line.split(' ').map(Into::into).collect();
            assert_eq!(for_probe(&words, &lookup).join(" ".as_ref()), want);
        }
    }
}
