//! The macros in crates that a real Cargo builds. What must not compile is in `ui-tests/`.

use std::process::Command;

use test_support::generate::Generator;
use test_support::project::{Project, fails, succeeds, target};

#[test]
fn literals_equal_their_run_time_parse() {
    let mut g = Generator::new(5);
    let ranges = std::iter::repeat_with(|| g.any_range()).filter(|range| {
        let parse =
            |text| static_semver::Range::parse_with(text, test_support::laws::options_of(range));
        range.as_str().split("||").all(|alternative| !parse(alternative).unwrap().is_empty())
    });
    let ranges: Vec<_> =
        ranges.map(|range| (range.to_string(), range.includes_prerelease())).take(400).collect();
    let versions: Vec<_> = (0..200).map(|_| g.version_text()).collect();
    let project = Project::of_literals("seeded-literals", &ranges, &versions);
    // `.ci/platforms` runs this project on other targets.
    assert_eq!(succeeds(&mut project.cargo("run")), "600\n");
}

#[test]
fn the_readme_shows_the_error_that_the_compiler_prints() {
    let readme = include_str!("../README.md").replace('\r', "");
    let (before, after) = readme.split_once("`, it prints:\n\n```text\n").unwrap();
    let (call, shown) = (before.rsplit_once('`').unwrap().1, after.split_once("\n```").unwrap().0);
    let project = Project::with_dependency("readme-error");
    project.write("src/main.rs", &format!("fn main() {{ let _ = static_semver::{call}; }}"));
    let messages = project.messages("check");
    let error = messages[0]["rendered"].as_str().unwrap();
    // The place in the source follows the message.
    assert_eq!(error.split_once("\n --> ").unwrap().0, shown);
}

