//! Finds the version after a marker that the build script gives.

use super::clean::cleaned;
use super::line::{Word, words};
use super::number::{Form, Number, is_revision};
use super::program::Program;
use super::vocabulary::{NO_VERSION, bare, is_common, is_one_of};
use crate::toolchain::reading::Reading;

/// Returns the number after `marker`, on the first line that has both.
#[inline]
pub(crate) fn version_after(banner: &str, marker: &str) -> Option<Reading> {
    let banner = cleaned(banner);
    // The text before the marker on a line that had a hash or the like instead of a number. After
    // that, only lines with the same start count.
    let mut unversioned = None;
    for line in banner.lines() {
        let Some((before, rest)) = line.split_once(marker) else { continue };
        if unversioned.is_some_and(|earlier| earlier != before) {
            continue;
        }
        let rest = rest.to_ascii_lowercase();
        match search(&line[..before.len() + marker.len()], &rest) {
            Outcome::Found(number) => return number.reading(),
            Outcome::Unversioned => unversioned = Some(before),
            Outcome::Nothing => {}
        }
    }
    None
}

enum Outcome<'a> {
    Found(Number<'a>),
    Unversioned,
    Nothing,
}

/// Searches the `rest` of a line. `start` is the part before it, which ends with the marker.
#[inline]
fn search<'a>(start: &str, rest: &'a str) -> Outcome<'a> {
    // If the marker ends inside a word, the rest of that word may start with the character that
    // joins a number to a name.
    let is_in_name = !rest.starts_with(char::is_whitespace)
        && (rest.starts_with('-') || start.ends_with(|c: char| c.is_alphanumeric() || c == '-'));
    let name = bare(start.split_whitespace().next().unwrap_or_default()).to_ascii_lowercase();
    let is_in_word = !start.ends_with(char::is_whitespace);
    let rest = if is_in_word { rest.trim_start_matches(['-', '/', '_', '.']) } else { rest };
    let words = words(rest, Program::default());
    let (mut fallback, mut is_unversioned) = (None::<(Number<'a>, &Word<'a>)>, false);
    for (index, word) in words.iter().enumerate() {
        let is_mark =
            is_revision(word.text) || (index == 0 && is_one_of(bare(word.text), NO_VERSION));
        is_unversioned |= word.number.is_none() && word.depth == 0 && is_mark;
        let Some(number) = word.number.or_else(|| integer_in_name(word)) else { continue };
        let is_rival = is_unversioned || fallback.is_some();
        if (word.is_other_matter && (is_rival || is_common(word.owner)))
            || (word.depth > 0 && is_common(word.owner))
            || (is_unversioned && !word.owner.is_empty() && word.owner != name)
        {
            continue;
        }
        let is_alone = matches!(number.form, Form::Alone | Form::Integer)
            && word.depth == 0
            && !(index == 0 && is_in_name);
        match fallback {
            Some((named, _)) if number.refines(named) => fallback = Some((number, word)),
            // In `iproute2-6.1.0, libbpf 1.1.2`, the number that stands alone belongs to another
            // name.
            Some((named, first)) if named.digits.contains('.') && first.depth == 0 => {
                let is_theirs = word.owner != first.owner && !word.is_announced_with(first);
                if is_alone && number.form == Form::Alone && !is_theirs {
                    return Outcome::Found(number);
                }
            }
            Some(_) if word.clause > 0 && is_common(word.owner) => {}
            _ if is_alone && number.form == Form::Integer => {
                let owner = if word.owner.is_empty() { &last_name(start) } else { word.owner };
                return Outcome::Found(refined(number, owner, word.clause, &words[index + 1..]));
            }
            _ if is_alone => return Outcome::Found(number),
            Some(_) => {}
            None => fallback = Some((number, word)),
        }
    }
    match fallback {
        Some((number, _)) => Outcome::Found(number),
        None if is_unversioned => Outcome::Unversioned,
        None => Outcome::Nothing,
    }
}

/// Returns the name that a number would belong to if it came directly after `text`.
#[inline]
fn last_name(text: &str) -> String {
    let text = text.to_ascii_lowercase();
    words(&text, Program::default()).last().map_or("", |word| word.owner).into()
}

/// Returns the first dotted number of the `later` words if it is a fuller form of a bare integer, as in
/// `perl 5, version 36 (v5.36.0)`. Otherwise it returns `number`, which belongs to the name `owner` and
/// stands in `clause`.
#[inline]
fn refined<'a>(number: Number<'a>, owner: &str, clause: usize, later: &[Word<'a>]) -> Number<'a> {
    let is_own = |dotted: Number<'_>, word: &Word<'_>| {
        // A label such as kubectl's `GitVersion:` is not the name of something else.
        let has_no_other_name =
            word.owner.is_empty() || word.owner == owner || word.owner.ends_with("version");
        // Neither is the rest of a title, as in `Node.js 20 LTS v20.11.1`.
        let ends_title = dotted.form == Form::Alone
            && word.clause == clause
            && word.depth == 0
            && !is_common(word.owner);
        !word.is_other_matter && (has_no_other_name || ends_title)
    };
    let mut numbers = later.iter().filter_map(|word| Some((word.number?, word)));
    match numbers.find(|(later, _)| later.digits.contains('.')) {
        Some((dotted, word)) if dotted.refines(number) && is_own(dotted, word) => dotted,
        _ => number,
    }
}

/// Returns the integer at the end of a name, such as the `21` of `jdk-21`.
#[inline]
fn integer_in_name<'a>(word: &Word<'a>) -> Option<Number<'a>> {
    let (name, end) = word.text.rsplit_once('-').filter(|_| !is_revision(word.text))?;
    let number = Number::of(end).filter(|_| name.ends_with(char::is_alphabetic))?;
    Some(Number { name, form: Form::Named, ..number })
}
