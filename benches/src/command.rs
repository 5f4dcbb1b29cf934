//! The `semver` command beside `sort -V` and npm's command.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::process::Command;

use crate::Outcome;
use crate::timing::{Pass, race, time_command};
use crate::workload::{Workload, root};

pub fn run() -> Outcome {
    let target = root().join("benches/target");
    let install = "install --quiet --force --locked --path semver-cli --root benches/target";
    time_command(Command::new("cargo").args(install.split(' ')).current_dir(root()));
    let install = "install --silent --no-save --no-package-lock --prefix oracle semver@7.8.6";
    time_command(Command::new("npm").args(install.split(' ')).current_dir(&target));
    let (ours, npms) = (target.join("bin/semver"), target.join("oracle/node_modules/.bin/semver"));

    let versions = Workload::load()?.packages.concat();
    let mut rng = fastrand::Rng::with_seed(1);
    let lines: String =
        (0..1_000_000).map(|_| versions[rng.usize(..versions.len())].clone() + "\n").collect();
    let file = target.join("versions.txt");
    fs::write(&file, lines)?;

    let pass = |program: &OsStr, arguments: &'static str| -> Pass<'_> {
        let (mut command, file) = (Command::new(program), &file);
        // `sort` is fastest in this locale.
        command.args(arguments.split(' ')).env("LC_ALL", "C");
        Box::new(move || {
            time_command(command.stdin(File::open(file).expect("it was just written")))
        })
    };
    let query = "-r ^1.2 1.2.3 2.0.0";
    println!("| ms | Ours | Peer | Ratio |\n|---|---|---|---|");
    for (label, rounds, mut passes) in [
        (
            "Filter and sort 1,000,000 lines, beside `sort -V`",
            5,
            [pass(ours.as_ref(), "-p -r >=0.0.1 -"), pass("sort".as_ref(), "-V")],
        ),
        (
            "The same with `--as-given`",
            5,
            [pass(ours.as_ref(), "-p -r >=0.0.1 --as-given -"), pass("sort".as_ref(), "-V")],
        ),
        ("One query, beside npm's", 51, [pass(ours.as_ref(), query), pass(npms.as_ref(), query)]),
    ] {
        let seconds = race(rounds, &mut passes);
        println!(
            "| {label} | {:.1} | {:.1} | {:.1}× |",
            seconds[0] * 1e3,
            seconds[1] * 1e3,
            seconds[1] / seconds[0]
        );
    }
    Ok(())
}
