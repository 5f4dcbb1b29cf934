//! What a banner says about the program that was run, given the names that it may go by.

use super::line::Word;
use super::number::Number;
use super::vocabulary::{INTERFACES, bare, is_common, is_one_of, opens_other_matter};

/// The names of the program, in lower case. There are none if only the banner is known.
#[derive(Clone, Copy, Default)]
pub(super) struct Program<'a>(pub &'a [String]);

impl Program<'_> {
    #[inline]
    pub(super) fn is_called(self, word: &str) -> bool {
        self.0.iter().any(|name| name == word)
    }

    /// Returns whether `text` only adds to the name before it, and so says nothing about whose the
    /// next number is.
    ///
    /// Round brackets do so if they repeat a part of the name, as in `gdb (GDB)`. Any other word in
    /// round brackets names a package or a library. Square brackets may hold the version itself with
    /// an edition, as in `ansible [core 2.13.1]`.
    #[inline]
    pub(super) fn is_label(self, previous: &str, text: &str, next: &str) -> bool {
        if let Some(word) = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
            let is_part = |name: &String| name.contains(word) && previous.contains(word);
            return word.len() > 1 && self.0.iter().any(is_part);
        }
        let edition = text.strip_prefix('[').filter(|word| word.chars().all(char::is_alphabetic));
        let is_version = |number: Number<'_>| number.name.is_empty() && number.digits.contains('.');
        let is_other =
            |word| is_common(word) || opens_other_matter(word) || is_one_of(word, INTERFACES);
        self.is_called(previous)
            && edition.is_some_and(|word| !is_other(word))
            && next.ends_with(']')
            && Number::of(next).is_some_and(is_version)
    }

    /// Returns whether the last of `words`, a number, is stated as the program's version.
    ///
    /// The name must have at most a vendor before it, as in `Apple Swift version 5.8`, and the number
    /// must end the statement. A sentence such as `tool 2.0 is available` is about another version.
    #[inline]
    pub(super) fn has_version_in(self, words: &[Word<'_>]) -> bool {
        let [before @ .., word] = words else { return false };
        let outside_brackets = before.iter().rev().filter(|it| it.depth == 0);
        let statement = outside_brackets.take_while(|it| it.number.is_none());
        let goes_on = word.next.starts_with(char::is_alphabetic)
            && bare(word.next).chars().all(char::is_alphabetic)
            && !opens_other_matter(word.next)
            && !word.text.ends_with([',', ';']);
        word.depth == 0
            && self.is_called(word.owner)
            && !goes_on
            && statement.filter(|it| it.owner != word.owner).count() <= 1
    }
}
