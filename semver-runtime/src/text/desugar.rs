//! Turns each term into its meaning, which is an interval in the order of versions.

use super::fault::{Cause, Fault};
use super::syntax::{Sigil, Term, Terms};
use crate::order::limits::MAX_NUMBER;
use crate::order::op::Op;
use crate::order::point::{Numbers, Point};

/// A place between two versions: just before `point`, or just after it.
#[derive(Clone, Copy)]
pub(crate) struct Cut<'a> {
    pub point: Point<'a>,
    pub side: Side,
}

/// The side of its point that a cut is on. It takes a whole word so that a cut has no padding,
/// which would be slow to copy.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(usize)]
pub(crate) enum Side {
    Before,
    After,
}

impl<'a> Cut<'a> {
    #[inline]
    pub(crate) fn before(point: Point<'a>) -> Self {
        Self { point, side: Side::Before }
    }

    #[inline]
    pub(crate) fn after(point: Point<'a>) -> Self {
        Self { point, side: Side::After }
    }

    #[inline]
    pub(crate) fn is_after(&self) -> bool {
        self.side == Side::After
    }

    /// Returns the cut before every version with these numbers, including their prereleases.
    #[inline]
    fn before_all(numbers: Numbers) -> Self {
        Self::before(Point::first_prerelease(numbers))
    }

    fn is_below(self, other: Self) -> bool {
        self.point.compare(&other.point).then(self.side.cmp(&other.side)).is_lt()
    }
}

/// The versions between two cuts, before the prerelease rule is applied. `None` means that side is
/// unbounded.
#[derive(Clone, Copy, Default)]
pub(crate) struct Interval<'a> {
    pub lower: Option<Cut<'a>>,
    pub upper: Option<Cut<'a>>,
}

impl<'a> Interval<'a> {
    #[inline]
    pub(crate) fn of_comparator(op: Op, point: Point<'a>) -> Self {
        let (before, after) = (Some(Cut::before(point)), Some(Cut::after(point)));
        let (lower, upper) = match op {
            Op::Equal => (before, after),
            Op::Greater => (after, None),
            Op::GreaterOrEqual => (before, None),
            Op::Less => (None, before),
            Op::LessOrEqual => (None, after),
        };
        Self { lower, upper }
    }

    /// Intersects two intervals by keeping the tighter bound on each side.
    #[inline]
    pub(crate) fn intersection(self, other: Self) -> Self {
        let lower = match (self.lower, other.lower) {
            (Some(ours), Some(theirs)) if ours.is_below(theirs) => Some(theirs),
            (ours, theirs) => ours.or(theirs),
        };
        let upper = match (self.upper, other.upper) {
            (Some(ours), Some(theirs)) if theirs.is_below(ours) => Some(theirs),
            (ours, theirs) => ours.or(theirs),
        };
        Self { lower, upper }
    }
}

impl<'a> Terms<'a> {
    /// Reads the terms of the current alternative, and returns the interval that they have in
    /// common.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn alternative(&mut self, include_prerelease: bool) -> Result<Interval<'a>, Fault> {
        let Some((_, mut common)) = self.next_interval(include_prerelease)? else {
            return Ok(Interval::default());
        };
        while !self.ends_alternative() {
            if let Some((_, interval)) = self.next_interval(include_prerelease)? {
                common = common.intersection(interval);
            }
        }
        Ok(common)
    }

    /// Reads the next term of the current alternative, and returns it with its interval.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn next_interval(
        &mut self,
        include_prerelease: bool,
    ) -> Result<Option<(Term<'a>, Interval<'a>)>, Fault> {
        let Some(term) = self.next()? else { return Ok(None) };
        match desugar(&term, include_prerelease) {
            Some(interval) => Ok(Some((term, interval))),
            None => Err(self.fault(Cause::BoundTooLarge)),
        }
    }
}

