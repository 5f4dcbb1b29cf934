//! The one case in which a check compares more than the three numbers of a version.

use crate::toolchain::reading::{Reading, Tag, name_of, respelled};
use crate::{Comparator, Level, Options, Position, Range, Version};

/// Returns where a version lies if some alternative of `range` names a prerelease of its numbers.
///
/// Such an alternative compares the whole version, and each other alternative only the numbers.
#[inline]
pub(super) fn locate_by_prerelease(reading: &Reading, range: &Range) -> Option<Position> {
    let release = reading.whole.truncate(Level::Patch);
    let name = name_of(reading.whole.prerelease());
    let options = Options::new().include_prerelease(range.includes_prerelease());
    let (mut is_named, mut positions) = (false, Vec::new());
    for text in range.as_str().split("||") {
        // The whole range has parsed, so each of its alternatives does.
        let alternative = Range::parse_with(text, options).ok()?;
        let comparators = alternative.comparator_sets().concat();
        let mut named = comparators.iter().filter(|it| names_prerelease(it, &release, text));
        // A doubtful suffix is a tag if the range itself uses its word as one. The word of a numeric
        // suffix is empty. The tag `0` is no such use, because it is the idiom for "any prerelease".
        let names_it = named.any(|it| {
            let tag = it.version().prerelease();
            reading.tag != Tag::Doubtful || (tag != "0" && name_of(tag).eq_ignore_ascii_case(name))
        });
        is_named |= names_it;
        let (alternative, version) = match reading.tag {
            _ if !names_it => (alternative, release.clone()),
            Tag::Exact => (alternative, reading.whole.clone()),
            Tag::Printed | Tag::Doubtful => in_one_spelling(&comparators, &reading.whole, options)
                .unwrap_or_else(|| (alternative, reading.whole.clone())),
        };
        if !alternative.is_empty() {
            positions.push(alternative.locate(&version));
        }
    }
    is_named.then(|| match positions.as_slice() {
        all if all.contains(&Position::Within) => Position::Within,
        [first, rest @ ..] if rest.iter().all(|other| other == first) => *first,
        _ => Position::Hole,
    })
}

/// Returns whether `text` gives `comparator` a prerelease of `release`. The bound of `<1.90` is
/// `1.90.0-0`, but that text names no prerelease.
#[inline]
fn names_prerelease(comparator: &Comparator, release: &Version, text: &str) -> bool {
    let bound = comparator.version();
    let is_implied = bound.prerelease() == "0" && !text.contains(&bound.to_string());
    bound.is_prerelease() && !is_implied && bound.truncate(Level::Patch) == *release
}

/// Returns an alternative and a version with their tags made [`comparable`], unless one becomes too long.
#[inline]
fn in_one_spelling(
    comparators: &[Comparator],
    version: &Version,
    options: Options,
) -> Option<(Range, Version)> {
    let spell = |version: &Version| match version.prerelease() {
        "" => version.to_string(),
        tag => format!("{}-{}", version.truncate(Level::Patch), comparable(tag)),
    };
    let text: String =
        comparators.iter().map(|it| format!("{}{} ", it.op(), spell(it.version()))).collect();
    Some((Range::parse_with(&text, options).ok()?, spell(version).parse().ok()?))
}

/// Returns a tag [`respelled`], and with a capital if it starts with `dev`. A capital sorts before
/// every other word, and a development build comes before alpha in Julia, PHP, PostgreSQL and Python.
#[inline]
fn comparable(tag: &str) -> String {
    let mut tag = respelled(tag);
    if tag.starts_with("dev") {
        tag[..1].make_ascii_uppercase();
    }
    tag
}
