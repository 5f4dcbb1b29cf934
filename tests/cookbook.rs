//! Each recipe of `docs/toolchain.md` as the build script of a real `cargo build`.

use std::process::Command;

use test_support::manual::code;
use test_support::project::{Project, succeeds};

const USUAL: &str =
    "[build-dependencies]\ncc = '1'\npkg-config = '0.3'\nstatic-semver.path = 'ROOT'";

/// The first block of code under `heading` that opens with `fence`.
fn block(heading: &str, fence: &str) -> Option<String> {
    let page = include_str!("../docs/toolchain.md").replace('\r', "");
    let section = page.split_once(&format!("\n## {heading}\n")).unwrap().1;
    let section = section.split("\n## ").next().unwrap();
    code(section, &format!("{fence}\n")).map(String::from)
}

/// A crate with the recipe under `heading`. It prints whether `cfg` is set, if it is given one.
fn recipe(name: &str, heading: &str, cfg: &str) -> Project {
    let manifest = block(heading, "toml").unwrap_or(USUAL.into());
    recipe_with(name, heading, cfg, &manifest.replace("\"../static-semver\"", "'ROOT'"))
}

/// As `recipe`, with the dependencies in `manifest`.
fn recipe_with(name: &str, heading: &str, cfg: &str, manifest: &str) -> Project {
    let project = Project::new(name, manifest);
    let script = format!("#![deny(warnings)]\n{}", block(heading, "rust,no_run").unwrap());
    let program = format!("#![deny(warnings)] fn main() {{ print!(\"{{}}\", cfg!(all({cfg}))) }}");
    project.write("build.rs", &script).write("src/main.rs", &program);
    project
}

/// Cargo, with the build script certain to run again.
fn run(project: &Project) -> Command {
    let script = std::fs::File::options().append(true).open(project.dir.join("build.rs")).unwrap();
    script.set_modified(std::time::SystemTime::now()).unwrap();
    project.cargo("run")
}

#[test]
fn rustc() {
    let banner = succeeds(Command::new("rustc").arg("--version"));
    let minor: u32 = banner.split('.').nth(1).unwrap().parse().unwrap();
    let is_stable = !banner.split(' ').nth(1).unwrap().contains('-');
    let has_as_chunks = minor + u32::from(is_stable) > 88;
    let gated = block("rustc", "rust").expect("the recipe shows the code that its cfg gates");
    let main = r#"fn main() { print!("{} {:?}", cfg!(has_as_chunks), pairs(&[1, 2, 3, 4, 5])) }"#;
    for (name, heading) in [("recipe-rustc", "rustc"), ("recipe-lean", "Without the macros")] {
        let project = recipe(name, heading, "");
        project.write("src/main.rs", &format!("#![deny(warnings)]\n{gated}{main}"));
        assert_eq!(succeeds(&mut run(&project)), format!("{has_as_chunks} [[1, 2], [3, 4]]"));
    }
}

#[cfg(unix)]
mod on_unix {
    use test_support::project::fails;
    use test_support::{debian_version, r, root};

    use super::*;

    fn host() -> String {
        static_semver::toolchain::rustc().unwrap().host().unwrap().into()
    }

    fn edit_script(project: &Project, from: &str, to: &str) {
        let script = std::fs::read_to_string(project.dir.join("build.rs")).unwrap();
        assert!(script.contains(from), "no `{from}` in\n{script}");
        project.write("build.rs", &script.replace(from, to));
    }

    #[test]
    fn the_check_on_rustc_can_fail() {
        let project = recipe("recipe-faulty", "rustc", "");
        // Only a build script has this variable, so Cargo itself still gets the real version.
        let wrapper = r#"#!/bin/sh
            if [ "$2" = -vV ] && [ -n "$CARGO_CFG_TARGET_OS" ]; then echo release: 1.91.0; else exec "$@"; fi"#;
        project.write("wrapper", wrapper);
        let errors = fails(run(&project).env("RUSTC_WRAPPER", project.dir.join("wrapper")));
        assert!(errors.contains("rustc 1.91.0 is not supported"), "{errors}");
        assert!(errors.contains("chosen by RUSTC_WRAPPER and RUSTC"), "{errors}");
    }

