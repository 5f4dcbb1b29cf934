//! Finds alternatives that can never match. npm accepts them, but in a literal they are a mistake.

use crate::order::op::Op;
use crate::set::VersionSet;
use crate::text::desugar::Interval;
use crate::text::fault::{Cause, Fault};
use crate::text::scan::trim;
use crate::text::syntax::{Sigil, Term, Terms};

/// Returns the first fault in `text`. An alternative that matches nothing counts as a fault.
pub(crate) fn check_alternatives(text: &str, include_prerelease: bool) -> Result<(), Fault> {
    let mut terms = Terms::new(text);
    loop {
        let start = terms.position();
        let interval = terms.alternative(include_prerelease)?;
        let alternative = trim(&text[start..terms.position()]);
        if VersionSet::of(interval, include_prerelease).is_empty() && !says_none(alternative) {
            return Err(Cause::NeverMatches.at(start, start + alternative.len()));
        }
        if !terms.next_alternative() {
            return Ok(());
        }
    }
}

/// Returns whether `alternative` is `<0.0.0` or similar, which is how advisories say "no version".
fn says_none(alternative: &str) -> bool {
    let mut terms = Terms::new(alternative);
    let is_below_zero = |term: Term<'_>| {
        term.sigil == Sigil::Compare(Op::Less) && term.given > 0 && term.point.numbers == [0; 3]
    };
    terms.next().is_ok_and(|term| term.is_some_and(is_below_zero))
        && matches!(terms.next(), Ok(None))
}

/// Returns the offset of the first term that has no version in common with the terms before it.
pub(crate) fn first_conflict(alternative: &str) -> Option<usize> {
    let mut terms = Terms::new(alternative);
    let mut common = Interval::default();
    loop {
        let start = terms.position();
        common = common.intersection(terms.next_interval(false).ok()??.1);
        if VersionSet::of(common, false).is_empty() {
            return Some(start);
        }
    }
}
