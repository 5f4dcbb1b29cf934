//! Alternatives that can never match: valid to npm, but a mistake in a literal.

use crate::order::op::Op;
use crate::set::VersionSet;
use crate::text::desugar::Interval;
use crate::text::fault::{Cause, Fault};
use crate::text::scan::trim;
use crate::text::syntax::{Sigil, Term, Terms};

/// The first fault in `text`, where an alternative that matches nothing is one too.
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

/// `<0.0.0` and its like are how advisories say "no version".
fn says_none(alternative: &str) -> bool {
    let mut terms = Terms::new(alternative);
    let is_below_zero = |term: Term<'_>| {
        term.sigil == Sigil::Compare(Op::Less) && term.given > 0 && term.point.numbers == [0; 3]
    };
    terms.next().is_ok_and(|term| term.is_some_and(is_below_zero))
        && matches!(terms.next(), Ok(None))
}

/// Where the first term starts that has no version in common with those before it.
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
