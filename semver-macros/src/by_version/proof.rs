//! What the arms match, which of them can never be reached, and what none of them takes.

use proc_macro2::TokenStream;
use quote::quote;
use semver_runtime::__private::spell;
use semver_runtime::{Range, VersionSet};

use super::arms::Arm;
use super::head::{Alternative, Kind};
use super::syntax::Match;
use crate::emit::Emitter;
use crate::literal::RangeText;
use crate::mistake::{Mistake, Report};

/// An arm with its meaning.
pub(super) struct Case<'a> {
    pub arm: &'a Arm,
    /// What each alternative matches, but for those that are mistakes.
    pub sets: Vec<(&'a Alternative, VersionSet)>,
    /// The items in which the compiler confirms their texts.
    pub confirmations: Vec<TokenStream>,
    /// The alternatives that can never be reached, though the arm can.
    pub dead: Vec<&'a Alternative>,
}

impl<'a> Case<'a> {
    pub(super) fn new(
        arm: &'a Arm,
        include_prerelease: bool,
        emitter: &Emitter,
        errors: &mut Vec<Report>,
    ) -> Self {
        let mut case = Self { arm, sets: Vec::new(), confirmations: Vec::new(), dead: Vec::new() };
        for alternative in &arm.head.alternatives {
            let set = match alternative.kind {
                Kind::Constant => continue,
                Kind::Any => Ok(VersionSet::full()),
                Kind::Text => RangeText::read("by_version", &alternative.tokens).and_then(|text| {
                    case.confirmations.extend(text.confirmation(emitter));
                    text.parse(include_prerelease).map(VersionSet::from)
                }),
            };
            match set {
                Ok(set) => case.sets.push((alternative, set)),
                Err(error) => errors.push(error),
            }
        }
        case
    }

    pub(super) fn versions(&self) -> VersionSet {
        if self.has_wildcard() { VersionSet::full() } else { self.ranges() }
    }

    /// What it matches other than by `_` or a name.
    pub(super) fn ranges(&self) -> VersionSet {
        let mut ranges = VersionSet::empty();
        for (alternative, set) in &self.sets {
            if alternative.kind == Kind::Text {
                ranges = ranges.union(set);
            }
        }
        ranges
    }

    pub(super) fn has_wildcard(&self) -> bool {
        self.sets.iter().any(|(alternative, _)| alternative.kind == Kind::Any)
    }

    pub(super) fn is_guarded(&self) -> bool {
        self.arm.head.guard.is_some()
    }

    /// Whether it takes every version that it matches, in any configuration.
    pub(super) fn is_certain(&self) -> bool {
        !self.is_guarded() && self.arm.head.conditions.is_empty()
    }

    fn is_valid(&self) -> bool {
        self.has_wildcard() || self.sets.len() == self.arm.head.alternatives.len()
    }

    fn find_dead(&mut self, mut taken: VersionSet) {
        for (alternative, set) in &self.sets {
            if set.is_subset(&taken) {
                self.dead.push(alternative);
            } else if !self.is_guarded() {
                // Under a guard, the compiler does not hold one alternative against another.
                taken = taken.union(set);
            }
        }
    }
}

/// What the certain arms take, and an error for each arm that can never be reached.
pub(super) fn check_order(cases: &mut [Case<'_>]) -> (VersionSet, Vec<Report>) {
    let (mut taken, mut errors) = (VersionSet::empty(), Vec::new());
    for index in 0..cases.len() {
        let (case, versions) = (&cases[index], cases[index].versions());
        if case.is_valid() && versions.is_subset(&taken) {
            errors.push(shadowed(versions, &cases[..index]).at(&case.arm.head.pattern));
            continue;
        }
        cases[index].find_dead(taken.clone());
        if cases[index].is_certain() {
            taken = taken.union(&versions);
        }
    }
    (taken, errors)
}

fn shadowed(mut left: VersionSet, earlier: &[Case<'_>]) -> Mistake {
    let (mut first, mut last) = (String::new(), String::new());
    for case in earlier {
        if case.is_certain() && left.intersects(&case.versions()) {
            left = left.difference(&case.versions());
            first += if first.is_empty() { "" } else { ", " };
            first += &last;
            let patterns = case.arm.head.alternatives.iter().map(|it| &it.tokens);
            last = format!("`{}`", quote!(#(#patterns)|*));
        }
    }
    match (first.is_empty(), last.is_empty()) {
        (_, true) => Mistake::EmptyArm,
        (true, _) => Mistake::ShadowedByOne(last),
        _ => Mistake::ShadowedByMany { first, last },
    }
}

/// Fails if some version is left over even with every arm under `#[cfg]`.
pub(super) fn check_gaps(input: &Match, cases: &[Case<'_>]) -> Result<(), Report> {
    let mut missing = VersionSet::full();
    for case in cases {
        if !case.is_guarded() {
            missing = missing.difference(&case.versions());
        }
    }
    if missing.is_empty() {
        return Ok(());
    }
    let releases = missing.intersection(&Range::any().into());
    let mistake = match (input.include_prerelease, releases.is_empty()) {
        (true, false) => Mistake::Gap(spell(missing, true)),
        (true, true) => Mistake::GapOfPrereleases(spell(missing, true)),
        (false, false) => Mistake::GapAndNoOption(spell(releases, false)),
        (false, true) => Mistake::NoOption,
    };
    Err(mistake.at(&input.keyword))
}
