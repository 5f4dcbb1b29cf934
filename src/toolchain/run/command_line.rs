//! Works out which program each word of a compiler's command is for: a wrapper, the compiler, or a
//! program that the compiler hands flags to. `flags` then decides on each flag.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use super::flags::{Filter, Reader, is_flag};
use super::lookup::Lookup;

/// Returns `words`, a program and its arguments, without the flags that would spoil a probe.
///
/// The words before the compiler are left alone, since the `-C` of `env -C build gcc` is not gcc's.
/// Where a flag could be a wrapper's, `has_compiler` is asked about the words before that flag. It
/// may run them, so it gets them filtered too.
#[inline]
pub(super) fn for_probe(
    words: &[OsString],
    lookup: &Lookup<'_>,
    has_compiler: &dyn Fn(&[OsString]) -> bool,
) -> Vec<OsString> {
    let (readers, mut start) = (Readers::of(words, lookup), 1);
    loop {
        let Filtered { kept, doubt } = filter(words, start, readers);
        match doubt {
            Some((before, program)) if !has_compiler(&kept[..before]) => start = program + 1,
            _ => return kept,
        }
    }
}

struct Filtered {
    kept: Vec<OsString>,
    /// How many words were kept before the first dropped flag, and the position in the whole command
    /// of the first later word that could be a program.
    doubt: Option<(usize, usize)>,
}

/// Filters the words from `start` on, as the flags of a compiler.
#[inline]
fn filter(words: &[OsString], start: usize, readers: Readers) -> Filtered {
    let (mut own, mut forwarded) = (Filter::default(), Filter::default());
    let (mut kept, mut rest) = (words[..start].to_vec(), words.iter().enumerate().skip(start));
    let (mut dropped, mut program) = (None, None);
    while let Some((at, word)) = rest.next() {
        let is_value = own.expects_value();
        if let Some(kind) = forwarded_by(word, readers).filter(|_| !is_value) {
            // A forwarding flag is kept or dropped together with its value. Left alone, it would
            // swallow the next flag.
            let Some((_, next)) = rest.next() else { break };
            let next = match kind {
                Forwarded::Flag(reader) => forwarded.keeps(next, reader).then(|| next.clone()),
                Forwarded::List(reader) => forwarded.list(next, reader),
                Forwarded::Unrelated => Some(next.clone()),
            };
            kept.extend(next.into_iter().flat_map(|next| [word.clone(), next]));
        } else if let Some((prefix, list, reader)) =
            joined_list(word, readers).filter(|_| !is_value)
        {
            let list = forwarded.list(list.as_ref(), reader);
            kept.extend(list.map(|list| OsString::from_iter([OsStr::new(prefix), &list])));
        } else if own.keeps(word, readers.compiler) {
            kept.push(word.clone());
            if dropped.is_some() && !is_value && !is_flag(word) {
                program = program.or(Some(at));
            }
        } else {
            dropped = dropped.or(Some(kept.len()));
        }
    }
    Filtered { kept, doubt: dropped.zip(program) }
}

/// How the compiler reads flags, and how the host's compiler does, which `nvcc` hands flags to.
#[derive(Clone, Copy)]
struct Readers {
    compiler: Reader,
    host: Reader,
}

impl Readers {
    /// Looks for signs of `cl`, or of a compiler that takes its flags.
    #[inline]
    fn of(words: &[OsString], lookup: &Lookup<'_>) -> Self {
        let mut readers = Self { compiler: Reader::Driver, host: Reader::Driver };
        for (at, word) in words.iter().enumerate() {
            let previous = words[..at].last().map_or("".into(), |it| it.to_string_lossy());
            let text = word.to_string_lossy();
            let (flag, value) = text.split_once('=').unwrap_or((&previous, &text));
            if HOST_FLAGS.contains(&flag) || matches!(flag, "-ccbin" | "--compiler-bindir") {
                if value.split([',', ' ']).any(is_nologo) || is_named_cl(value.as_ref()) {
                    readers.host = Reader::Microsoft;
                }
                continue;
            }
            // A word after a flag may be that flag's value, as in `-I include/CL`.
            let is_program = || !previous.starts_with('-') || lookup.executable(word).is_some();
            if is_nologo(&text) || text == "--driver-mode=cl" || (is_named_cl(word) && is_program())
            {
                readers = Self { compiler: Reader::Microsoft, host: Reader::Microsoft };
            }
        }
        readers
    }
}

