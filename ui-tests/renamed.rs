//! Cases for any compiler, built with the dependency renamed.
//!
//! A line that must have an error under `cargo check` ends in `//~` and a part of the message. In
//! `mistakes/`, so does a line that must have a warning. In `build-fail/`, only `cargo build` finds the errors.

use std::fs;

use test_support::project::{Project, succeeds};

fn project(file: &str) -> (Project, String) {
    let source = fs::read_to_string(file).unwrap().replace("static_semver", "renamed");
    let name = format!("ui-{}", file.trim_end_matches(".rs").replace(['/', '\\', '_'], "-"));
    let project = Project::new(
        &name,
        "[dependencies]\nrenamed = { package = 'static-semver', path = 'ROOT' }",
    );
    let project = if file.ends_with("2015.rs") { project.edition(2015) } else { project };
    project.write("src/main.rs", &source);
    (project, source)
}

#[test]
fn these_compile_and_run() {
    for name in [
        "assertions",
        "bindings",
        "by_version",
        "doubtful_text",
        "fragments",
        "hidden_arms",
        "like_a_match",
        "named_ranges",
        "option_and_named_ranges",
        "positions",
    ] {
        succeeds(&mut project(&format!("pass/{name}.rs")).0.cargo("run"));
    }
}

#[test]
fn each_marked_line_has_its_one_error() {
    let files = |folder| {
        test_support::files(folder, "rs").into_iter().map(|file| file.display().to_string())
    };
    let all = ["build-fail", "const-fail", "mistakes"].into_iter().flat_map(files);
    for file in all.chain(["fail/by_version.rs".into()]) {
        let (project, source) = project(&file);
        let mut errors = if file.starts_with("mistakes") {
            project.diagnostics("check", &["error", "warning"])
        } else if file.starts_with("build-fail") {
            assert_eq!(project.errors("check"), [], "{file}");
            project.errors("build")
        } else {
            project.errors("check")
        };
        errors.sort();
        let marks: Vec<(usize, &str)> = (1..)
            .zip(source.lines())
            .filter_map(|(number, line)| Some((number, line.split_once("//~ ")?.1)))
            .collect();
        assert!(!marks.is_empty() && errors.len() == marks.len(), "{file}: {errors:#?}");
        for ((line, error), (marked, part)) in errors.iter().zip(marks) {
            assert!(*line == marked && error.contains(part), "{file}:{marked}: {line}: {error}");
        }
    }
}

#[test]
fn a_kit_may_hand_on_the_inner_macro() {
    let dependencies = "[dependencies]
        kit.path = 'ROOT/tests/compatibility/kit'
        acme-semver-macros.path = 'ROOT/tests/compatibility/acme-semver-macros'
        semver-runtime.path = 'ROOT/semver-runtime'";
    let program = r#"
        macro_rules! twice { ($e:expr) => { kit::by_version!(match &kit::HOST { "^1" => $e * 2, _ => 0 }) } }
        fn main() { print!("{} {}", twice!(1 + 2), acme_semver_macros::name!()) }"#;
    let project = Project::new("ui-kit", dependencies);
    assert_eq!(succeeds(&mut project.write("src/main.rs", program).cargo("run")), "6 acme");
}
