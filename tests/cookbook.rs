//! Each recipe of `docs/toolchain.md` as the build script of a real `cargo build`.

use std::process::Command;

use test_support::project::{Project, succeeds};

/// A crate with the recipe under `heading`. It prints whether `cfg` is set, if it is given one.
fn recipe(name: &str, heading: &str, cfg: &str) -> Project {
    let page = include_str!("../docs/toolchain.md").replace('\r', "");
    let section = page.split_once(&format!("\n## {heading}\n")).unwrap().1;
    let section = section.split("\n## ").next().unwrap();
    let block = |kind| Some(section.split_once(kind)?.1.split_once("```")?.0);
    let usual = "[build-dependencies]\ncc = '1'\npkg-config = '0.3'\nstatic-semver.path = 'ROOT'";
    let manifest = block("```toml\n").unwrap_or(usual).replace("\"../static-semver\"", "'ROOT'");
    let project = Project::new(name, &manifest);
    let script = format!("#![deny(warnings)]\n{}", block("```rust,no_run\n").unwrap());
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
    for (name, heading) in [("recipe-rustc", "rustc"), ("recipe-lean", "Without the macros")] {
        let has_let_chains = succeeds(&mut run(&recipe(name, heading, "has_let_chains")));
        assert_eq!(has_let_chains, (minor + u32::from(is_stable) > 88).to_string());
    }
}

#[cfg(unix)]
mod on_unix {
    use test_support::project::fails;
    use test_support::{r, root};

    use super::*;

    /// A `PATH` that starts with this folder of the project.
    fn path(project: &Project, folder: &str) -> String {
        format!("{}:{}", project.dir.join(folder).display(), std::env::var("PATH").unwrap())
    }

    fn host() -> String {
        static_semver::toolchain::rustc().unwrap().host().unwrap().into()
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
            assert!(unflagged.contains(&format!("{target}/debug/build/recipe-cross-")));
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
        let is_new = static_semver::Version::coerce(&real).unwrap().minor() >= 3;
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
    #[ignore = "needs OpenSSL"]
    fn a_letter_release() {
        let project = recipe("recipe-letter", "A letter release", "");
        assert_eq!(succeeds(&mut run(&project)), "true");

        // These headers are stand-ins. The last has the number that every LibreSSL has.
        let with = |number: &str| {
            let header = format!("#define OPENSSL_VERSION_NUMBER {number}\n");
            project.write("include/openssl/opensslv.h", &header);
            let mut cargo = run(&project);
            cargo.env("C_INCLUDE_PATH", project.dir.join("include"));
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

    /// `.ci/run` installs these releases under `target/openssl`.
    #[test]
    #[ignore = "needs OpenSSL 1.1.1c and 1.1.1d"]
    fn old_openssl_is_told_apart_by_its_letter_only_with_the_recipe() {
        let project = recipe("recipe-real-letter", "A letter release", "");
        let flag = |release| format!("-I{}/target/openssl/{release}/include", root().display());
        assert_eq!(succeeds(run(&project).env("CFLAGS", flag("1.1.1d"))), "true");
        let errors = fails(run(&project).env("CFLAGS", flag("1.1.1c")));
        assert!(errors.contains("OpenSSL 1.1.103 is too old"), "{errors}");

        for release in ["1.1.1c", "1.1.1d"] {
            let mut gcc = Command::new("gcc");
            gcc.arg(flag(release));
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
        let script = std::fs::read_to_string(project.dir.join("build.rs")).unwrap();
        project.write("build.rs", &script.replace("\"18\"", &format!("{:?}", real("--version"))));
        let mut cargo = run(&project);
        cargo.env_remove("LLVM_CONFIG").arg("--message-format=json");
        assert!(succeeds(&mut cargo).contains(&real("--libdir")));

        let project = recipe("recipe-nasm", "An optional tool", "has_nasm");
        assert_eq!(succeeds(&mut run(&project)), "true");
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
        cargo.env("PATH", path(&project, "bin")).env_remove("LLVM_CONFIG");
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
        for (folder, body, want) in [
            ("new", "echo NASM version 2.16.01", "true"),
            ("old", "echo NASM version 2.11.08", "false"),
            ("shim", "exit 127", "false"),
        ] {
            project.write(format!("{folder}/nasm"), &format!("#!/bin/sh\n{body}"));
            assert_eq!(succeeds(run(&project).env("PATH", path(&project, folder))), want);
        }
    }
}
