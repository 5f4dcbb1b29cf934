//! The command line.
//!
//! No argument-parsing crate supports npm's forms: `-rv` and `-rev` are single flags, `-i` takes a
//! value only if it is a level, and any argument splits at its first `=`.

use std::collections::VecDeque;
use std::mem;

use semver_runtime::{Base, Level};

use crate::failure::Failure;
use crate::query::Query;
use crate::slips::{Place, Suspects};

pub enum Command {
    Help,
    Version,
    Query(Box<Query>),
}

pub fn parse(mut rest: VecDeque<String>) -> Result<Command, Failure> {
    if rest.is_empty() {
        return Ok(Command::Help);
    }
    let (mut query, mut suspects) = (Query::default(), Suspects::default());
    let mut next_place = Place::Elsewhere;
    while let Some(mut argument) = rest.pop_front() {
        let place = mem::replace(&mut next_place, Place::Elsewhere);
        // This comes before the split at `=`, which would take `>=` apart.
        if suspects.note(&argument, place) {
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
            "-r" | "--range" => {
                query.ranges.push(value()?);
                next_place = Place::AfterRange;
            }
            "-v" | "--version" => {
                let version = value().map_err(|_| Failure::MissingVersion(argument.clone()))?;
                suspects.note(&version, Place::Elsewhere);
                query.operands.push(version.into());
            }
            "--build" => query.build = Some(name(&argument, &mut rest)?),
            "--as-given" => query.as_given = true,
            "--preid" => query.identifier = Some(name(&argument, &mut rest)?),
            "-n" => query.base = base(value()?)?,
            "-i" | "--inc" | "--increment" => {
                let level = level(&mut rest, &mut suspects);
                suspects.lacks_level = level.is_none();
                query.increment = Some(level.unwrap_or(Level::Patch));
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
                for operand in rest.drain(..) {
                    suspects.note(&operand, Place::AfterDashes);
                    query.operands.push(operand.into());
                }
            }
            flag if is_flag(flag) => return Err(Failure::UnknownFlag(argument)),
            _ => query.operands.push(argument.into()),
        }
    }
    suspects.judge(&query)?;
    check_conflicts(&query)?;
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

fn check_conflicts(query: &Query) -> Result<(), Failure> {
    if query.as_given && query.format.is_some() {
        return Err(Failure::Conflict("--format", "--as-given"));
    }
    let beside_diff = [
        ("--range", !query.ranges.is_empty()),
        ("--increment", query.increment.is_some()),
        ("--max", query.max),
        ("--min", query.min),
        ("--as-given", query.as_given),
        ("--format", query.format.is_some()),
        ("--desugar", query.desugar),
    ];
    match beside_diff.into_iter().find(|&(_, is_given)| query.diff && is_given) {
        Some((flag, _)) => Err(Failure::Conflict("--diff", flag)),
        None => Ok(()),
    }
}

/// Returns whether `argument` is a flag. `-1.2` is an operand instead, which `--coerce` can read.
fn is_flag(argument: &str) -> bool {
    matches!(argument.as_bytes(), [b'-', second, ..] if !second.is_ascii_digit())
}

/// Takes the next argument if it is a level. As in npm, any other word stays an argument.
fn level(rest: &mut VecDeque<String>, suspects: &mut Suspects) -> Option<Level> {
    let next = rest.front()?;
    if let Ok(level) = next.parse() {
        rest.pop_front();
        return Some(level);
    }
    if next != "-" && !is_flag(next) {
        suspects.after_increment.push(next.clone());
    }
    None
}

/// Takes the value of `--preid` or `--build`. A flag would be a valid name, but it stands there only
/// when the value is missing, as after an empty variable without quotes.
fn name(flag: &str, rest: &mut VecDeque<String>) -> Result<String, Failure> {
    match rest.pop_front() {
        Some(found) if is_flag(&found) => Err(Failure::FlagAsValue { flag: flag.into(), found }),
        Some(name) => Ok(name),
        None => Err(Failure::MissingValue(flag.into())),
    }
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
