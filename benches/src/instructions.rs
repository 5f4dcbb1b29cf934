//! Counts the instructions of our side of each row. Unlike times, the counts are the same in every
//! run.
//!
//! The program runs itself under callgrind, which counts within `timing::measured` alone and writes
//! a file after each call.

use std::process::Command;
use std::{env, fs};

use crate::Outcome;
use crate::workload::root;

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
    let folder = root().join("benches/target/callgrind");
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder)?;
    let function = "static_semver_benches::timing::measured";
    let output = Command::new("valgrind")
        .arg("--tool=callgrind")
        .args(["--toggle-collect", "--dump-after"].map(|flag| format!("{flag}={function}")))
        .arg(format!("--callgrind-out-file={}", folder.join("row").display()))
        .arg(env::current_exe()?)
        .args(["peers", "shapes", "algebra"])
        .env(VARIABLE, "1")
        .output()
        .map_err(|error| format!("cannot run valgrind: {error}"))?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }

    println!("| Work | Instructions each |\n|---|---|");
    let stdout = String::from_utf8(output.stdout)?;
    let rows = stdout.lines().filter_map(|line| line.strip_prefix(ROW)?.split_once('\t'));
    for (number, (label, count)) in (1..).zip(rows) {
        let dump = fs::read_to_string(folder.join(format!("row.{number}")))?;
        let total = dump.lines().find_map(|line| line.strip_prefix("totals: "));
        let total: f64 = total.ok_or("callgrind gave no total")?.trim().parse()?;
        println!("| {label} | {:.1} |", total / count.parse::<f64>()?);
    }
    Ok(())
}
