//! The words of one line, each with what the words before it say of it.

use std::mem;

use super::number::{Number, is_revision};
use super::vocabulary::{
    COUNTS, NO_VERSION, PARTS, VERSION, bare, is_common, is_one_of, opens_other_matter,
    says_licence,
};

/// What the word before a number calls it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Lead {
    Nothing,
    Version,
    /// `Distrib`, which MySQL's clients put before the version of the product.
    Distribution,
    Count,
}

#[derive(Clone, Copy)]
pub(super) struct Word<'a> {
    pub text: &'a str,
    /// The word after it, or empty text.
    pub next: &'a str,
    pub number: Option<Number<'a>>,
    pub lead: Lead,
    /// The last name up to here, within the same brackets. It may be empty.
    pub owner: &'a str,
    /// How many brackets are open, and how many words come before it within the innermost.
    pub depth: usize,
    pub position: usize,
    /// How many commas and semicolons come before it, outside brackets.
    pub clause: usize,
    /// Whether it is about a licence, a platform, what the program was built with, or the like.
    pub is_other_matter: bool,
}

/// What holds within a line, or within one pair of brackets.
#[derive(Default)]
struct Scope<'a> {
    owner: &'a str,
    position: usize,
    is_other_matter: bool,
    /// Whether this clause has come to a platform, as in `for Linux 6.1`.
    is_platform: bool,
}

#[inline]
pub(super) fn words(line: &str) -> Vec<Word<'_>> {
    let (mut scope, mut outer) = (Scope::default(), Vec::new());
    let (mut words, mut previous, mut clause) = (Vec::new(), "", 0);
    let mut texts = line.split_whitespace().peekable();
    // In `Component: Compiler for Embedded 6.18`, all is one name.
    let is_title = texts.peek().is_some_and(|label| is_one_of(label, PARTS));
    while let Some(text) = texts.next() {
        // In `5.2.15(1)`, the bracket is no concern of the number.
        let (start, end) = text.split_at(text.find(char::is_numeric).unwrap_or(text.len()));
        let opens_at_start = usize::from(start.starts_with(['(', '[']));
        let opens = |text: &str| text.matches(['(', '[']).count();
        enter(opens_at_start, &mut scope, &mut outer);

        let (number, next) = (Number::of(text), texts.peek().copied().unwrap_or_default());
        let starts_clause = words.last().is_some_and(|last: &Word<'_>| last.clause < clause);
        let name = number.map_or(bare(text), |number| number.name);
        if is_name(name) && (number.is_some() || !is_revision(text)) {
            scope.owner = name;
        } else if starts_clause && is_one_of(name, VERSION) {
            scope.owner = "";
        }
        scope.is_other_matter |= opens_other_matter(text);
        scope.is_platform |= number.is_none() && is_one_of(previous, "for on") && !is_title;
        let lead = lead(if is_one_of(name, VERSION) && number.is_some() { name } else { previous });
        words.push(Word {
            text,
            next,
            number,
            lead,
            owner: scope.owner,
            depth: outer.len(),
            position: scope.position,
            clause,
            is_other_matter: scope.is_other_matter
                || (scope.is_platform && lead != Lead::Version)
                // `the Apache 2.0 licence`
                || (scope.position > 1 && lead != Lead::Version && text == bare(text) && says_licence(next)),
        });
        scope.position += 1;

        enter(opens(start) + opens(end) - opens_at_start, &mut scope, &mut outer);
        for _ in text.matches([')', ']']) {
            scope = outer.pop().unwrap_or(scope);
        }
        if outer.is_empty() && text.ends_with([',', ';']) {
            (clause, scope.is_platform) = (clause + 1, false);
        }
        previous = bare(text);
    }
    words
}

impl Word<'_> {
    /// Whether this is called the version in the same breath as `earlier` is named.
    #[inline]
    pub(super) fn is_announced_with(&self, earlier: &Self) -> bool {
        self.lead == Lead::Version && self.clause == earlier.clause
    }

    /// Whether this stands in the place of a version and is none, as a hash does.
    #[inline]
    pub(super) fn is_revision(&self) -> bool {
        self.number.is_none()
            && (is_revision(self.text)
                || (self.lead == Lead::Version && self.text.contains(char::is_numeric)))
    }
}

#[inline]
fn enter<'a>(brackets: usize, scope: &mut Scope<'a>, outer: &mut Vec<Scope<'a>>) {
    for _ in 0..brackets {
        // The number in `zlib (1.2.13)` is still zlib's.
        let owner = if is_common(scope.owner) { scope.owner } else { "" };
        let inner = Scope { owner, is_other_matter: scope.is_other_matter, ..Scope::default() };
        outer.push(mem::replace(scope, inner));
    }
}

#[inline]
fn lead(previous: &str) -> Lead {
    match previous {
        "distrib" => Lead::Distribution,
        _ if is_one_of(previous, VERSION) => Lead::Version,
        _ if is_one_of(previous, COUNTS) => Lead::Count,
        _ => Lead::Nothing,
    }
}

#[inline]
fn is_name(word: &str) -> bool {
    word.starts_with(char::is_alphabetic)
        && lead(word) == Lead::Nothing
        && word != "release"
        && !is_one_of(word, NO_VERSION)
}
