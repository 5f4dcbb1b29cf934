//! The tables in the manual. Its Rust is run by the doctests.

use test_support::project::Project;
use test_support::{pre, r, v};

/// The cells of the table whose first line starts with `header`.
fn table<const N: usize>(page: &'static str, header: &str) -> Vec<[&'static str; N]> {
    let lines = page.lines().skip_while(|line| !line.starts_with(header)).skip(2);
    let cells = |line: &'static str| {
        let cells = line[1..line.len() - 1].split('|').map(|cell| cell.trim_matches([' ', '`']));
        cells.collect::<Vec<_>>().try_into().unwrap()
    };
    let rows: Vec<_> = lines.take_while(|line| line.starts_with('|')).map(cells).collect();
    assert!(rows.len() > 5);
    rows
}

#[test]
fn the_syntax_table_is_right() {
    for [_, range, desugared] in table(include_str!("../docs/ranges.md"), "| Form |") {
        assert_eq!(r(range).desugared().to_string(), desugared);
    }
}

#[test]
fn the_prerelease_table_is_right() {
    for [range, version, plain, relaxed] in
        table(include_str!("../docs/ranges.md"), "| Range | Version |")
    {
        let matches = [r(range), pre(range)].map(|range| range.matches(&v(version)));
        assert_eq!(matches, [plain == "yes", relaxed == "yes"], "{range} {version}");
    }
}

#[test]
fn old_ranges_keep_their_meaning_only_when_respelled() {
    for [_, range, version, then, respelled, option] in
        table(include_str!("../docs/npm.md"), "| Manual |")
    {
        let respelled = if option.is_empty() { r(respelled) } else { pre(respelled) };
        assert_eq!(respelled.matches(&v(version)), then == "yes", "{range}");
        assert_ne!(r(range).matches(&v(version)), then == "yes", "{range}");
    }
}

#[test]
fn the_accidents_that_are_taken_mean_what_they_do_to_npm() {
    for (accident, meaning) in [(">=v=1.x", ">=1"), ("^vv1.2.3", "^1.2.3"), ("~1.x.2", "1")] {
        assert!(include_str!("../docs/npm.md").contains(&format!("`{accident}`")));
        assert_eq!(r(accident), r(meaning));
    }
}

/// Every constant holds `VALUE`, which fails the check. The checks follow, one on each line.
const FAILING_CONSTANTS: &str = "#![allow(unused)] use static_semver::*; \
    const VALUE: Value = FAILING; const ALL: &[Value] = &[VALUE]; const fn value() -> Value { VALUE } \
    mod config { pub const VALUE: crate::Value = crate::VALUE; } macro_rules! value { () => { VALUE } } \
    trait Plugin { const VALUE: Value = VALUE; } struct Kit; impl Plugin for Kit {} \
    fn main() { checks::<Kit, 0>() } fn checks<P: Plugin, const N: usize>() {";

#[test]
fn each_check_is_found_by_the_command_that_the_table_names() {
    let rows = table::<5>(include_str!("../docs/macros.md"), "| The argument |");
    let (range, text) = (("Range", r#"range!("^2")"#), ("&'static str", r#""1.2""#));
    let project = Project::with_dependency("check-or-build");
    for (column, (kind, failing), check) in [
        (2, range, r#"assert_satisfies!(version!("1.0.0"), @)"#),
        (2, range, r#"assert_subset!(@, range!("^1"))"#),
        (3, range, r#"by_version!(match &version!("1.0.0") { "1" => 1, _ => 0 }, covers = @)"#),
        (4, text, "version!(@)"),
    ] {
        let constants = FAILING_CONSTANTS.replace("FAILING", failing);
        let line = |row: &[&str; 5]| match check.replace('@', row[1]) {
            check if row[1] == "$e" => {
                format!("macro_rules! wrap {{ ($e:expr) => {{ {check} }} }} wrap!(VALUE);\n")
            }
            check => format!("{check};\n"),
        };
        for (first, command) in [("check", "check"), ("build", "check"), ("build", "build")] {
            let rows: Vec<_> = rows.iter().filter(|row| row[column] == first).collect();
            let lines: String = rows.iter().map(|row| line(row)).collect();
            project.write("src/main.rs", &format!("{constants}\n{lines}}} type Value = {kind};"));
            let errors = project.errors(command);
            for (index, row) in rows.iter().enumerate() {
                let is_found = errors.iter().any(|(line, _)| *line == index + 2);
                assert_eq!(is_found, first == command, "{command} {check} {row:?} {errors:?}");
            }
            assert!(errors.iter().all(|(_, error)| error.contains("panicked")), "{errors:?}");
        }
    }
}
