//! One table from those of many alternatives.

use alloc::vec::Vec;

use super::Table;

/// The union of many tables, merged in pairs of like size so that it takes n log n.
#[derive(Default)]
pub(crate) struct Union {
    /// One for each bit that is set in `count`, the largest first.
    merged: Vec<Table>,
    count: usize,
}

impl Union {
    pub(crate) fn add(&mut self, mut table: Table) {
        self.count += 1;
        for _ in 0..self.count.trailing_zeros() {
            table = self.merge_last(table);
        }
        self.merged.push(table);
    }

    pub(crate) fn finish(&mut self, mut table: Table) -> Table {
        while !self.merged.is_empty() {
            table = self.merge_last(table);
        }
        table
    }

    fn merge_last(&mut self, table: Table) -> Table {
        match self.merged.pop() {
            Some(last) => last.combine(&table, |ours, theirs| ours || theirs),
            None => table,
        }
    }
}
