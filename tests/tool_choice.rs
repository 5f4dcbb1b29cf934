//! Which program a `Tool` runs, and how. The stand-ins are shell scripts. The tests for every
//! system are in `programs/`.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::PathBuf;
use std::process::Command;
use std::sync::LazyLock;

use static_semver::range;
use static_semver::toolchain::{ErrorKind, Tool, first_in};
use test_support::project::{Project, succeeds, target};
use test_support::v;

const FILES: [(&str, &str); 8] = [
    ("my cc", "#!/bin/sh\necho 'cc 7.8.9'"),
    ("cl", "#!/bin/sh\n[ $# = 0 ] && echo 'Compiler Version 19.4.5 for x64' >&2; exit 2"),
    ("shim", "#!/bin/sh\necho 'manager: shim: command not found; it is in 3.9.1' >&2; exit 127"),
    ("unloadable", "#!/bin/sh\necho 'error while loading shared libraries: x' >&2; exit 127"),
    ("orphan", "#!/no/such/interpreter\n"),
    ("env-orphan", "#!/usr/bin/env no-such-interpreter\n"),
    ("crlf", "#!/bin/sh\r\necho 4.5\r\n"),
    ("not-executable", "echo 4.5"),
];

/// The stand-ins, and a program that shows what `target_env_override` chooses.
static DIR: LazyLock<PathBuf> = LazyLock::new(|| {
    let project = Project::with_dependency("chooser");
    project.write(
        "src/main.rs",
        r#"fn main() {
            let tool = static_semver::toolchain::Tool::new("echo").arg("9.0").target_env_override("CC");
            let tool = if std::env::args().len() > 1 { tool.rerun_if_env_changed() } else { tool };
            match tool.find() {
                Ok(found) => print!("{}", found.version()),
                Err(error) => print!("{:?}", error.kind()),
            }
        }"#,
    );
    for (name, text) in FILES {
        project.write(name, text);
    }
    succeeds(&mut project.cargo("build"));
    project.dir
});

fn stand_in(name: &str) -> Tool {
    Tool::new(DIR.join(name))
}

fn chooser(target_triple: &str, variables: &[(&str, &str)]) -> Command {
    let mut command = Command::new(target().join("debug/chooser"));
    command.current_dir(&*DIR).env_clear().env("PATH", std::env::var_os("PATH").unwrap());
    command.env("HOST", "a-b").env("TARGET", target_triple).envs(variables.iter().copied());
    command
}

#[test]
fn the_most_specific_variable_chooses_the_program() {
    let all = [
        ("CC_c.1-d", "echo 1.0"),
        ("CC_c.1_d", "echo 2.0"),
        ("CC_c_1_d", "echo 3.0"),
        ("TARGET_CC", "echo 4.0"),
        ("CC", "echo 5.0"),
        ("HOST_CC", "echo 6.0"),
    ];
    for (from, want) in ["1.0.0", "2.0.0", "3.0.0", "4.0.0", "5.0.0", "9.0.0"].iter().enumerate() {
        assert_eq!(&succeeds(&mut chooser("c.1-d", &all[from..])), want);
    }
    assert_eq!(succeeds(&mut chooser("a-b", &all)), "6.0.0");
    assert_eq!(succeeds(chooser("", &all).env_remove("TARGET").env_remove("HOST")), "6.0.0");
    assert_eq!(succeeds(&mut chooser("a-b", &[("CC", " ./my cc\n")])), "7.8.9");
    assert_eq!(succeeds(&mut chooser("a-b", &[("HOST_CC", " "), ("CC", "echo 5.0")])), "9.0.0");
}

#[test]
fn the_variables_that_were_read_are_watched_on_request() {
    let watched = |variables| {
        succeeds(chooser("c-d", variables).arg("watch")).replace("cargo:rerun-if-env-changed=", "")
    };
    assert_eq!(watched(&[]), "CC_c-d\nCC_c_d\nTARGET_CC\nCC\n9.0.0");
    assert_eq!(watched(&[("CC_c_d", "absent")]), "CC_c-d\nCC_c_d\nNotInstalled");
}

#[test]
fn a_banner_may_come_with_no_argument_and_an_error_status() {
    assert_eq!(stand_in("cl").no_args().any_status().find().unwrap().version(), &v("19.4.5"));
    for (tool, kind) in [
        (stand_in("cl").no_args(), ErrorKind::Failed),
        (stand_in("cl").any_status(), ErrorKind::NoVersion),
        (Tool::new("sh").args(["-c", "echo 4.5; kill -9 $$"]).any_status(), ErrorKind::Failed),
    ] {
        assert_eq!(tool.find().unwrap_err().kind(), kind, "{tool:?}");
    }
}

#[test]
fn an_absent_tool_is_not_installed_whatever_the_path_holds() {
    let root = tempfile::tempdir().unwrap();
    let [closed, circle, holder] =
        ["closed", "circle", "holder"].map(|name| root.path().join(name));
    fs::create_dir(&closed).unwrap();
    fs::set_permissions(&closed, fs::Permissions::from_mode(0o000)).unwrap();
    symlink(&circle, &circle).unwrap();
    fs::create_dir_all(holder.join("no-such-tool")).unwrap();
    for entry in [closed.clone(), circle, holder, DIR.join("shim")] {
        let error = Tool::new("no-such-tool").env("PATH", entry).find().unwrap_err();
        assert_eq!(error.kind(), ErrorKind::NotInstalled, "{error}");
    }
    fs::remove_dir(closed).unwrap();
    assert_eq!(stand_in("shim").find().unwrap_err().kind(), ErrorKind::NotInstalled);
}

#[test]
fn a_tool_that_is_there_and_cannot_run_has_failed() {
    let mut nowhere = Command::new("echo");
    nowhere.current_dir("/no/such/directory");
    for (tool, cause) in [
        (stand_in("orphan"), "its interpreter `/no/such/interpreter` is missing"),
        (Tool::new("orphan").env("PATH", &*DIR), "its interpreter `/no/such/interpreter`"),
        (stand_in("env-orphan"), "its interpreter `no-such-interpreter` is missing"),
        (stand_in("crlf"), "its interpreter `/bin/sh\\r` is missing"),
        (stand_in("unloadable"), "shared libraries"),
        (Tool::new("not-executable").env("PATH", &*DIR), "Permission denied"),
        (Tool::from(nowhere), "there is no directory `/no/such/directory`"),
    ] {
        let error = tool.find().unwrap_err();
        assert!(error.kind() == ErrorKind::Failed && error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn no_value_of_a_variable_is_printed() {
    let mut command = Command::new("echo");
    command.arg("4.5").env("TOKEN", "hush-1");
    let tool = Tool::from(command).env("KEY", "hush-2");
    let found = tool.find().unwrap();
    let errors = (found.require(&range!("9")), first_in(&range!("9"), [tool.clone()]));
    let all = format!("{tool:?} {found:#?} {errors:?}");
    assert!(all.contains("TOKEN") && !all.contains("hush"), "{all}");
}

#[test]
fn a_repeated_candidate_is_run_once() {
    let root = tempfile::tempdir().unwrap();
    let log = root.path().join("log");
    let tool = Tool::new("sh").args(["-c", "echo >>$LOG; echo tool 4.5, API 7"]).env("LOG", &log);
    let tools = [tool.clone(), tool.clone(), tool.version_after("API")];
    assert_eq!(first_in(&range!("7"), tools).unwrap().version(), &v("7.0.0"));
    assert_eq!(fs::read_to_string(log).unwrap(), "\n\n");
}
