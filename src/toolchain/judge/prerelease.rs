//! The one case in which a check compares more than the three numbers of a version.

use crate::toolchain::reading::{Reading, Tag, is_digits, name_of, respelled};
use crate::{Comparator, Level, Options, Position, Range, Version};

/// If some alternative of `range` names a prerelease of a version's numbers, returns the longest form of
/// the version that was compared, and where it lies.
///
/// Such an alternative compares the version with its tag, and each other alternative only the numbers.
#[inline]
pub(super) fn locate_by_prerelease<'a>(
    reading: &'a Reading,
    range: &Range,
) -> Option<(&'a Version, Position)> {
    let release = reading.whole.truncate(Level::Patch);
    let name = name_of(reading.whole.prerelease());
    let with_pieces = |count: usize| reading.longer[..count].last().unwrap_or(&reading.whole);
    let options = Options::new().include_prerelease(range.includes_prerelease());
    let (mut most_pieces, mut positions) = (None, Vec::new());
    for text in range.as_str().split("||") {
        // The whole range has parsed, so each of its alternatives does.
        let alternative = Range::parse_with(text, options).ok()?;
        let comparators = alternative.comparator_sets().concat();
        let named = comparators.iter().filter(|it| names_prerelease(it, &release, text));
        let tags = named.map(|it| it.version().prerelease());
        // A doubtful suffix is a tag if the range itself uses its word as one. The word of a numeric
        // suffix is empty. The tag `0` is no such use, because it is the idiom for "any prerelease".
        let names_it = tags.clone().any(|tag| {
            reading.tag != Tag::Doubtful || (tag != "0" && name_of(tag).eq_ignore_ascii_case(name))
        });
        let pieces = tags.map(|tag| pieces_that_count(reading, tag)).max().filter(|_| names_it);
        most_pieces = most_pieces.max(pieces);
        let (alternative, version) = match pieces.map(with_pieces) {
            None => (alternative, release.clone()),
            Some(version) if reading.tag == Tag::Exact => (alternative, version.clone()),
            Some(version) => in_one_spelling(&comparators, version, options)
                .unwrap_or_else(|| (alternative, version.clone())),
        };
        if !alternative.is_empty() {
            positions.push(alternative.locate(&version));
        }
    }
    let position = match positions.as_slice() {
        all if all.contains(&Position::Within) => Position::Within,
        [first, rest @ ..] if rest.iter().all(|other| other == first) => *first,
        _ => Position::Hole,
    };
    Some((with_pieces(most_pieces?), position))
}

/// Returns how many later pieces of a printed suffix are compared with `tag`. A piece counts if the tag
/// has the same words in that place, and a number wherever the piece has one.
#[inline]
fn pieces_that_count(reading: &Reading, tag: &str) -> usize {
    let tag = respelled(tag);
    let tag: Vec<&str> = tag.split('.').collect();
    let mut at = respelled(reading.whole.prerelease()).split('.').count();
    let counts = |longer: &&Version| {
        let longer = respelled(longer.prerelease());
        let piece: Vec<&str> = longer.split('.').skip(at).collect();
        let there = tag.get(at..at + piece.len()).unwrap_or_default();
        at += piece.len();
        piece.len() == there.len()
            && piece.iter().zip(there).all(|(a, b)| a == b || (is_digits(a) && is_digits(b)))
    };
    reading.longer.iter().take_while(counts).count()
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

/// Returns a tag [`respelled`], and changed so that SemVer's order is the one that its author means.
#[inline]
fn comparable(tag: &str) -> String {
    let mut tag = respelled(tag);
    // A capital sorts before every other word, and a development build comes before alpha in Julia,
    // PHP, PostgreSQL and Python.
    if tag.starts_with("dev") {
        tag[..1].make_ascii_uppercase();
    }
    // A tag that starts with a number is a packager's revision. There, a word comes before a number,
    // so each later word gets a 0 before it, and each later number a 1.
    let Some((first, rest)) = tag.split_once('.').filter(|(first, _)| is_digits(first)) else {
        return tag;
    };
    let ranked = rest.split('.').map(|part| format!(".{}.{part}", u8::from(is_digits(part))));
    first.to_owned() + &ranked.collect::<String>()
}
