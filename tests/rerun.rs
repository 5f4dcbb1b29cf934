//! `Found::rerun_if_changed` in a real build script.
#![cfg(unix)]

use std::fs;
use std::time::{Duration, SystemTime};

use test_support::clang_cl;
use test_support::project::{Project, succeeds};

const SCRIPT: &str = r##"
use static_semver::toolchain::{Found, Tool, c_compiler};
use std::{env, fs, io::Write, process::Command};

fn main() {
    let out_dir = env::var("OUT_DIR").unwrap();
    let mut log = fs::File::options().append(true).create(true).open("runs").unwrap();
    log.write_all(b".").unwrap();
    fs::write(format!("{out_dir}/generated.h"), "int generated;\n").unwrap();
    println!("cargo:rerun-if-env-changed=CHECKED");
    Found::new("known", static_semver::Version::new(1, 0, 0)).rerun_if_changed();

    let line = env::var("CHECKED").unwrap();
    let mut words = line.split(' ');
    let mut command = Command::new(words.next().unwrap());
    command.args(words).current_dir("work");
    let found = if line.ends_with("tool") {
        Tool::from(command).find()
    } else {
        command.args(["-I", "my \"ü\" \\include", "-I", &out_dir]);
        c_compiler(command).unwrap().library("frob", "frob.h", &["FROB"])
    };
    println!("cargo:rustc-env=FOUND={}", found.unwrap().rerun_if_changed().version());
}"##;

fn project(name: &str) -> Project {
    let project = Project::new(name, "[build-dependencies]\nstatic-semver.path = 'ROOT'");
    project
        .write("build.rs", SCRIPT)
        .write("src/main.rs", r#"fn main() { print!(env!("FOUND")) }"#);
    project
}

/// Checks that a change to `file` is noticed, and that nothing else runs the script again.
fn notices(project: &Project, line: &str, file: &str, text: impl Fn(&str) -> String) {
    let build = || {
        project.write("runs", "");
        let found = succeeds(project.cargo("run").env("CHECKED", line).env("CCACHE_DISABLE", "1"));
        (found, fs::read(project.dir.join("runs")).unwrap().len())
    };
    for version in ["3.8.0", "3.1.0"] {
        project.write(file, &text(version));
        assert_eq!(build(), (version.into(), 1), "{line}");
        assert_eq!(build(), (version.into(), 0), "{line}");
    }
}

#[test]
fn a_changed_program_is_noticed() {
    let project = project("rerun-program");
    for line in ["./tool", "nice -n 5 ./tool"] {
        notices(&project, line, "work/tool", |version| format!("#!/bin/sh\necho tool {version}"));
    }
}

#[test]
#[ignore = "needs C compilers"]
fn a_changed_header_is_noticed_and_nothing_else_is() {
    let (project, folder) = (project("rerun-header"), "work/my \"ü\" \\include");
    // The nested header comes before more output than is kept of a stream.
    let filler = "extern int a_declaration_that_fills_the_output;\n".repeat(30_000);
    let header =
        "#include <nested.h>\n#include <generated.h>\n#include <future.h>\n#line 1 \"gone.y\"\n";
    project.write(format!("{folder}/frob.h"), &format!("{header}{filler}"));
    project.write(format!("{folder}/future.h"), "");
    let future = fs::File::open(project.dir.join(folder).join("future.h")).unwrap();
    future.set_modified(SystemTime::now() + Duration::from_secs(10_000_000)).unwrap();

    for line in ["gcc -g -P", "ccache clang", &clang_cl(), "tcc", "pcc", "avr-gcc"] {
        let text = |version: &str| format!("#define FROB \"{version}\"\n");
        notices(&project, line, &format!("{folder}/nested.h"), text);
    }
}