    #[test]
    #[ignore = "needs C compilers"]
    fn the_real_c_compilers() {
        let project = recipe("recipe-gcc", "The C compiler", "");
        for compiler in ["gcc", "clang", "ccache gcc"] {
            let mut cargo = run(&project);
            cargo.env("CC", compiler).env("CFLAGS", "-Wall -Werror -MMD");
            assert_eq!(succeeds(cargo.env("CCACHE_DIR", project.dir.join("target"))), "true");
        }
        let files = std::fs::read_dir(&project.dir).unwrap().map(|file| file.unwrap().path());
        assert_eq!(files.filter(|file| file.extension() == Some("d".as_ref())).count(), 0);
    }

    #[test]
    #[ignore = "needs C compilers"]
    fn each_family_of_c_compilers_has_its_range() {
        let project = recipe("recipe-cc", "The C compiler", "");
        let gcc = |major| format!("-U__GNUC__ -D__GNUC__={major}");
        let clang = |major| format!("-U__clang_major__ -D__clang_major__={major}");
        let apple = |major| clang(major) + " -D__apple_build_version__=1";
        let msvc = |minor| format!("-undef -D_MSC_FULL_VER=19{minor}00000");
        for (compiler, oldest, older, want) in [
            ("gcc", gcc(9), gcc(8), "Error: gcc 8."),
            ("clang", clang(11), clang(10), "Error: clang 10."),
            ("clang", apple(13), apple(12), "Error: Apple clang 12."),
            ("gcc", msvc(20), msvc(16), "Error: MSVC 19.16.0 is too old"),
        ] {
            // The variable for the target wins over `CC`, so the check must follow it.
            let build = |flags| {
                let mut cargo = run(&project);
                cargo.env("CC", "tcc").env(format!("CC_{}", host()), compiler).env("CFLAGS", flags);
                cargo
            };
            succeeds(&mut build(oldest));
            let errors = fails(&mut build(older));
            assert!(errors.contains(want), "{errors}");
        }
    }

    #[test]
    #[ignore = "needs C compilers"]
    fn for_cpp_the_cpp_compiler_is_checked() {
        let project = recipe("recipe-cpp", "The C compiler", "");
        edit_script(&project, "cpp(false)", "cpp(true)");
        let build = |cc, cxx| {
            let mut cargo = run(&project);
            cargo.env("CC", format!("gcc -U__GNUC__ -D__GNUC__={cc}"));
            cargo.env("CXX", format!("g++ -U__GNUC__ -D__GNUC__={cxx}"));
            cargo
        };
        succeeds(&mut build(8, 9));
        let errors = fails(&mut build(9, 8));
        assert!(errors.contains("is too old: this build needs >=9 (ran `g++ "), "{errors}");
    }

    #[test]
    #[ignore = "needs C compilers"]
    fn a_cross_build_checks_the_cross_compiler() {
        let project = recipe("recipe-cross", "The C compiler", "");
        for (target, compiler) in [
            ("x86_64-pc-windows-gnu", "x86_64-w64-mingw32-gcc"),
            ("s390x-unknown-linux-gnu", "s390x-linux-gnu-gcc"),
        ] {
            // The target may have no standard library here, so the script is all that is judged.
            let errors = |flags| {
                drop(run(&project));
                let mut cargo =
                    project.cargo(&format!("check --target {target} --message-format=json"));
                let output = cargo.env_remove("CC").env("CFLAGS", flags).output().unwrap();
                String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
            };
            let unflagged = errors("");
            let has_run = |message: serde_json::Value| {
                let has = |key: &str, part| message[key].as_str().unwrap().contains(part);
                message["reason"] == "build-script-executed"
                    && has("package_id", "recipe-cross")
                    && has("out_dir", target)
            };
            assert!(unflagged.lines().flat_map(serde_json::from_str).any(has_run), "{unflagged}");
            let want = format!("is too old: this build needs >=9 (ran `{compiler} ");
            assert!(!unflagged.contains("failed to run custom build command"));
            assert!(errors("-U__GNUC__ -D__GNUC__=8").contains(&want));
        }
    }

