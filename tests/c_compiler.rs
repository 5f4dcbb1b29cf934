//! `c_compiler` and `library` with real compilers, which `.ci/run` installs. MSVC, Apple's clang and
//! the imitators cannot be had, so a real preprocessor stands in for them, given their macros.
//! Under wine there is only `tcc.exe`.

use std::fs;
use std::process::Command;

use static_semver::toolchain::{CCompiler, ErrorKind, Family, c_compiler};
use static_semver::{Version, range};
use test_support::project::succeeds;
use test_support::{clang_cl, v};

fn command(line: &str) -> Command {
    let mut words = line.split(' ');
    let mut command = Command::new(words.next().unwrap());
    command.args(words).env("CCACHE_DISABLE", "1");
    command
}

#[track_caller]
fn compiler(line: &str) -> CCompiler {
    c_compiler(command(line)).unwrap()
}

/// What a program says of itself when it is asked in another way.
fn says(line: &str) -> Version {
    Version::coerce(&succeeds(&mut command(line))).unwrap()
}

fn compilers() -> Vec<String> {
    match cfg!(windows) {
        true => vec!["tcc".into()],
        false => vec!["gcc".into(), "clang".into(), clang_cl(), "tcc".into()],
    }
}

#[test]
#[ignore = "needs tcc"]
fn tcc_is_other_unless_its_macros_say_more() {
    let found = compiler("tcc -Wall -Werror");
    assert_eq!((found.family(), found.version()), (Family::Other, &says("tcc -v")));
    assert!(found.satisfies(&range!("~0.9")));
    let found = compiler("tcc -U__TINYC__ -U__GNUC__ -D_MSC_FULL_VER=193833135");
    assert_eq!((found.family(), found.version()), (Family::Msvc, &v("19.38.33135")));
}

#[test]
#[ignore = "needs tcc"]
#[cfg(windows)]
fn a_batch_file_may_wrap_the_compiler() {
    let root = tempfile::tempdir().unwrap();
    // As `emcc.bat`, and without `@echo off`.
    let wrapper = root.path().join("my cc.bat");
    let clang = "-D__clang_major__=17 -D__clang_minor__=1 -D__clang_patchlevel__=2";
    fs::write(&wrapper, format!("tcc {clang} %*\r\n")).unwrap();
    let found = c_compiler(Command::new(&wrapper)).unwrap();
    assert_eq!((found.family(), found.version()), (Family::Clang, &v("17.1.2")));
    let absent = c_compiler(Command::new(wrapper.with_file_name("absent.bat")));
    assert_eq!(absent.unwrap_err().kind(), ErrorKind::NotInstalled);
}

#[test]
#[ignore = "needs C compilers"]
#[cfg(unix)]
fn each_real_compiler_has_its_family_and_its_version() {
    let (gcc, clang) = (says("gcc -dumpfullversion"), says("clang -dumpversion"));
    for (line, family, version) in [
        ("gcc", Family::Gcc, &gcc),
        ("g++ -std=c++17", Family::Gcc, &gcc),
        ("ccache gcc -O2", Family::Gcc, &gcc),
        ("s390x-linux-gnu-gcc", Family::Gcc, &says("s390x-linux-gnu-gcc -dumpfullversion")),
        ("clang", Family::Clang, &clang),
        ("clang -std=c++20", Family::Clang, &clang),
        ("ccache clang++ -Werror", Family::Clang, &clang),
        ("clang --target=wasm32-unknown-emscripten", Family::Clang, &clang),
        ("clang --target=aarch64-linux-android21", Family::Clang, &clang),
        ("clang --target=arm64-apple-macos13", Family::Clang, &clang),
        ("clang --target=x86_64-pc-windows-msvc", Family::Clang, &clang),
        (&format!("{} -nologo -MT -W4 -WX -Brepro", clang_cl()), Family::Clang, &clang),
        ("tcc -O2 -Wall", Family::Other, &says("tcc -v")),
    ] {
        let found = compiler(line);
        assert_eq!((found.family(), found.version()), (family, version), "{line}");
    }
    let mingw = compiler("x86_64-w64-mingw32-gcc");
    let major = says("x86_64-w64-mingw32-gcc -dumpversion").major();
    assert_eq!((mingw.family(), mingw.version().major()), (Family::Gcc, major));
}

