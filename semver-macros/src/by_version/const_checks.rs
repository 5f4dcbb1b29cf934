//! The proofs that only the compiler can finish: it knows the constants, and the configuration.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use semver_runtime::VersionSet;

use super::proof::Case;
use crate::emit::{Emitter, constant};
use crate::tokens::{is_punct, is_word, trees};

pub(super) fn exhaustive(emitter: &Emitter, cases: &[Case<'_>]) -> TokenStream {
    let (runtime, all) = (&emitter.runtime, emitter.set_constant(&VersionSet::full()));
    let arms = unguarded(emitter, cases, Case::versions);
    let check = constant(&quote!(()), &quote!(#runtime::assert_exhaustive(#all, #arms)));
    quote!(#check;)
}

pub(super) fn covers(emitter: &Emitter, cases: &[Case<'_>], range: &TokenStream) -> TokenStream {
    let (runtime, arms) = (&emitter.runtime, unguarded(emitter, cases, Case::ranges));
    let check = quote!(#runtime::assert_covers(const { &(#range) }, #arms));
    // An item cannot see generic parameters.
    if may_be_generic(&trees(range), &mut false) {
        return quote!(const { #check };);
    }
    let check = constant(&quote!(()), &check);
    quote!(#check;)
}

/// The sets of the unguarded arms, as a slice: one for each under `#[cfg]`, and one for the rest.
fn unguarded<'a>(
    emitter: &Emitter,
    cases: &[Case<'a>],
    set_of: fn(&Case<'a>) -> VersionSet,
) -> TokenStream {
    let (mut certain, mut conditional) = (VersionSet::empty(), TokenStream::new());
    for case in cases {
        if case.is_certain() {
            certain = certain.union(&set_of(case));
        } else if !case.is_guarded() {
            let (conditions, set) =
                (&case.arm.head.conditions, emitter.set_constant(&set_of(case)));
            conditional.extend(quote!(#conditions #set,));
        }
    }
    let certain = emitter.set_constant(&certain);
    quote!(&[#certain, #conditional])
}

/// Whether `tokens` name a type, call a macro that might, or have a bare name after their first:
/// the `N` of `ALL[N]` may be a const parameter.
fn may_be_generic(mut tokens: &[TokenTree], has_started: &mut bool) -> bool {
    let mut is_member = false;
    while let [first, rest @ ..] = tokens {
        tokens = rest;
        let is_generic = match (first, rest) {
            (_, [bang, _, rest @ ..]) if is_word(first, "range") && is_punct(bang, '!') => {
                (tokens, *has_started) = (rest, true);
                false
            }
            (TokenTree::Ident(name), [colon, ..]) if is_punct(colon, ':') => {
                name.to_string().starts_with(char::is_uppercase)
            }
            (TokenTree::Ident(_), _) => std::mem::replace(has_started, true) && !is_member,
            (TokenTree::Group(group), _) => may_be_generic(&trees(&group.stream()), has_started),
            _ => is_punct(first, '<') || is_punct(first, '!'),
        };
        if is_generic {
            return true;
        }
        is_member = is_punct(first, ':') || is_punct(first, '.');
    }
    false
}
