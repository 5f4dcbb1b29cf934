//! `rustc()` and `Tool` against stand-in programs, which are shell scripts. The tests
//! for every system are in `programs/`.
#![cfg(unix)]

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;
use std::process::Command;
use std::sync::LazyLock;

use static_semver::range;
use static_semver::toolchain::{ErrorKind, Tool};
use test_support::project::{Project, fails, succeeds, target};

/// macOS refuses a name that is not UTF-8.
const RUSTC: &[u8] =
    if cfg!(target_os = "linux") { b"./rustc \xFF" } else { "./rustc \u{FFFD}".as_bytes() };

const SCRIPTS: [(&[u8], &str); 5] = [
    (RUSTC, r#"[ "$*" = -vV ] && printf "$ANSWER""#),
    (b"pass", r#"echo "cache 0.1.0"; echo "release: 9.9.9" >&2; exec "$@""#),
    (b"swap", r#"ANSWER="release: 1.70.0" exec "$@""#),
    (b"selfish", "echo 'linter 0.1.95'"),
    (b"broken", "echo 'release: 1.90.0'; echo 'no server' >&2; exit 3"),
];

/// Builds a program that stands for a build script, and the stand-ins beside it.
static PROBE: LazyLock<PathBuf> = LazyLock::new(|| {
    let project = Project::with_dependency("probe");
    project.write(
        "src/main.rs",
        r#"use static_semver::{range, toolchain};
        fn main() -> Result<(), toolchain::Error> {
            let rustc = toolchain::rustc()?;
            rustc.require(&range!(">=1.70"))?;
            if std::env::var_os("DETAILS").is_some() {
                let last = rustc.last_release();
                println!("{} {:?} {:?}", last.version(), rustc.host(), rustc.llvm_version());
                println!("{:?}", last.require(&range!(">=1.80")));
            }
            println!("{} {:?} {:?} {:?}", rustc.version(), rustc.channel(), rustc.commit_hash(), rustc.commit_date());
            for name in std::env::args().skip(1) {
                let is_set = rustc.cfg(&name, &range!(">=1.88"));
                assert!(!is_set || rustc.satisfies(&range!(">=1.88")));
            }
            Ok(())
        }"#,
    );
    for (name, body) in SCRIPTS {
        project.write(OsStr::from_bytes(name), &format!("#!/bin/sh\n{body}\n"));
    }
    succeeds(&mut project.cargo("build"));
    project.dir
});

fn probe(answer: &str, [wrapper, workspace_wrapper]: [&str; 2]) -> Command {
    let mut command = Command::new(target().join("debug/probe"));
    command.current_dir(&*PROBE).env("ANSWER", answer);
    command.env("RUSTC", OsStr::from_bytes(RUSTC));
    command.env("RUSTC_WRAPPER", wrapper).env("RUSTC_WORKSPACE_WRAPPER", workspace_wrapper);
    command
}

#[test]
fn the_release_line_gives_the_version_and_the_channel() {
    for (answer, want) in [
        (
            "rustc 2.0.0\ncommit-hash: ab1\ncommit-date: 2031-01-02\nrelease: 1.70.0\nLLVM version: 22.1",
            r#"1.70.0 Stable Some("ab1") Some("2031-01-02")"#,
        ),
        (
            "commit-hash: unknown\r\ncommit-date: unknown\r\nrelease: 1.70.0-nightly\r\n",
            "1.70.0-nightly Nightly None None",
        ),
        ("\\377noise\nrelease: soon\nrelease: 1.88.0-beta.3", "1.88.0-beta.3 Beta None None"),
        ("release: 1.88.0-dev", "1.88.0-dev Dev None None"),
        ("release: 1.88.0-vendor.7", "1.88.0-vendor.7 Other None None"),
        ("release: 1.88.0-my_build", "1.88.0 Other None None"),
    ] {
        assert_eq!(succeeds(&mut probe(answer, ["", ""])).trim(), want);
    }
}

#[test]
fn wrappers_are_run_and_dropped_if_they_answer_for_themselves() {
    for (wrappers, want) in [
        (["./pass", ""], "1.90.0"),
        (["./pass", "./swap"], "1.70.0"),
        (["", "./swap"], "1.70.0"),
        (["./swap", "./selfish"], "1.70.0"),
        (["./selfish", "./swap"], "1.70.0"),
        (["./selfish", "./selfish"], "1.90.0"),
    ] {
        let output = succeeds(&mut probe("release: 1.90.0", wrappers));
        assert!(output.starts_with(want), "{wrappers:?}: {output}");
    }
}

#[test]
fn main_prints_a_sentence() {
    for (answer, wrapper, want) in [
        (
            "release: 1.69.0-nightly",
            "",
            "rustc 1.69.0-nightly is too old: this build needs >=1.70 (ran `\"./rustc \u{FFFD}\" -vV`)",
        ),
        ("rustc 1.90.0", "", "rustc gave no version, and printed \"rustc 1.90.0\" (ran"),
        (
            "",
            "./broken",
            "rustc failed with exit status: 3, and printed \"no server\\nrelease: 1.90.0\" (ran `./broken ",
        ),
        (
            "",
            "./absent",
            "rustc could not be run: `./absent` is not installed, or not on the PATH (ran",
        ),
    ] {
        let error = fails(&mut probe(answer, [wrapper, ""]));
        assert!(error.starts_with(&format!("Error: {want}")), "{error}");
    }
}

#[test]
fn cfg_declares_always_and_sets_by_the_numbers() {
    let instructions = |answer, names: &[&str]| {
        let output = succeeds(probe(answer, ["", ""]).args(names));
        output.lines().skip(1).map(String::from).collect::<Vec<_>>()
    };
    assert_eq!(
        instructions("release: 1.88.0-nightly", &["_a1"]),
        ["cargo:rustc-check-cfg=cfg(_a1)", "cargo:rustc-cfg=_a1"]
    );
    assert_eq!(instructions("release: 1.87.9", &["a"]), ["cargo:rustc-check-cfg=cfg(a)"]);

    let names = ["", "1a", "a-b", "a=\"b\"", "a\ncargo:rustc-link-lib=b", "fn", "true", "_", "é"];
    let lines = instructions("release: 1.90.0", &names);
    assert_eq!(lines.len(), names.len());
    assert!(
        lines.iter().all(|line| line.starts_with("cargo:warning=the cfg name at src/main.rs:"))
    );
}

#[test]
fn a_folder_or_a_crash_has_failed() {
    for tool in [Tool::new("/"), Tool::new("sh").args(["-c", "kill -9 $$"])] {
        assert_eq!(tool.find().unwrap_err().kind(), ErrorKind::Failed, "{tool:?}");
    }
}

#[test]
fn require_says_on_which_side_the_version_is() {
    let found = Tool::new("echo").arg("4.5").find().unwrap();
    assert!(found.require(&range!("^4")).is_ok() && !found.satisfies(&range!("^5")));
    for (range, verdict) in
        [(range!("^5"), "too old"), (range!("^3"), "too new"), (range!("3 || 5"), "not supported")]
    {
        let error = found.require(&range).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::WrongVersion);
        assert_eq!(
            error.to_string(),
            format!("echo 4.5.0 is {verdict}: this build needs {range} (ran `echo 4.5`)")
        );
    }
}

#[test]
fn a_keyword_is_named_as_the_cause() {
    let output = succeeds(probe("release: 1.90.0", ["", ""]).arg("gen"));
    assert!(output.contains("is `gen`, a keyword of Rust, so it is not set"), "{output}");
}

#[test]
fn only_a_stable_compiler_is_its_own_last_release() {
    for (answer, want) in [
        (
            "release: 1.90.1\nhost: a-b\nLLVM version: 20.1",
            r#"1.90.1 Some("a-b") Some(Version("20.1.0"))"#,
        ),
        (
            "release: 1.90.0-beta.2\nLLVM version: 20.1.8-vendor",
            r#"1.89.0 None Some(Version("20.1.8"))"#,
        ),
        ("release: 1.90.0-vendor", "1.89.0 None None"),
        (
            "release: 1.80.0-nightly",
            "1.79.0 is too old: this build needs >=1.80, and 1.80.0-nightly counts as 1.79.0",
        ),
    ] {
        let output = succeeds(probe(answer, ["", ""]).env("DETAILS", "1"));
        assert!(output.contains(want), "{output}");
    }
}
