//! The `semver` command.

#![forbid(unsafe_code)]

mod advice;
mod arguments;
mod decode;
mod failure;
mod lines;
mod output;
mod query;
mod selection;
mod slips;
mod template;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use semver_runtime::__command::{dropped_words, parse_npm_range};
use semver_runtime::Range;

use crate::arguments::Command;
use crate::failure::{Failure, excerpt, warn};
use crate::query::{Operand, Query};
use crate::selection::Selection;

fn main() -> ExitCode {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let outcome = run(&mut out);
    match outcome.and_then(|found| Ok(out.flush().map(|()| found)?)) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(failure) => {
            warn(failure);
            ExitCode::FAILURE
        }
    }
}

/// Runs the command, and returns whether there was anything to print.
fn run(out: &mut impl Write) -> Result<bool, Failure> {
    let arguments =
        std::env::args_os().skip(1).map(|argument| argument.to_string_lossy().into_owned());
    match arguments::parse(arguments.collect())? {
        Command::Help => out.write_all(include_bytes!("help.txt"))?,
        Command::Version => writeln!(out, "semver {}", env!("CARGO_PKG_VERSION"))?,
        Command::Query(query) => return answer(&query, out),
    }
    Ok(true)
}

fn answer(query: &Query, out: &mut impl Write) -> Result<bool, Failure> {
    let ranges = query.ranges.iter().map(|range| parse_npm_range(range, query.options));
    let ranges: Vec<Range> = ranges.collect::<Result<_, _>>()?;
    if query.explain {
        for (text, range) in query.ranges.iter().zip(&ranges) {
            explain_dropped_words(text, range, query);
        }
    }
    if query.desugar {
        for range in &ranges {
            writeln!(out, "{}", range.desugared())?;
        }
        if query.operands.is_empty() {
            return Ok(true);
        }
    }

    let mut selection = Selection::new(query, &ranges);
    for operand in &query.operands {
        match operand {
            Operand::Text(text) => selection.offer(text),
            Operand::Stdin => {
                let input = decode::to_utf8(io::stdin().lock());
                lines::for_each(input, |line| selection.offer_line(line))
                    .map_err(Failure::Input)?;
            }
        }
    }

    if query.diff {
        let level = selection.diff()?;
        level.map_or(Ok(()), |level| writeln!(out, "{level}"))?;
        return Ok(level.is_some());
    }
    let chosen = selection.finish()?;
    output::warn_of_lost_v(&chosen, query);
    for entry in &chosen {
        output::print(entry, query, out)?;
    }
    Ok(!chosen.is_empty())
}

fn explain_dropped_words(text: &str, range: &Range, query: &Query) {
    let words = dropped_words(text, query.options);
    let [text, range] = [text, range.as_str()].map(excerpt);
    for word in words.into_iter().map(excerpt) {
        warn(format_args!("loose parsing drops `{word}`, so `{text}` is read as `{range}`"));
    }
}
