//! Splits a line into words, and gives each word the context that the earlier words set up.

use std::mem;

use super::number::{Number, is_revision};
use super::program::Program;
use super::vocabulary::{
    COUNTS, NO_VERSION, PARTS, VERSION, bare, is_common, is_one_of, opens_other_matter,
    says_licence,
};

/// What the preceding word says a number is.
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
    /// The following word, or an empty string at the end of the line.
    pub next: &'a str,
    pub number: Option<Number<'a>>,
    pub lead: Lead,
    /// The last name up to this word, within the same brackets. A number belongs to this name. It
    /// may be empty.
    pub owner: &'a str,
    /// How many brackets are open, and how many words come before this one in the innermost pair.
    pub depth: usize,
    pub position: usize,
    /// How many commas and semicolons come before this word, outside brackets.
    pub clause: usize,
    /// Whether the word is about something other than the program, such as a licence, a platform or
    /// a compiler that built it.
    pub is_other_matter: bool,
}

/// The context within a line, or within one pair of brackets.
#[derive(Default)]
struct Scope<'a> {
    owner: &'a str,
    position: usize,
    is_other_matter: bool,
    /// Whether this clause has started to name a platform, as in `for Linux 6.1`.
    is_platform: bool,
}

#[inline]
pub(super) fn words<'a>(line: &'a str, program: Program<'_>) -> Vec<Word<'a>> {
    let (mut scope, mut outer) = (Scope::default(), Vec::new());
    let (mut words, mut previous, mut clause) = (Vec::new(), "", 0);
    let mut texts = line.split_whitespace().peekable();
    // In `Component: Compiler for Embedded 6.18`, the word "for" is part of the name.
    let is_title = texts.peek().is_some_and(|label| is_one_of(label, PARTS));
    while let Some(text) = texts.next() {
        let next = texts.peek().copied().unwrap_or_default();
        if outer.is_empty() && program.is_label(previous, text, next) {
            continue;
        }
        // In `5.2.15(1)`, the bracket opens after the number, so the number is not inside it.
        let (start, end) = text.split_at(text.find(char::is_numeric).unwrap_or(text.len()));
        let opens_at_start = usize::from(start.starts_with(['(', '[']));
        let opens = |text: &str| text.matches(['(', '[']).count();
        enter(opens_at_start, &mut scope, &mut outer);

        let number = Number::of(text);
        let starts_clause = words.last().is_some_and(|last: &Word<'_>| last.clause < clause);
        let name = number.map_or(bare(text), |number| number.name);
        if is_name(name) && (number.is_some() || !is_revision(text)) {
            scope.owner = name;
        } else if starts_clause && is_one_of(name, VERSION) {
            scope.owner = "";
        }
        // At the start of a line, `cargo-license` is the program of that name, and not a licence.
        let is_program = words.is_empty() && !text.ends_with(':') && program.is_called(name);
        scope.is_other_matter |= opens_other_matter(text) && !is_program;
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
                // A number before the word "licence" belongs to the licence, as in
                // `the Apache 2.0 licence`.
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
    /// Returns whether this word follows "version" in the same clause as the word `earlier`.
    #[inline]
    pub(super) fn is_announced_with(&self, earlier: &Self) -> bool {
        self.lead == Lead::Version && self.clause == earlier.clause
    }

    /// Returns whether this word stands where a version would but is not one, such as a hash.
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
        // The number in `zlib (1.2.13)` still belongs to zlib.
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