#[test]
#[ignore = "needs C compilers"]
#[cfg(unix)]
fn ordinary_flags_do_no_harm_and_leave_no_file() {
    let root = tempfile::tempdir().unwrap();
    for program in ["gcc", "clang"] {
        for flags in [
            "-Wall -Wextra -Wundef -Wunused-macros -Werror -pedantic-errors -std=c89",
            "-Werror -Werror=unused-macros -Wl,-z,now -L/nowhere -lm -static -c",
            "-MD",
            "-MMD -MP -MF out.d -MT out.o",
            "-Wp,-MD,out.d -save-temps --coverage -g3 -gsplit-dwarf -flto -o out.o",
            "-include stdio.h -C -P -fdiagnostics-color=always -v",
            "-ox.o -Xlinker -M",
            "--output=x.o -Xassembler -o -Wp,-P,-MMD,out.d,-MP -CC",
            "-Xpreprocessor -MD -Xpreprocessor out.d",
            "-MMD -I include/CL -isystem cl -Iopen-cl -D cl",
            match program {
                "gcc" => "-fdirectives-only -fdebug-cpp",
                _ => {
                    "-frewrite-includes -Xclang -dependency-file -Xclang out.d -Xclang -ftime-trace"
                }
            },
        ] {
            let mut command = command(&format!("{program} {flags}"));
            command.current_dir(&root);
            let found = c_compiler(command).unwrap();
            assert_eq!(found.version(), compiler(program).version());
            assert_eq!(
                found.library("zlib", "zlib.h", &["ZLIB_VERSION"]).unwrap().version().major(),
                1
            );
            assert_eq!(fs::read_dir(&root).unwrap().count(), 0, "{program} {flags}");
        }
    }
}

/// Unlike clang 14, clang 22 reports an unused flag under `-Werror` in spite of `-w`.
#[test]
#[ignore = "needs C compilers"]
#[cfg(unix)]
fn a_flag_that_only_compiling_uses_is_no_error() {
    let root = tempfile::tempdir().unwrap();
    fs::write(root.path().join("main.c"), "int main(void) { return 0; }\n").unwrap();
    fs::write(
        root.path().join("frob.h"),
        "#ifndef __cplusplus\n#error needs C++\n#endif\n#define A \"2.0\"\n",
    )
    .unwrap();
    fs::write(root.path().join("broken.h"), "#error not configured\n").unwrap();
    let cl = clang_cl();
    for line in [
        "clang -Werror -c",
        "clang -Werror=unused-command-line-argument -c",
        "ccache clang -Werror -c -Wa,--noexecstack",
        "clang -Werror -Wl,-z,now -lm",
        &format!("{cl} /WX /FA /c"),
        // When it fails, gcc names this flag in a note. It does not know `-Qunused-arguments`.
        "gcc -Wno-unused-command-line-argument -c",
    ] {
        let command = || {
            let mut command = command(line);
            command.arg("-I.").current_dir(&root);
            command
        };
        succeeds(command().arg("main.c"));
        let cc = c_compiler(command()).unwrap();
        assert_eq!(cc.library("frob", "frob.h", &["A"]).unwrap().version(), &v("2.0.0"), "{line}");
        let absent = cc.library("frob", "absent.h", &["A"]).unwrap_err();
        assert_eq!(absent.kind(), ErrorKind::NotInstalled, "{absent}");
        let broken = cc.library("frob", "broken.h", &["A"]).unwrap_err();
        assert!(broken.to_string().contains("not configured"), "{broken}");
    }
}

#[test]
#[ignore = "needs C compilers"]
#[cfg(unix)]
fn the_macros_decide_the_family() {
    let (gcc, clang) = (says("gcc -dumpfullversion"), says("clang -dumpversion"));
    for (line, family, version) in [
        ("gcc -undef -D_MSC_FULL_VER=193833135", Family::Msvc, &v("19.38.33135")),
        ("gcc -undef -D_MSC_FULL_VER=13103077", Family::Msvc, &v("13.10.3077")),
        ("clang -D__apple_build_version__=15000040", Family::AppleClang, &clang),
        ("clang -D__ARMCC_VERSION=6180002", Family::Clang, &clang),
        ("clang -D__INTEL_LLVM_COMPILER=20240000", Family::Clang, &clang),
        ("clang -D__INTEL_COMPILER=2021", Family::Other, &clang),
        ("gcc -D__NVCOMPILER -U__GNUC__ -D__GNUC__=4", Family::Other, &gcc),
        ("gcc -undef -D__INTEL_COMPILER=1910 -D_MSC_FULL_VER=193833135", Family::Other, &gcc),
        ("gcc -undef", Family::Other, &gcc),
    ] {
        let found = compiler(line);
        assert_eq!((found.family(), found.version()), (family, version), "{line}");
    }
}

