//! Checks that fail in const evaluation. The compiler writes most of each message, so these tests
//! look only for our sentence.

use test_support::project::{Project, fails, succeeds};

#[track_caller]
fn fails_once(name: &str, command: &str, program: &str, message: &str) {
    let project = Project::with_dependency(name);
    project.write("src/main.rs", &format!("use static_semver::*;\n{program}"));
    let errors = fails(&mut project.cargo(command));
    let unindented = errors
        .lines()
        .map(|line| line.trim_start_matches([' ', '|']))
        .collect::<Vec<_>>()
        .join("\n");
    // Older compilers put the message in quotes, and its place after it on the same line.
    assert!(unindented.replace("', src", "\n").contains(message), "{errors}");
    assert_eq!(errors.matches("error[").count(), 1, "{errors}");
}

#[test]
fn a_failed_assertion_names_both_values() {
    for (version, why) in [
        ("20.100.3+b", " (too new)"),
        ("0.9.0", " (too old)"),
        ("2.0.0", "\n"),
        ("1.5.0-rc", " (a prerelease needs"),
        ("9.0.0-rc.1", " (too new)"),
        ("1.0.0-rc", " (a prerelease needs"),
        ("0.9.0-rc", " (too old)"),
        ("2.5.0-rc", "\n"),
    ] {
        let program = format!(
            r#"const _: () = assert_satisfies!(version!("{version}"), range!("^1 || ^3")); fn main() {{}}"#
        );
        fails_once(
            "unsatisfied",
            "check",
            &program,
            &format!("version `{version}` does not satisfy `^1 || ^3`{why}"),
        );
    }
}

#[test]
fn an_assertion_in_a_generic_function_fails_for_its_type() {
    let program = r#"
        trait Plugin { const HOST: Range; }
        impl Plugin for u8 { const HOST: Range = range!("^1.5"); }
        impl Plugin for u16 { const HOST: Range = range!(">=1"); }
        fn register<P: Plugin>() { assert_subset!(P::HOST, range!("^1")); }
        fn main() { register::<u8>(); register::<u16>(); }"#;
    fails_once("generic", "build", program, "range `>=1` is not a subset of `^1`");
}

#[test]
fn an_assertion_among_items_is_shown_its_remedy() {
    let project = Project::with_dependency("among-items");
    let remedy = "// Put `const _: () =` before the call.";
    for (assertion, may_be_generic) in [
        ("assert_satisfies!(HOST, HOSTS);", false),
        (r#"assert_subset!(range!("^1.2"), HOSTS, "a message");"#, false),
        ("assert_satisfies!(HOST, ALL[0]);", true),
    ] {
        let check = |start: &str| {
            let program = format!(
                r#"use static_semver::*;
                const HOST: Version = version!("1.4.0");
                const HOSTS: Range = range!("^1");
                const ALL: &[Range] = &[HOSTS];
                {start} {assertion}
                fn main() {{}}"#
            );
            project.write("src/main.rs", &program).cargo("check")
        };
        let errors = fails(&mut check(""));
        // A newer compiler takes an inline `const` for an unstable kind of item, and prints no line of ours.
        let is_unstable = may_be_generic && errors.contains("const block items");
        assert!(errors.contains(remedy) || is_unstable, "{errors}");
        succeeds(&mut check("const _: () ="));
    }
}

#[test]
fn a_long_range_is_quoted_in_part() {
    let text = format!("^1{}|| ^2", "\u{3000}".repeat(400));
    let program =
        format!(r#"const _: () = assert_subset!(range!({text:?}), range!("^1")); fn main() {{}}"#);
    fails_once("long-range", "check", &program, "…` is not a subset of `^1`");
}

#[test]
fn an_invalid_constant_shows_its_fault() {
    let program = r#"const TEXT: &str = "1.02.3"; fn main() { println!("{}", version!(TEXT)); }"#;
    let message = "invalid version: expected a number without a leading zero\n1.02.3\n^";
    fails_once("invalid-constant", "build", program, message);
}

#[test]
fn a_generic_covers_fails_for_its_type() {
    let program = r#"
        trait Plugin { const HOSTS: Range; }
        impl Plugin for u8 { const HOSTS: Range = range!("^1.5 || ^3"); }
        fn known<P: Plugin>(v: &Version) -> bool { by_version!(match v { "^1" => true, _ => false }, covers = P::HOSTS) }
        fn main() { known::<u8>(&Version::default()); }"#;
    fails_once("generic-covers", "build", program, "no unguarded range arm matches `3.0.0`");
}

#[test]
fn a_covers_with_a_const_parameter_fails_for_its_value() {
    let program = r#"
        const ALL: [Range; 2] = [range!("^1"), range!("^3")];
        fn known<const N: usize>(v: &Version) -> bool { by_version!(match v { "^1" => true, _ => false }, covers = ALL[N]) }
        fn main() { known::<0>(&Version::default()); known::<1>(&Version::default()); }"#;
    fails_once("const-covers", "build", program, "no unguarded range arm matches `3.0.0`");
}

#[test]
fn the_manuals_deadline_stops_the_build_at_two() {
    let manual = include_str!("../docs/macros.md").split_once("## A deadline").unwrap().1;
    let recipe = test_support::manual::code(manual, "rust\n").unwrap();
    for (version, is_due) in
        [("1.9.0", false), ("1.9.0-rc.1", false), ("2.0.0-rc.1", true), ("2.0.0", true)]
    {
        let manifest =
            format!("version = '{version}'\n[dependencies]\nstatic-semver.path = 'ROOT'");
        let project = Project::new("deadline", &manifest);
        let errors =
            project.write("src/main.rs", &format!("{recipe}fn main() {{}}")).errors("check");
        assert_eq!(errors.len(), usize::from(is_due), "{version}: {errors:?}");
        assert!(errors.iter().all(|(_, error)| error.contains("remove `connect_v1`")));
    }
}
