//! Writes a set as a range, in the form that a person would choose.

use super::Range;
use super::alternatives::{Alternative, by_npms_rule, count_singles, with_prereleases};
use super::source::Source;
use crate::order::limits::MAX_RANGE_LEN;
use crate::order::point::{Point, next_numbers};
use crate::order::print::Printer;
use crate::set::VersionSet;
use crate::set::successor::is_next_prerelease;
use crate::text::desugar::{bump, kept_by_caret};

impl Range {
    /// Writes `set` as a range. The caller must know that this is possible under the given option.
    #[inline]
    pub(crate) fn written(set: VersionSet, include_prerelease: bool) -> Self {
        let mut writer = RangeWriter::new(include_prerelease);
        match include_prerelease {
            true => with_prereleases(&set, |alternative| writer.add(&alternative)),
            false => by_npms_rule(&set, |alternative| writer.add(&alternative)),
        }
        Self { __source: Source::of_ascii(writer.finish(), include_prerelease), __set: set }
    }

    /// Writes `set` as a range under the given option. Returns `None` if that is impossible, or if
    /// the range would list more than `most_singles` single versions.
    #[inline]
    pub(crate) fn try_written(
        set: &VersionSet,
        include_prerelease: bool,
        most_singles: u64,
    ) -> Option<Self> {
        (count_singles(set, include_prerelease)? <= most_singles)
            .then(|| Self::written(set.clone(), include_prerelease))
    }

    /// Writes `set` as a range, with or without `include_prerelease`, whichever works.
    #[inline]
    pub(super) fn written_either_way(set: &VersionSet, most_singles: u64) -> Option<Self> {
        let len = |range: &Self| range.as_str().len();
        let write = |option| Self::try_written(set, option, most_singles);
        match (write(false), write(true)) {
            // Text without the option needs no mark to be understood, so it wins unless it is far
            // longer.
            (Some(plain), Some(other))
                if len(&plain) > (2 * len(&other)).min(MAX_RANGE_LEN.max(len(&other))) =>
            {
                Some(other)
            }
            (plain, other) => plain.or(other),
        }
    }
}

pub(super) struct RangeWriter {
    printer: Printer,
    include_prerelease: bool,
    is_empty: bool,
}

impl RangeWriter {
    #[inline]
    pub(super) fn new(include_prerelease: bool) -> Self {
        Self { printer: Printer::new(), include_prerelease, is_empty: true }
    }

    #[inline]
    pub(super) fn finish(&mut self) -> &[u8] {
        if self.is_empty { b"<0.0.0-0" } else { self.printer.finish() }
    }

    #[inline]
    pub(super) fn add(&mut self, &Alternative { start, end }: &Alternative<'_>) {
        if !core::mem::take(&mut self.is_empty) {
            self.printer.push(b" || ");
        }
        let has_lower = start != Point::series_start([0; 3], self.include_prerelease);
        let Some(end) = end else {
            return if has_lower { self.lower(start) } else { self.printer.push(b"*") };
        };
        if self.is_next(start, end) {
            return self.printer.point(start, 3);
        }
        if has_lower {
            let given = self.given(start);
            for (sigil, kept) in [(b"^", kept_by_caret(start.numbers).min(given)), (b"~", 2)] {
                let series_end = bump(start.numbers, kept)
                    .map(|numbers| Point::series_start(numbers, self.include_prerelease));
                if series_end == Some(end) {
                    return self.term(sigil, start, given);
                }
            }
            self.lower(start);
            self.printer.push(b" ");
        }
        match end.previous() {
            Some(last) => self.term(b"<=", last, 3),
            None => self.term(b"<", end, self.given(end)),
        }
    }

    #[inline]
    fn lower(&mut self, start: Point<'_>) {
        match start.previous() {
            Some(last) if self.include_prerelease && !last.is_prerelease() => {
                self.term(b">", last, 3)
            }
            _ => self.term(b">=", start, self.given(start)),
        }
    }

    #[inline]
    fn term(&mut self, operator: &[u8], point: Point<'_>, given: usize) {
        self.printer.push(operator);
        self.printer.point(point, given);
    }

    /// Returns how many numbers of `point` to write. With `include_prerelease`, `1.2` is short for
    /// `1.2.0-0`.
    #[inline]
    fn given(&self, point: Point<'_>) -> usize {
        let starts_series = point.is_first_prerelease() && point.numbers[2] == 0;
        if self.include_prerelease && starts_series { 2 } else { 3 }
    }

    /// Returns whether an alternative from `start` up to `end` has only the version `start`.
    #[inline]
    fn is_next(&self, start: Point<'_>, end: Point<'_>) -> bool {
        if start.is_prerelease() {
            // The release lies between its last prerelease and the next numbers.
            return start.numbers == end.numbers && is_next_prerelease(start, end);
        }
        next_numbers(start.numbers)
            .is_some_and(|next| end == Point::series_start(next, self.include_prerelease))
    }
}
