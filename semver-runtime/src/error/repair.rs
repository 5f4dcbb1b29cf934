//! Suggests corrected text for mistakes whose intent is clear.

use alloc::format;
use alloc::string::String;

use super::Subject;
use super::diagnose::refine;
use crate::range::Range;
use crate::range::never_matches::{check_alternatives, first_conflict};
use crate::text::fault::{Cause, Fault};
use crate::text::scan::trim;
use crate::text::syntax;

const MAX_REPAIRS: usize = 16;

/// The ways of saying "and" that earlier repairs have replaced with a space.
#[derive(Clone, Copy, Default)]
struct Replaced {
    and: bool,
    comma: bool,
}

/// Repairs one fault after another, until the text would pass as a literal.
pub(super) fn suggest(subject: Subject, text: &str) -> Option<String> {
    let mut text = String::from(trim(text));
    let (mut was_split, mut replaced) = (false, Replaced::default());
    for repairs in 0..=MAX_REPAIRS {
        let fault = match subject {
            Subject::Version => syntax::version(&text, false).err(),
            Subject::Range => check_alternatives(&text, false).err(),
            _ => return None,
        };
        let Some(fault) = fault else {
            // Nobody means `>=2 <2` as `>=2 || <2`.
            let is_absurd = was_split
                && Range::read("*", false).ok()?.is_subset(&Range::read(&text, false).ok()?);
            return (repairs > 0 && !is_absurd).then_some(text);
        };
        let fault = refine(subject, &text, fault);
        let found = &text[fault.span()];
        replaced.and |= fault.cause == Cause::Ampersand || found.eq_ignore_ascii_case("and");
        replaced.comma |= fault.cause == Cause::Comma;
        was_split |= fault.cause == Cause::NeverMatches;
        text = trim(&repair(subject, &text, fault, replaced)?).into();
    }
    None
}

fn repair(subject: Subject, text: &str, fault: Fault, replaced: Replaced) -> Option<String> {
    let (before, found, after) = (&text[..fault.start], &text[fault.span()], &text[fault.end..]);
    let replace = |new: &str| Some(format!("{before}{new}{after}"));
    let insert = |new: &str| Some(format!("{before}{new}{found}{after}"));
    // Do not join with an empty side, since an empty alternative would match every version.
    let (left, right) = (trim(before), trim(after));
    let has_both_sides =
        !(left.is_empty() || left.ends_with('|') || right.is_empty() || right.starts_with('|'));
    let join = |joint: &str| has_both_sides.then(|| format!("{left}{joint}{right}"));
    let is_in_number =
        matches!((before.as_bytes(), after.as_bytes()), ([.., b'0'..=b'9'], [b'0'..=b'9', ..]));

    match (fault.cause, found) {
        (Cause::LeadingZero, _) => match found.trim_start_matches('0') {
            "" => replace("0"),
            digits => replace(digits),
        },
        (Cause::Incomplete, _) => insert(".0"),
        (Cause::MissingHyphen, _) => insert("-"),
        (Cause::MissingSpace, _) => insert(" "),
        (Cause::Prefix | Cause::DoubledEquals | Cause::EqualsAfterHyphen, _) => replace(""),
        (Cause::Number | Cause::Partial, _) if found.starts_with('V') => replace(&found[1..]),
        (Cause::ReversedOperator, "=>") | (Cause::Partial, "≥") => replace(">="),
        (Cause::ReversedOperator, _) | (Cause::Partial, "≤") => replace("<="),
        // `1,2` may be a typo for `1.2`.
        (Cause::Comma, _) if is_in_number => None,
        (Cause::Comma, _) if right.is_empty() && !left.is_empty() && !left.ends_with('|') => {
            replace("")
        }
        (Cause::Comma | Cause::Ampersand, _) | (Cause::Partial, "and" | "AND") => join(" "),
        (Cause::SinglePipe, _) | (Cause::Partial, "or" | "OR") => join(" || "),
        (Cause::TightHyphen, _) => join(" - "),
        (Cause::TypographicDash, _) if subject == Subject::Range && is_far_end(after) => {
            join(" - ")
        }
        (Cause::TypographicDash, _) => replace("-"),
        (Cause::NeverMatches, _) => replace(&revive(found, replaced)?),
        _ => None,
    }
}

/// Returns whether the text after a dash is the end of a hyphen range, and not a prerelease.
fn is_far_end(after: &str) -> bool {
    match after.as_bytes() {
        [b'0'..=b'9', rest @ ..] => rest.contains(&b'.'),
        other => matches!(other, [b' ', ..]),
    }
}

/// Repairs an alternative that can never match. It swaps the ends of a hyphen range, or inserts
/// `||` where the terms start to conflict.
fn revive(alternative: &str, replaced: Replaced) -> Option<String> {
    let (kept, rest) = alternative.split_at(first_conflict(alternative)?);
    // A suggestion must not turn "and" into "or". A comma may mean either: it separates the
    // alternatives of `^4, ^5`, but joins the two bounds of `>=2, <1`.
    let is_two_bounds = kept.matches(['<', '>']).count() == 1 && rest.starts_with(['<', '>']);
    let means_and = replaced.and || (replaced.comma && is_two_bounds);
    match trim(kept).strip_suffix(" -") {
        Some(from) => Some(format!("{rest} - {}", trim(from))),
        None if kept.is_empty() || means_and => None,
        None => Some(format!("{} || {rest}", trim(kept))),
    }
}
