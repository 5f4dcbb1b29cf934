//! The example in the README.

use test_support::project::{Project, fails, succeeds};

const EXAMPLE: &str = include_str!("../examples/plugins.rs");

#[test]
fn the_example_checks_its_plugins() {
    let output = succeeds(
        &mut Project::with_dependency("plugins").write("src/main.rs", EXAMPLE).cargo("run"),
    );
    assert_eq!(
        output,
        "spelling: linked, since the compiler found 1.4.0 in ^1.2 || ~0.4\n\
         themes: accepted\n\
         legacy: refused, host 1.4.0 is too new for ~1.1\n\
         preview: refused, host 1.4.0 is too old for ^2.0.0-rc\n"
    );
}

#[test]
fn an_incompatible_plugin_fails_to_compile() {
    let changed = EXAMPLE.replace("^1.2 || ~0.4", "^2");
    let errors = fails(
        &mut Project::with_dependency("incompatible").write("src/main.rs", &changed).cargo("build"),
    );
    assert!(errors.contains("version `1.4.0` does not satisfy `^2` (too old)"), "{errors}");
}

#[test]
fn a_wider_range_without_an_arm_fails_to_compile() {
    let changed = EXAMPLE.replace("^1 || ^2\");", "^1 || ^2 || ^3\");");
    let errors = fails(
        &mut Project::with_dependency("uncovered").write("src/main.rs", &changed).cargo("check"),
    );
    assert!(errors.contains("no unguarded range arm matches `3.0.0`"), "{errors}");
}
