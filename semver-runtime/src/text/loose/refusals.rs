//! The invalid words that loose parsing must refuse instead of dropping, because npm does not drop
//! them.

use alloc::format;
use alloc::string::String;

use super::term;
use crate::text::fault::Cause;
use crate::text::syntax::{Sigil, Term};

/// Returns whether the word failed only because it exceeds a limit, and would otherwise be kept.
#[inline]
pub(super) fn is_over_limit(word: &str, sigil: Option<Sigil>, cause: Cause) -> bool {
    if cause != Cause::NumberTooLarge {
        return cause == Cause::VersionTooLong;
    }
    let mut digits = 0;
    let mut small = String::from(word);
    small.retain(|character| {
        digits = if character.is_ascii_digit() { digits + 1 } else { 0 };
        digits <= 2
    });
    term(&small, sigil).is_ok() || is_accident(&small, sigil)
}

/// Returns whether npm would find a comparator in this word, although the word is not one.
#[inline]
pub(super) fn is_accident(word: &str, sigil: Option<Sigil>) -> bool {
    (sigil.is_none() && has_stray_star(word)) || has_stray_prerelease(word, sigil)
}

/// Returns whether the word becomes a comparator when npm removes its first `*` and any operator
/// before that. For example, npm reads `1.2.3*` as `1.2.3`.
#[inline]
fn has_stray_star(word: &str) -> bool {
    let Some((before, after)) = word.split_once('*') else { return false };
    let before = before.strip_suffix('=').unwrap_or(before);
    let before = before.strip_suffix(['<', '>']).unwrap_or(before);
    let rest = format!("{before}{after}");
    let is_comparator = |term: Term<'_>| term.given == 3 && matches!(term.sigil, Sigil::Compare(_));
    term(&rest, None).is_ok_and(is_comparator)
        || (!rest.contains(['*', '~', '^']) && has_stray_prerelease(&rest, None))
}

/// Returns whether the word is valid if a prerelease starts in an odd place. npm reads `1.2.34.5`
/// as `1.2.3-4.5`, and `1.2.3-` as `1.2.3--`.
#[inline]
fn has_stray_prerelease(word: &str, sigil: Option<Sigil>) -> bool {
    let Some(patch) = word.splitn(3, '.').nth(2) else { return false };
    let start = word.len() - patch.len();
    let end = start + patch.bytes().take_while(u8::is_ascii_digit).count().max(1);
    let mut splits = [end - 1, end].into_iter().filter_map(|at| word.split_at_checked(at));
    splits.any(|(head, tail)| term(&format!("{head}-{tail}"), sigil).is_ok())
}

/// Returns whether a caret's version has a padded zero. npm does not see that `00` is zero, so it
/// lets `^00.1.2` reach `1.0.0`.
#[inline]
pub(super) fn is_padded_caret(word: &str, term: &Term<'_>) -> bool {
    let version = word.trim_start_matches(['^', 'v', '=']);
    term.sigil == Sigil::Caret
        && match (term.given, term.point.numbers) {
            (3, [0, 0, _]) => !version.starts_with("0.0."),
            (2 | 3, [0, ..]) => !version.starts_with("0."),
            _ => false,
        }
}
