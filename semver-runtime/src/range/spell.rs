//! The text that a person would write for a table.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::Range;
use super::alternatives::{Span, spans};
use crate::order::op::Op;
use crate::order::point::{Point, next_numbers};
use crate::set::Table;
use crate::set::successor::prerelease_after;
use crate::text::desugar::desugar;
use crate::text::syntax::{Sigil, Term};
use crate::version::Version;

impl Range {
    /// The range for `table`, which must be one that this option can spell.
    #[inline]
    pub(crate) fn spelled(table: Table, include_prerelease: bool) -> Self {
        let speller = Speller { include_prerelease };
        let alternatives: Vec<String> = spans(&table, include_prerelease)
            .iter()
            .map(|span| speller.alternative(span))
            .collect();
        let text =
            if alternatives.is_empty() { "<0.0.0-0".into() } else { alternatives.join(" || ") };
        Self::new(table, &text, include_prerelease)
    }
}

#[derive(Clone, Copy)]
struct Speller {
    include_prerelease: bool,
}

impl Speller {
    #[inline]
    fn alternative(self, Span { start, end }: &Span) -> String {
        let start = start.point();
        let lower = self.lower(start);
        let Some(end) = end else { return lower.map_or("*".into(), |lower| lower.to_string()) };
        if self.next(start).as_ref() == Some(end) {
            return start.to_string();
        }
        let Some(lower) = lower else { return self.upper(end.point()).to_string() };
        let mut sugared =
            [Sigil::Caret, Sigil::Tilde].into_iter().map(|sigil| self.term(sigil, start));
        match sugared.find(|term| self.ends_at(term, end.point())) {
            Some(term) => term.to_string(),
            None => format!("{lower} {}", self.upper(end.point())),
        }
    }

    #[inline]
    fn lower(self, start: Point<'_>) -> Option<Term<'_>> {
        match start.previous() {
            _ if start == Point::series_start([0; 3], self.include_prerelease) => None,
            Some(last) if self.include_prerelease && !last.is_prerelease() => {
                Some(self.term(Sigil::Compare(Op::Greater), last))
            }
            _ => Some(self.term(Sigil::Compare(Op::GreaterOrEqual), start)),
        }
    }

    #[inline]
    fn upper(self, end: Point<'_>) -> Term<'_> {
        match end.previous() {
            Some(point) => Term::new(Sigil::Compare(Op::LessOrEqual), point),
            None => self.term(Sigil::Compare(Op::Less), end),
        }
    }

    /// With `include_prerelease`, `1.2` is short for `1.2.0-0`.
    #[inline]
    fn term(self, sigil: Sigil, point: Point<'_>) -> Term<'_> {
        let is_short =
            self.include_prerelease && point.is_first_prerelease() && point.numbers[2] == 0;
        Term { sigil, point, given: if is_short { 2 } else { 3 }, prefixed: false }
    }

    #[inline]
    fn ends_at(self, term: &Term<'_>, end: Point<'_>) -> bool {
        let upper = desugar(term, self.include_prerelease).and_then(|interval| interval.upper);
        upper.is_some_and(|cut| {
            end == Point::series_start(cut.point.numbers, self.include_prerelease)
        })
    }

    /// Where a span of this one version ends.
    #[inline]
    fn next(self, point: Point<'_>) -> Option<Version> {
        if point.is_prerelease() || self.include_prerelease {
            prerelease_after(point)
        } else {
            next_numbers(point.numbers).map(Version::from_numbers)
        }
    }
}
