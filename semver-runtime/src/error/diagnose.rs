//! Works out which mistake was made, where the parser knows only its position.

use super::Subject;
use crate::text::fault::{Cause, Fault};
use crate::text::{desugar, scan};

/// Gives `fault` a more specific cause, and a span of whole characters.
pub(super) fn refine(subject: Subject, text: &str, fault: Fault) -> Fault {
    let mut start = fault.start;
    while !text.is_char_boundary(start) {
        start -= 1;
    }
    let (before, rest) = text.split_at(start);
    if start < fault.end {
        let cause = match fault.cause {
            Cause::Prefix if !rest.starts_with('=') => Cause::Prefix,
            Cause::Prefix if scan::trim(before).ends_with('=') => Cause::DoubledEquals,
            Cause::Prefix => Cause::EqualsAfterHyphen,
            other => other,
        };
        return cause.at(start, fault.end);
    }
    let word = rest.bytes().take_while(u8::is_ascii_alphanumeric).count();
    let len = word.max(rest.chars().next().map_or(0, char::len_utf8));
    let here = |cause: Cause| cause.at(start, start + len);

    let ends_term = matches!(fault.cause, Cause::VersionEnd | Cause::TermEnd);
    match (subject, rest.as_bytes()) {
        _ if rest.starts_with(is_typographic_dash) => here(Cause::TypographicDash),
        (_, [b'a'..=b'z' | b'A'..=b'Z', ..]) if ends_term && numbers_at_end(before) == 3 => {
            here(if is_letter(&rest[..word]) { Cause::LetterRelease } else { Cause::MissingHyphen })
        }
        (Subject::Version, [_, ..]) if is_range(text, fault.cause, rest) => {
            Cause::RangeAsVersion.at(0, text.len())
        }
        (Subject::Range, [b',', ..]) => here(Cause::Comma),
        (Subject::Range, [b'&', b'&', ..]) => Cause::Ampersand.at(start, start + 2),
        (Subject::Range, [b'&', ..]) => here(Cause::Ampersand),
        (Subject::Range, [b'|', b'|', ..]) => fault.cause.at(start, start + 2),
        (Subject::Range, [b'|', ..]) => here(Cause::SinglePipe),
        (Subject::Range, [b'<' | b'>', ..]) if before.ends_with('=') => {
            Cause::ReversedOperator.at(start - 1, start + 1)
        }
        (Subject::Range, [b'<' | b'>' | b'=' | b'^' | b'~', ..]) if ends_term => {
            here(Cause::MissingSpace)
        }
        (Subject::Range, [b'-', after @ ..]) if ends_term && may_be_upper_end(after) => {
            here(Cause::TightHyphen)
        }
        (Subject::Range, [b'-', ..]) if ends_term && numbers_at_end(before) > 0 => {
            here(Cause::Incomplete)
        }
        _ => here(fault.cause),
    }
}

/// Returns whether `word` is the letter of a later release, like the `d` of OpenSSL 1.1.1d. After `y`,
/// OpenSSL goes on with `za`.
fn is_letter(word: &str) -> bool {
    matches!(word.as_bytes(), [_] | [b'z', b'a'..=b'z'])
}

/// Returns whether the text after a `-` may be the upper end of a hyphen range. A lone `0` is the
/// lowest prerelease instead, as in Helm's `>=1.19-0`.
fn may_be_upper_end(after: &[u8]) -> bool {
    matches!(after, [b'0', b'0'..=b'9' | b'.', ..] | [b'1'..=b'9' | b' ', ..])
}

fn is_typographic_dash(character: char) -> bool {
    matches!(character, '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{FE58}' | '\u{FE63}' | '\u{FF0D}')
}

/// Counts the dotted numbers that `text` ends with.
fn numbers_at_end(text: &str) -> usize {
    let (mut text, mut count) = (text.as_bytes(), 0);
    while let [rest @ .., b'0'..=b'9'] = text {
        text = rest;
        match text {
            [.., b'0'..=b'9'] => {}
            [rest @ .., b'.'] => (text, count) = (rest, count + 1),
            _ => return count + 1,
        }
    }
    count
}

/// Returns whether `text` was probably meant as a range. `1.2` is a valid range, but is more likely
/// a version that lacks a number.
fn is_range(text: &str, cause: Cause, rest: &str) -> bool {
    let is_cut_short =
        cause == Cause::Incomplete && (scan::trim(rest).is_empty() || rest.starts_with('+'));
    !is_cut_short && desugar::is_range(text, false)
}