#[test]
fn a_thousand_alternatives_work_in_a_const_assertion() {
    let text = (0..1000).map(|major| format!("~{major}.1.0-rc")).collect::<Vec<_>>().join(" || ");
    let program = format!(
        "use static_semver::*;
        const MANY: Range = range!({text:?});
        const _: () = assert_satisfies!(version!(\"999.1.0-rc.2\"), MANY);
        const _: () = assert_subset!(MANY, MANY);
        const _: () = assert!(!MANY.intersects(&range!(\"999.2\")));
        fn main() {{ print!(\"{{}}\", MANY.comparator_sets().len()) }}"
    );
    let project = Project::with_dependency("many-alternatives");
    assert_eq!(succeeds(&mut project.write("src/main.rs", &program).cargo("run")), "1000");
}

#[test]
fn a_changed_variable_or_file_rebuilds() {
    let project = Project::with_dependency("rebuilds");
    project.write(
        "src/main.rs",
        r#"use static_semver::{range, version};
        fn main() {
            let file = range!(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/range")));
            print!("{} {file}", version!(env!("HOST_VERSION")));
        }"#,
    );
    let run = |version| succeeds(project.cargo("run").env("HOST_VERSION", version));
    project.write("range", "^1\r\n");
    assert_eq!(run("1.0.0"), "1.0.0 ^1");
    assert_eq!(run("2.0.0"), "2.0.0 ^1");
    project.write("range", "\u{FEFF}^2\n");
    assert_eq!(run("2.0.0"), "2.0.0 ^2");
}

#[test]
#[ignore = "needs clippy"]
fn a_renamed_dependency_is_clean_under_pedantic_clippy() {
    let project = Project::new(
        "renamed",
        "[dependencies]\nnpm = { package = 'static-semver', path = 'ROOT' }",
    );
    project.write(
        "src/lib.rs",
        r#"//! A user.
        #![no_std]
        use npm::{Range, Version, assert_satisfies, assert_subset, by_version, range, version};
        const TEXT: &str = "1.2.3-rc";
        const HOST: Version = version!(concat!("1.2.", 4_000_000_000_u64));
        static ALL: [Range; 2] = [range!("^1.2.3-a || 100000"), range!("*", include_prerelease)];
        const _: () = assert_satisfies!(HOST, ALL[0]);
        /// Whether it is supported.
        #[must_use]
        pub fn is_supported(other: &Version) -> bool {
            assert_subset!(ALL[0], ALL[1]);
            let is_new = version!(TEXT) < *other;
            let is_known = by_version!(match other { "^1" | "^3" if is_new => true, two @ "^2" => two.minor() > 1, rest => rest.major() > 3 }, covers = range!("2.1"));
            is_known && range!("^1").matches(other) && version!("2.0.0") > *other
        }"#,
    );
    succeeds(&mut project.cargo(
        "clippy -- -D warnings -D clippy::pedantic -D clippy::nursery -D unused_qualifications",
    ));
}

#[test]
fn the_two_inner_crates_work_without_the_root() {
    let dependencies = "[dependencies]
        semver-macros.path = 'ROOT/semver-macros'
        semver-runtime.path = 'ROOT/semver-runtime'";
    let project = Project::new("inner-crates", dependencies);
    project.write(
        "src/main.rs",
        r#"use semver_macros::{range, version};
        const _: () = semver_runtime::assert_satisfies!(version!("1.5.0"), range!("^1"));
        fn main() { print!("{}", range!("~1").desugared()) }"#,
    );
    assert_eq!(succeeds(&mut project.cargo("run")), ">=1.0.0 <2.0.0-0");
}

#[test]
fn fragments_keep_their_grouping_with_the_inner_crates_under_any_name() {
    for name in ["semver_macros", "other"] {
        let dependencies = format!(
            "[dependencies]
            {name} = {{ package = 'semver-macros', path = 'ROOT/semver-macros' }}
            semver-runtime.path = 'ROOT/semver-runtime'"
        );
        let program = format!(
            r#"use {name}::{{by_version, version}};
            macro_rules! twice {{ ($e:expr) => {{ by_version!(match &version!("1.0.0") {{ "^1" => $e * 2, _ => 0 }}) }} }}
            fn main() {{ print!("{{}}", twice!(1 + 2)) }}"#
        );
        let project = Project::new("inner-fragments", &dependencies);
        assert_eq!(succeeds(&mut project.write("src/main.rs", &program).cargo("run")), "6");
    }
}

#[test]
#[ignore = "needs `nm` and a release build"]
fn a_release_binary_with_only_literals_has_no_parser() {
    let parts_of_parser = |name: &str, range: &str| {
        let program = format!(
            r#"use static_semver::*;
            fn main() {{
                let range = std::hint::black_box({range});
                let version = Version::new(std::env::args().count() as u64, 0, 0);
                println!("{{range}} {{}} {{:?}}", range.desugared(), range.check(&version));
            }}"#
        );
        succeeds(
            &mut Project::with_dependency(name)
                .write("src/main.rs", &program)
                .cargo("build --release"),
        );
        let symbols =
            succeeds(Command::new("nm").arg("-C").arg(target().join("release").join(name)));
        // Each of these is part of a symbol's name under both of rustc's mangling schemes.
        ["semver_runtime::text::", "parse_common", "comparator_table::table_of"]
            .map(|part| symbols.contains(part))
    };
    assert_eq!(
        parts_of_parser("only-literals", r#"range!("^1.2 || ~0.4 || 3.0.0-a")"#),
        [false; 3]
    );
    assert_eq!(parts_of_parser("also-parses", r#"Range::parse("^1.2").unwrap()"#), [true; 3]);
}

#[test]
fn a_relative_file_is_the_one_that_the_compiler_reads() {
    let project = Project::with_dependency("relative-file");
    project.write("src/r.txt", "1.0.0\n").write("src/sub/r.txt", "2.0.0\n");
    project.write("src/sub/mod.rs", r#"macro_rules! read { ($kind:ident) => { static_semver::$kind!(include_str!("r.txt")) } }"#);
    let main =
        |kind| format!("#[macro_use] mod sub; fn main() {{ print!(\"{{}}\", read!({kind})) }}");
    assert_eq!(succeeds(&mut project.write("src/main.rs", &main("version")).cargo("run")), "1.0.0");
    let errors = fails(&mut project.write("src/main.rs", &main("range")).cargo("check"));
    let want = match test_support::has_rust("1.88") {
        true => "the compiler reads `1.0.0` here, but `range!` read `2.0.0`",
        false => r#"write `include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/r.txt"))`"#,
    };
    assert!(errors.contains(want), "{errors}");
}
