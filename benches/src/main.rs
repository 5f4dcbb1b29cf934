//! Benchmarks. Every time is a ratio to something measured in the same run.

mod algebra;
mod build_time;
mod command;
mod contestants;
mod instructions;
mod literal;
mod memory;
mod peers;
mod scaling;
mod shapes;
mod sizes;
mod table;
mod timing;
mod workload;

use std::process::ExitCode;

type Outcome = Result<(), Box<dyn std::error::Error>>;
type Benchmark = fn() -> Outcome;

const BENCHMARKS: [(&str, Benchmark); 10] = [
    ("peers", peers::run),
    ("shapes", shapes::run),
    ("algebra", algebra::run),
    ("sizes", sizes::run),
    ("literal", literal::run),
    ("instructions", instructions::run),
    ("scaling", scaling::run),
    ("build", build_time::cold_builds),
    ("check", build_time::checks),
    ("command", command::run),
];

fn main() -> ExitCode {
    let mut wanted: Vec<String> = std::env::args().skip(1).collect();
    if wanted.is_empty() {
        wanted = ["peers", "shapes", "algebra", "sizes", "literal"].map(String::from).into();
    }
    for name in wanted {
        let outcome = match BENCHMARKS.iter().find(|(known, _)| *known == name) {
            Some((_, run)) => run(),
            None => Err(format!("expected one of {:?}", BENCHMARKS.map(|(name, _)| name)).into()),
        };
        if let Err(error) = outcome {
            eprintln!("benchmark `{name}`: {error}");
            return ExitCode::FAILURE;
        }
        println!();
    }
    ExitCode::SUCCESS
}
