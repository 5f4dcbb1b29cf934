//! What this crate adds to a user's build.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use crate::Outcome;
use crate::timing::{Pass, race, time_command};
use crate::workload::{Workload, root};

/// The baseline: the dependencies that a crate with a macro and an error type commonly has.
const DEPENDENCIES: &str = "proc-macro2 = '1'
quote = '1'
syn = { version = '3', default-features = false, features = ['parsing', 'printing', 'proc-macro'] }
thiserror = { version = '2.0.21', default-features = false }";

/// Cold builds of a crate that depends on this one. `CARGO_BUILD_TARGET` chooses another target.
pub fn cold_builds() -> Outcome {
    // The baseline is a procedural macro, as our crate with these dependencies is, so each is built
    // once.
    let theirs = format!("[lib]\nproc-macro = true\n[dependencies]\n{DEPENDENCIES}");
    let baseline = project("baseline", &theirs, "")?;

    let lean = format!(
        "[dependencies]\nstatic-semver = {{ path = '{}', default-features = false, features = ['std'] }}",
        root().display()
    );
    let projects = [
        ("With the macros", user()?),
        ("Without them", project("lean", &lean, "")?),
        ("The baseline", baseline),
        ("`rustc_version`", project("rustc-version", "[dependencies]\nrustc_version = '0.4'", "")?),
        ("`version_check`", project("version-check", "[dependencies]\nversion_check = '0.9'", "")?),
    ];
    let seconds = race(7, &mut projects.each_ref().map(|(_, dir)| cold_build(dir)));
    println!(
        "| Cold debug build | s | Beside the baseline | Beside `version_check` |\n|---|---|---|---|"
    );
    for ((name, _), own) in projects.iter().zip(&seconds) {
        println!("| {name} | {own:.2} | {:.2}× | {:.1}× |", own / seconds[2], own / seconds[4]);
    }

    Ok(())
}

/// The time that the macros add to `cargo check`.
pub fn checks() -> Outcome {
    let user = user()?;
    // Spread over the whole workload, and all different.
    let mut ranges: Vec<String> =
        Workload::load()?.requests.into_iter().map(|(_, range)| range).collect();
    ranges.sort();
    ranges.dedup();
    fastrand::Rng::with_seed(1).shuffle(&mut ranges);
    let source = |kind: &str, open: &str, close: &str| -> String {
        let item = |(index, text)| format!("pub const R{index}: {kind} = {open}{text:?}{close};\n");
        ranges.iter().cycle().take(1000).enumerate().map(item).collect()
    };
    let (literals, strings) =
        (source("static_semver::Range", "static_semver::range!(", ")"), source("&str", "", ""));
    let seconds = race(7, &mut [check(&user, &literals), check(&user, &strings)]);
    println!("`cargo check` of 1,000 `range!` literals: {:.2} ms each", seconds[0] - seconds[1]);

    let arms: String = (0..100).map(|minor| format!("\"~1.{}\" => {minor},", 2 * minor)).collect();
    let function = |body: &str| format!("pub fn f(v: &static_semver::Version) -> u64 {{ {body} }}");
    let (arms, none) = (
        function(&format!("static_semver::by_version!(match v {{ {arms} _ => 0 }})")),
        function("v.major()"),
    );
    let seconds = race(7, &mut [check(&user, &arms), check(&user, &none)]);
    println!(
        "`cargo check` of a `by_version!` with 100 arms: {:.0} ms",
        (seconds[0] - seconds[1]) * 1e3
    );

    println!("| `cargo check` of guarded arms | ms | ms for each arm | Beside a plain `match` |");
    println!("|---|---|---|---|");
    for count in [100, 200, 500] {
        let arms = |pattern: fn(u64) -> String| -> String {
            (1..=count).map(|n| format!("{} if v.minor() > {n} => {n},", pattern(n))).collect()
        };
        let (ours, plain) = (arms(|n| format!("\"^{n}\"")), arms(|n| n.to_string()));
        let ours = function(&format!("static_semver::by_version!(match v {{ {ours} _ => 0 }})"));
        let plain = function(&format!("match v.major() {{ {plain} _ => 0 }}"));
        let seconds =
            race(7, &mut [check(&user, &ours), check(&user, &plain), check(&user, &none)]);
        let (added, ratio) = ((seconds[0] - seconds[2]) * 1e3, seconds[0] / seconds[1]);
        println!("| {count} | {added:.0} | {:.2} | {ratio:.1}× |", added / count as f64);
    }
    Ok(())
}

fn user() -> std::io::Result<PathBuf> {
    let manifest = format!("[dependencies]\nstatic-semver.path = '{}'", root().display());
    project(
        "user",
        &manifest,
        "pub const R: static_semver::Range = static_semver::range!(\"^1.2\");",
    )
}

fn project(name: &str, manifest: &str, source: &str) -> std::io::Result<PathBuf> {
    let dir = root().join("benches/target/projects").join(name);
    fs::create_dir_all(dir.join("src"))?;
    fs::write(
        dir.join("Cargo.toml"),
        format!("[workspace]\n[package]\nname = '{name}'\nedition = '2024'\n{manifest}"),
    )?;
    fs::copy(root().join("Cargo.lock"), dir.join("Cargo.lock"))?;
    fs::write(dir.join("src/lib.rs"), source)?;
    cargo(&dir, "fetch");
    Ok(dir)
}

fn cargo(dir: &Path, subcommand: &str) -> Duration {
    let mut cargo = Command::new("cargo");
    time_command(
        cargo.args([subcommand, "--quiet"]).env("CARGO_TARGET_DIR", "target").current_dir(dir),
    )
}

fn cold_build(dir: &Path) -> Pass<'_> {
    Box::new(|| {
        cargo(dir, "clean");
        cargo(dir, "build")
    })
}

fn check<'a>(dir: &'a Path, source: &'a str) -> Pass<'a> {
    Box::new(move || {
        cargo(dir, "check");
        // Without what the last check has left, nothing can be reused.
        let _ = fs::remove_dir_all(dir.join("target/debug/incremental"));
        fs::write(dir.join("src/lib.rs"), source).expect("the project is writable");
        cargo(dir, "check")
    })
}
