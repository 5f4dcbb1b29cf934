//! Finds a version in arbitrary text.

use super::Version;
use crate::order::limits::MAX_VERSION_LEN;
use crate::order::point::{Parts, Point};
use crate::text::options::Options;
use crate::text::scan::Scanner;

/// A run of digits that is longer than this is not taken for a number.
const MAX_DIGITS: usize = 16;

/// # Finding a version in other text
impl Version {
    /// Finds the first thing in `text` that looks like a version. Missing numbers are zero.
    ///
    /// A run of more than 16 digits is skipped. Returns `None` if the text has no other number, or
    /// if the version that is found exceeds a limit.
    ///
    /// ```
    /// # use static_semver::{Version, version};
    /// assert_eq!(Version::coerce("v3.4 replaces v3.3.1"), Some(version!("3.4.0")));
    /// assert_eq!(Version::coerce("2018.06.05"), Some(version!("2018.6.5")));
    /// assert_eq!(Version::coerce("latest"), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn coerce(text: &str) -> Option<Self> {
        Self::coerce_with(text, Options::new())
    }

    /// Finds a version in `text` as [`coerce`](Self::coerce) does, with options.
    ///
    /// With `right_to_left`, it takes the last version instead of the first. With
    /// `include_prerelease`, it keeps the prerelease and the build metadata.
    ///
    /// ```
    /// # use static_semver::{Options, Version, version};
    /// let options = Options::new().right_to_left(true).include_prerelease(true);
    /// assert_eq!(Version::coerce_with("1.2.3.4-rc", options), Some(version!("2.3.4-rc")));
    /// ```
    #[inline]
    #[must_use]
    pub fn coerce_with(text: &str, options: Options) -> Option<Self> {
        let mut scanner = Scanner::new(text, false);
        let mut found = candidate(&mut scanner, options)?;
        while options.right_to_left && !is_last(&text[found.end..]) {
            match candidate(&mut scanner, options) {
                // A candidate that ends where the previous one does is only its tail, as `2.3` is
                // in `1.2.3`.
                Some(next) if next.end == found.end => {}
                Some(next) => found = next,
                None => break,
            }
        }
        Self::reparse(found.parts)
    }
}

struct Candidate<'a> {
    parts: Parts<'a>,
    end: usize,
}

/// Returns whether npm stops searching before `rest`, which it does when at most one UTF-16 unit
/// follows a version.
#[inline]
fn is_last(rest: &str) -> bool {
    rest.encode_utf16().nth(1).is_none()
}

/// Finds the next version. The scanner stops after its first number, since versions may overlap.
#[inline]
fn candidate<'a>(scanner: &mut Scanner<'a>, options: Options) -> Option<Candidate<'a>> {
    let major = loop {
        while !scanner.peek().is_ascii_digit() {
            if scanner.is_done() {
                return None;
            }
            scanner.at += 1;
        }
        if let Some(major) = number(scanner) {
            break major;
        }
    };

    let mut rest = *scanner;
    let mut numbers = [major, 0, 0];
    for slot in &mut numbers[1..] {
        let mut ahead = rest;
        let Some(value) = ahead.eat(b'.').then(|| number(&mut ahead)).flatten() else { break };
        (*slot, rest) = (value, ahead);
    }
    let mut parts = Parts { point: Point::release(numbers), build: b"" };
    if options.include_prerelease {
        parts.point.prerelease = rest.identifiers_after(b'-', false);
        parts.build = rest.identifiers_after(b'+', true);
    }
    // Skip an overlong version whole. Searching inside it repeatedly would take quadratic time.
    if rest.at - scanner.at > MAX_VERSION_LEN {
        *scanner = rest;
    }
    Some(Candidate { parts, end: rest.at })
}

/// Consumes a whole run of digits, and returns its value unless the run is empty or too long.
#[inline]
fn number(scanner: &mut Scanner<'_>) -> Option<u64> {
    let start = scanner.at;
    while scanner.peek().is_ascii_digit() {
        scanner.at += 1;
    }
    let digits = scanner.since(start);
    (1..=MAX_DIGITS)
        .contains(&digits.len())
        .then(|| digits.iter().fold(0, |value, digit| value * 10 + u64::from(digit - b'0')))
}
