//! Writes the `match`. Guards and bodies stay as the user wrote them.
//!
//! ```text
//! match host {                   match scrutinee(host, [B]) {
//!                                    (_, _, _, true) => covered(),
//!     v @ "^2" => a,                 (v @ &_, version, _, _) if A.contains(version) => a,
//!     "^1" if legacy => b,           (_, _, [true, ..], _) if legacy => b,
//!     _ => c,                        (_, version, _, _) if true => c,
//!                                    _ => { checks; covered() }
//! }                              }
//! ```
//!
//! The range of a guarded arm is tested in its pattern, so no guard can let another version in.
//!
//! To complete a word, an editor expands the macro with and without it, and needs the two results
//! to agree up to that place. So all that a mistake can change comes last.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::head::Head;
use super::proof::Case;
use crate::emit::Emitter;
use crate::mistake::Report;
use crate::tokens::trees;

pub(super) fn whole(
    emitter: &Emitter,
    scrutinee: &TokenStream,
    cases: &[Case<'_>],
    checks: &TokenStream,
    errors: &[Report],
) -> TokenStream {
    let runtime = &emitter.runtime;
    let (mut arms, mut guarded) = (quote!((_, _, _, true) => #runtime::covered(),), Vec::new());
    for case in cases {
        let Head { attributes, guard, .. } = &case.arm.head;
        let (names, dead) = (bindings(case.arm.head.names()), dead_alternatives(case));
        let guard = guard.clone().map(|guard| if guard.is_empty() { quote!(true) } else { guard });
        let (tested, guard) = match guard {
            Some(guard) if case.has_wildcard() => (quote!(_, _), quote!(if #guard)),
            Some(guard) => {
                let earlier = guarded.iter().map(|_| quote!(_,)).collect::<TokenStream>();
                guarded.push(emitter.set_constant(&case.versions()));
                (quote!(_, [#earlier true, ..]), quote!(if #guard))
            }
            None => {
                let version = Ident::new("__version", Span::mixed_site());
                let test = test(emitter, case, &version);
                (quote!(#version, _), quote!(if #test))
            }
        };
        let body = match &case.arm.body {
            body if body.is_empty() => &quote!(#runtime::covered()),
            body => body,
        };
        arms.extend(quote!(#attributes (#names, #tested, #dead) #guard => #body,));
    }
    // An error has any type and does not diverge, so nothing else is blamed for it.
    let (errors, covered) = (quote!(#(#errors);*), quote!(#runtime::covered()));
    let (scrutinee, last) = match (scrutinee.is_empty(), cases.is_empty()) {
        (true, true) => return quote!({ #errors }),
        (true, false) => (&quote!({ #errors }), covered),
        (false, _) => (scrutinee, if errors.is_empty() { covered } else { errors }),
    };
    quote!(match #runtime::scrutinee(#scrutinee, [#(#guarded),*]) { #arms _ => { #checks #last } })
}

fn test(emitter: &Emitter, case: &Case<'_>, version: &Ident) -> TokenStream {
    if case.has_wildcard() {
        return quote!(true);
    }
    let (runtime, mut test) = (&emitter.runtime, quote!(false));
    for (_, set) in &case.sets {
        let set = emitter.set_constant(set);
        test.extend(quote!(|| #runtime::VersionSet::contains(#set, #version)));
    }
    test
}

/// With `@`, a name can only bind: that of a constant in lower case is an error. All of the pattern
/// has the user's span, or an unused name would get no warning.
fn bindings(names: &[TokenStream]) -> TokenStream {
    match names.first() {
        None => quote!(_),
        Some(first) => quote_spanned!(trees(first)[0].span()=> #(#names @)* &_),
    }
}

/// The pattern for the last field, which is always false. It has a `true` in the place of each dead
/// alternative, and an arm before all others takes `true`, so the warning is the compiler's own.
fn dead_alternatives(case: &Case<'_>) -> TokenStream {
    let spans = case.dead.iter().map(|alternative| trees(&alternative.tokens)[0].span());
    let dead = spans.map(|span| quote_spanned!(span=> true));
    quote!(#(#dead |)* _)
}