/// Returns whether `text` is a strict range. The limit on length does not apply.
pub(crate) fn is_range(text: &str, include_prerelease: bool) -> bool {
    let mut terms = Terms::new(text);
    while terms.alternative(include_prerelease).is_ok() {
        if !terms.next_alternative() {
            return true;
        }
    }
    false
}

/// Returns the interval of `term`, or `None` if a bound would have a number over the limit.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn desugar<'a>(term: &Term<'a>, include_prerelease: bool) -> Option<Interval<'a>> {
    let Term { sigil, point, given, prefixed } = *term;
    let numbers = point.numbers;
    let full = given == 3;
    let start = |numbers| Cut::before(Point::series_start(numbers, include_prerelease));
    let lowest = if full { Cut::before(point) } else { start(numbers) };
    let past = |kept| bump(numbers, kept).map(Cut::before_all);

    let (lower, upper) = match sigil {
        Sigil::Compare(Op::Less | Op::Greater) if given == 0 => {
            (None, Some(Cut::before_all([0; 3])))
        }
        _ if given == 0 => (None, None),
        Sigil::Caret => (Some(lowest), Some(past(kept_by_caret(numbers).min(given))?)),
        Sigil::Tilde => (Some(lowest), Some(past(given.min(2))?)),
        Sigil::Compare(op) if full => {
            let Interval { lower, upper } = Interval::of_comparator(op, point);
            (lower, upper)
        }
        Sigil::Compare(Op::Equal) => (Some(lowest), Some(past(given)?)),
        Sigil::Compare(Op::Greater) => (Some(start(bump(numbers, given)?)), None),
        Sigil::Compare(Op::GreaterOrEqual) => (Some(lowest), None),
        Sigil::Compare(Op::Less) => (None, Some(Cut::before_all(numbers))),
        Sigil::From if point.is_prerelease() => (Some(lowest), None),
        Sigil::From => (Some(start(numbers)), None),
        Sigil::To if point.is_prerelease() || (full && !include_prerelease) => {
            (None, Some(Cut::after(point)))
        }
        Sigil::To | Sigil::Compare(Op::LessOrEqual) => (None, Some(past(given)?)),
    };

    // npm treats `>=0.0.0` as no bound at all, which lets prereleases of `0.0.0` match. It decides
    // by the text, so `>=v0.0.0` stays a bound.
    let is_no_bound = |cut: &Cut<'_>| {
        let is_rewritten = !full || matches!(sigil, Sigil::Caret | Sigil::Tilde);
        matches!(cut.point.numbers, [0, 0, 0])
            && cut.point == start([0; 3]).point
            && !cut.is_after()
            && !term.is_exact()
            && (is_rewritten || !prefixed)
    };
    Some(Interval { lower: lower.filter(|cut| !is_no_bound(cut)), upper })
}

impl Term<'_> {
    /// Returns whether this term is one full version, such as `1.2.3` or `=1.2.3`.
    #[inline]
    pub(crate) fn is_exact(&self) -> bool {
        self.sigil == Sigil::Compare(Op::Equal) && self.given == 3
    }
}

/// Returns how many numbers a caret keeps fixed: all up to and including the first that is not
/// zero.
#[inline]
pub(crate) fn kept_by_caret(numbers: Numbers) -> usize {
    match numbers {
        [0, 0, _] => 3,
        [0, ..] => 2,
        _ => 1,
    }
}

/// Returns the lowest numbers above every version that shares the first `kept` of these numbers, or
/// `None` at the limit.
#[inline]
pub(crate) fn bump([major, minor, patch]: Numbers, kept: usize) -> Option<Numbers> {
    match kept {
        1 if major < MAX_NUMBER => Some([major + 1, 0, 0]),
        2 if minor < MAX_NUMBER => Some([major, minor + 1, 0]),
        3 if patch < MAX_NUMBER => Some([major, minor, patch + 1]),
        _ => None,
    }
}
