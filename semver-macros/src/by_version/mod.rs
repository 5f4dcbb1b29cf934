//! Implements `by_version!`: it reads a `match`, checks the arms, and writes a plain `match`.

mod arms;
mod attributes;
mod const_checks;
mod fragments;
mod guard;
mod head;
mod hidden;
mod opaque;
mod path;
mod proof;
mod syntax;
mod write;

use proc_macro2::TokenStream;
use quote::quote;
use semver_runtime::VersionSet;

use self::fragments::Opener;
use self::proof::{Case, check_gaps, check_order};
use self::syntax::Match;
use crate::arguments::without_root;
use crate::emit::Emitter;
use crate::mistake::Report;

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let (root, input) = without_root(input);
    let (mut opener, mut errors) = (Opener::new(&input), Vec::new());
    let input = Match::parse(&input, &mut opener, &mut errors);
    if let Some(call) = opener.second_run(root.as_ref()) {
        return call;
    }

    let emitter = Emitter::new(root.as_ref());
    let is_well_formed = errors.is_empty();
    let mut cases = Vec::new();
    for arm in &input.arms {
        cases.push(Case::new(arm, input.include_prerelease, &emitter, &mut errors));
    }
    let mut checks = prove(&emitter, &input, &mut cases, &mut errors, is_well_formed)
        .unwrap_or_else(|| input.covers.iter().map(|range| quote!(let _ = &(#range);)).collect());
    for Case { arm, confirmations, .. } in &cases {
        let conditions = &arm.head.attributes.conditions;
        checks.extend(quote!(#(#conditions #confirmations)*));
    }

    // The `match` is written after a mistake too, so that an editor still knows the code in it.
    write::whole(&emitter, &input.scrutinee, &cases, &checks, &errors)
}

/// Adds the errors that the macro can find itself, and returns the checks that are left for the
/// compiler. Returns `None` if the arms have errors that make those checks pointless.
fn prove(
    emitter: &Emitter,
    input: &Match,
    cases: &mut [Case<'_>],
    errors: &mut Vec<Report>,
    is_well_formed: bool,
) -> Option<TokenStream> {
    let is_readable = errors.is_empty();
    let (taken, shadowed) = check_order(cases);
    for (index, error) in shadowed.into_iter().filter(|_| is_well_formed) {
        match &mut cases[index] {
            // The value of a variable or a file must not matter to an arm that is compiled out.
            case if case.is_conditional() && !case.confirmations.is_empty() => {
                case.report_if_compiled_in(&error);
            }
            _ => errors.push(error),
        }
    }
    // Reporting a gap next to an invalid range would give a second error for one mistake.
    if !is_readable {
        return None;
    }
    if let Err(gap) = check_gaps(input, cases) {
        errors.push(gap);
        return None;
    }
    let mut checks = TokenStream::new();
    if input.include_prerelease {
        checks.extend(const_checks::have_option(emitter, cases));
    }
    if taken != VersionSet::full() {
        checks.extend(const_checks::exhaustive(emitter, cases));
    }
    if let Some(range) = &input.covers {
        checks.extend(const_checks::covers(emitter, cases, range));
    }
    if errors.is_empty() {
        checks.extend(hidden::warnings(emitter, cases));
    }
    Some(checks)
}
