//! Which words of a compiler's command a probe keeps, with real wrappers and compilers.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;
use std::process::Command;

use static_semver::Version;
use static_semver::toolchain::{ErrorKind, c_compiler};
use test_support::{clang_cl, v};

/// Returns the values of two macros as a version, and checks that the probe leaves no file behind.
#[track_caller]
fn values(root: &Path, line: &str, header: &str, macros: [&str; 2]) -> Version {
    let files =
        || [root, &root.join("build")].map(|it| fs::read_dir(it).map_or(0, Iterator::count));
    let (before, mut words) = (files(), line.split(' '));
    let mut command = Command::new(words.next().unwrap());
    command.args(words).current_dir(root).env("CCACHE_DISABLE", "1");
    let found = c_compiler(command).and_then(|cc| cc.library("x", header, &macros));
    assert_eq!(files(), before, "{line}");
    found.unwrap_or_else(|error| panic!("{line}: {error}")).version().clone()
}

#[test]
#[ignore = "needs C compilers and numactl"]
fn a_wrapper_keeps_its_own_flags() {
    let root = tempfile::tempdir().unwrap();
    fs::create_dir(root.path().join("build")).unwrap();
    fs::write(root.path().join("build/frob.h"), "#define A 4").unwrap();
    symlink("/usr/bin/gcc", root.path().join("build/my-cc")).unwrap();
    // A container may not have the first processor.
    let status = fs::read_to_string("/proc/self/status").unwrap();
    let processors = status.split_once("Cpus_allowed_list:").unwrap().1.split_whitespace().next();
    for start in [
        "env -C build gcc",
        "env -C build ./my-cc",
        "env -C build -u UNSET A=b ccache clang",
        "env -C build tcc",
        "nice -n 5 env -C build gcc",
        "stdbuf -o4K env -C build gcc",
        "env -C build stdbuf -o L clang",
        &format!("numactl -C {} env -C build gcc", processors.unwrap()),
    ] {
        for flags in ["-I . -DB=5", "-MD -I . -P -o test -DB=5"] {
            let line = format!("{start} {flags}");
            assert_eq!(values(root.path(), &line, "frob.h", ["A", "B"]), v("4.5.0"), "{line}");
        }
    }
}

#[test]
#[ignore = "needs C compilers"]
fn a_value_is_neither_a_flag_nor_the_compiler() {
    let root = tempfile::tempdir().unwrap();
    for folder in ["-P", "-out", "-Xlinker", "test"] {
        fs::create_dir(root.path().join(folder)).unwrap();
        fs::write(root.path().join(folder).join("frob.h"), "#define A 4").unwrap();
    }
    for line in [
        "gcc -I -P -DB=5",
        "clang -isystem -out -MD -DB=5",
        "gcc -idirafter -Xlinker -MD -DB=5",
        "gcc -Wp,-I,-P,-DB=5",
        "clang -Xclang -I -Xclang -P -DB=5",
        "gcc -MD -MT true -I test -DB=5",
        // The second of these flags is not known to take a value, and `env` is a program.
        "gcc -MD -wrapper env -I test -DB=5",
    ] {
        assert_eq!(values(root.path(), line, "frob.h", ["A", "B"]), v("4.5.0"), "{line}");
    }
}

/// In each command, a word after a dropped flag could be a program, so the words before that flag are run.
#[test]
#[ignore = "needs C compilers"]
fn the_search_for_the_compiler_writes_no_file() {
    let root = tempfile::tempdir().unwrap();
    fs::create_dir(root.path().join("inc")).unwrap();
    fs::write(root.path().join("inc/config.h"), "#define A 4").unwrap();
    fs::write(root.path().join("dep.d"), "the user's own").unwrap();
    for start in ["gcc", "clang", "ccache gcc", "nice -n 5 gcc", "env -C . stdbuf -oL clang"] {
        for flags in [
            "-Wp,-MMD,dep.d -MP -z now -I inc",
            "-Xpreprocessor -MD -Xpreprocessor dep.d -MP -z now -I inc",
            "-include config.h -o out.o -I inc -T link.ld",
            "-Wp,-MD,new.d -include config.h -MMD -I inc -u main",
        ] {
            let line = format!("{start} {flags} -DB=5");
            assert_eq!(values(root.path(), &line, "config.h", ["A", "B"]), v("4.5.0"), "{line}");
            let text = fs::read_to_string(root.path().join("dep.d")).unwrap();
            assert_eq!(text, "the user's own", "{line}");
        }
    }
}

/// This wrapper has its compiler in a flag, so no shorter start of the command is a compiler.
#[test]
#[ignore = "needs gcc"]
fn all_the_words_before_a_flag_may_be_needed_for_a_compiler() {
    let root = tempfile::tempdir().unwrap();
    let line = "env -Sgcc -Wp,-MMD,dep.d -MP -o out.o -z now -DA=4";
    assert_eq!(values(root.path(), line, "stddef.h", ["A", "A"]), v("4.4.0"));
}

#[test]
#[ignore = "needs stdbuf"]
fn a_missing_compiler_behind_a_wrapper_is_not_installed() {
    let mut command = Command::new("stdbuf");
    command.args(["-oL", "no-such-cc"]);
    assert_eq!(c_compiler(command).unwrap_err().kind(), ErrorKind::NotInstalled);
}

#[test]
#[ignore = "needs clang"]
fn only_the_standard_tells_the_language() {
    let root = tempfile::tempdir().unwrap();
    let line = "clang -stdlib=libc++ -std=c11";
    assert_eq!(values(root.path(), line, "stddef.h", ["__STDC_VERSION__"; 2]).major(), 201_112);
    let line = "clang -stdlib=libc++ -std=c++17";
    assert_eq!(values(root.path(), line, "stddef.h", ["__cplusplus"; 2]).major(), 201_703);
}

/// MSVC cannot be had, so `clang-cl` takes its place.
#[test]
#[ignore = "needs clang-cl"]
fn for_an_msvc_target_the_cc_crate_needs_a_standard_to_ask_for_cpp() {
    let root = tempfile::tempdir().unwrap();
    let header = "#ifdef __cplusplus\n#define A \"2.0\"\n#else\n#define A \"1.0\"\n#endif\n";
    fs::write(root.path().join("frob.h"), header).unwrap();
    let read = |build: &cc::Build| {
        let cc = c_compiler(build.get_compiler().to_command()).unwrap();
        cc.library("frob", "frob.h", &["A"]).unwrap().version().clone()
    };
    let mut build = cc::Build::new();
    build.host("x86_64-unknown-linux-gnu").target("x86_64-pc-windows-msvc").opt_level(0);
    build.cargo_metadata(false).out_dir(&root).compiler(clang_cl()).include(&root);
    assert_eq!(read(build.cpp(true)), v("1.0.0"));
    assert_eq!(read(build.std("c++17")), v("2.0.0"));
}

#[test]
#[ignore = "needs clang"]
fn a_universal_build_is_probed_for_its_first_architecture() {
    let root = tempfile::tempdir().unwrap();
    for (flags, first) in [
        ("-arch arm64 -arch x86_64", "__aarch64__"),
        ("-arch x86_64 -MMD -arch arm64 -Xarch_arm64 -DA -arch i386", "__x86_64__"),
    ] {
        let line = format!("clang --target=arm64-apple-macos13 {flags}");
        assert_eq!(values(root.path(), &line, "stddef.h", [first; 2]), v("1.1.0"), "{line}");
    }
}
