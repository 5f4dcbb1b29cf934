//! The fast path for a range of at most one operator and one full version, such as `^1.2.3`. Most
//! real ranges have this shape.
//!
//! It calls the same grammar rules as the general parser, and leaves all other input to that
//! parser, errors included. Because the shape is known, the optimizer removes most of the rules and
//! builds the range in registers.

use super::Range;
use super::source::Source;
use crate::error::Error;
use crate::order::op::Op;
use crate::order::point::{Parts, Point};
use crate::set::VersionSet;
use crate::set::list::List;
use crate::set::span::Span;
use crate::text::desugar::desugar;
use crate::text::scan::Scanner;
use crate::text::syntax::{self, Sigil, Term};
use crate::version::Version;
use crate::version::key::Key;

impl Range {
    /// Parses a strict range, by the fast path if it applies. `OPTION` is `include_prerelease`.
    #[inline(never)]
    pub(super) fn parse_common<const OPTION: bool>(text: &str) -> Result<Self, Error> {
        let mut scanner = Scanner::new(text, false);
        if let (true, Ok(sigil)) = (Source::is_short(text), syntax::sigil(&mut scanner)) {
            match syntax::numbers(&mut scanner) {
                Ok(numbers) if scanner.is_done() => {
                    let term =
                        Term { sigil, point: Point::release(numbers), given: 3, prefixed: false };
                    if let Some(set) = desugar(&term, OPTION)
                        .and_then(|interval| VersionSet::of_series(interval, OPTION))
                    {
                        return Ok(Self::new(set, text, OPTION));
                    }
                }
                Ok(numbers) if sigil == Sigil::Compare(Op::Equal) => {
                    if let Some(key) = Key::of_release(numbers) {
                        return Self::parse_exact(text, scanner.at, key, OPTION);
                    }
                }
                _ => {}
            }
        }
        Self::parse_strictly(text, OPTION)
    }

    /// Fast path for a range that is one short prerelease, such as `1.2.3-rc.1`. It starts at `at`,
    /// where the numbers in `key` end.
    #[inline(never)]
    fn parse_exact(
        text: &str,
        at: usize,
        key: Key,
        include_prerelease: bool,
    ) -> Result<Self, Error> {
        // The length is checked again so that the optimizer knows that `new` cannot allocate.
        let start = syntax::last_suffix(text, at, key.numbers())
            .filter(|parts| parts.point.is_prerelease() && Source::is_short(text))
            .and_then(|parts| Version::short(key, Parts { build: b"", ..parts }));
        let Some((Some(end), start)) = start.map(|start| (start.with_zero(), start)) else {
            return Self::parse_strictly(text, include_prerelease);
        };
        let set = VersionSet::of_spans([Span::NONE; 2], List::Two([start, end]));
        Ok(Self::new(set, text, include_prerelease))
    }
}