    #[test]
    #[ignore = "needs zlib and pkg-config"]
    fn a_system_library() {
        let project = recipe("recipe-library", "A system library", "has_zlib_1_3");
        let real = succeeds(Command::new("pkg-config").args(["--modversion", "zlib"]));
        let is_new = r(">=1.3").matches(&static_semver::Version::coerce(&real).unwrap());
        assert_eq!(succeeds(&mut run(&project)), is_new.to_string());

        let with = |number: &str| {
            let folder = project.dir.join(number);
            let package = format!(
                "Name: zlib\nDescription: zlib\nVersion: 9\nCflags: -I{}\n",
                folder.display()
            );
            project.write(folder.join("zlib.pc"), &package);
            project.write(folder.join("zlib.h"), &format!("#define ZLIB_VERSION \"{number}\"\n"));
            let mut cargo = run(&project);
            cargo.env("PKG_CONFIG_PATH", folder);
            cargo
        };
        assert_eq!(succeeds(&mut with("1.3")), "true");
        assert_eq!(succeeds(&mut with("1.2.13")), "false");
        let errors = fails(&mut with("1.2.8"));
        assert!(errors.contains("zlib 1.2.8 is too old: this build needs >=1.2.11"), "{errors}");
    }

    #[test]
    #[ignore = "needs libfuse 2, PCRE2 and pkg-config"]
    fn a_system_library_may_need_macros() {
        let fuse = r#""fuse.h", &["FUSE_MAJOR_VERSION", "FUSE_MINOR_VERSION"]"#;
        let pcre = r#""pcre2.h", &["PCRE2_MAJOR", "PCRE2_MINOR"]"#;
        // The script fails, and so names the version that it has read.
        let errors = |package: &str, header, own_macro: &str| {
            let project = recipe("recipe-macros", "A system library", "");
            edit_script(&project, "\"zlib\"", &format!("{package:?}"));
            edit_script(&project, r#""zlib.h", &["ZLIB_VERSION"]"#, header);
            edit_script(&project, "// Also define", &format!("{own_macro} // Also define"));
            edit_script(&project, ">=1.2.11", ">=99");
            fails(&mut run(&project))
        };
        for (package, debian, header, own_macro) in [
            ("fuse", "libfuse-dev", fuse, r#"build.define("FUSE_USE_VERSION", "26");"#),
            ("libpcre2-8", "libpcre2-dev", pcre, r#"build.define("PCRE2_CODE_UNIT_WIDTH", "8");"#),
        ] {
            let (real, errors) = (debian_version(debian), errors(package, header, own_macro));
            let want = format!("{package} {}.{}.0 is too old", real.major(), real.minor());
            assert!(errors.contains(&want), "{errors}");
        }
        assert!(errors("fuse", fuse, "").contains("fuse 2.1.0 is too old"));
    }

    /// This recipe is in the docs of `Found::new`.
    #[test]
    #[ignore = "needs libbpf, libusb, FreeType and pkg-config"]
    fn the_version_from_pkg_config() {
        let source = include_str!("../src/toolchain/judge/found.rs").replace("///", "");
        let example = code(&source, "no_run").unwrap();
        let project = Project::new("recipe-pkg-config", USUAL);
        project.write("src/main.rs", "fn main() {}");
        let requiring = |package, range: String| {
            let script = example.replace("libbpf", package).replace(">=1.1.2", &range);
            run(project.write("build.rs", &script))
        };
        for (package, debian) in [("libbpf", "libbpf-dev"), ("libusb-1.0", "libusb-1.0-0-dev")] {
            let real = debian_version(debian);
            succeeds(&mut requiring(package, format!(">={real}")));
            let errors = fails(&mut requiring(package, format!(">{real}")));
            assert!(errors.contains(&format!("{package} {real} is too old")), "{errors}");
        }
        let real = debian_version("libfreetype-dev");
        assert!(fails(&mut requiring("freetype2", real.to_string())).contains("is too new"));
    }

    #[test]
    #[ignore = "needs C compilers"]
    fn a_letter_release() {
        let project = recipe("recipe-letter", "A letter release", "");
        let errors = fails(run(&project).env_remove("DEP_OPENSSL_INCLUDE"));
        assert!(errors.contains("`openssl-sys` must be a direct dependency"), "{errors}");

        // These headers are stand-ins, which `openssl-sys` would refuse, so the test sets that
        // crate's variable. The last header has the number that every LibreSSL has.
        let with = |number: &str| {
            let header = format!("#define OPENSSL_VERSION_NUMBER {number}\n");
            project.write("include/openssl/opensslv.h", &header);
            let mut cargo = run(&project);
            cargo.env("DEP_OPENSSL_INCLUDE", project.dir.join("include"));
            cargo
        };
        assert_eq!(succeeds(&mut with("0x1010117fL")), "true");
        for (number, want) in [
            ("0x1010100fL", "OpenSSL 1.1.100 is too old"),
            ("0x1000215fL", "OpenSSL 1.0.221 is too old"),
            ("0x20000000L", "OpenSSL 2.0.0 is too new"),
        ] {
            let errors = fails(&mut with(number));
            assert!(errors.contains(want), "{errors}");
        }
    }

    #[test]
    #[ignore = "needs C compilers"]
    fn a_letter_release_is_checked_again_when_its_header_changes() {
        let project = recipe("recipe-letter-again", "A letter release", "");
        // Outside the package, where Cargo does not look unless it is told to.
        let folder = tempfile::tempdir().unwrap();
        std::fs::create_dir(folder.path().join("openssl")).unwrap();
        let header = folder.path().join("openssl/opensslv.h");
        let mut cargo = project.cargo("run");
        cargo.env("DEP_OPENSSL_INCLUDE", folder.path());
        for good in [
            "#define OPENSSL_VERSION_MAJOR 3\n#define OPENSSL_VERSION_MINOR 0\n",
            "#define OPENSSL_VERSION_NUMBER 0x1010104fL\n",
        ] {
            std::fs::write(&header, good).unwrap();
            succeeds(&mut cargo);
            std::fs::write(&header, "#define OPENSSL_VERSION_NUMBER 0x1010101fL\n").unwrap();
            let errors = fails(&mut cargo);
            assert!(errors.contains("OpenSSL 1.1.101 is too old"), "{errors}");
        }
    }

    /// The recipe beside the real `openssl-sys`. The program prints the version that it has loaded.
    fn with_openssl_sys(name: &str) -> Project {
        let manifest = format!("[dependencies]\nopenssl-sys = '=0.9.119'\n{USUAL}");
        let project = recipe_with(name, "A letter release", "", &manifest);
        let main = r#"fn main() { print!("{:x}", unsafe { openssl_sys::OpenSSL_version_num() }) }"#;
        project.write("src/main.rs", main);
        project
    }

    #[test]
    #[ignore = "needs OpenSSL and the crate `openssl-sys`"]
    fn the_systems_openssl_passes() {
        let project = with_openssl_sys("recipe-system-openssl");
        let loaded = succeeds(run(&project).env_remove("OPENSSL_DIR"));
        assert!(u32::from_str_radix(&loaded, 16).unwrap() >= 0x1010_104f, "{loaded}");
    }

    /// `.ci/run` installs these releases under `target/openssl`.
    #[test]
    #[ignore = "needs OpenSSL 1.1.1c and 1.1.1d, and the crate `openssl-sys`"]
    fn old_openssl_is_told_apart_by_its_letter_only_with_the_recipe() {
        let project = with_openssl_sys("recipe-real-letter");
        let folder = |release| root().join("target/openssl").join(release);
        let with = |release| {
            let mut cargo = run(&project);
            cargo.env("OPENSSL_DIR", folder(release));
            cargo.env("LD_LIBRARY_PATH", folder(release).join("lib"));
            cargo
        };
        assert_eq!(succeeds(&mut with("1.1.1d")), "1010104f");
        let errors = fails(&mut with("1.1.1c"));
        assert!(errors.contains("OpenSSL 1.1.103 is too old"), "{errors}");

        for release in ["1.1.1c", "1.1.1d"] {
            let mut gcc = Command::new("gcc");
            gcc.arg("-I").arg(folder(release).join("include"));
            let cc = static_semver::toolchain::c_compiler(gcc).unwrap();
            let found = cc.library("OpenSSL", "openssl/opensslv.h", &["OPENSSL_VERSION_TEXT"]);
            let found = found.unwrap();
            assert!(found.satisfies(&r("1.1.1")) && found.satisfies(&r(">=1.1.1-d")), "{release}");
        }
    }

    #[test]
    #[ignore = "needs llvm-config and nasm"]
    fn the_real_llvm_config_and_nasm() {
        let project = recipe("recipe-llvm", "One of several candidates", "");
        let real = |flag| succeeds(Command::new("llvm-config").arg(flag)).trim().to_string();
        // Debian may have another LLVM than the recipe asks for.
        edit_script(&project, "\"18\"", &format!("{:?}", real("--version")));
        let mut cargo = run(&project);
        cargo.env_remove("LLVM_CONFIG").arg("--message-format=json");
        assert!(succeeds(&mut cargo).contains(&real("--libdir")));

        let project = recipe("recipe-nasm", "An optional tool", "has_nasm");
        assert_eq!(succeeds(run(&project).env_remove("NASM")), "true");
    }

    /// `.ci/run` installs this release under `target/nasm`.
    #[test]
    #[ignore = "needs nasm 2.13, a newer nasm and the crate `nasm-rs`"]
    fn old_nasm_is_checked_when_nasm_rs_would_run_it() {
        let manifest = format!("{USUAL}\nnasm-rs = '=0.3.2'");
        let project = recipe_with("recipe-nasm-rs", "An optional tool", "", &manifest);
        let assemble = r#"nasm_rs::compile_library("numbers", &["numbers.asm"]).unwrap();
            println!("cargo:rustc-link-lib=static=numbers");
            Ok(())"#;
        edit_script(&project, "Ok(())", assemble);
        let source = "section .data\nglobal NUMBERS\nNUMBERS: db __NASM_MAJOR__, __NASM_MINOR__\n";
        project.write("numbers.asm", source);
        let main = r#"extern "C" { static NUMBERS: [u8; 2]; }
            fn main() { print!("{} {}", cfg!(has_nasm), unsafe { NUMBERS } >= [2, 14]) }"#;
        project.write("src/main.rs", main);

        let mut cargo = run(&project);
        assert_eq!(succeeds(cargo.env_remove("NASM")), "true true");
        // Nothing but the variable has changed.
        cargo.env("NASM", root().join("target/nasm/bin/nasm"));
        assert_eq!(succeeds(&mut cargo), "false false");
    }

    #[test]
    fn one_of_several_candidates() {
        let project = recipe("recipe-candidates", "One of several candidates", "");
        let config = |number| {
            format!("#!/bin/sh\n[ $1 = --version ] && echo {number} || echo /llvm/{number}")
        };
        project
            .write("bin/llvm-config-18", &config("17.0.6"))
            .write("bin/llvm-config", &config("18.1.8"))
            .write("bin/broken", "#!/bin/sh\n[ $1 = --version ] && echo 18.1.8");
        let mut cargo = run(&project);
        cargo.env("PATH", project.path_with("bin")).env_remove("LLVM_CONFIG");
        assert!(succeeds(cargo.arg("--message-format=json")).contains("/llvm/18.1.8"));

        // Nothing but the variable has changed.
        let errors = fails(cargo.env("LLVM_CONFIG", "llvm-config-18"));
        assert_eq!(errors.matches("17.0.6 is too old").count(), 1, "{errors}");
        assert!(
            errors.contains("(ran `llvm-config-18 --version`), chosen by LLVM_CONFIG"),
            "{errors}"
        );
        assert!(fails(cargo.env("LLVM_CONFIG", "broken")).contains("--libdir` failed"));
    }

    #[test]
    fn an_optional_tool() {
        let project = recipe("recipe-optional", "An optional tool", "has_nasm");
        let with = |folder| {
            let mut cargo = run(&project);
            cargo.env("PATH", project.path_with(folder)).env_remove("NASM");
            cargo
        };
        for (folder, body, want) in [
            ("new", "echo NASM version 2.16.01", "true"),
            ("old", "echo NASM version 2.11.08", "false"),
            ("shim", "exit 127", "false"),
        ] {
            project.write(format!("{folder}/nasm"), &format!("#!/bin/sh\n{body}"));
            assert_eq!(succeeds(&mut with(folder)), want);
        }

        let mut cargo = with("new");
        assert_eq!(succeeds(&mut cargo), "true");
        // Nothing but the variable has changed.
        assert_eq!(succeeds(cargo.env("NASM", project.dir.join("old/nasm"))), "false");
        let errors = fails(cargo.env("NASM", "/typo"));
        assert!(errors.contains("/typo is not installed"), "{errors}");
        assert!(errors.contains("chosen by NASM"), "{errors}");
        // A blank variable counts as unset, with and without the program.
        assert_eq!(succeeds(with("new").env("NASM", "")), "true");
        assert_eq!(succeeds(with("shim").env("NASM", "")), "false");

        // The remedy under "Troubleshooting", for a program that exists but cannot run.
        project.write("broken/nasm", "#!/bin/sh\nexit 1");
        let errors = fails(&mut with("broken"));
        assert!(errors.contains("nasm failed with exit status: 1"), "{errors}");
        let either = "matches!(error.kind(), ErrorKind::NotInstalled | ErrorKind::Failed)";
        edit_script(&project, "error.kind() == ErrorKind::NotInstalled", either);
        assert_eq!(succeeds(&mut with("broken")), "false");
        assert_eq!(succeeds(&mut with("new")), "true");
    }
}