#[test]
#[ignore = "needs C compilers"]
#[cfg(unix)]
fn a_message_names_the_family_and_no_secret() {
    let mut command = command("ccache clang");
    command.env("TOKEN", "hush");
    let found = c_compiler(command).unwrap();
    let error = found.require(&range!(">=999")).unwrap_err().to_string();
    let want = format!(
        "clang {} is too old: this build needs >=999 (ran `ccache clang -E -w`)",
        found.version()
    );
    assert_eq!(error, want);
    assert!(found.satisfies(&range!(">=11")) && !format!("{found:?}").contains("hush"));
}

#[test]
#[cfg(unix)]
fn a_program_that_is_no_compiler_is_an_error() {
    for (line, kind) in [
        ("no-such-compiler", ErrorKind::NotInstalled),
        ("true", ErrorKind::NoVersion),
        ("echo gcc 12.2.0", ErrorKind::NoVersion),
        ("sh -c cat<$2", ErrorKind::NoVersion),
        ("false", ErrorKind::Failed),
    ] {
        assert_eq!(c_compiler(command(line)).unwrap_err().kind(), kind, "{line}");
    }
}

#[test]
#[ignore = "needs zlib and OpenSSL"]
#[cfg(unix)]
fn real_headers_give_the_version_that_pkg_config_has() {
    let (zlib, openssl) =
        (says("pkg-config --modversion zlib"), says("pkg-config --modversion openssl"));
    let numbers = ["OPENSSL_VERSION_MAJOR", "OPENSSL_VERSION_MINOR", "OPENSSL_VERSION_PATCH"];
    for cc in ["gcc", "g++", "clang -Werror", "tcc"].map(compiler) {
        assert_eq!(cc.library("zlib", "zlib.h", &["ZLIB_VERSION"]).unwrap().version(), &zlib);
        let ask = |macros| cc.library("OpenSSL", "openssl/ssl.h", macros);
        for macros in [&numbers[..], &["OPENSSL_VERSION_STR"], &["OPENSSL_VERSION_TEXT"]] {
            assert_eq!(ask(macros).unwrap().version(), &openssl);
        }
        assert_eq!(ask(&["OPENSSL_VERSION_NUMBER"]).unwrap_err().kind(), ErrorKind::NoVersion);
    }
    // The host's header is not the target's, and this one is several times what is kept of a stream.
    let mingw = compiler("x86_64-w64-mingw32-gcc");
    let ssl = mingw.library("OpenSSL", "openssl/ssl.h", &numbers);
    assert_eq!(ssl.unwrap_err().kind(), ErrorKind::NotInstalled);
    let numbers = ["__MINGW64_VERSION_MAJOR", "__MINGW64_VERSION_MINOR"];
    let [short, long] =
        ["_mingw.h", "windows.h"].map(|header| mingw.library("MinGW", header, &numbers));
    assert_eq!(short.unwrap().version(), long.unwrap().version());
}