#[inline]
fn is_nologo(flag: &str) -> bool {
    matches!(flag, "-nologo" | "/nologo")
}

#[inline]
fn is_named_cl(word: &OsStr) -> bool {
    let name = Path::new(word).file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let name =
        [".exe", ".bat", ".cmd"].iter().find_map(|it| name.strip_suffix(it)).unwrap_or(&name);
    let name = name.trim_end_matches(|last: char| last.is_ascii_digit() || "-.".contains(last));
    !is_flag(word)
        && (matches!(name, "cl" | "icl") || name.ends_with("-cl") || name.contains("-cl-"))
}

/// The flags with which `nvcc` hands flags to the host's compiler.
const HOST_FLAGS: [&str; 2] = ["-Xcompiler", "--compiler-options"];

/// What a forwarding flag, such as `-Xclang`, hands to another program in the word after it.
enum Forwarded {
    Flag(Reader),
    /// Flags with commas between them.
    List(Reader),
    /// A flag for a program that takes no part in preprocessing.
    Unrelated,
}

/// Returns what the word after `flag` is, if `flag` hands that word to another program.
#[inline]
fn forwarded_by(flag: &OsStr, readers: Readers) -> Option<Forwarded> {
    match &*flag.to_string_lossy() {
        "-Xpreprocessor" => Some(Forwarded::Flag(Reader::Preprocessor)),
        "-Xclang" => Some(Forwarded::Flag(Reader::Driver)),
        flag if flag.starts_with("-Xarch_") => Some(Forwarded::Flag(Reader::Driver)),
        flag if HOST_FLAGS.contains(&flag) => Some(Forwarded::List(readers.host)),
        "-Xlinker" | "-Xassembler" | "-Xanalyzer" | "-Xptxas" | "-Xnvlink" | "-Xarchive"
        | "-mllvm" | "--linker-options" | "--ptxas-options" | "--nvlink-options"
        | "--archive-options" => Some(Forwarded::Unrelated),
        _ => None,
    }
}

/// Splits a word such as `-Wp,-DA,-DB` into its prefix and its list of flags.
#[inline]
fn joined_list(word: &OsStr, readers: Readers) -> Option<(&'static str, &str, Reader)> {
    let prefixes = [
        ("-Wp,", Reader::Preprocessor),
        ("-Xcompiler=", readers.host),
        ("--compiler-options=", readers.host),
        ("-Xclang=", Reader::Driver),
        ("-clang:", Reader::Driver),
        ("/clang:", Reader::Driver),
    ];
    let word = word.to_str()?;
    prefixes
        .into_iter()
        .find_map(|(prefix, reader)| Some((prefix, word.strip_prefix(prefix)?, reader)))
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
            (
                "nvcc -MD -Xcompiler -nologo -Xcompiler -MD",
                "nvcc -Xcompiler -nologo -Xcompiler -MD",
            ),
            ("nvcc -MD -Xcompiler=-MT,/nologo,-P", "nvcc -Xcompiler=-MT,/nologo"),
            ("nvcc -MD -ccbin=cl.exe -Xcompiler -MDd", "nvcc -ccbin=cl.exe -Xcompiler -MDd"),
            ("nvcc -ccbin cl -MD -Xcompiler -MT", "nvcc -ccbin cl -Xcompiler -MT"),
            ("sccache cl.exe -MD -MTd -MP -openmp /EP", "sccache cl.exe -MD -MTd -MP -openmp"),
            ("clang-cl-14 -MT /clang:-MD /clang:-MFd.d", "clang-cl-14 -MT"),
            ("gcc -MD -include CL/cl.h -Iinclude/CL", "gcc -include CL/cl.h -Iinclude/CL"),
        ] {
            let words: Vec<OsString> = line.split(' ').map(Into::into).collect();
            let needs_no_run =
                |_: &[OsString]| panic!("`{line}` has no word that may be a program");
            assert_eq!(for_probe(&words, &lookup, &needs_no_run).join(" ".as_ref()), want);
        }
    }
}
