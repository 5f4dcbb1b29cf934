//! Reads the tag or the suffix that follows a number in the same word.

use super::vocabulary::{TAGS, is_one_of};
use crate::Version;
use crate::toolchain::reading::{Reading, Tag, is_digits, name_of, respelled};

/// Returns `release` with the suffix that the text `after` its numbers starts with, if there is one.
#[inline]
pub(super) fn with_suffix(release: Version, after: &str) -> Reading {
    let (first, rest) = suffix(after);
    let with = |tag: &str| format!("{release}-{tag}").parse().ok();
    let with = |tag: &str| with(tag).or_else(|| with(&respelled(tag)));
    let Some(whole) = with(first) else {
        return Reading { whole: release, longer: Vec::new(), tag: Tag::Printed };
    };
    let (mut text, mut longer) = (first.to_owned(), Vec::new());
    for piece in later_pieces(rest) {
        text += &piece.replace('_', "-");
        let Some(version) = with(&text) else { break };
        longer.push(version);
    }
    let tag = if has_known_tag(after) { Tag::Printed } else { Tag::Doubtful };
    Reading { whole, longer, tag }
}

/// Splits off the word or the count that follows a number: `rc2` in `20rc2`, `alpha-8` in
/// `4.0.0-alpha-8`, or `15` in `7.1.1-15`. It is empty if there is neither.
#[inline]
fn suffix(after: &str) -> (&str, &str) {
    let rest = after.strip_prefix(['-', '~', '_', '.']).unwrap_or(after);
    let (word, more) = rest.split_at(first_piece(rest).len());
    if !word.starts_with(char::is_alphanumeric) {
        return ("", rest);
    }
    // Only the count of a bare word follows a hyphen. Anything else is added by a packager or by git.
    let count = first_piece(more.strip_prefix('-').unwrap_or_default());
    let is_count = is_digits(count.split('.').next().unwrap_or_default());
    let has_count = name_of(word) == word && is_count;
    if has_count { rest.split_at(word.len() + 1 + count.len()) } else { (word, more) }
}

/// Splits the `rest` of a suffix into pieces such as `-25` and `.el7`, each with its separator.
#[inline]
fn later_pieces(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let start = rest.trim_start_matches(['-', '_', '.']);
        let after = start.trim_start_matches(|c: char| c.is_ascii_alphanumeric());
        let piece = &rest[..rest.len() - after.len()];
        rest = after;
        (after.len() < start.len()).then_some(piece)
    })
}

/// Returns the letters, digits and inner dots that `text` starts with.
#[inline]
pub(super) fn first_piece(text: &str) -> &str {
    let piece = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '.').next();
    piece.unwrap_or_default().trim_end_matches('.')
}

/// Returns whether a prerelease tag follows a number, such as `rc2` in `20rc2` or `b1` in `3.13b1`.
#[inline]
pub(super) fn has_known_tag(after: &str) -> bool {
    let (tag, _) = suffix(after);
    let (name, count) = tag.split_at(name_of(tag).len());
    is_one_of(name, TAGS) || (matches!(name, "a" | "b") && is_digits(count))
}
