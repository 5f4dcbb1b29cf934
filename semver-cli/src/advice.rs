//! Advice for a user who passes the name of one of npm's functions as an operand.
//!
//! `semver gt A B` ignores `gt` and exits with 0, as npm's command does. A script would read that
//! as "true".

use crate::failure::warn;

/// npm's functions and operators, and what to write in their place.
const ADVICE: &[(&str, &str)] = &[
    ("gt >", "to ask if A > B, write `semver -p -r \">B\" A`"),
    ("gte >=", "to ask if A >= B, write `semver -p -r \">=B\" A`"),
    ("lt <", "to ask if A < B, write `semver -p -r \"<B\" A`"),
    ("lte <=", "to ask if A <= B, write `semver -p -r \"<=B\" A`"),
    ("eq = == ===", "to ask if A = B, write `semver -p -r B A`"),
    ("neq != !==", "to ask if A and B differ, write `semver --diff A B`"),
    (
        "cmp compare rcompare compareBuild compareLoose compareIdentifiers rcompareIdentifiers",
        "to ask if A > B, write `semver -p -r \">B\" A`",
    ),
    ("diff", "write `semver --diff A B`"),
    ("satisfies", "write `semver -r RANGE VERSION`"),
    ("maxSatisfying", "write `semver --max -r RANGE VERSION...`"),
    ("minSatisfying", "write `semver --min -r RANGE VERSION...`"),
    ("gtr ltr outside", "write `semver --explain -r RANGE VERSION`"),
    ("valid parse clean", "write `semver VERSION`"),
    ("validRange toComparators", "write `semver --desugar -r RANGE`"),
    ("coerce", "write `semver -c TEXT`"),
    ("inc", "write `semver -i LEVEL VERSION`"),
    ("sort", "write `semver VERSION...`"),
    ("rsort", "write `semver --reverse VERSION...`"),
    (
        "major minor patch prerelease truncate",
        "to print one part of a version, write `--format \"{major}\"`; to increment it, write `-i major`",
    ),
    (
        "minVersion intersects subset simplifyRange",
        "the command cannot answer that, but `semver --desugar -r RANGE` shows a range's bounds",
    ),
];

/// Warns if `operand` is the name of one of npm's functions or operators, and returns whether it
/// is.
pub fn on_operand(operand: &str) -> bool {
    let is_named = |names: &str| names.split(' ').any(|name| name.eq_ignore_ascii_case(operand));
    let advice = ADVICE.iter().find(|(names, _)| is_named(names));
    advice
        .inspect(|(_, advice)| {
            warn(format_args!("`{operand}` is not a version, and is ignored; {advice}"))
        })
        .is_some()
}
