//! Counts the instructions of our side of each row. Unlike times, the counts are the same in every
//! run.
//!
//! The program runs itself under callgrind, which counts within `timing::measured` alone and writes
//! a file after each call. It does the same with `consumer/`, which is built as a user's program is.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::Outcome;
use crate::workload::{Workload, root};

const VARIABLE: &str = "COUNTING";
const ROW: &str = "counted\t";

/// Whether this is the run under callgrind.
pub fn is_counting() -> bool {
    env::var_os(VARIABLE).is_some()
}

/// Names the call of `measured` that has just ended.
pub fn report(label: &str, count: usize) {
    println!("{ROW}{label}\t{count}");
}

pub fn run() -> Outcome {
    println!("| Work | Instructions each |\n|---|---|");
    let lists = ["versions", "ranges"].map(|name| folder().join(name).into_os_string());
    count(&consumer()?, "consumer::measured", &lists)?;
    let function = "static_semver_benches::timing::measured";
    count(&env::current_exe()?, function, &["peers", "shapes", "algebra"].map(OsString::from))
}

fn folder() -> PathBuf {
    root().join("benches/target/callgrind")
}

/// Builds the plain program alone, so that it gets no feature from this one, and writes its input.
fn consumer() -> Result<PathBuf, Box<dyn std::error::Error>> {
    let _ = fs::remove_dir_all(folder());
    fs::create_dir_all(folder())?;
    let workload = Workload::load()?;
    let ranges = workload.requests.iter().map(|(_, range)| format!("{range}\n"));
    fs::write(folder().join("ranges"), String::from_iter(ranges))?;
    fs::write(folder().join("versions"), workload.packages.concat().join("\n"))?;

    let mut cargo = Command::new("cargo");
    cargo.args(["build", "--quiet", "--release", "--package=consumer", "--target-dir=target"]);
    match cargo.current_dir(root().join("benches")).status()?.success() {
        true => Ok(root().join("benches/target/release/consumer")),
        false => Err("cannot build benches/consumer".into()),
    }
}

/// Prints a row for each call of `function` in a run of `program`.
fn count(program: &Path, function: &str, arguments: &[OsString]) -> Outcome {
    let dumps = folder().join(function.replace("::", "-"));
    let output = Command::new("valgrind")
        .arg("--tool=callgrind")
        .args(["--toggle-collect", "--dump-after"].map(|flag| format!("{flag}={function}")))
        .arg(format!("--callgrind-out-file={}", dumps.display()))
        .arg(program)
        .args(arguments)
        .env(VARIABLE, "1")
        .output()
        .map_err(|error| format!("cannot run valgrind: {error}"))?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }

    let stdout = String::from_utf8(output.stdout)?;
    let rows = stdout.lines().filter_map(|line| line.strip_prefix(ROW)?.split_once('\t'));
    for (number, (label, count)) in (1..).zip(rows) {
        let dump = fs::read_to_string(dumps.with_extension(number.to_string()))?;
        let total = dump.lines().find_map(|line| line.strip_prefix("totals: "));
        let total: f64 = total.ok_or("callgrind gave no total")?.trim().parse()?;
        println!("| {label} | {:.1} |", total / count.parse::<f64>()?);
    }
    Ok(())
}
