//! Each recipe of `docs/toolchain.md` as the build script of a real `cargo build`.

use std::process::Command;

use test_support::project::{Project, succeeds};

/// A crate with the recipe under `heading`. It prints whether `cfg` is set, if it is given one.
fn recipe(name: &str, heading: &str, cfg: &str) -> Project {
    let page = include_str!("../docs/toolchain.md").replace('\r', "");
    let section = page.split_once(&format!("\n## {heading}\n")).unwrap().1;
    let script = section.split("```").nth(1).unwrap().split_once('\n').unwrap().1;
    let project = Project::new(name, "[build-dependencies]\ncc = '1'\nstatic-semver.path = 'ROOT'");
    let program = format!("#![deny(warnings)] fn main() {{ print!(\"{{}}\", cfg!(all({cfg}))) }}");
    project.write("build.rs", script).write("src/main.rs", &program);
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
    let project = recipe("recipe-rustc", "rustc", "has_let_chains");
    let banner = succeeds(Command::new("rustc").arg("--version"));
    let minor: u32 = banner.split('.').nth(1).unwrap().parse().unwrap();
    let is_stable = !banner.split(' ').nth(1).unwrap().contains('-');
    assert_eq!(succeeds(&mut run(&project)), (minor + u32::from(is_stable) > 88).to_string());
}

#[test]
fn a_system_library() {
    let project = recipe("recipe-library", "A system library", "has_zlib_1_3");
    assert_eq!(succeeds(run(&project).env("DEP_Z_VERSION", "1.3")), "true");
    assert_eq!(succeeds(run(&project).env("DEP_Z_VERSION", "1.2.13")), "false");
    let errors = test_support::project::fails(run(&project).env("DEP_Z_VERSION", "1.2.8"));
    assert!(errors.contains("zlib 1.2.8 is too old: this build needs >=1.2.11"), "{errors}");
}

#[cfg(unix)]
mod with_stand_ins {
    use test_support::project::fails;

    use super::*;

    /// A `PATH` that starts with this folder of the project.
    fn path(project: &Project, folder: &str) -> String {
        format!("{}:{}", project.dir.join(folder).display(), std::env::var("PATH").unwrap())
    }

    fn host() -> String {
        static_semver::toolchain::rustc().unwrap().host().unwrap().into()
    }

    #[test]
    #[ignore = "needs gcc"]
    fn the_real_c_compiler() {
        let project = recipe("recipe-gcc", "The C compiler", "");
        assert_eq!(succeeds(run(&project).env("CC", "gcc")), "true");
    }

    #[test]
    fn each_family_of_c_compilers_has_its_range() {
        let project = recipe("recipe-cc", "The C compiler", "");
        // `cc` learns the family from the preprocessor, and else from the name.
        let unix = r#"#!/bin/sh
            case "$*" in *--version) echo "$BANNER" ;; *) exit 1 ;; esac"#;
        let msvc = r#"#!/bin/sh
            [ $# = 0 ] && echo "$BANNER" >&2; exit 2"#;
        project.write("cross-gcc", unix).write("clang", unix).write("cl", msvc);
        for (compiler, banner, oldest) in [
            ("cross-gcc", "aarch64-linux-gnu-gcc-12 (Vendor 12.1-3) NUMBER.0", "9.0"),
            ("clang", "Vendor clang version NUMBER.0", "11.0"),
            ("clang", "Apple clang version NUMBER.0 (clang-1500.0.40.1)", "13.0"),
            ("cl", "Microsoft (R) C/C++ Optimizing Compiler Version NUMBER.0 for x64", "19.20"),
        ] {
            // The variable for the target wins over `CC`, so the check must follow it.
            let build = |number| {
                let mut cargo = run(&project);
                cargo.env("CC", "gcc").env(format!("CC_{}", host()), project.dir.join(compiler));
                cargo.env("BANNER", banner.replace("NUMBER", number));
                cargo
            };
            succeeds(&mut build(oldest));
            let errors = fails(&mut build("8.5"));
            let want =
                format!("8.5.0 is too old: this build needs >={}", oldest.trim_end_matches(".0"));
            assert!(errors.contains(&want), "{errors}");
        }
    }

    #[test]
    fn a_cross_build_checks_the_cross_compiler() {
        let project = recipe("recipe-cross", "The C compiler", "");
        project.write("bin/aarch64-linux-gnu-gcc", "#!/bin/sh\necho 'cross (Vendor) 8.5.0'");
        // The script fails before Cargo needs the target's standard library.
        let mut cargo = project.cargo("build --target aarch64-unknown-linux-gnu");
        let errors = fails(cargo.env("PATH", path(&project, "bin")).env_remove("CC"));
        assert!(errors.contains("aarch64-linux-gnu-gcc 8.5.0 is too old"), "{errors}");
    }

    #[test]
    fn one_of_several_candidates() {
        let project = recipe("recipe-candidates", "One of several candidates", "");
        let config = |number| {
            format!("#!/bin/sh\n[ $1 = --version ] && echo {number} || echo /llvm/{number}")
        };
        project
            .write("bin/llvm-config-18", &config("17.0.6"))
            .write("bin/llvm-config", &config("18.1.8"));
        let mut cargo = run(&project);
        cargo.env("PATH", path(&project, "bin")).env_remove("LLVM_CONFIG");
        assert!(succeeds(cargo.arg("--message-format=json")).contains("/llvm/18.1.8"));

        // Nothing but the variable has changed.
        let errors = fails(cargo.env("LLVM_CONFIG", "llvm-config-18"));
        assert!(errors.contains("llvm-config 17.0.6 is too old"), "{errors}");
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
