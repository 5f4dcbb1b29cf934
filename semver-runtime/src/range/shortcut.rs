//! The short way to parse a range of one sigil and one whole version, as nearly all real ones are.
//!
//! It calls the rules that the long way does, and leaves all else to that, errors too. What it saves
//! is moving large values about: the range is built in registers and written once.

use super::Range;
use super::source::Source;
use crate::error::Error;
use crate::order::op::Op;
use crate::order::point::{Parts, Point};
use crate::set::edges::Edges;
use crate::set::sieve::Sieve;
use crate::set::{Table, release_keys};
use crate::text::desugar::desugar;
use crate::text::scan::Scanner;
use crate::text::syntax::{self, Sigil, Term};
use crate::version::Version;
use crate::version::key::Key;

impl Range {
    pub(super) fn parse_common(text: &str) -> Result<Self, Error> {
        let mut scanner = Scanner::new(text, false);
        if let (true, Ok(sigil)) = (Source::is_short(text), syntax::sigil(&mut scanner)) {
            match syntax::numbers(&mut scanner) {
                Ok(numbers) if scanner.is_done() => {
                    let term = Term::new(sigil, Point::release(numbers));
                    if let Some(keys) = desugar(&term, false).and_then(release_keys) {
                        return Ok(Self::between(keys, text));
                    }
                }
                Ok(numbers) if sigil == Sigil::Compare(Op::Equal) => {
                    if let Some(key) = Key::of_release(numbers) {
                        return Self::parse_exact(text, scanner.at, key);
                    }
                }
                _ => {}
            }
        }
        Self::parse_any(text, false)
    }

    /// Goes on from `at`, where the numbers in `key` end, if the text is one short prerelease.
    #[inline(never)]
    fn parse_exact(text: &str, at: usize, key: Key) -> Result<Self, Error> {
        // The length is checked again so that the optimizer knows that `only` cannot allocate.
        let start = syntax::last_suffix(text, at, key.unpack())
            .filter(|parts| parts.point.is_prerelease() && Source::is_short(text))
            .and_then(|parts| Version::short(key, Parts { build: b"", ..parts }));
        if let Some(start) = start {
            if let Some(end) = start.with_zero() {
                return Ok(Self::only([start, end], text));
            }
        }
        Self::parse_any(text, false)
    }

    /// As `new`, for the releases from one key up to another.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn between([start, end]: [Key; 2], text: &str) -> Self {
        let releases = Edges::Two([Version::from_key(start), Version::from_key(end)]);
        Self {
            __source: Source::new(text, false),
            __sieve: Sieve::between(start, end),
            __table: Table { releases, prereleases: Edges::Static(&[]) },
        }
    }

    /// As `new`, for one prerelease, given with the next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn only(edges: [Version; 2], text: &str) -> Self {
        Self {
            __source: Source::new(text, false),
            __sieve: Sieve::around(edges[0].key()),
            __table: Table { releases: Edges::Static(&[]), prereleases: Edges::Two(edges) },
        }
    }
}
