//! The rules, written for plainness and not for speed. It shares no logic with the tables.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use static_semver::{Comparator, Op, Range, Version};

/// Precedence, identifier by identifier.
pub fn compare(a: &Version, b: &Version) -> Ordering {
    type Key<'a> = (bool, Vec<(u8, usize, &'a str)>);
    fn key(version: &Version) -> Key<'_> {
        let identifier = |text| match str::bytes(text).all(|byte| byte.is_ascii_digit()) {
            true => (0, text.len(), text),
            false => (1, 0, text),
        };
        let identifiers: Vec<_> = version.prerelease_identifiers().map(identifier).collect();
        (identifiers.is_empty(), identifiers)
    }
    numbers(a).cmp(&numbers(b)).then_with(|| key(a).cmp(&key(b)))
}

fn numbers(version: &Version) -> [u64; 3] {
    [version.major(), version.minor(), version.patch()]
}

/// A range as its comparators.
pub struct Model {
    sets: Vec<Vec<Comparator>>,
    include_prerelease: bool,
}

impl Model {
    pub fn of(range: &Range) -> Self {
        Self { sets: range.comparator_sets(), include_prerelease: range.includes_prerelease() }
    }

    pub fn matches(&self, version: &Version) -> bool {
        let passes = |comparator: &Comparator| {
            matches!(
                (compare(version, comparator.version()), comparator.op()),
                (Ordering::Less, Op::Less | Op::LessOrEqual)
                    | (Ordering::Equal, Op::LessOrEqual | Op::Equal | Op::GreaterOrEqual)
                    | (Ordering::Greater, Op::GreaterOrEqual | Op::Greater)
            )
        };
        let names = |comparator: &Comparator| {
            comparator.version().is_prerelease()
                && numbers(comparator.version()) == numbers(version)
        };
        self.sets.iter().any(|set| {
            set.iter().all(passes)
                && (self.include_prerelease || !version.is_prerelease() || set.iter().any(names))
        })
    }
}

/// Returns the versions at and just after every bound, in order. Any two of these ranges that
/// differ do so on one of those versions, unless a bound is too long to take `.0`.
pub fn witnesses(ranges: &[&Range]) -> Vec<Version> {
    let sets = ranges.iter().flat_map(|range| range.comparator_sets());
    let bounds = sets.flatten().map(|comparator| comparator.version().clone());
    let mut witnesses = BTreeSet::new();
    for bound in bounds.chain([Version::new(0, 0, 0)]) {
        let [x, y, z] = numbers(&bound);
        let near = [
            [x, y, z],
            [x, y, z + 1],
            [x, y, z + 2],
            [x, y + 1, 0],
            [x, y + 1, 1],
            [x + 1, 0, 0],
            [x + 1, 0, 1],
        ];
        let texts = near
            .into_iter()
            .flat_map(|[x, y, z]| [format!("{x}.{y}.{z}"), format!("{x}.{y}.{z}-0")]);
        witnesses
            .extend(texts.chain([format!("{bound}.0")]).flat_map(|text| text.parse::<Version>()));
        witnesses.insert(bound);
    }
    witnesses.into_iter().collect()
}