#[test]
#[ignore = "needs C compilers"]
fn a_macro_is_read_and_never_guessed() {
    let root = tempfile::tempdir().unwrap();
    fs::create_dir(root.path().join("my include")).unwrap();
    for line in compilers() {
        let mut command = command(&line);
        command.args(["-I", "my include"]).current_dir(&root);
        let cc = c_compiler(command).unwrap();
        let read = |header: &str, count| {
            fs::write(root.path().join("my include/frob.h"), header).unwrap();
            cc.library("frob", "frob.h", &["A", "B", "C"][..count])
        };
        let values = |values: &[&str]| {
            let lines = values
                .iter()
                .zip(["A", "B", "C"])
                .map(|(it, name)| format!("#define {name} {it}\n"));
            read(&format!("#define S(x) #x\n{}", lines.collect::<String>()), values.len())
        };
        for (macros, want) in [
            (&["\"1.2.13\""][..], "1.2.13"),
            (&["(\"4\" \".\" S(5) \".6\")"], "4.5.6"),
            (&["\"1.3.0.1-motley\""], "1.3.0"),
            (&["\" libfrob version 4.5.6 - May 2, 2031\\n\""], "4.5.6"),
            (&["\"Frob 1.1.1w  11 Sep 2031\""], "1.1.1"),
            (&["(2)", "7U"], "2.7.0"),
            (&["0x10", "010", "((0uL))"], "16.8.0"),
            (&["B", "3", "0XfF"], "3.3.255"),
            (&["1.2.3"], "1.2.3"),
            (&["(2.01.5.1)"], "2.1.5"),
            (&["1. 5 . 4"], "1.5.4"),
            (&["1", "\"2\""], "1.2.0"),
            (&["\"5\"", "S(4)", "\"010\""], "5.4.10"),
        ] {
            assert_eq!(values(macros).unwrap().version(), &v(want), "{line}: {macros:?}");
        }
        for (macros, cause) in [
            (&["0x30000160"][..], "`A` in <frob.h> is `0x30000160`, one number"),
            (&["3"], "one number"),
            (&["\"21004\""], "no version with dots"),
            (&["107400"], "unpack this number with `library_with`"),
            (&["1.10"], "no plain string"),
            (&["1.2.x"], "no plain string"),
            (&["1.2 0.3"], "no plain string"),
            (&["1.2.3 + 1"], "no plain string"),
            (&["frob_version(\"1.2\")"], "no plain string"),
            (&["\"1.2\" + 2"], "no plain string"),
            (&[""], "is empty"),
            (&["1", "(1) + (1)"], "`B` in <frob.h> is `(1) + (1)`"),
            (&["1", "-1"], "no plain integer"),
            (&["1", "'1'"], "no plain integer"),
            (&["1", "0x+1"], "no plain integer"),
            (&["1", "\"2.3\""], "no plain integer"),
            (&["1", "\"+2\""], "no plain integer"),
            (&["1", "\"\""], "no plain integer"),
            (&["1", "0xffffffffffffffff"], "no plain integer"),
        ] {
            let error = values(macros).unwrap_err();
            let is_right =
                error.to_string().contains(cause) && error.to_string().contains("pass one macro");
            assert!(error.kind() == ErrorKind::NoVersion && is_right, "{line}: {error}");
        }
        for (header, kind, words) in [
            ("#define A 1\n", ErrorKind::NoVersion, "`B` in <frob.h> is not defined"),
            ("#error needs a newer frob\n", ErrorKind::Failed, "needs a newer frob"),
            ("#include <no/frob.h>\n", ErrorKind::Failed, "no/frob.h"),
        ] {
            let error = read(header, 2).unwrap_err();
            assert!(error.kind() == kind && error.to_string().contains(words), "{line}: {error}");
        }
        let error = cc.library("frob", "absent.h", &["A"]).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::NotInstalled, "{line}: {error}");
        assert_eq!(
            values(&["\"1.2.0-rc1\""])
                .unwrap()
                .require(&range!(">=1.2.0-rc2"))
                .unwrap_err()
                .to_string(),
            "frob 1.2.0-rc1 is too old: this build needs >=1.2.0-rc2 (read A in <frob.h>)"
        );
    }
}

#[test]
#[ignore = "needs C compilers"]
fn a_numeric_suffix_in_a_header_counts_where_the_range_names_one() {
    let root = tempfile::tempdir().unwrap();
    fs::write(root.path().join("conf.h"), "#define H5_VERSION \"1.14.4-3\"\n").unwrap();
    let mut command = command("tcc -I.");
    command.current_dir(&root);
    let found = c_compiler(command).unwrap().library("HDF5", "conf.h", &["H5_VERSION"]).unwrap();
    assert_eq!(found.version(), &v("1.14.4"));
    assert!(found.satisfies(&range!("1.14.4")) && found.satisfies(&range!("1.14.4-3")));
    assert_eq!(
        found.require(&range!(">=1.14.4-4")).unwrap_err().to_string(),
        "HDF5 1.14.4-3 is too old: this build needs >=1.14.4-4 (read H5_VERSION in <conf.h>)"
    );
}

