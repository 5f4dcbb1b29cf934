//! The command line.
//!
//! No argument-parsing crate supports npm's forms: `-rv` and `-rev` are single flags, `-i` takes a
//! value only if it is a level, and any argument splits at its first `=`.

use std::collections::VecDeque;

use semver_runtime::{Base, Level, Options};

use crate::failure::Failure;
use crate::slips::Suspects;
use crate::template::Template;

pub enum Command {
    Help,
    Version,
    Query(Box<Query>),
}

#[derive(Default)]
pub struct Query {
    pub operands: Vec<Operand>,
    pub ranges: Vec<String>,
    pub options: Options,
    pub coerce: bool,
    pub increment: Option<Level>,
    pub identifier: Option<String>,
    pub base: Base,
    pub build: Option<String>,
    pub as_given: bool,
    pub reverse: bool,
    pub max: bool,
    pub min: bool,
    pub desugar: bool,
    pub explain: bool,
    pub prefix: Option<String>,
    pub diff: bool,
    pub format: Option<Template>,
}

pub enum Operand {
    Text(String),
    Stdin,
}

impl From<String> for Operand {
    fn from(text: String) -> Self {
        if text == "-" { Self::Stdin } else { Self::Text(text) }
    }
}

pub fn parse(mut rest: VecDeque<String>) -> Result<Command, Failure> {
    if rest.is_empty() {
        return Ok(Command::Help);
    }
    let (mut query, mut suspects) = (Query::default(), Suspects::default());
    while let Some(mut argument) = rest.pop_front() {
        // This comes before the split at `=`, which would take `>=` apart.
        if suspects.note(&argument, false) {
            query.operands.push(argument.into());
            continue;
        }
        if let Some(equals) = argument.find('=') {
            rest.push_front(argument[equals + 1..].into());
            argument.truncate(equals);
            if argument.is_empty() {
                continue;
            }
        }
        let mut value = || rest.pop_front().ok_or_else(|| Failure::MissingValue(argument.clone()));
        match argument.as_str() {
            "-h" | "--help" | "-?" => return Ok(Command::Help),
            "-V" => return Ok(Command::Version),
            "-r" | "--range" => query.ranges.push(value()?),
            "-v" | "--version" => {
                let version = value().map_err(|_| Failure::MissingVersion(argument.clone()))?;
                suspects.note(&version, false);
                query.operands.push(version.into());
            }
            "--build" => query.build = Some(value()?),
            "--as-given" => query.as_given = true,
            "--preid" => query.identifier = Some(value()?),
            "-n" => query.base = base(value()?)?,
            "-i" | "--inc" | "--increment" => {
                query.increment = Some(level(&mut rest, &mut suspects))
            }
            "-l" | "--loose" => query.options = query.options.loose(true),
            "-p" | "--include-prerelease" => query.options = query.options.include_prerelease(true),
            "--rtl" | "--ltr" => query.options = query.options.right_to_left(argument == "--rtl"),
            "-c" | "--coerce" => query.coerce = true,
            "-rv" | "-rev" | "--rev" | "--reverse" => query.reverse = true,
            "--max" => query.max = true,
            "--min" => query.min = true,
            "--desugar" => query.desugar = true,
            "--explain" => query.explain = true,
            "--prefix" if query.prefix.is_none() => query.prefix = Some(value()?),
            "--format" if query.format.is_none() => query.format = Some(value()?.parse()?),
            "--prefix" | "--format" => return Err(Failure::Repeated(argument)),
            "--diff" => query.diff = true,
            "--" => {
                let operands = rest.drain(..).inspect(|operand| _ = suspects.note(operand, true));
                query.operands.extend(operands.map(Operand::from));
            }
            flag if is_flag(flag) => return Err(Failure::UnknownFlag(argument)),
            _ => query.operands.push(argument.into()),
        }
    }
    suspects.judge(&query)?;
    query.check_conflicts()?;
    match query.desugar {
        true if query.ranges.is_empty() => Err(Failure::NoRange),
        false if query.operands.is_empty() => Err(Failure::NoVersion),
        _ if query.build.is_some() && query.increment.is_none() => {
            Err(Failure::BuildWithoutIncrement)
        }
        _ if query.as_given && query.increment.is_some() => Err(Failure::IncrementAsGiven),
        _ => Ok(Command::Query(Box::new(query))),
    }
}

impl Query {
    /// Returns whether exactly one of `--max` and `--min` is given, which picks one version.
    pub fn picks_one(&self) -> bool {
        self.max != self.min
    }

    fn check_conflicts(&self) -> Result<(), Failure> {
        if self.as_given && self.format.is_some() {
            return Err(Failure::Conflict("--format", "--as-given"));
        }
        let beside_diff = [
            ("--range", !self.ranges.is_empty()),
            ("--increment", self.increment.is_some()),
            ("--max", self.max),
            ("--min", self.min),
            ("--as-given", self.as_given),
            ("--format", self.format.is_some()),
            ("--desugar", self.desugar),
        ];
        match beside_diff.into_iter().find(|&(_, is_given)| self.diff && is_given) {
            Some((flag, _)) => Err(Failure::Conflict("--diff", flag)),
            None => Ok(()),
        }
    }
}

/// Returns whether `argument` is a flag. `-1.2` is an operand instead, which `--coerce` can read.
fn is_flag(argument: &str) -> bool {
    matches!(argument.as_bytes(), [b'-', second, ..] if !second.is_ascii_digit())
}

/// Takes the next argument if it is a level. As in npm, any other word stays an argument.
fn level(rest: &mut VecDeque<String>, suspects: &mut Suspects) -> Level {
    let Some(next) = rest.front() else { return Level::Patch };
    if let Ok(level) = next.parse() {
        rest.pop_front();
        return level;
    }
    if next != "-" && !is_flag(next) {
        suspects.after_increment.push(next.clone());
    }
    Level::Patch
}

/// Reads the value of `-n`.
fn base(text: String) -> Result<Base, Failure> {
    match text.as_str() {
        "0" => Ok(Base::Zero),
        "1" => Ok(Base::One),
        "false" => Ok(Base::Omitted),
        _ => Err(Failure::UnknownBase(text)),
    }
}
