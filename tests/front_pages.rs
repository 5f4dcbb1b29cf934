//! The `build.rs` on the crate's page and on that of `toolchain`, in a real `cargo build`.
#![cfg(unix)]

use test_support::project::{Project, fails, succeeds};
use test_support::{manual, root};

const MANIFEST: &str = "[build-dependencies]\nstatic-semver.path = 'ROOT'";

fn scripts() -> [String; 2] {
    [include_str!("../src/lib.rs"), include_str!("../src/toolchain/mod.rs")]
        .map(|source| manual::code(source, "no_run").unwrap().replace("//!", ""))
}

#[test]
fn the_protoc_that_its_variable_names_is_checked() {
    let project = Project::new("front-pages", MANIFEST);
    project
        .write("src/main.rs", "fn main() {}")
        .write("proto/a.proto", "")
        .write("new/protoc", "#!/bin/sh\necho libprotoc 3.15.0")
        .write("old/protoc", "#!/bin/sh\necho libprotoc 3.14.0");
    for script in scripts() {
        let mut cargo = project.write("build.rs", &script).cargo("build");
        // `prost-build` does not read the second variable.
        cargo.env_remove("PROTOC").env("HOST_PROTOC", project.dir.join("old/protoc"));
        succeeds(cargo.env("PATH", project.path_with("new")));
        // Nothing but the variable has changed.
        let errors = fails(cargo.env("PROTOC", project.dir.join("old/protoc")));
        assert!(errors.contains("3.14.0 is too old"), "{errors}");
    }
}

/// `.ci/run` installs the old release under `target/protoc`. A field can be `optional` since 3.15.
#[test]
#[ignore = "needs protoc 3.14, a newer protoc and the crate `prost-build`"]
fn old_protoc_is_refused_and_prost_build_sees_an_edit() {
    let project =
        Project::new("front-pages-prost", &format!("{MANIFEST}\nprost-build = '=0.14.6'"));
    let main = r#"fn main() { print!("{}", include_str!(concat!(env!("OUT_DIR"), "/a.rs"))) }"#;
    let generate = r#"fn main() -> Result<(), Box<dyn std::error::Error>> {
        check()?;
        Ok(prost_build::compile_protos(&["proto/a.proto"], &["proto"])?)
    }"#;
    for script in scripts() {
        let script = script.replace("fn main", "fn check") + generate;
        let mut cargo = project.write("build.rs", &script).write("src/main.rs", main).cargo("run");
        for field in ["first", "second"] {
            let message = format!("message A {{ optional bool {field} = 1; }}");
            project.write("proto/a.proto", &format!("syntax = 'proto3'; package a; {message}"));
            assert!(succeeds(cargo.env_remove("PROTOC")).contains(&format!("pub {field}:")));
        }
        let errors = fails(cargo.env("PROTOC", root().join("target/protoc/bin/protoc")));
        assert!(errors.contains("3.14.0 is too old"), "{errors}");
    }
}
