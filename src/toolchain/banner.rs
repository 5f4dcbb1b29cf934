//! Finding a program's version among the other numbers that it prints.

use crate::Version;

/// The three numbers of the version in what a program prints for `--version`.
///
/// It goes by general rules, and knows no program by name:
///
/// 1. Numbers in paths, options and addresses are passed over.
/// 2. The first dotted number that stands alone, or after the word "version", is the version.
/// 3. Failing that, it is one in brackets or inside a name (`jq-1.6`), and then an integer that
///    is one of the first two words of its line.
/// 4. Warnings and licence notices count last.
/// 5. A later number on the same line wins if it only adds precision (`10.0, V10.0.130`).
///
/// Missing numbers are zero, and whatever follows the numbers is ignored.
///
/// ```
/// use static_semver::{toolchain::version_in, version};
///
/// let banner = "aarch64-linux-gnu-g++-13 (Ubuntu 13.2.0-23ubuntu4) 13.2.0";
/// assert_eq!(version_in(banner), Some(version!("13.2.0")));
/// assert_eq!(version_in("usage: tool [file]"), None);
/// ```
#[inline]
#[must_use]
pub fn version_in(banner: &str) -> Option<Version> {
    let banner = without_colours(banner);
    let best_of_each = banner.lines().filter_map(|line| Some((is_aside(line), best_in(line)?)));
    best_of_each.min_by_key(|(is_aside, best)| (*is_aside, best.standing))?.1.version()
}

/// The first number after `marker`, on the first line that has both.
#[inline]
pub(super) fn version_after(banner: &str, marker: &str) -> Option<Version> {
    let banner = without_colours(banner);
    banner.lines().find_map(|line| {
        let rest = line.split_once(marker)?.1;
        Version::coerce(&rest[rest.find(|c: char| c.is_ascii_digit())?..])
    })
}

/// How likely a number is to be the version, the likeliest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    Alone,
    Attached,
    Integer,
}

#[derive(Clone, Copy)]
struct Candidate<'a> {
    /// Digits, with single dots between them.
    numbers: &'a str,
    standing: Standing,
}

impl Candidate<'_> {
    #[inline]
    fn version(self) -> Option<Version> {
        let mut numbers = self.numbers.split('.').map(str::parse::<u64>);
        let mut next = || numbers.next().unwrap_or(Ok(0)).ok();
        Version::try_new(next()?, next()?, next()?).ok()
    }

    #[inline]
    fn is_dotted(self) -> bool {
        self.numbers.contains('.')
    }

    #[inline]
    fn refines(self, other: Self) -> bool {
        self.numbers.strip_prefix(other.numbers).is_some_and(|rest| rest.starts_with('.'))
    }
}

#[inline]
fn best_in(line: &str) -> Option<Candidate<'_>> {
    let candidates = candidates(line);
    // `version 21` is a version, but not the one in `version 36 (v5.36.0)`.
    let (index, best) = candidates
        .iter()
        .enumerate()
        .min_by_key(|(_, candidate)| (!candidate.is_dotted(), candidate.standing))?;
    let refined = candidates[index..]
        .iter()
        .find(|later| later.standing == Standing::Alone && later.refines(*best));
    Some(*refined.unwrap_or(best))
}

#[inline]
fn candidates(line: &str) -> Vec<Candidate<'_>> {
    let mut candidates = Vec::new();
    let (mut depth, mut previous) = (0_usize, "");
    for (index, word) in line.split_whitespace().enumerate() {
        let mut at = 0;
        while let Some(offset) = word[at..].find(|c: char| c.is_ascii_digit() || "([)]".contains(c))
        {
            let (before, rest) = word.split_at(at + offset);
            let numbers = leading_numbers(rest);
            match rest.as_bytes()[0] {
                b'(' | b'[' => depth += 1,
                b')' | b']' => depth = depth.saturating_sub(1),
                _ => {
                    let place = Place {
                        previous,
                        before,
                        after: &rest[numbers.len()..],
                        is_bracketed: depth > 0,
                        is_early: index < 2,
                    };
                    candidates.extend(
                        place.standing(numbers).map(|standing| Candidate { numbers, standing }),
                    );
                }
            }
            at += offset + numbers.len().max(1);
        }
        previous = word;
    }
    candidates.retain(|candidate| candidate.version().is_some());
    candidates
}

#[inline]
fn leading_numbers(text: &str) -> &str {
    let bytes = text.as_bytes();
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let mut len = 0;
    while is_digit(len) || (len > 0 && bytes.get(len) == Some(&b'.') && is_digit(len + 1)) {
        len += 1;
    }
    &text[..len]
}

/// What surrounds a number.
struct Place<'a> {
    /// The word before the number's own.
    previous: &'a str,
    /// The two sides of the number in its word.
    before: &'a str,
    after: &'a str,
    is_bracketed: bool,
    /// Whether at most one word, such as the name of the program, comes first on the line.
    is_early: bool,
}

impl Place<'_> {
    /// No name is longer, and the bound keeps the search linear.
    const MAX_NAME_LEN: usize = 100;

    #[inline]
    fn standing(&self, numbers: &str) -> Option<Standing> {
        if self.before.len() > Self::MAX_NAME_LEN || self.is_location() {
            return None;
        }
        let name = self.before.strip_suffix(['v', 'V']).unwrap_or(self.before);
        let is_named = name.ends_with(|c: char| c.is_ascii_alphanumeric() || "-+.~".contains(c));
        let keyword = self.previous.trim_matches(|c: char| !c.is_alphanumeric());
        let is_announced = keyword.eq_ignore_ascii_case("version") && !self.is_bracketed;
        if numbers.contains('.') {
            let is_alone = is_announced || !(is_named || self.is_bracketed);
            return Some(if is_alone { Standing::Alone } else { Standing::Attached });
        }
        let is_bare = name.chars().all(|c| "\"'".contains(c)) && !self.is_bracketed;
        match self.after.trim_end_matches(['"', '\'', ',']) {
            _ if is_bare && is_announced => Some(Standing::Alone),
            "" | "-ea" if is_bare && self.is_early => Some(Standing::Integer),
            _ => None,
        }
    }

    /// A path, an address or an option. One slash is allowed, for `name/1.2`.
    #[inline]
    fn is_location(&self) -> bool {
        let start = self.before.trim_start_matches(['(', '[', '<', '"', '\'']);
        start.starts_with(['-', '/', '.', '~'])
            || start.contains('\\')
            || start.contains("=/")
            || start.matches('/').count() > 1
            || self.after.starts_with(['/', '\\'])
    }
}

/// A line that is about something else, whatever numbers it has.
#[inline]
fn is_aside(line: &str) -> bool {
    let line = line.trim_start().to_ascii_lowercase();
    let label = line.split(|c: char| c.is_ascii_digit()).next().unwrap_or_default();
    ["warn", "error:", "note:", "deprecat", "licen", "picked up"]
        .iter()
        .any(|word| label.contains(word))
        || line.contains("warning:")
        || line.starts_with("copyright")
}

/// Removes terminal escapes such as `ESC [ 1 ; 32 m`.
#[inline]
fn without_colours(text: &str) -> String {
    let mut pieces = text.split("\x1B[");
    let start = pieces.next().unwrap_or_default();
    let texts = pieces.map(|piece| {
        piece.split_once(|c: char| c.is_ascii_alphabetic()).map_or("", |(_, text)| text)
    });
    texts.fold(start.into(), |plain: String, text| plain + text)
}
