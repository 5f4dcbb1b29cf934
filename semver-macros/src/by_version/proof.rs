//! What the arms match, which of them can never be reached, and what none of them takes.

use proc_macro2::TokenTree;
use semver_runtime::__private::{parse_range, spell};
use semver_runtime::{Range, VersionSet};

use super::syntax::{Arm, Match};
use crate::arguments::{error, explain};
use crate::string;
use crate::tokens::{is_word, stream};

/// An arm with its meaning.
pub(super) struct Case<'a> {
    pub arm: &'a Arm,
    /// The set of each valid range among its patterns, and their union.
    pub sets: Vec<VersionSet>,
    pub ranges: VersionSet,
    pub has_wildcard: bool,
}

impl<'a> Case<'a> {
    pub(super) fn new(
        arm: &'a Arm,
        include_prerelease: bool,
        errors: &mut Vec<syn::Error>,
    ) -> Self {
        let mut case =
            Self { arm, sets: Vec::new(), ranges: VersionSet::empty(), has_wildcard: false };
        for pattern in &arm.patterns {
            if is_word(pattern, "_") {
                case.has_wildcard = true;
                continue;
            }
            match range(pattern, include_prerelease) {
                Ok(range) => {
                    let set = VersionSet::from(range);
                    case.ranges = case.ranges.union(&set);
                    case.sets.push(set);
                }
                Err(error) => errors.push(error),
            }
        }
        case
    }

    pub(super) fn versions(&self) -> VersionSet {
        if self.has_wildcard { VersionSet::full() } else { self.ranges.clone() }
    }

    /// Whether it takes every version that it matches, in any configuration.
    pub(super) fn is_certain(&self) -> bool {
        self.arm.guard.is_none() && self.arm.conditions.is_empty()
    }

    fn is_valid(&self) -> bool {
        self.has_wildcard || self.sets.len() == self.arm.patterns.len()
    }
}

fn range(pattern: &TokenTree, include_prerelease: bool) -> syn::Result<Range> {
    let tokens = stream(std::slice::from_ref(pattern));
    let text = string::evaluate(&tokens).map_err(|why| error(&tokens, why))?.unwrap_or_default();
    parse_range(&text, include_prerelease).map_err(|fault| error(&tokens, explain(&fault)))
}

/// Adds an error for each arm that can never be reached, and gives what the certain arms take.
pub(super) fn check_order(cases: &[Case<'_>], errors: &mut Vec<syn::Error>) -> VersionSet {
    let mut taken = VersionSet::empty();
    for (index, case) in cases.iter().enumerate() {
        let versions = case.versions();
        if case.is_valid() && versions.is_subset(&taken) {
            errors.push(error(&stream(&case.arm.patterns), shadowed(versions, &cases[..index])));
        } else if case.is_certain() {
            taken = taken.union(&versions);
        }
    }
    taken
}

fn shadowed(mut left: VersionSet, earlier: &[Case<'_>]) -> String {
    let mut names = Vec::new();
    for case in earlier {
        if case.is_certain() && left.intersects(&case.versions()) {
            left = left.difference(&case.versions());
            let patterns: Vec<String> =
                case.arm.patterns.iter().map(TokenTree::to_string).collect();
            names.push(format!("`{}`", patterns.join(" | ")));
        }
    }
    let why = match &names[..] {
        [] => "it matches no version".into(),
        [only] => format!("the earlier arm {only} takes all of its versions"),
        [first @ .., last] => {
            format!("the earlier arms {} and {last} take all of its versions", first.join(", "))
        }
    };
    format!("this arm is never reached: {why}")
}

/// Fails if some version is left over even with every arm under `#[cfg]`.
pub(super) fn check_gaps(input: &Match, cases: &[Case<'_>]) -> syn::Result<()> {
    let mut missing = VersionSet::full();
    for case in cases {
        if case.arm.guard.is_none() {
            missing = missing.difference(&case.versions());
        }
    }
    if missing.is_empty() {
        return Ok(());
    }
    let releases = missing.intersection(&Range::any().into());
    let why = match (input.include_prerelease, releases.is_empty()) {
        (true, false) => format!("`{}` is missing\nhelp: add an arm for it, or `_`", spell(missing, true)),
        (true, true) => format!("only prereleases are missing, `{}`\nhelp: add an arm for them, or `_`", spell(missing, true)),
        (false, false) => format!(
            "`{}` is missing, and so are prereleases\nhelp: add `_`, or else an arm for it and the option `include_prerelease`",
            spell(releases, false)
        ),
        (false, true) => "only prereleases are missing, which npm's rule leaves out\nhelp: add `_`, or the option `include_prerelease`".into(),
    };
    Err(error(&input.keyword, format!("the unguarded arms do not cover every version: {why}")))
}
