//! The table in `docs/macros.md` of the checks that wait for `cargo build`.

use test_support::manual::table;
use test_support::project::Project;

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
