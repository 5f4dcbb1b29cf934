//! A range as npm sees it: sets of comparators.

use alloc::borrow::Cow;
use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

use super::Range;
use crate::point::Point;
use crate::table::Table;
use crate::text::desugar::{Cut, Interval};
use crate::text::fault::Fault;
use crate::text::syntax::Terms;
use crate::{Comparator, Op};

impl Range {
    /// The comparators of each alternative, as npm's `toComparators` gives them.
    ///
    /// A set with no comparator is `*`. A literal has its sets as static data, and any other range
    /// works them out from its text on each call.
    ///
    /// ```
    /// # use static_semver::{Op, range, version};
    /// let range = range!("^1.2 || 3.0.0");
    /// let sets: Vec<_> = range.comparator_sets().collect();
    /// assert_eq!(sets[0][1].op(), Op::Less);
    /// assert_eq!(sets[1][0].version(), &version!("3.0.0"));
    /// ```
    pub fn comparator_sets(&self) -> impl Iterator<Item = Cow<'_, [Comparator]>> {
        self.__source.sets(false)
    }

    /// The range in comparators alone: the text of npm's `validRange`.
    ///
    /// ```
    /// # use static_semver::range;
    /// assert_eq!(range!("^1.2 || 3.0.0").desugared().to_string(), ">=1.2.0 <2.0.0-0||3.0.0");
    /// ```
    #[must_use]
    pub fn desugared(&self) -> impl fmt::Display {
        Desugared(self)
    }
}

struct Desugared<'a>(&'a Range);

impl fmt::Display for Desugared<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, set) in self.0.comparator_sets().enumerate() {
            f.write_str(if index == 0 { "" } else { "||" })?;
            match set.split_first() {
                None => f.write_str("*")?,
                Some((first, rest)) => {
                    write!(f, "{first}")?;
                    rest.iter().try_for_each(|comparator| write!(f, " {comparator}"))?;
                }
            }
        }
        Ok(())
    }
}

/// The sets of `text`, or no sets if it is not a range under this option.
pub(super) fn read(text: &str, include_prerelease: bool) -> Vec<Vec<Comparator>> {
    let none = Comparator::of(Op::Less, Point::first_prerelease([0; 3]));
    let mut terms = Terms::new(text);
    let mut sets = Vec::new();
    let mut names_prerelease = false;
    loop {
        let Ok((set, interval)) = read_set(&mut terms, include_prerelease) else {
            return Vec::new();
        };
        names_prerelease |=
            !include_prerelease && !Table::of(interval, false).prereleases.is_empty();
        if !set.contains(&none) {
            sets.push(set);
        }
        if !terms.next_alternative() {
            break;
        }
    }
    if sets.is_empty() {
        return vec![vec![none]];
    }
    // `*` stands for all the other alternatives, unless one of them lets in a prerelease.
    if !names_prerelease && sets.iter().any(Vec::is_empty) {
        return vec![Vec::new()];
    }
    sets
}

/// The comparators of one alternative, in order and each once, and what they have in common.
fn read_set<'a>(
    terms: &mut Terms<'a>,
    include_prerelease: bool,
) -> Result<(Vec<Comparator>, Interval<'a>), Fault> {
    let (mut set, mut seen, mut common) = (Vec::new(), BTreeSet::new(), Interval::default());
    while let Some((term, interval)) = terms.next_interval(include_prerelease)? {
        common = common.intersection(interval);
        let side = |cut: Option<Cut<'a>>, before, after| {
            cut.map(|cut| (if cut.after { after } else { before }, cut.point))
        };
        let sides = match term.is_exact() {
            true => [Some((Op::Equal, term.point)), None],
            false => [
                side(interval.lower, Op::GreaterOrEqual, Op::Greater),
                side(interval.upper, Op::Less, Op::LessOrEqual),
            ],
        };
        for (op, point) in sides.into_iter().flatten() {
            if seen.insert((op as u8, point.numbers, point.prerelease)) {
                set.push(Comparator::of(op, point));
            }
        }
    }
    Ok((set, common))
}
