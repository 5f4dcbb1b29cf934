//! The one case in which a check compares more than the three numbers of a version.

use crate::{Comparator, Level, Options, Position, Range, Version};

/// Returns where `version` lies if some alternative of `range` names a prerelease of its numbers.
///
/// Such an alternative compares the whole version, and each other alternative only the numbers.
#[inline]
pub(super) fn locate_by_prerelease(version: &Version, range: &Range) -> Option<Position> {
    let release = version.truncate(Level::Patch);
    let options = Options::new().include_prerelease(range.includes_prerelease());
    let (mut is_named, mut positions) = (false, Vec::new());
    for text in range.as_str().split("||") {
        // The whole range has parsed, so each of its alternatives does.
        let alternative = Range::parse_with(text, options).ok()?;
        let comparators = alternative.comparator_sets().concat();
        let names_it = comparators.iter().any(|it| names_prerelease(it, &release, text));
        is_named |= names_it;
        if !alternative.is_empty() {
            positions.push(alternative.locate(if names_it { version } else { &release }));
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
