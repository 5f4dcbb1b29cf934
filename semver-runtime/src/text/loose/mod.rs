//! Rewrites a sloppy range as a strict one, with the meaning that npm's loose mode gives it.
//!
//! npm removes build metadata, joins operators to their versions, and then drops each word that is
//! not a comparator. Its patterns also accept some words by accident, such as `1.2.3*`. We refuse
//! those words: dropping one would change the range, and keeping it would be a guess.

mod refusals;

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use alloc::{format, vec};

use self::refusals::{is_accident, is_over_limit, is_padded_caret};
use super::desugar::desugar;
use super::fault::{Cause, Fault};
use super::scan::{Scanner, is_space};
use super::syntax::{Sigil, Term, partial, sigil};
use crate::order::limits::MAX_VERSION_LEN;
use crate::order::op::Op;
use crate::order::point::Point;

/// Rewrites `text` as a strict range, and appends each word that it drops to `dropped`. Returns
/// `None` if it drops every word.
#[inline]
pub(crate) fn tidy<'a>(
    text: &'a str,
    include_prerelease: bool,
    dropped: &mut Vec<&'a str>,
) -> Result<Option<String>, Fault> {
    let mut alternatives = Vec::new();
    let mut offset = 0;
    for alternative in text.split("||") {
        let words = words(alternative, offset)?;
        offset += alternative.len() + "||".len();
        let terms = match hyphen_range(&words, include_prerelease)? {
            Some(ends) => ends,
            None if words.is_empty() => vec!["*".into()],
            None => comparators(&join_operators(&words), include_prerelease, &mut |word| {
                dropped.push(&text[word.start..word.end])
            })?,
        };
        if !terms.is_empty() {
            alternatives.push(terms.join(" "));
        }
    }
    Ok((!alternatives.is_empty()).then(|| alternatives.join(" || ")))
}

/// The text between two spaces, without its build metadata, and its position in the range.
#[derive(Clone)]
struct Word {
    text: String,
    start: usize,
    end: usize,
}

impl Word {
    #[inline]
    fn fault(&self, cause: Cause) -> Fault {
        cause.at(self.start, self.end)
    }

    #[inline]
    fn without_prefix(&self) -> &str {
        self.text.trim_start_matches(['v', '='])
    }

    #[inline]
    fn is_prefix(&self) -> bool {
        self.without_prefix().is_empty()
    }

    /// Reads this word as a term, with the given operator or else with its own. Returns `None` for
    /// a word that must be dropped.
    #[inline]
    fn term(&self, sigil: Option<Sigil>) -> Result<Option<Term<'_>>, Fault> {
        match term(&self.text, sigil) {
            Ok(term) if is_padded_caret(&self.text, &term) => Err(self.fault(Cause::Ambiguous)),
            Ok(term) => Ok(Some(term)),
            Err(Fault { cause, .. }) if is_over_limit(&self.text, sigil, cause) => {
                Err(self.fault(cause))
            }
            Err(_) if is_accident(&self.text, sigil) => Err(self.fault(Cause::Ambiguous)),
            Err(_) => Ok(None),
        }
    }

    /// Writes this word's `term` in strict form. Fails if the term exceeds a limit.
    #[inline]
    fn strict_text(&self, term: Term<'_>, include_prerelease: bool) -> Result<String, Fault> {
        if term.point.to_string().len() > MAX_VERSION_LEN {
            return Err(self.fault(Cause::VersionTooLong));
        }
        let interval =
            desugar(&term, include_prerelease).ok_or(self.fault(Cause::BoundTooLarge))?;

        // `>=00.0.0` stays a bound, as `>=v0.0.0` does: see `desugar`.
        let has_lower =
            !matches!(term.sigil, Sigil::To | Sigil::Compare(Op::Less | Op::LessOrEqual));
        let is_padded = self.text.split('.').take(term.given).any(|part| part.contains("00"));
        if interval.lower.is_none() && has_lower && is_padded {
            let point = Point::series_start([0; 3], include_prerelease);
            let lowest = Term { sigil: Sigil::From, point, given: 3, prefixed: true };
            return Ok(if term.sigil == Sigil::From {
                lowest.to_string()
            } else {
                format!(">={lowest} {term}")
            });
        }
        Ok(term.to_string())
    }
}

