//! `Tool` and `first_in`, on every system.

mod support;

use std::fs;
use std::process::Command;
use std::time::Duration;

use static_semver::range;
use static_semver::toolchain::{ErrorKind, Tool, first_in};
use support::{ACT, Folder};
use test_support::project::succeeds;
use test_support::v;

fn act(script: &[&str]) -> Tool {
    Tool::new(ACT).args(script)
}

#[test]
fn both_streams_are_read_in_any_encoding_and_size() {
    for script in [
        &["warn", "jdk version \"4.5\""][..],
        &["warn", "lib 1.2", "say", "tool 4.5"],
        &["warn", "lib 1.2", "hex", "746F6F6C20342E35"],
        &["listen", "say", "4.5"],
        &["say", "4.5", "flood", "5000000", "flood-errors", "5000000"],
        &["leave", "4000", "say", "4.5"],
        &["say", "%PATH% & $HOME; exit 1 4.5"],
        &["hex", "FFFE34002E003500"],
        &["hex", "FEFF0034002E0035"],
        &["hex", "760034002E003500"],
        &["hex", "EFBBBF76342E35"],
    ] {
        assert_eq!(act(script).find().unwrap().version(), &v("4.5.0"), "{script:?}");
    }
}

#[test]
fn each_failure_has_its_kind() {
    let brief = Duration::from_millis(200);
    for (tool, kind) in [
        (Tool::new("no-such-tool"), ErrorKind::NotInstalled),
        (Tool::new("no/such/tool"), ErrorKind::NotInstalled),
        (act(&["say", "4.5", "exit", "127"]).any_status(), ErrorKind::NotInstalled),
        (Tool::new("a\0b"), ErrorKind::Failed),
        (act(&["say", "4.5", "exit", "1"]), ErrorKind::Failed),
        (act(&["say", "4.5", "exit", "126"]).any_status(), ErrorKind::Failed),
        (act(&["say", "none"]), ErrorKind::NoVersion),
        (act(&["say", "4.5"]).version_after("API"), ErrorKind::NoVersion),
        (act(&["sleep", "600000"]).timeout(brief), ErrorKind::TimedOut),
        (act(&["flood", "1000000000000"]).timeout(brief), ErrorKind::TimedOut),
    ] {
        assert_eq!(tool.find().unwrap_err().kind(), kind, "{tool:?}");
    }
    assert!(act(&["say", "4.5", "exit", "2"]).any_status().find().is_ok());
}

#[test]
fn a_command_keeps_its_arguments_variables_and_directory() {
    let folder = Folder::new();
    fs::write(folder.join("banner"), "tool 4.5\n").unwrap();
    let mut command = Command::new(ACT);
    command.args(["show", "banner", "variable", "A", "variable", "B", "variable", "LC_ALL"]);
    command.args(["rest", "-m64"]).current_dir(folder.join(""));
    command.env("A", "b").env("B", "x").env_remove("B");
    let tool = Tool::from(command);
    let found = tool.find().unwrap();
    assert_eq!(
        (found.version(), found.banner()),
        (&v("4.5.0"), "tool 4.5\nb\n\nC\n-m64 --version\n")
    );
    let output = succeeds(found.command().arg("-c"));
    assert!(output.starts_with("tool 4.5\nb\n\n") && output.ends_with("\n-m64 -c\n"), "{output}");

    assert!(tool.clone().arg("-v").find().unwrap().banner().ends_with("\n-m64 -v\n"));
    let changed = tool.no_args().env("A", "c").env("LC_ALL", "POSIX").find().unwrap();
    assert_eq!(changed.banner(), "tool 4.5\nc\n\nPOSIX\n-m64\n");
}

#[test]
fn the_first_candidate_in_range_is_taken() {
    let folder = Folder::new();
    folder.program("config-17", "say\n17.0.6").program("config-18", "say\n18.1.8\nrest");
    folder.program("shim", "exit\n127").program("broken", "exit\n2");
    let among = |names: &[&str]| {
        let tools = names.iter().map(|name| Tool::new(name).env("PATH", folder.join("")));
        first_in(&range!("18"), tools)
    };
    let found = among(&["config-19", "broken", "config-17", "config-18", "broken"]).unwrap();
    assert_eq!(found.version(), &v("18.1.8"));
    assert_eq!(succeeds(found.command().arg("--libs")), "18.1.8\n--libs\n");
    assert_eq!(
        among(&["config-19", "config-17", "config-17"]).unwrap_err().to_string(),
        "no candidate satisfies 18:\n  \
         config-19 is not installed, or not on the PATH (ran `config-19 --version`)\n  \
         config-17 17.0.6 is too old: this build needs 18 (ran `config-17 --version`)"
    );
    for (names, kind) in [
        (&[][..], ErrorKind::NotInstalled),
        (&["config-19", "shim"], ErrorKind::NotInstalled),
        (&["config-19", "broken", "shim"], ErrorKind::Failed),
        (&["broken", "config-17", "broken"], ErrorKind::WrongVersion),
    ] {
        assert_eq!(among(names).unwrap_err().kind(), kind, "{names:?}");
    }
}

