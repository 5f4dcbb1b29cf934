//! What each term means: an interval in the order of versions.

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

/// A whole word, so that a cut has no padding, which is slow to copy.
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

    /// Before every version with these numbers, prereleases too.
    #[inline]
    fn before_all(numbers: Numbers) -> Self {
        Self::before(Point::first_prerelease(numbers))
    }

    fn is_below(self, other: Self) -> bool {
        self.point.compare(&other.point).then(self.side.cmp(&other.side)).is_lt()
    }
}

/// The versions between two cuts, before the prerelease rule. `None` is no bound.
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

    /// Keeps the tighter bound on each side.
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
    /// What the terms of this alternative have in common.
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

    /// The next term of this alternative, with its meaning.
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

/// Whether `text` is a strict range, of any length.
pub(crate) fn is_range(text: &str, include_prerelease: bool) -> bool {
    let mut terms = Terms::new(text);
    while terms.alternative(include_prerelease).is_ok() {
        if !terms.next_alternative() {
            return true;
        }
    }
    false
}

/// The interval of `term`, or `None` if a bound would have a number over the limit.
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

    // npm takes `>=0.0.0` for no bound at all, which lets prereleases of 0.0.0 by. It goes by the
    // spelling, so `>=v0.0.0` stays a bound.
    let is_no_bound = |cut: &Cut<'_>| {
        let respelled = !full || matches!(sigil, Sigil::Caret | Sigil::Tilde);
        matches!(cut.point.numbers, [0, 0, 0])
            && cut.point == start([0; 3]).point
            && !cut.is_after()
            && !term.is_exact()
            && (respelled || !prefixed)
    };
    Some(Interval { lower: lower.filter(|cut| !is_no_bound(cut)), upper })
}

impl Term<'_> {
    /// Whether this is one whole version, such as `1.2.3` or `=1.2.3`.
    #[inline]
    pub(crate) fn is_exact(&self) -> bool {
        self.sigil == Sigil::Compare(Op::Equal) && self.given == 3
    }
}

/// A caret keeps the numbers up to the first that is not zero.
#[inline]
pub(crate) fn kept_by_caret(numbers: Numbers) -> usize {
    match numbers {
        [0, 0, _] => 3,
        [0, ..] => 2,
        _ => 1,
    }
}

/// The lowest numbers above all that share the first `kept` of these.
#[inline]
pub(crate) fn bump([major, minor, patch]: Numbers, kept: usize) -> Option<Numbers> {
    match kept {
        1 if major < MAX_NUMBER => Some([major + 1, 0, 0]),
        2 if minor < MAX_NUMBER => Some([major, minor + 1, 0]),
        3 if patch < MAX_NUMBER => Some([major, minor, patch + 1]),
        _ => None,
    }
}
