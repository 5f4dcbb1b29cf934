//! Which header a check reads, where C and C++ would include different files.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;
use std::process::Command;

use static_semver::Version;
use static_semver::toolchain::{Error, ErrorKind, Found, c_compiler};
use test_support::{debian_version, v};

const ONLY_CPP: &str = "#ifdef __cplusplus\n#define A \"2.0\"\n#endif\n";

fn folder(files: &[(&str, &str)]) -> tempfile::TempDir {
    let root = tempfile::tempdir().unwrap();
    for (name, text) in files {
        fs::create_dir_all(root.path().join(name).parent().unwrap()).unwrap();
        fs::write(root.path().join(name), text).unwrap();
    }
    root
}

/// Reads a header with a command that `env` runs, so that it may start with variables.
fn read(root: &Path, line: &str, header: &str, macros: &[&str]) -> Result<Found, Error> {
    let mut command = Command::new("env");
    command.args(line.split(' ')).current_dir(root);
    c_compiler(command).unwrap().library("library", header, macros)
}

/// Lua 5.1 has no `LUA_VERSION_MAJOR`, as OpenSSL 1.1.1 has no `OPENSSL_VERSION_MAJOR`. Debian has
/// two versions only of Lua.
#[test]
#[ignore = "needs C compilers, Lua and OpenSSL"]
fn a_newer_header_that_only_cpp_finds_is_not_read() {
    let root = folder(&[
        ("old/openssl/opensslv.h", "#define OPENSSL_VERSION_NUMBER 0x1010117fL\n"),
        ("broken/openssl/opensslv.h", "#error this copy is not configured\n"),
        ("own/wrapper.h", "#include <openssl/opensslv.h>\n"),
        ("own/scripting.h", "#include <lua.h>\n"),
    ]);
    let luas = "C_INCLUDE_PATH=/usr/include/lua5.1 CPLUS_INCLUDE_PATH=/usr/include/lua5.4";
    let (lua, ssl) = (["LUA_VERSION_MAJOR"; 2], ["OPENSSL_VERSION_MAJOR"; 2]);
    for (c, cpp) in [("gcc", "g++"), ("clang", "clang++"), ("clang -stdlib=libstdc++", "clang++")] {
        for (variables, header, macros, kind) in [
            (luas, "lua.h", lua, ErrorKind::NoVersion),
            (luas, "scripting.h", lua, ErrorKind::NoVersion),
            ("C_INCLUDE_PATH=old", "openssl/opensslv.h", ssl, ErrorKind::NoVersion),
            ("C_INCLUDE_PATH=old", "wrapper.h", ssl, ErrorKind::NoVersion),
            ("CXX=g++ C_INCLUDE_PATH=old", "wrapper.h", ssl, ErrorKind::NoVersion),
            ("C_INCLUDE_PATH=broken", "openssl/opensslv.h", ssl, ErrorKind::Failed),
        ] {
            let with = |cc| read(root.path(), &format!("{variables} {cc} -I own"), header, &macros);
            assert_eq!(with(c).unwrap_err().kind(), kind, "{variables} {c}: {header}");
            assert!(with(cpp).unwrap().version().major() >= 3, "{variables} {cpp}: {header}");
        }
        // A C build stops at the `#error` by itself, so only a C++ build can use this header.
        let with = |cc| format!("C_INCLUDE_PATH=broken {cc} -I own");
        let [as_c, as_cpp] = [c, cpp].map(|cc| read(root.path(), &with(cc), "wrapper.h", &ssl));
        assert_eq!(as_c.unwrap().version(), as_cpp.unwrap().version(), "{c}");
    }
}

#[test]
#[ignore = "needs C compilers"]
fn cpp_counts_if_it_opens_the_same_header_or_c_finds_none() {
    let with_c_headers = format!("#include <stdlib.h>\n#include <tgmath.h>\n{ONLY_CPP}");
    let root = folder(&[("a/frob.h", ONLY_CPP), ("b/frob.h", &with_c_headers)]);
    symlink("a", root.path().join("link")).unwrap();
    for cc in ["gcc", "clang"] {
        for variables in
            ["CPLUS_INCLUDE_PATH=a", "C_INCLUDE_PATH=link CPLUS_INCLUDE_PATH=a", "CPATH=b"]
        {
            let found = read(root.path(), &format!("{variables} {cc}"), "frob.h", &["A"]);
            assert_eq!(found.unwrap().version(), &v("2.0.0"), "{variables} {cc}");
        }
    }
}

/// C stops after it has opened the library's own `version.hpp`, and C++ goes on to Boost's.
#[test]
#[ignore = "needs C compilers, Asio and MessagePack"]
fn a_cpp_library_may_include_files_that_share_a_name() {
    let msgpack = ["MSGPACK_VERSION_MAJOR", "MSGPACK_VERSION_MINOR", "MSGPACK_VERSION_REVISION"];
    for program in ["gcc", "clang"] {
        let cc = c_compiler(Command::new(program)).unwrap();
        let decode = |n| Version::new(n / 100_000, n / 100 % 1000, n % 100);
        let asio = cc.library_with("Asio", "asio.hpp", "ASIO_VERSION", decode).unwrap();
        assert_eq!(asio.version(), &debian_version("libasio-dev"), "{program}");
        let msgpack = cc.library("MessagePack", "msgpack.hpp", &msgpack).unwrap();
        assert_eq!(msgpack.version(), &debian_version("libmsgpack-cxx-dev"), "{program}");
    }
}

/// `ncurses.h` is a link to `curses.h`, and gcc reports the file that it leads to.
#[test]
#[ignore = "needs C compilers and ncurses"]
fn cpp_counts_if_the_compiler_reports_the_header_under_another_name() {
    for cc in ["gcc", "clang"] {
        let found = read(".".as_ref(), cc, "ncurses.h", &["NCURSES_VERSION_MAJOR", "__cplusplus"]);
        let want = debian_version("libncurses-dev").major();
        assert_eq!(found.unwrap().version().major(), want, "{cc}");
    }
}

#[test]
#[ignore = "needs C compilers"]
fn cpp_does_not_count_if_the_header_of_c_is_not_known() {
    let root = folder(&[("a/frob.h", ""), ("b/frob.h", ONLY_CPP), ("no-markers", "-P")]);
    let line = "C_INCLUDE_PATH=a CPLUS_INCLUDE_PATH=b gcc @no-markers";
    assert_eq!(read(root.path(), line, "frob.h", &["A"]).unwrap_err().kind(), ErrorKind::NoVersion);
}