#[test]
fn a_marker_is_followed_by_the_number_that_stands_alone() {
    for (banner, marker, want) in [
        ("x86_64-linux-gnu-gcc-12 (Vendor 7.8-14) 4.5.6", "gcc", "4.5.6"),
        ("x86_64-linux-gnu-gcc-12 (Vendor 7.8-14) 4.5.6", "gcc-", "4.5.6"),
        ("x86_64-linux-gnu-gcc-12 (Vendor 7.8-14) 4.5.6", "Vendor", "7.8.0"),
        ("cc-4.9 (Vendor 7.8-14) 5.6.7", "cc", "5.6.7"),
        ("tool x86_64 sha256 4.5", "tool", "4.5.0"),
        ("tool 4, version 7.8", "tool", "4.0.0"),
        (
            r#"Server Version: version.Info{Major:"1", Minor:"17", GitVersion:"v1.17.4"}"#,
            "Server",
            "1.17.4",
        ),
        ("This is perl 5, version 36, subversion 0 (v5.36.0)", "perl", "5.36.0"),
        ("tool 4, version 4.5.6", "tool", "4.5.6"),
        ("tool 4, version 45.6", "tool", "4.0.0"),
        ("tool 4 (Vendor 7.8) 4.5.6", "tool", "4.0.0"),
        ("tool 4, built with gcc 4.5.6", "tool", "4.0.0"),
        ("tool 4 for os 4.5.6", "tool", "4.0.0"),
        ("tool 4\ntool 4.5.6", "tool", "4.0.0"),
        ("tool 4.5 (4.5.6)", "tool", "4.5.0"),
        // An integer does not give way to the number of another name.
        ("tool 3 (Python 3.11.2)", "tool", "3.0.0"),
        ("tool 3 (Frob version 3.11.2)", "tool", "3.0.0"),
        ("tool 1 (go1.22.3)", "tool", "1.0.0"),
        ("tool version 3, OpenSSL 3.0.11", "version", "3.0.0"),
        ("API version 1, client 1.45.2", "API version", "1.0.0"),
        ("tool API 1, tool 1.45.2", "API", "1.0.0"),
        ("tool 3 / OpenSSL 3.0.11", "tool", "3.0.0"),
        ("tool 3 frob-3.0.11", "tool", "3.0.0"),
        ("tool 3 built with Frob 3.0.11", "tool", "3.0.0"),
        // The words of a title, up to a comma or a bracket, are not another name.
        ("Scala 3 compiler version 3.3.1", "Scala", "3.3.1"),
        ("Node.js 20 LTS v20.11.1", "Node.js", "20.11.1"),
        ("CUDA 12 Toolkit 12.4.1", "CUDA", "12.4.1"),
        ("Kit, Frob 3 Server 3.3.1", "Kit", "3.3.1"),
        ("tool 1 - protocol 1.4", "tool", "1.4.0"),
        ("CUDA 12 Toolkit 11.4.1", "CUDA", "12.0.0"),
        // It gives way to one that has no name, or its own, which may be in the marker.
        ("systemd 252 (252.22-1~deb12u1)", "systemd", "252.22.0"),
        ("gcc (Arm Embedded Toolchain 10-2020-q4-major) 10.2.1", "gcc", "10.2.1"),
        ("Using: frob 4 (frob 4.5.6)", "Using:", "4.5.6"),
        ("Frob version 4 (frob-4.5.6)", "Frob version", "4.5.6"),
        ("API docs\ntool 4.5, API v7", "API", "7.0.0"),
        ("tool-12", "tool", "12.0.0"),
        ("tool - The Tool 2 daemon (version: r2.13.6-1)", "tool", "2.13.6"),
        ("home: jdk-21", "home:", "21.0.0"),
        ("tool (4.5)", "tool", "4.5.0"),
        ("tool version tool4.5.6 on os 7.8", "version", "4.5.6"),
        ("suite-4.5.6, libx 7.8.9", "suite", "4.5.6"),
        ("tool 1.2 Frob/4.5.6 zlib/7.8", "Frob", "4.5.6"),
        ("tool 1.2\nbuilt with gcc 4.5.6", "built with", "4.5.6"),
        ("#define X_VERNUM 0x12d0\n#define X_VERSION \"4.5.6\"", "X_VER", "4.5.6"),
        ("tool version devel tool4.5-abcdef12", "version", "4.5.0"),
        ("tool version unknown, Frob 7.8", "version", ""),
        ("version 0x12d0", "version", ""),
        ("version N-7000-g0c1d", "version", ""),
        ("tool version N-7000-g0c1d Copyright 2031, gcc 7.8\nclang version 7.8", "version", ""),
        ("tool version unknown, built with gcc 7.8", "version", ""),
        ("tool version unknown (gcc 7.8)", "version", ""),
    ] {
        let found = act(&["say", banner]).version_after(marker).find();
        let found = found.map(|found| found.version().to_string()).map_err(|error| error.kind());
        assert_eq!(
            found,
            if want.is_empty() { Err(ErrorKind::NoVersion) } else { Ok(want.into()) },
            "{banner}"
        );
    }
}