#[test]
#[ignore = "needs C compilers"]
fn a_name_stays_a_name() {
    let cc = compiler("tcc");
    for (header, macros) in [
        ("zlib.h>\n#define A \"9.9\"\n//", &["A"][..]),
        ("zlib.h> /*", &["ZLIB_VERSION"]),
        ("<zlib.h>", &["ZLIB_VERSION"]),
        ("", &["ZLIB_VERSION"]),
        ("zlib.h", &["\"9.9\""]),
        ("zlib.h", &["9", "9"]),
        ("zlib.h", &["ZLIB_VERSION\n"]),
        ("zlib.h", &[""]),
        ("zlib.h", &[]),
        ("zlib.h", &["ZLIB_VER_MAJOR"; 4]),
    ] {
        let error = cc.library("zlib", header, macros).unwrap_err();
        assert!(error.to_string().starts_with("zlib cannot be checked: expected"), "{error}");
    }
}

#[test]
#[ignore = "needs C compilers"]
#[cfg(unix)]
fn a_flag_beside_a_dropped_one_is_kept() {
    let root = tempfile::tempdir().unwrap();
    let cl = clang_cl();
    for (line, macros) in [
        ("gcc -Wp,-MD,d.d,-DX=1".into(), ["X", "X"]),
        ("gcc -Wp,-DX=1,-MMD,d.d -Xlinker -M -DY=1".into(), ["X", "Y"]),
        ("gcc -Xpreprocessor -MP -Xpreprocessor -DX=1".into(), ["X", "X"]),
        ("clang -Xclang -ftime-trace -DX=1".into(), ["X", "X"]),
        ("stdbuf -oL gcc -DX=1".into(), ["X", "X"]),
        // To this compiler, `-MD` defines both macros.
        (format!("nice -n5 {cl} -MD -Xclang -ftime-trace"), ["_MT", "_DLL"]),
    ] {
        let mut command: Command = command(&line);
        command.current_dir(&root);
        let found = c_compiler(command).unwrap().library("x", "stddef.h", &macros);
        assert_eq!(found.unwrap().version(), &v("1.1.0"), "{line}");
        assert_eq!(fs::read_dir(&root).unwrap().count(), 0, "{line}");
    }
}

#[test]
#[ignore = "needs avr-gcc, pcc and Linux's headers"]
#[cfg(unix)]
fn an_older_compiler_tells_a_missing_header_from_one_that_is_there() {
    let macros = ["LINUX_VERSION_MAJOR", "LINUX_VERSION_PATCHLEVEL"];
    let want = compiler("gcc").library("Linux", "linux/version.h", &macros).unwrap();
    for line in ["avr-gcc -Dlinux=1 -idirafter /usr/include", "pcc"] {
        let cc = compiler(line);
        assert_eq!(
            cc.library("Linux", "linux/version.h", &macros).unwrap().version(),
            want.version()
        );
        let error = cc.library("Linux", "linux/absent.h", &macros).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::NotInstalled, "{line}: {error}");
    }
}

#[test]
#[ignore = "needs C compilers"]
#[cfg(unix)]
fn a_wrapper_is_never_taken_for_the_compiler() {
    let (tcc, pcc) = (says("tcc -v"), says("pcc --version"));
    for (line, want) in [
        ("nice -n 10 tcc", &tcc),
        ("nice -n 10 tcc -O2 -I include -Wall", &tcc),
        ("env -u UNSET timeout -k 5 60 tcc -O2", &tcc),
        ("ccache tcc -O2", &tcc),
        ("nice -n 10 pcc -O", &pcc),
    ] {
        assert_eq!(compiler(line).version(), want, "{line}");
    }

    // This wrapper takes every version flag for its own, wherever it stands.
    let root = tempfile::tempdir().unwrap();
    let script = r#"for word; do case $word in --version | -[vV]) exec echo wrap 7.7.7; esac; done; exec "$@""#;
    let wrapper = root.path().join("wrap");
    fs::write(root.path().join("text"), format!("#!/bin/sh\n{script}")).unwrap();
    // Another process writes the file, since a test that starts a program meanwhile would keep it busy.
    succeeds(Command::new("install").arg(root.path().join("text")).arg(&wrapper));
    for outer in ["", "nice -n 10 "] {
        let error = c_compiler(command(&format!("{outer}{} tcc", wrapper.display()))).unwrap_err();
        assert!(error.to_string().contains("with its wrapper's version"), "{error}");
    }
}

