//! `by_version!`: each pattern becomes a guard, and all else stays as it was written.
//!
//! ```text
//! "^1" | "^3" if legacy => body
//! version if (A.contains(version) || B.contains(version)) && (legacy) => body
//! ```

mod proof;
mod syntax;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use semver_runtime::VersionSet;

use self::proof::{Case, check_gaps, check_order};
use self::syntax::{Arm, Match};
use crate::arguments::without_root;
use crate::emit::Emitter;
use crate::tokens::{is_punct, is_word, leaves, trees};

pub(crate) fn expand(input: &TokenStream) -> TokenStream {
    let (emitter, input) = without_root(input);
    let input = match Match::parse(&input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let (mut cases, mut errors) = (Vec::new(), Vec::new());
    for arm in &input.arms {
        cases.push(Case::new(arm, input.include_prerelease, &mut errors));
    }
    // A gap beside a bad range would be a second error for one mistake.
    let is_readable = errors.is_empty();
    let taken = check_order(&cases, &mut errors);
    let mut checks = TokenStream::new();
    if is_readable {
        match check_gaps(&input, &cases) {
            Ok(()) => checks = const_checks(&emitter, &input, &cases, &taken),
            Err(error) => errors.push(error),
        }
    }

    // The arms are written even after an error, so that what they use does not seem unused.
    let (runtime, scrutinee) = (&emitter.runtime, &input.scrutinee);
    let (mut arms, mut has_default) = (TokenStream::new(), false);
    for case in &cases {
        let is_default = case.has_wildcard && case.is_certain() && errors.is_empty();
        arms.extend(arm(&emitter, case, is_default));
        has_default |= is_default;
    }
    if !has_default {
        // The last arm may lack its comma, and a block must not have two.
        let has_comma = input
            .arms
            .last()
            .is_none_or(|arm| trees(&arm.body).last().is_some_and(|last| is_punct(last, ',')));
        arms.extend(if has_comma { quote!() } else { quote!(,) });
        arms.extend(quote!(_ => #runtime::covered(),));
    }
    for error in errors {
        checks.extend(error.into_compile_error());
    }
    quote!(match #runtime::scrutinee(#scrutinee, { #checks }) { #arms })
}

fn arm(emitter: &Emitter, case: &Case<'_>, is_default: bool) -> TokenStream {
    let Arm { attributes, guard, body, .. } = case.arm;
    if is_default {
        return quote!(#attributes _ #body);
    }
    let (runtime, version) = (&emitter.runtime, Ident::new("__version", Span::mixed_site()));
    let has_wildcard = case.has_wildcard;
    let mut test = quote!(#has_wildcard);
    for set in &case.sets {
        let set = set_constant(emitter, set);
        test.extend(quote!(|| #runtime::VersionSet::contains(#set, #version)));
    }
    let guard = match guard {
        None => quote!(),
        // `let` cannot stand in parentheses, nor beside `||`.
        Some(guard) if is_let_chain(&trees(guard)) => quote!(&& #guard),
        Some(guard) => quote!(&& (#guard)),
    };
    quote!(#attributes #version if (#test) #guard #body)
}

fn is_let_chain(guard: &[TokenTree]) -> bool {
    (0..guard.len())
        .any(|at| is_word(&guard[at], "let") && (at == 0 || is_punct(&guard[at - 1], '&')))
        && !is_word(&guard[0], "if")
}

fn set_constant(emitter: &Emitter, set: &VersionSet) -> TokenStream {
    let (runtime, set) = (&emitter.runtime, emitter.set(set));
    quote!({
        const __SET: &#runtime::VersionSet = &#set;
        __SET
    })
}

/// The proofs that only the compiler can finish: it knows the constants, and the configuration.
fn const_checks(
    emitter: &Emitter,
    input: &Match,
    cases: &[Case<'_>],
    taken: &VersionSet,
) -> TokenStream {
    let (runtime, mut checks) = (&emitter.runtime, TokenStream::new());
    if *taken != VersionSet::full() {
        let (all, arms) =
            (set_constant(emitter, &VersionSet::full()), unguarded(emitter, cases, true));
        checks.extend(item(&quote!(#runtime::assert_exhaustive(#all, #arms))));
    }
    if let Some(range) = &input.covers {
        let arms = unguarded(emitter, cases, false);
        let check = quote!(#runtime::assert_covers(const { &(#range) }, #arms));
        checks.extend(if may_be_generic(range) { quote!(const { #check };) } else { item(&check) });
    }
    checks
}

/// Named and used, or Rust 1.85 would take the constants in `check` for dead code.
fn item(check: &TokenStream) -> TokenStream {
    quote!({
        const __CHECK: () = #check;
        __CHECK
    };)
}

/// The sets of the unguarded arms, as a slice: one for each under `#[cfg]`, and one for the rest.
fn unguarded(emitter: &Emitter, cases: &[Case<'_>], with_wildcards: bool) -> TokenStream {
    let (mut certain, mut conditional) = (VersionSet::empty(), TokenStream::new());
    for case in cases {
        let set = if with_wildcards { case.versions() } else { case.ranges.clone() };
        if case.is_certain() {
            certain = certain.union(&set);
        } else if case.arm.guard.is_none() {
            let (conditions, set) = (&case.arm.conditions, set_constant(emitter, &set));
            conditional.extend(quote!(#conditions #set,));
        }
    }
    let certain = set_constant(emitter, &certain);
    quote!(&[#certain, #conditional])
}

/// Whether `range` names a type, or calls a macro that might. An item cannot see generic parameters.
fn may_be_generic(range: &TokenStream) -> bool {
    let leaves = leaves(range);
    let mut is_generic = false;
    for at in 0..leaves.len() {
        is_generic |= match &leaves[at..] {
            [name, bang, ..] if is_punct(bang, '!') && is_word(name, "range") => break,
            [TokenTree::Ident(name), colon, ..] if is_punct(colon, ':') => {
                name.to_string().starts_with(char::is_uppercase)
            }
            [first, ..] => is_punct(first, '<') || is_punct(first, '!'),
            [] => false,
        };
    }
    is_generic
}
