//! From a table back to alternatives.
//!
//! Each alternative is a span in the order of all versions. Without `include_prerelease`, a span
//! has only the prereleases that its two ends name. With it, a span has them all.

use alloc::vec::Vec;
use core::iter;

use crate::order::limits::{MAX_NUMBER, MAX_RANGE_LEN};
use crate::order::point::{Numbers, Point, next_numbers};
use crate::set::Table;
use crate::set::edges::Sweep;
use crate::set::successor::prerelease_past;
use crate::version::Version;

/// From `start` up to, and without, `end`.
pub(crate) struct Span {
    pub start: Version,
    pub end: Option<Version>,
}

/// The alternatives of a table that this option [`can_spell`], in ascending order.
#[inline]
pub(crate) fn spans(table: &Table, include_prerelease: bool) -> Vec<Span> {
    if include_prerelease { whole_spans(table) } else { release_spans(table) }
}

/// Whether few enough versions need an alternative of their own. One with prereleases does without
/// `include_prerelease`; with it, one whose release and prereleases are not both in or both out.
#[inline]
pub(crate) fn can_spell(table: &Table, include_prerelease: bool) -> bool {
    let room = (MAX_RANGE_LEN / "0.0.0||".len()) as u64;
    stretches(table)
        .filter(|stretch| stretch.prereleases != (include_prerelease && stretch.releases))
        .try_fold(room, |room, Stretch { start, end, .. }| {
            let end = end.map_or([MAX_NUMBER; 3], Version::numbers);
            room.checked_sub(distance(start.numbers(), end)?)
        })
        .is_some()
}

/// How many releases lie from `start` up to `end`, unless they span a whole minor series.
#[inline]
fn distance(start: Numbers, end: Numbers) -> Option<u64> {
    if start[..2] == end[..2] {
        return Some(end[2] - start[2]);
    }
    let next_series = next_numbers([start[0], start[1], MAX_NUMBER])?;
    (next_series[..2] == end[..2]).then_some(MAX_NUMBER + 1 - start[2] + end[2])
}

/// The versions between two neighbouring edges of a table, and which kinds of them it has.
struct Stretch<'a> {
    start: &'a Version,
    end: Option<&'a Version>,
    releases: bool,
    prereleases: bool,
}

#[inline]
fn stretches(table: &Table) -> impl Iterator<Item = Stretch<'_>> {
    let mut sweep = Sweep::new(&table.releases, &table.prereleases);
    iter::from_fn(move || {
        let start = sweep.advance()?;
        Some(Stretch {
            start,
            end: sweep.peek(),
            releases: sweep.in_left,
            prereleases: sweep.in_right,
        })
    })
}

/// The spans under `include_prerelease`.
#[inline]
fn whole_spans(table: &Table) -> Vec<Span> {
    let mut spans: Vec<Span> = Vec::new();
    let mut mark =
        |at: &Version, inside: bool| match spans.last_mut().filter(|span| span.end.is_none()) {
            Some(open) if !inside => open.end = Some(at.clone()),
            None if inside => spans.push(Span { start: at.clone(), end: None }),
            _ => {}
        };
    for Stretch { start, end, releases, prereleases } in stretches(table) {
        if releases == prereleases {
            mark(start, releases);
            continue;
        }
        let turns = iter::successors(Some(start.clone()), |at| match at.is_prerelease() {
            true => Some(Version::from_numbers(at.numbers())),
            false => prerelease_past(at.numbers()),
        });
        for at in turns.take_while(|at| end.is_none_or(|end| at < end)) {
            mark(&at, if at.is_prerelease() { prereleases } else { releases });
        }
    }
    spans
}

/// The spans under npm's prerelease rule. Prereleases join the releases that they touch.
///
/// ```text
/// releases               1.2.3 ━━━━━━━━━━━━━━━━ 2.0.0
/// prereleases   1.2.3-rc ━       1.5.0-a ━ 1.5.0-c
///               ^1.2.3-rc     || >=1.5.0-a <1.5.0-c
/// ```
#[inline]
fn release_spans(table: &Table) -> Vec<Span> {
    let mut spans = Vec::new();
    let mut pieces = prerelease_spans(table).peekable();
    for (first, end) in table.releases.intervals() {
        let mut span = Span { start: first.clone(), end: end.cloned() };
        while let Some(piece) = pieces.next_if(|piece| piece.start < *first) {
            if piece.end.as_ref() == Some(first) {
                span.start = piece.start;
            } else {
                spans.push(piece);
            }
        }
        let index = spans.len();
        spans.push(span);

        let inside = |piece: &Span| end.is_none_or(|end| piece.start.numbers() < end.numbers());
        spans.extend(iter::from_fn(|| pieces.next_if(inside)));
        let goes_on = |piece: &Span| {
            end.is_some_and(|end| piece.start.point() == Point::first_prerelease(end.numbers()))
                && piece.end.as_ref() != end
        };
        if let Some(piece) = pieces.next_if(goes_on) {
            spans[index].end = piece.end;
        }
    }
    spans.extend(pieces);
    spans
}

/// The prereleases, cut so that all in a span have the same numbers.
#[inline]
fn prerelease_spans(table: &Table) -> impl Iterator<Item = Span> {
    table.prereleases.intervals().flat_map(|(start, end)| {
        iter::successors(Some(start.clone()), |start| prerelease_past(start.numbers()))
            .take_while(move |start| end.is_none_or(|end| start < end))
            .map(move |start| {
                let release = Version::from_numbers(start.numbers());
                Span { start, end: Some(end.map_or(&release, |end| end.min(&release)).clone()) }
            })
    })
}
