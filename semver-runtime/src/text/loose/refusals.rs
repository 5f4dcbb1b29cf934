//! The words that loose mode must not drop, since npm does not.

use alloc::format;
use alloc::string::String;

use super::term;
use crate::text::fault::Cause;
use crate::text::syntax::{Sigil, Term};

/// Whether `cause` is a limit, and the word would be kept but for that.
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

/// Whether npm would find a comparator in this word, which is not one.
#[inline]
pub(super) fn is_accident(word: &str, sigil: Option<Sigil>) -> bool {
    (sigil.is_none() && has_stray_star(word)) || has_stray_prerelease(word, sigil)
}

/// npm removes the first `*`, with any operator before it: `1.2.3*` is `1.2.3`.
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

/// npm starts a prerelease wherever that makes the word fit: `1.2.34.5` is `1.2.3-4.5`, and
/// `1.2.3-` is `1.2.3--`.
#[inline]
fn has_stray_prerelease(word: &str, sigil: Option<Sigil>) -> bool {
    let Some(patch) = word.splitn(3, '.').nth(2) else { return false };
    let start = word.len() - patch.len();
    let end = start + patch.bytes().take_while(u8::is_ascii_digit).count().max(1);
    let mut splits = [end - 1, end].into_iter().filter_map(|at| word.split_at_checked(at));
    splits.any(|(head, tail)| term(&format!("{head}-{tail}"), sigil).is_ok())
}

/// npm does not see that `00` is zero, so it lets `^00.1.2` reach `1.0.0`.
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
