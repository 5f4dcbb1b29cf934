//! The comparator sets of a range, as a table in a string.
//!
//! The compiler checks a string far faster than the equivalent structs, which would account for
//! most of the build time of a `range!`. Every byte is ASCII, so a number takes eight bytes of
//! seven bits each.
//!
//! ```text
//! table      = {{comparator} END}
//! comparator = op major minor patch prerelease END
//! ```

use alloc::collections::BinaryHeap;
use alloc::vec::Vec;

use crate::order::op::Op;
use crate::order::point::{Point, compare_numbers};
use crate::set::VersionSet;
use crate::text::desugar::Interval;
use crate::text::syntax::Terms;

const END: u8 = b';';

/// The comparators of `*`: one set without any.
pub(super) const ANY: &str = ";";

/// The operators, in the order of the variants.
const OPS: [Op; 5] = [Op::Less, Op::LessOrEqual, Op::Equal, Op::GreaterOrEqual, Op::Greater];

/// The comparator `<0.0.0-0`, which npm lists for an alternative that it knows to be empty.
const NOTHING: Entry<'static> = (Op::Less, Point::first_prerelease([0; 3]));

pub(super) type Entry<'a> = (Op, Point<'a>);

/// Writes the table of the comparators that npm would list for `text`. The result is empty if `text`
/// is not a valid range under this option.
pub fn table_of(text: &str, include_prerelease: bool) -> Vec<u8> {
    let (mut terms, mut table) = (Terms::new(text), Vec::new());
    let (mut has_any, mut has_prerelease) = (false, false);
    loop {
        let (mut set, mut common) = (Vec::new(), Interval::default());
        loop {
            match terms.next_interval(include_prerelease) {
                Ok(Some((term, interval))) => {
                    common = common.intersection(interval);
                    push_entries(&mut set, interval, term.is_exact());
                }
                Ok(None) => break,
                Err(_) => return Vec::new(),
            }
        }
        has_any |= set.is_empty();
        has_prerelease |=
            !include_prerelease && !VersionSet::of(common, false).prereleases().is_empty();
        if !set.contains(&NOTHING) {
            write_set(&mut table, &set);
        }
        if !terms.next_alternative() {
            break;
        }
    }
    if table.is_empty() {
        write_set(&mut table, &[NOTHING]);
    }
    // A `*` replaces all the other alternatives, unless one of them matches a prerelease.
    if has_any && !has_prerelease { Vec::from(ANY) } else { table }
}

fn push_entries<'a>(set: &mut Vec<Entry<'a>>, interval: Interval<'a>, is_exact: bool) {
    if let Some(cut) = interval.lower {
        if is_exact {
            return set.push((Op::Equal, cut.point));
        }
        set.push((if cut.is_after() { Op::Greater } else { Op::GreaterOrEqual }, cut.point));
    }
    if let Some(cut) = interval.upper {
        set.push((if cut.is_after() { Op::LessOrEqual } else { Op::Less }, cut.point));
    }
}

fn write_set(table: &mut Vec<u8>, set: &[Entry<'_>]) {
    let is_repeat = repeats(set);
    for (index, (op, Point { numbers, prerelease })) in set.iter().enumerate() {
        if !is_repeat[index] {
            table.push(*op as u8);
            for number in numbers {
                for shift in 0..8 {
                    table.push((number >> (7 * shift)) as u8 & 0x7F);
                }
            }
            table.extend_from_slice(prerelease);
            table.push(END);
        }
    }
    table.push(END);
}

/// Returns, for each entry, whether an equal entry comes before it.
fn repeats(set: &[Entry<'_>]) -> Vec<bool> {
    // A heap compiles in a fraction of the time that a tree or a sort does.
    let mut heap = BinaryHeap::new();
    for (index, (op, point)) in set.iter().enumerate() {
        heap.push(((*op as u8, point.numbers, point.prerelease), index));
    }
    let mut is_repeat = alloc::vec![false; set.len()];
    while let Some((entry, index)) = heap.pop() {
        is_repeat[index] = heap.peek().is_some_and(|earlier| earlier.0 == entry);
    }
    is_repeat
}

/// Reads the sets of comparators in a table.
#[inline]
pub(super) fn sets(mut table: &[u8]) -> impl Iterator<Item = impl Iterator<Item = Entry<'_>>> {
    core::iter::from_fn(move || {
        let mut set = table;
        while next_entry(&mut table).is_some() {}
        table = table.get(1..)?;
        Some(core::iter::from_fn(move || next_entry(&mut set)))
    })
}

/// Returns whether `version` passes every comparator of some set. Without `include_prerelease`, it
/// must pass the prerelease rule too.
#[inline]
pub(crate) const fn any_set_passes(
    mut table: &[u8],
    version: Point<'_>,
    include_prerelease: bool,
) -> bool {
    loop {
        let (mut passes, mut is_allowed) = (true, include_prerelease || !version.is_prerelease());
        while let Some((op, bound)) = next_entry(&mut table) {
            passes &= op.holds(version.compare(&bound));
            is_allowed |=
                bound.is_prerelease() && compare_numbers(bound.numbers, version.numbers).is_eq();
        }
        match table {
            [_, rest @ ..] if !(passes && is_allowed) => table = rest,
            end => return !end.is_empty(),
        }
    }
}

/// Removes the first entry from `table` and returns it, or returns `None` at the end of a set.
#[inline]
const fn next_entry<'a>(table: &mut &'a [u8]) -> Option<Entry<'a>> {
    let [op @ 0..=4, rest @ ..] = *table else { return None };
    let (mut numbers, mut at) = ([0; 3], 0);
    while at < 24 {
        numbers[at / 8] |= (rest[at] as u64) << (7 * (at % 8));
        at += 1;
    }
    while rest[at] != END {
        at += 1;
    }
    *table = rest.split_at(at + 1).1;
    Some((OPS[*op as usize], Point { numbers, prerelease: rest.split_at(at).0.split_at(24).1 }))
}
