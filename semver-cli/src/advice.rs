//! What to write in place of the name of one of npm's functions, or of a level that is out of place.

use semver_runtime::Level;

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
    ("truncate", "to print some parts of a version, write `--format \"{major}.{minor}\"`"),
    (
        "minVersion intersects subset simplifyRange",
        "the command cannot answer that, but `semver --desugar -r RANGE` shows a range's bounds",
    ),
];

/// Returns what to write instead of `word`, if it is the name of a level or of one of npm's functions
/// or operators.
pub fn instead_of(word: &str) -> Option<String> {
    let is_named = |names: &str| names.split(' ').any(|name| name.eq_ignore_ascii_case(word));
    Some(match level_in_any_case(word) {
        Some(part @ (Level::Major | Level::Minor | Level::Patch | Level::Prerelease)) => format!(
            "to increment a version, write `-i {part}`; to print that part of it, write `--format \"{{{part}}}\"`"
        ),
        Some(level) => format!("to increment a version, write `-i {level}`"),
        None => ADVICE.iter().find(|(names, _)| is_named(names))?.1.into(),
    })
}

/// Returns what to write after `-i` instead of `word`, which is not a level.
pub fn on_level(word: &str) -> String {
    match level_in_any_case(word) {
        Some(level) => format!("write `-i {level}` in lower case"),
        None => "after `-i`, write major, minor, patch, premajor, preminor, prepatch, prerelease \
                 or release"
            .into(),
    }
}

/// Returns the level that `word` names, whatever its case.
pub fn level_in_any_case(word: &str) -> Option<Level> {
    // Nearly every operand is a version, and this test spares it the parse.
    let is_word = word.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_word.then(|| word.to_ascii_lowercase().parse().ok())?
}
