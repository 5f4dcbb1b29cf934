//! The grammar of a version.
//!
//! ```text
//! version = ["="] ["v"] numbers suffix
//! numbers = number "." number "." number
//! suffix  = ["-" prerelease] ["+" build]
//! ```

use crate::order::limits::MAX_VERSION_LEN;
use crate::order::point::{Numbers, Parts, Point};
use crate::text::fault::{Cause, Fault};
use crate::text::scan::Scanner;

/// Reads text that must be one version.
pub(crate) const fn version(text: &str, loose: bool) -> Result<Parts<'_>, Fault> {
    if text.len() > MAX_VERSION_LEN {
        return Err(Cause::VersionTooLong.at(MAX_VERSION_LEN, text.len()));
    }
    let mut scanner = Scanner::new(text, loose);
    scanner.skip_space();
    scanner.eat(b'=');
    scanner.eat(b'v');
    while loose && (scanner.eat(b'=') || scanner.eat(b'v') || scanner.skip_space()) {}
    let numbers = attempt!(numbers(&mut scanner));
    let parts = attempt!(suffix(&mut scanner, numbers));
    scanner.skip_space();
    if scanner.is_done() { Ok(parts) } else { Err(scanner.unexpected(Cause::VersionEnd)) }
}

/// Reads the three numbers of a version.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn numbers(scanner: &mut Scanner<'_>) -> Result<Numbers, Fault> {
    // Fast path for one digit in each number, as three in four real versions have. It checks the
    // length only once.
    if let [x @ b'0'..=b'9', b'.', y @ b'0'..=b'9', b'.', z @ b'0'..=b'9', rest @ ..] =
        scanner.rest()
    {
        if !matches!(rest, [b'0'..=b'9', ..]) {
            scanner.at += "x.y.z".len();
            return Ok([(*x - b'0') as u64, (*y - b'0') as u64, (*z - b'0') as u64]);
        }
    }
    Ok([
        attempt!(scanner.number(Cause::Number)),
        attempt!(dot_number(scanner)),
        attempt!(dot_number(scanner)),
    ])
}

/// Reads the prerelease and the build metadata that follow the `numbers` of a version.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn suffix<'a>(
    scanner: &mut Scanner<'a>,
    numbers: Numbers,
) -> Result<Parts<'a>, Fault> {
    let prerelease = attempt!(scanner.prerelease());
    Ok(Parts { point: Point { numbers, prerelease }, build: attempt!(scanner.build()) })
}

/// Reads the [`suffix`] at the offset `at`. Returns `None` unless it is valid and ends the text.
#[inline]
pub(crate) fn last_suffix(text: &str, at: usize, numbers: Numbers) -> Option<Parts<'_>> {
    let mut scanner = Scanner::new(text, false);
    scanner.at = at;
    suffix(&mut scanner, numbers).ok().filter(|_| scanner.is_done())
}

#[inline]
const fn dot_number(scanner: &mut Scanner<'_>) -> Result<u64, Fault> {
    if !scanner.eat(b'.') {
        return Err(scanner.unexpected(Cause::Incomplete));
    }
    scanner.number(Cause::Number)
}
