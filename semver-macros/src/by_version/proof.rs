//! Works out what the arms match, which arms can never be reached, and which versions no arm takes.

use proc_macro2::TokenStream;
use quote::quote;
use semver_runtime::__private::write_range;
use semver_runtime::{Range, VersionSet};

use super::arms::Arm;
use super::head::{Alternative, Kind};
use super::opaque::Opaque;
use super::syntax::Match;
use crate::emit::Emitter;
use crate::literal::RangeText;
use crate::mistake::{Mistake, Report};
use crate::string;

/// An arm, with the versions that it matches.
pub(super) struct Case<'a> {
    pub arm: &'a Arm,
    /// The versions of each alternative that the macro can read.
    pub sets: Vec<(&'a Alternative, VersionSet)>,
    /// The alternatives whose versions only the compiler knows.
    pub opaque: Vec<Opaque>,
    /// Items that check the texts of the alternatives, wherever the arm is compiled in.
    pub confirmations: Vec<TokenStream>,
    /// Items that warn about the texts of the alternatives.
    pub warnings: TokenStream,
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
        let (sets, opaque, confirmations, warnings, dead) = Default::default();
        let mut case = Self { arm, sets, opaque, confirmations, warnings, dead };
        for alternative in &arm.head.alternatives {
            let tokens = &alternative.tokens;
            let set = match alternative.kind {
                Kind::Constant => {
                    case.opaque.push(Opaque::constant(emitter, tokens));
                    continue;
                }
                Kind::Any => Ok(VersionSet::full()),
                Kind::Text => RangeText::read("by_version", tokens).and_then(|text| {
                    case.confirmations.extend(text.confirmation(emitter));
                    let range = text.parse(include_prerelease)?;
                    case.warnings.extend(text.warning(emitter));
                    Ok(range.into())
                }),
            };
            match set {
                Ok(set) => case.sets.push((alternative, set)),
                // An arm that is compiled out needs no variable and no file.
                Err(error) if case.is_conditional() && string::is_built_in(tokens) => {
                    case.report_if_compiled_in(&error);
                    case.opaque.push(Opaque::unreadable(emitter));
                }
                Err(error) => errors.push(error),
            }
        }
        case
    }

    /// Reports `error` only in a configuration that has this arm.
    pub(super) fn report_if_compiled_in(&mut self, error: &Report) {
        self.confirmations.push(quote!(const _: () = #error;));
    }

    /// Returns the versions that the arm is known to match.
    pub(super) fn versions(&self) -> VersionSet {
        if self.has_wildcard() { VersionSet::full() } else { self.ranges() }
    }

    /// Returns the most that the arm can match, whatever its constants turn out to be.
    fn upper_bound(&self) -> VersionSet {
        if self.opaque.is_empty() { self.versions() } else { VersionSet::full() }
    }

    /// Returns the versions that the arm is known to match other than by `_` or a binding.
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

    /// Returns whether a `#[cfg]` attribute may remove the arm.
    pub(super) fn is_conditional(&self) -> bool {
        !self.arm.head.attributes.conditions.is_empty()
    }

    /// Returns whether the arm takes every version that it matches, in any configuration.
    pub(super) fn is_certain(&self) -> bool {
        !self.is_guarded() && !self.is_conditional()
    }

    fn is_valid(&self) -> bool {
        self.has_wildcard()
            || self.sets.len() + self.opaque.len() == self.arm.head.alternatives.len()
    }

    fn find_dead(&mut self, mut taken: VersionSet) {
        for (alternative, set) in &self.sets {
            if set.is_subset(&taken) {
                self.dead.push(alternative);
            } else if !self.is_guarded() {
                // In an arm with a guard, the compiler does not report one alternative as shadowed
                // by another.
                taken = taken.union(set);
            }
        }
    }
}

/// Returns the versions that the certain arms take, and the index and the error of each arm that can
/// never be reached.
pub(super) fn check_order(cases: &mut [Case<'_>]) -> (VersionSet, Vec<(usize, Report)>) {
    let (mut taken, mut errors) = (VersionSet::empty(), Vec::new());
    for index in 0..cases.len() {
        let (case, most) = (&cases[index], cases[index].upper_bound());
        if case.is_valid() && most.is_subset(&taken) {
            errors.push((index, shadowed(most, &cases[..index]).at(&case.arm.head.pattern)));
            continue;
        }
        cases[index].find_dead(taken.clone());
        if cases[index].is_certain() {
            taken = taken.union(&cases[index].versions());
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

/// Fails if some version is left over, whatever the configuration and the constants are.
pub(super) fn check_gaps(input: &Match, cases: &[Case<'_>]) -> Result<(), Report> {
    let mut missing = VersionSet::full();
    for case in cases {
        if !case.is_guarded() {
            missing = missing.difference(&case.upper_bound());
        }
    }
    if missing.is_empty() {
        return Ok(());
    }
    let releases = missing.intersection(&Range::any().into());
    let mistake = match (input.include_prerelease, releases.is_empty()) {
        (true, false) => Mistake::Gap(write_range(missing, true)),
        (true, true) => Mistake::GapOfPrereleases(write_range(missing, true)),
        (false, false) => Mistake::GapAndNoOption(write_range(releases, false)),
        (false, true) => Mistake::NoOption,
    };
    Err(mistake.at(&input.keyword))
}
