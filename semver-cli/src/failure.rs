//! What goes to standard error.

use std::fmt::Display;
use std::io::{self, Write};

use semver_runtime::{Level, Version};

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("unknown flag `{}`; see `semver --help`", excerpt(.0))]
    UnknownFlag(String),
    #[error("`{0}` needs a value")]
    MissingValue(String),
    #[error(
        "`{flag}` needs a value, and found `{}`, which looks like a flag; put a variable that may be \
         empty in quotes, as in `{flag} \"$NAME\"`",
        excerpt(found)
    )]
    FlagAsValue { flag: String, found: String },
    #[error("`{0}` needs a value; for the version of this program, use `-V`")]
    MissingVersion(String),
    #[error("`{}` is not a level or a version; {advice}", excerpt(word))]
    UnknownLevel { word: String, advice: String },
    #[error("found no valid version or level after `-i`: {0}")]
    NoVersionToIncrement(String),
    #[error("`-n` takes 0, 1 or false, and found `{}`", excerpt(.0))]
    UnknownBase(String),
    #[error("`{word}` is not a version; {advice}")]
    NameAsOperand { word: String, advice: String },
    #[error("`{word}` is not a version, and `-i` has no level; write `-i {level}`")]
    LevelAsOperand { word: String, level: Level },
    #[error(
        "`{}` looks like a range or a piece of one; give the whole range to `-r`, in quotes, as in \
         `-r \">=1.2 <2\"`",
        excerpt(.0)
    )]
    RangeAsOperand(String),
    #[error("`--build` needs `--increment`")]
    BuildWithoutIncrement,
    #[error("`--as-given` cannot go with `--increment`, which prints a new version")]
    IncrementAsGiven,
    #[error("no version was given; to read versions from standard input, add the operand `-`")]
    NoVersion,
    #[error("`--desugar` needs a range, given with `-r`")]
    NoRange,
    #[error("`{0}` is given twice")]
    Repeated(String),
    #[error("`{0}` cannot go with `{1}`")]
    Conflict(&'static str, &'static str),
    #[error(
        "`--format` has `{}`; expected {{version}}, {{major}}, {{minor}}, {{patch}}, {{prerelease}} \
         or {{build}}, or a doubled brace for a literal one",
        excerpt(.0)
    )]
    UnknownName(String),
    #[error("`--diff` takes exactly two versions, and found {0}")]
    DiffCount(u64),
    #[error("`--diff` takes exactly two versions: {0}")]
    DiffOperand(String),
    #[error("no input starts with the prefix `{}`", excerpt(.0))]
    NoPrefix(String),
    #[error(
        "`--increment` takes exactly one version and no range, or else one of `--max` and `--min`"
    )]
    CrowdedIncrement,
    #[error(
        "`--max` picked {highest}, and its increment {next} is not higher; to continue that \
         prerelease, leave out `--preid`"
    )]
    NotHigher { highest: Version, next: Version },
    #[error("found no valid version: {0}")]
    NoValidVersion(String),
    #[error("{0:#}")]
    Semver(#[from] semver_runtime::Error),
    #[error("cannot read standard input: {0}")]
    Input(io::Error),
    #[error("cannot write standard output: {0}")]
    Output(#[from] io::Error),
}

pub fn warn(message: impl Display) {
    // Use a single write, and do not panic if standard error is closed.
    let _ = io::stderr().write_all(format!("semver: {message}\n").as_bytes());
}

/// Returns the start of a user's text, escaped so that it is safe to show on a terminal.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(100) {
        Some((cut, _)) => escape(&text[..cut]) + "…",
        None => escape(text),
    }
}

pub fn escape(text: &str) -> String {
    text.escape_debug().to_string()
}
