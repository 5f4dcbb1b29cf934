//! Batch files, and Windows' search for a program.
#![cfg(windows)]

mod support;

use std::process::Command;

use static_semver::toolchain::{ErrorKind, Tool};
use support::{ACT, Folder};
use test_support::project::succeeds;
use test_support::v;

#[test]
fn a_name_is_found_as_the_shell_does_and_a_command_as_rust_does() {
    let folder = Folder::new();
    folder.file("a/x.cmd", "@echo x 1.0").file("a/x", "#!/bin/sh").program("b/x", "say\nx 2.0");
    folder.file("a/y.bat", "@echo y 3.0");
    let path = std::env::join_paths([folder.join("a"), folder.join("b")]).unwrap();
    let command = |name| {
        let mut command = Command::new(name);
        command.env("PATH", &path);
        Tool::from(command)
    };
    let named = |name| Tool::new(name).env("PATH", &path);
    for (tool, want) in [
        (named("x"), "1.0"),
        (named("X.EXE"), "2.0"),
        (named("y"), "3.0"),
        (command("x"), "2.0"),
        (command("x.cmd"), "1.0"),
    ] {
        let found = tool.find().unwrap();
        assert_eq!(found.version(), &v(&format!("{want}.0")), "{tool:?}");
        assert!(succeeds(&mut found.command()).contains(want));
    }
    assert_eq!(command("y").find().unwrap_err().kind(), ErrorKind::NotInstalled);
}

#[test]
fn an_empty_entry_of_the_path_is_not_the_current_folder() {
    let folder = Folder::new();
    folder.file("x.cmd", "@echo x 1.0").program("y", "say\ny 1.0").file("bin/x.bat", "@echo x 2.0");
    let path = format!(";;{};", folder.join("bin").display());
    assert_eq!(succeeds(folder.script("x").env("PATH", &path)), "2.0.0");
    assert!(succeeds(folder.script("y").env("PATH", &path)).starts_with("NotInstalled: y is not"));
}

#[test]
fn a_batch_file_is_absent_or_broken_as_any_program_is() {
    let folder = Folder::new();
    folder.file("npm.cmd", "@no-such-node cli.js %*").file("shim.cmd", "@exit /b 127");
    // For a missing program, `cmd.exe` ends with 9009 under wine, and may end with 1 on Windows.
    assert_eq!(Tool::new(folder.join("npm")).find().unwrap_err().kind(), ErrorKind::Failed);
    folder.file("lost.cmd", "@echo lost 4.5\r\n@exit /b 9009");
    let find = |name| Tool::new(folder.join(name)).any_status().find().unwrap_err();
    assert_eq!(
        (find("lost").kind(), find("shim").kind()),
        (ErrorKind::Failed, ErrorKind::NotInstalled)
    );
    for absent in [find("absent 4.5.cmd"), find("no/such.BAT")] {
        assert!(absent.to_string().contains("is not installed, or not on the PATH"), "{absent}");
        assert_eq!(absent.kind(), ErrorKind::NotInstalled);
    }
}

#[test]
fn a_batch_file_may_echo_its_commands() {
    let folder = Folder::new();
    folder.file("My App 2.0/tool.cmd", "echo tool 4.5.6\r\n");
    let mut command = Command::new(folder.join("My App 2.0/tool.cmd"));
    command.current_dir(folder.join("My App 2.0"));
    assert_eq!(Tool::from(command).find().unwrap().version(), &v("4.5.6"));
}

/// The caller reads the script's output to its end, as Cargo does. If a child still held that
/// output open, the read would end only after the child had written its file.
#[test]
fn a_timeout_frees_the_caller() {
    let folder = Folder::new();
    // Wine's `start` takes a Unix path for an option, so `detach` starts the orphan there.
    for (start, detach) in [("", ""), ("start /b \"\" ", ""), ("", "detach ")] {
        let batch = format!(
            "@{start}\"{ACT}\" {detach}sleep 20000 touch late\r\n@\"{ACT}\" sleep 20000\r\n"
        );
        let mut script = folder.file("slow.cmd", &batch).script("./slow");
        assert!(succeeds(script.env("SECONDS_LEFT", "2")).starts_with("TimedOut"));
        assert!(!folder.join("late").exists());
    }
}

#[test]
fn a_daemon_outlives_a_normal_run() {
    let folder = Folder::new();
    let batch = format!("@\"{ACT}\" say 1.2.3 detach sleep 4000 touch late\r\n");
    assert_eq!(succeeds(&mut folder.file("tool.cmd", &batch).script("./tool")), "1.2.3");
    let is_written = |_| {
        std::thread::sleep(std::time::Duration::from_millis(100));
        folder.join("late").exists()
    };
    assert!((0..600).any(is_written), "the daemon was stopped");
}