#[test]
#[ignore = "needs C++ compilers and RocksDB"]
#[cfg(unix)]
fn a_header_that_needs_cpp_is_read_whatever_the_compiler_is_called() {
    let macros = ["ROCKSDB_MAJOR", "ROCKSDB_MINOR", "ROCKSDB_PATCH"];
    for line in ["gcc", "g++", "clang -Werror", "ccache cc"] {
        let found = compiler(line).library("RocksDB", "rocksdb/version.h", &macros).unwrap();
        assert_eq!(found.version(), &says("pkg-config --modversion rocksdb"), "{line}");
    }
    let error = compiler("tcc").library("RocksDB", "rocksdb/version.h", &macros).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Failed, "{error}");

    let root = tempfile::tempdir().unwrap();
    let cc = compiler(&format!("{} -I{}", clang_cl(), root.path().display()));
    for (in_c, want) in
        [("#error needs C++", "2.0.0"), ("", "2.0.0"), ("#define A \"1.0\"", "1.0.0")]
    {
        let header = format!("#ifdef __cplusplus\n#define A \"2.0\"\n#else\n{in_c}\n#endif\n");
        fs::write(root.path().join("frob.h"), header).unwrap();
        assert_eq!(cc.library("frob", "frob.h", &["A"]).unwrap().version(), &v(want));
    }
}

#[test]
#[ignore = "needs the headers of several libraries"]
#[cfg(unix)]
fn encoded_and_unquoted_numbers_give_the_version_of_the_package() {
    let package = |name| says(&format!("pkg-config --modversion {name}"));
    type Decode = fn(u64) -> Version;
    let encoded: [(&str, &str, Decode, Version); 4] = [
        (
            "boost/version.hpp",
            "BOOST_VERSION",
            |n| Version::new(n / 100_000, n / 100 % 1000, n % 100),
            test_support::debian_version("libboost-dev"),
        ),
        (
            "google/protobuf/stubs/common.h",
            "GOOGLE_PROTOBUF_VERSION",
            |n| Version::new(n / 1_000_000, n / 1000 % 1000, n % 1000),
            package("protobuf"),
        ),
        (
            "librdkafka/rdkafka.h",
            "RD_KAFKA_VERSION",
            |n| Version::new(n >> 24, n >> 16 & 255, n >> 8 & 255),
            package("rdkafka"),
        ),
        ("magic.h", "MAGIC_VERSION", |n| Version::new(n / 100, n % 100, 0), package("libmagic")),
    ];
    for cc in ["gcc", "clang++"].map(compiler) {
        for (header, name, decode, want) in &encoded {
            assert_eq!(cc.library_with("x", header, name, decode).unwrap().version(), want);
        }
    }
    for cc in ["gcc", "clang", "tcc", "pcc -I/usr/include/x86_64-linux-gnu"].map(compiler) {
        let jpeg = cc.library("libjpeg-turbo", "jconfig.h", &["LIBJPEG_TURBO_VERSION"]).unwrap();
        assert_eq!(jpeg.version(), &package("libjpeg"));
        let parts = ["LUA_VERSION_MAJOR", "LUA_VERSION_MINOR", "LUA_VERSION_RELEASE"];
        assert_eq!(
            cc.library("Lua", "lua5.4/lua.h", &parts).unwrap().version(),
            &package("lua5.4")
        );
        for (header, name, want) in
            [("zstd.h", "ZSTD_LIB_VERSION", "libzstd"), ("lz4.h", "LZ4_LIB_VERSION", "liblz4")]
        {
            assert_eq!(cc.library("x", header, &[name]).unwrap().version(), &package(want));
        }

        for name in ["LUA_VERSION_RELEASE_NUM", "LUA_VERSION", "UNDEFINED"] {
            let error =
                cc.library_with("Lua", "lua5.4/lua.h", name, |_| unreachable!()).unwrap_err();
            assert!(
                error.kind() == ErrorKind::NoVersion && error.to_string().contains(name),
                "{error}"
            );
        }
    }
}
