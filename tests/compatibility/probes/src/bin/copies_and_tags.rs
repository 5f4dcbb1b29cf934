//! Release de592be: ordinary checks, two copies of a header, wrappers' flags, and printed tags.

use probes::{ordinary, Folder};
use static_semver::toolchain::c_compiler;

fn main() {
    let folder = Folder::create();
    ordinary::run(&folder);

    folder.script("build/cc", "exec clang \"$@\"");
    folder.compilers([
        "env -C build gcc -MD -z now",
        "env -C build ./cc -o out.o -T link.ld",
        "env -C build stdbuf -o L clang -P",
        "nice -n 5 env -C build ccache gcc -MMD -wrapper env",
        "stdbuf -o4K env -C build tcc -MD",
        "gcc -MD -MT true -u main",
    ]);
    for line in ["stdbuf -oL no-such-cc", "env -C build no-such-cc", "no-such-cc -MD -z now"] {
        println!("{line}: {:?}", c_compiler(folder.command(line)).unwrap_err().kind());
    }

    folder.write("own/scripting.h", "#include <lua.h>\n");
    folder.write("broken/zlib.h", "#error this copy is not configured\n");
    let luas = "C_INCLUDE_PATH=/usr/include/lua5.1 CPLUS_INCLUDE_PATH=/usr/include/lua5.4";
    let rows = [
        "lua.h LUA_VERSION_MAJOR LUA_VERSION_MINOR",
        "scripting.h LUA_VERSION_MAJOR LUA_VERSION_MINOR",
    ];
    for (c, cpp) in [("gcc", "g++"), ("clang", "clang++")] {
        folder.refused_headers(&format!("{luas} {c} -I own"), &rows);
        folder.headers(&format!("{luas} {cpp} -I own"), &rows);
        folder.refused_headers(&format!("C_INCLUDE_PATH=broken {c}"), &["zlib.h ZLIB_VERSION"]);
        folder.headers(c, &["rocksdb/version.h ROCKSDB_MAJOR ROCKSDB_MINOR ROCKSDB_PATCH"]);
    }

    folder.banners(&[
        ("ansible", "ansible [core 2.15.1]\n  python version = 3.11.4\n  jinja version = 3.1.2"),
        ("mix", "Erlang/OTP 26 [erts-14.1] [source]\n\nMix 1.15.2 (compiled with Erlang/OTP 26)"),
        ("tool", "tool 1.9 (1.9.2609)"),
    ]);
    folder.tags(&[
        ("PHP 8.3.0RC1", &["8.3.0-RC1", "8.3.0-rc.1", ">=8.3.0-RC2", ">=8.3.0-beta3"]),
        ("PHP 8.4.0-dev", &[">=8.4", "8.4.0-DEV", ">=8.4.0-0", ">=8.4.0-RC1"]),
        ("julia version 1.11.0-DEV.900", &[">=1.11.0-DEV.1000", ">=1.11.0-dev.800", "<1.11.0-rc1"]),
        ("Python 3.13.0b2", &[">=3.13.0-a6", ">=3.13.0-b10", "<3.13.0-rc1"]),
        ("OpenSSL 1.1.1w  11 Sep 2031", &["1.1.1", ">1.1.1", ">=1.1.1-d"]),
    ]);
}
