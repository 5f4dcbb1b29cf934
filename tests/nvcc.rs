//! `c_compiler` and `library` with Nvidia's real compiler, which `.ci/run` installs under
//! `target/cuda`.
#![cfg(unix)]

use std::fs;
use std::process::Command;

use static_semver::Version;
use static_semver::toolchain::{ErrorKind, Family, c_compiler};
use test_support::project::succeeds;
use test_support::{root, v};

fn nvcc(flags: &str) -> Command {
    let mut command = Command::new(root().join("target/cuda/bin/nvcc"));
    command.args(flags.split_whitespace());
    command
}

#[test]
#[ignore = "needs nvcc"]
fn nvcc_has_its_own_version_and_not_that_of_the_host_compiler() {
    let banner = succeeds(&mut nvcc("--version"));
    let want = Version::coerce(banner.split_once(", V").unwrap().1).unwrap();
    for flags in ["", "-ccbin=c++ -Xcompiler -O2 -G -m64", "-ccbin clang++ -std=c++17"] {
        let cc = c_compiler(nvcc(flags)).unwrap();
        assert_eq!((cc.family(), cc.version()), (Family::Other, &want), "{flags}");
    }
}

#[test]
#[ignore = "needs nvcc and RocksDB"]
fn nvcc_reads_a_header_that_needs_cpp() {
    let cc = c_compiler(nvcc("")).unwrap();
    let macros = ["ROCKSDB_MAJOR", "ROCKSDB_MINOR", "ROCKSDB_PATCH"];
    let want = succeeds(Command::new("pkg-config").args(["--modversion", "rocksdb"]));
    let found = cc.library("RocksDB", "rocksdb/version.h", &macros).unwrap();
    assert_eq!(found.version(), &v(want.trim()));
    let error = cc.library("RocksDB", "rocksdb/absent.h", &macros).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NotInstalled, "{error}");
}

#[test]
#[ignore = "needs nvcc"]
fn nvcc_keeps_the_flag_beside_a_dropped_one_and_leaves_no_file() {
    let folder = tempfile::tempdir().unwrap();
    for flags in [
        "-Xcompiler -MMD -DX=1",
        "-Xcompiler -MMD,-MF,d.d,-DX=1 -Xcompiler=-MD",
        "-Xcompiler -MF -Xcompiler d.d --compiler-options -MD -odir . -DX=1",
        "-MD -MF d.d -MT x.o -MP -o x.o -DX=1",
        "--generate-dependencies-with-compile --dependency-output d.d -DX=1",
        "--generate-nonsystem-dependencies-with-compile --dependency-output=d.d -DX=1",
        "-MD --generate-dependency-targets --dependency-target-name x.o -DX=1",
        "-MD --dependency-target-name=x.o --output-file x.o -DX=1",
        "--output-file=x.o --time=t.csv --keep -DX=1",
        "--linker-options -M -DX=1",
    ] {
        let mut command = nvcc(flags);
        command.current_dir(&folder);
        let found = c_compiler(command).and_then(|cc| cc.library("x", "stddef.h", &["X", "X"]));
        let found = found.unwrap_or_else(|error| panic!("{flags}: {error}"));
        assert_eq!(found.version(), &v("1.1.0"), "{flags}");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 0, "{flags}");
    }
}

/// MSVC cannot be had, so the host's compiler is a script that defines `_DLL` for `-MD`, as `cl` does.
#[test]
#[ignore = "needs nvcc"]
fn nvcc_hands_the_runtime_library_on_to_msvc() {
    let folder = tempfile::tempdir().unwrap();
    let script = r#"for word; do
        shift
        case $word in -nologo) ;; -MD) set -- "$@" -D_DLL ;; *) set -- "$@" "$word" ;; esac
    done
    exec gcc "$@""#;
    fs::write(folder.path().join("text"), format!("#!/bin/sh\n{script}")).unwrap();
    // Another process writes the file, since a test that starts a program meanwhile would keep it busy.
    succeeds(Command::new("install").args(["text", "host"]).current_dir(&folder));

    let mut command = nvcc("-ccbin=./host -MD -Xcompiler -nologo -Xcompiler -MD");
    command.current_dir(&folder);
    let found = c_compiler(command).unwrap().library("x", "stddef.h", &["_DLL", "_DLL"]);
    assert_eq!(found.unwrap().version(), &v("1.1.0"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}
