//! Finds the number in one word of a banner, without looking at the other words.

use super::suffix::{first_piece, has_known_tag, with_suffix};
use super::vocabulary::{UNITS, is_one_of};
use crate::Version;
use crate::toolchain::reading::{Reading, is_digits};

/// The longest name that is expected. The bound keeps the search linear.
const MAX_NAME_LEN: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// A number that stands alone, as in `4.5`, `v4.5`, `r4.5`, `tool/4.5` or `21devel`.
    Alone,
    /// A number that ends a name, as in `tool-4.5`.
    Named,
    /// A number that is probably just part of a name, as in `tool4.5` or `tool-4.5-cc`.
    Glued,
    /// A number without dots, such as `590`.
    Integer,
}

#[derive(Clone, Copy)]
pub(super) struct Number<'a> {
    /// The start of the word, without the character that joins it to the number: `tool` in
    /// `tool-4.5`.
    pub name: &'a str,
    /// Digits, with single dots between them.
    pub digits: &'a str,
    /// The rest of the word.
    pub after: &'a str,
    pub form: Form,
}

impl<'a> Number<'a> {
    /// Returns the number in `word`, unless the word is a path, an option, a hash or the like.
    #[inline]
    pub(super) fn of(word: &'a str) -> Option<Self> {
        let word = without_epoch(word.trim_start_matches(['(', '[', '<', '"', '\'']));
        let mut at = 0;
        loop {
            at += word[at..].find(|c: char| c.is_ascii_digit())?;
            let (before, rest) = word.split_at(at);
            let (digits, after) = rest.split_at(leading_numbers(rest));
            if before.len() > MAX_NAME_LEN || is_location(before, after) {
                return None;
            }
            let name = without_lead(before, rest);
            let is_labelled = name.is_empty() || name.ends_with(['=', ':', '"']);
            let form = if digits.contains('.') {
                // The `1.2` in `tool-r1234-1.2` or `7+deb1.2` comes after the program's own number.
                if is_revision(before) || has_own_number(before) {
                    return None;
                }
                Some(dotted_form(name, after))
            } else if !is_labelled || is_revision(rest) || is_before_slash(after) {
                None
            } else if has_known_tag(after) {
                Some(Form::Alone)
            } else {
                (!after.trim_start_matches('-').starts_with("bit")).then_some(Form::Integer)
            };
            if let Some(form) = form {
                let name = name.trim_end_matches(|c: char| !c.is_alphanumeric());
                let number = Self { name, digits, after, form };
                return number.release().map(|_| number);
            }
            at += digits.len();
        }
    }

    #[inline]
    fn release(self) -> Option<Version> {
        let mut numbers = self.digits.split('.').map(str::parse::<u64>);
        let mut next = || numbers.next().unwrap_or(Ok(0)).ok();
        Version::try_new(next()?, next()?, next()?).ok()
    }

    /// Returns the number as a version. Its suffix, if it has one, becomes the prerelease.
    #[inline]
    pub(super) fn reading(self) -> Option<Reading> {
        Some(with_suffix(self.release()?, self.after))
    }

    /// Returns whether a vendor's suffix follows the number, as in `12-win32` or `9+deb2`.
    #[inline]
    pub(super) fn has_vendors_suffix(self) -> bool {
        let suffix = self.after.strip_prefix(['-', '+', '~', '_']).unwrap_or_default();
        let first = suffix.split(|c: char| !c.is_ascii_alphanumeric()).next().unwrap_or_default();
        self.name.is_empty() && first.contains(char::is_alphabetic) && !is_one_of(first, UNITS)
    }

    /// Returns whether this number is `other` with more dotted parts.
    #[inline]
    pub(super) fn refines(self, other: Number<'_>) -> bool {
        self.digits.strip_prefix(other.digits).is_some_and(|rest| rest.starts_with('.'))
    }
}

/// Returns whether `word` is a hash, a date or a revision count, such as `g0c1d2e`, `0x12d0`,
/// `2031-01-02`, `r1234` or `N-7000-g0c1d`.
#[inline]
pub(super) fn is_revision(word: &str) -> bool {
    let is_hex = |text: &str| text.bytes().all(|byte| byte.is_ascii_hexdigit());
    let pieces: Vec<&str> = word.split(|c: char| !c.is_ascii_alphanumeric()).take(8).collect();
    let is_date = pieces.windows(3).any(|date| {
        date.iter().zip([4, 2, 2]).all(|(piece, len)| piece.len() == len && is_digits(piece))
    });
    is_date
        || pieces.iter().any(|piece| match piece.split_at_checked(1) {
            _ if is_digits(piece) || !piece.contains(|c: char| c.is_ascii_digit()) => false,
            Some(("r", count)) if count.len() >= 3 && is_digits(count) => true,
            Some(("g", hash)) => hash.len() >= 4 && is_hex(hash),
            _ => piece.starts_with("0x") || (piece.len() >= 7 && is_hex(piece)),
        })
}

/// Returns the length of the dotted number that `text` starts with.
#[inline]
fn leading_numbers(text: &str) -> usize {
    let bytes = text.as_bytes();
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let mut len = 0;
    while is_digit(len) || (len > 0 && bytes.get(len) == Some(&b'.') && is_digit(len + 1)) {
        len += 1;
    }
    len
}

/// Removes the `v` of `v4.5` or the `r` of `r4.5` from the text `before` a number, which starts `rest`.
#[inline]
fn without_lead<'a>(before: &'a str, rest: &str) -> &'a str {
    // An `r` also ends names such as `mpfr`, and starts revisions such as `r1234` and `r1234.5abcdef`.
    let is_lead = |name: &&str| {
        !name.ends_with(char::is_alphanumeric)
            && rest[..leading_numbers(rest)].contains('.')
            && !is_revision(first_piece(rest))
    };
    before.strip_suffix('v').or_else(|| before.strip_suffix('r').filter(is_lead)).unwrap_or(before)
}

/// Removes a package epoch, so that `1:10.0.2` becomes `10.0.2`.
#[inline]
fn without_epoch(word: &str) -> &str {
    match word.split_once(':') {
        Some((epoch, rest)) if is_digits(epoch) && rest[..leading_numbers(rest)].contains('.') => {
            rest
        }
        _ => word,
    }
}

/// Returns whether a slash follows in the same word, as it does after the `93` of `93u+m/1.0.4`.
#[inline]
fn is_before_slash(after: &str) -> bool {
    after.bytes().take(MAX_NAME_LEN).any(|byte| byte == b'/')
}

#[inline]
fn has_own_number(before: &str) -> bool {
    !before.ends_with('/') && before.split(['-', '+', '~', ':']).any(is_digits)
}

#[inline]
fn dotted_form(name: &str, after: &str) -> Form {
    let goes_on = after.strip_prefix('-').is_some_and(|rest| rest.starts_with(char::is_alphabetic));
    match name.chars().next_back() {
        Some('-') if !goes_on || has_known_tag(after) => Form::Named,
        Some(last) if last.is_ascii_alphanumeric() || "-+.~".contains(last) => Form::Glued,
        _ => Form::Alone,
    }
}

/// Returns whether the word is a path, an address or an option. One slash is allowed, for
/// `name/1.2`.
#[inline]
fn is_location(before: &str, after: &str) -> bool {
    before.starts_with(['-', '/', '.', '~'])
        || before.contains('\\')
        || before.contains("=/")
        || before.matches('/').count() > 1
        || after.starts_with(['/', '\\'])
}