#[inline]
fn words(alternative: &str, offset: usize) -> Result<Vec<Word>, Fault> {
    let pieces = alternative.split(is_space).filter(|piece| !piece.is_empty());
    pieces
        .map(|piece| {
            let start = offset + (piece.as_ptr().addr() - alternative.as_ptr().addr());
            let word = Word { text: without_build(piece), start, end: start + piece.len() };
            if word.text.is_empty() { Err(word.fault(Cause::Ambiguous)) } else { Ok(word) }
        })
        .collect()
}

#[inline]
fn without_build(mut word: &str) -> String {
    let mut kept = String::new();
    while let Some(plus) = word.find('+') {
        let build = Scanner::new(&word[plus..], true).identifiers_after(b'+', true);
        kept += if build.is_empty() { &word[..=plus] } else { &word[..plus] };
        word = &word[plus + 1 + build.len()..];
    }
    kept + word
}

/// Returns the two ends in strict form, if these words are a hyphen range.
#[inline]
fn hyphen_range(words: &[Word], include_prerelease: bool) -> Result<Option<Vec<String>>, Fault> {
    let Some(hyphen) = words.iter().position(|word| word.text == "-") else { return Ok(None) };
    let (Some((from, before)), Some((to, between))) =
        (words[..hyphen].split_last(), words[hyphen + 1..].split_last())
    else {
        return Ok(None);
    };
    if !before.iter().chain(between).all(Word::is_prefix) {
        return Ok(None);
    }
    let ends = (from.term(Some(Sigil::From)).transpose(), to.term(Some(Sigil::To)).transpose());
    let (Some(lower), Some(upper)) = ends else { return Ok(None) };
    if let Some(detached) = before.iter().chain(between).next() {
        return Err(detached.fault(Cause::Ambiguous));
    }
    Ok(Some(vec![
        from.strict_text(lower?, include_prerelease)?,
        to.strict_text(upper?, include_prerelease)?,
    ]))
}

/// Joins a word that ends in an operator to the word after it.
#[inline]
fn join_operators(words: &[Word]) -> Vec<Word> {
    let mut joined: Vec<Word> = Vec::new();
    for (index, word) in words.iter().enumerate() {
        let (before, after) = words.split_at(index);
        let Some(last) = joined.last_mut() else {
            joined.push(word.clone());
            continue;
        };
        if !ends_in_comparison(before) || !starts_with_version(after) {
            if last.text.ends_with("~>") {
                last.text.pop();
            } else if !last.text.ends_with(['~', '^']) {
                joined.push(word.clone());
                continue;
            }
        }
        last.text += &word.text;
        last.end = word.end;
    }
    joined
}

/// Returns whether the words end in a `<`, `>` or `=` that is not part of a longer run of `v` and
/// `=`.
#[inline]
fn ends_in_comparison(words: &[Word]) -> bool {
    match words {
        [.., before, last] if last.text == "=" => !before.text.ends_with(['<', '>', '=', 'v']),
        [.., last] => match last.text.strip_suffix('=') {
            Some(stem) => !stem.ends_with(['=', 'v']),
            None => last.text.ends_with(['<', '>']),
        },
        [] => false,
    }
}

#[inline]
fn starts_with_version(words: &[Word]) -> bool {
    let first = words.iter().find_map(|word| word.without_prefix().bytes().next());
    matches!(first, Some(b'0'..=b'9' | b'x' | b'X' | b'*'))
}

#[inline]
fn comparators(
    words: &[Word],
    include_prerelease: bool,
    drop: &mut dyn FnMut(&Word),
) -> Result<Vec<String>, Fault> {
    let mut kept = Vec::new();
    for (index, word) in words.iter().enumerate() {
        let Some(term) = word.term(None)? else {
            drop(word);
            continue;
        };
        // npm loses a `*` between two other words, so `a * b` is dropped whole.
        let is_any =
            term.given == 0 && !matches!(term.sigil, Sigil::Compare(Op::Less | Op::Greater));
        if !is_any || index == 0 || index == words.len() - 1 {
            kept.push(word.strict_text(term, include_prerelease)?);
        } else {
            drop(word);
        }
    }
    Ok(kept)
}

#[inline]
fn term(word: &str, known: Option<Sigil>) -> Result<Term<'_>, Fault> {
    let mut scanner = Scanner::new(word, true);
    let sigil = match known {
        Some(sigil) => sigil,
        None => sigil(&mut scanner)?,
    };
    match partial(&mut scanner, sigil)? {
        _ if !scanner.is_done() => Err(scanner.unexpected(Cause::TermEnd)),
        (_, true) if matches!(sigil, Sigil::Compare(_)) => Err(Cause::AfterWildcard.at(0, 0)),
        (term, _) => Ok(term),
    }
}
