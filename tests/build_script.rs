//! `toolchain` in a real build script, with the real compilers.

use std::process::Command;

use static_semver::Version;
use static_semver::toolchain::Tool;
use test_support::project::{Project, fails, succeeds, target};

fn project(name: &str, required: &str) -> Project {
    // Cargo refuses `cargo::` from a package with this `rust-version`.
    let project = Project::new(
        name,
        "rust-version = '1.70'\n[build-dependencies]\nstatic-semver.path = 'ROOT'",
    );
    let script = format!(
        r#"use static_semver::{{range, toolchain}};
        fn main() -> Result<(), toolchain::Error> {{
            let rustc = toolchain::rustc()?;
            rustc.require(&range!("{required}"))?;
            rustc.cfg("is_recent", &range!(">=1.85"));
            rustc.cfg("is_ancient", &range!("<1.20"));
            println!("cargo:rustc-env=FOUND={{}}", rustc.version());
            Ok(())
        }}"#
    );
    let program = r#"#![deny(warnings)]
        #[cfg(any(not(is_recent), is_ancient))]
        compile_error!("a cfg is wrong");
        fn main() { print!(env!("FOUND")) }"#;
    project.write("build.rs", &script).write("src/main.rs", program);
    project
}

fn version_of(rustc: &mut Command) -> String {
    succeeds(rustc.arg("--version")).split(' ').nth(1).unwrap().into()
}

#[test]
fn a_build_script_finds_the_compiler() {
    let project = project("build-script", ">=1.85");
    assert_eq!(succeeds(&mut project.cargo("run")), version_of(&mut Command::new("rustc")));
}

#[test]
#[ignore = "needs clippy"]
fn clippy_is_not_taken_for_the_compiler() {
    succeeds(&mut project("under-clippy", ">=1.85").cargo("clippy"));
}

#[test]
fn a_compiler_that_is_too_old_stops_the_build() {
    let errors = fails(&mut project("too-old", ">=99").cargo("build"));
    let version = version_of(&mut Command::new("rustc"));
    assert!(
        errors
            .contains(&format!("Error: rustc {version} is too old: this build needs >=99 (ran `")),
        "{errors}"
    );
}

#[test]
#[ignore = "needs a nightly toolchain"]
fn nightly_satisfies_a_range_of_releases() {
    let project = project("on-nightly", ">=1.85");
    let nightly = |program| {
        let mut rustup = Command::new("rustup");
        rustup.args(["run", "nightly", program]).env_remove("RUSTC").current_dir(&project.dir);
        rustup
    };
    let found =
        succeeds(nightly("cargo").arg("run").env("CARGO_TARGET_DIR", target().join("nightly")));
    assert!(found.ends_with("-nightly"));
    assert_eq!(found, version_of(&mut nightly("rustc")));
}

#[test]
#[ignore = "needs gcc"]
fn the_real_gcc_is_found() {
    let want: Version = succeeds(Command::new("gcc").arg("-dumpfullversion")).parse().unwrap();
    for tool in [Tool::new("gcc"), Tool::new("gcc").arg("-v")] {
        assert_eq!(tool.find().unwrap().version(), &want);
    }
}
