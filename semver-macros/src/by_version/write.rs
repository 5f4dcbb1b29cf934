//! Writes the plain `match`. Each pattern becomes a test in the arm's guard, and the bodies stay as
//! the user wrote them.
//!
//! ```text
//! match host {                   match scrutinee(host) {
//!     v @ "^2" => a,                 version @ v @ &_ if contains(A, version) => a,
//!     "^1" if legacy => b,           version if contains(B, version) && (legacy) => b,
//!     _ => c,                        version if any(version) => c,
//!                                    _ => { checks; covered() }
//! }                              }
//! ```
//!
//! To complete a word, an editor expands the macro with and without that word, and needs the two
//! results to agree up to the cursor. So everything that a mistake can change comes last.

use proc_macro2::{Delimiter, Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::arms::is_block_like;
use super::guard;
use super::proof::Case;
use crate::emit::Emitter;
use crate::mistake::Report;
use crate::tokens::{as_group, trees};

pub(super) fn whole(
    emitter: &Emitter,
    scrutinee: &TokenStream,
    cases: &[Case<'_>],
    checks: &TokenStream,
    errors: &[Report],
) -> TokenStream {
    let (runtime, version) = (&emitter.runtime, Ident::new("__version", Span::mixed_site()));
    let (mut arms, covered) = (TokenStream::new(), quote!(#runtime::covered()));
    for case in cases {
        let (attributes, guard) = (&case.arm.head.attributes.all, &case.arm.head.guard);
        let (names, test) = (bindings(case.arm.head.names()), test(emitter, case, &version));
        let guard = match guard {
            Some(guard) if !guard.is_empty() => guard::behind(&test, guard),
            _ => test,
        };
        let body = if case.arm.body.is_empty() { covered.clone() } else { body(&case.arm.body) };
        arms.extend(quote!(#attributes #version #names if #guard => #body,));
    }
    // An error has any type and does not diverge, so the compiler blames nothing else for it.
    let errors = quote!(#(#errors);*);
    let (scrutinee, last) = match (scrutinee.is_empty(), cases.is_empty()) {
        (true, true) => return quote!({ #errors }),
        (true, false) => (&quote!({ #errors }), covered),
        (false, _) => (scrutinee, if errors.is_empty() { covered } else { errors }),
    };
    quote!(match #runtime::scrutinee(#scrutinee) { #arms _ => { #checks #last } })
}

/// Writes the condition that the arm's pattern matches `version`.
fn test(emitter: &Emitter, case: &Case<'_>, version: &Ident) -> TokenStream {
    let (runtime, has_wildcard) = (&emitter.runtime, case.has_wildcard());
    let known =
        case.sets.iter().filter(|_| !has_wildcard).map(|(_, set)| emitter.set_constant(set));
    let sets = known.chain(case.opaque.iter().map(|opaque| opaque.set.clone()));
    let mut test = quote!(false #(|| #runtime::VersionSet::contains(#sets, #version))*);
    if has_wildcard {
        test.extend(quote!(|| #runtime::any(#version)));
    }
    // In the guard, a warning obeys the attributes of the arm.
    if !case.warnings.is_empty() {
        let warnings = &case.warnings;
        test = quote!({ #warnings #test });
    }
    if case.dead.is_empty() {
        return quote!((#test));
    }
    // An unreachable `_` in the place of each dead alternative gets the compiler's own warning.
    let spans = case.dead.iter().map(|alternative| trees(&alternative.tokens)[0].span());
    let dead = spans.map(|span| quote_spanned!(span=> _));
    quote!(match #version { _ #(| #dead)* => #test })
}

/// Writes the user's names as a subpattern.
///
/// A name before `@` can only be a binding, so the name of a constant in lower case is an error.
/// The whole subpattern has the user's span, or an unused name would get no warning.
fn bindings(names: &[TokenStream]) -> TokenStream {
    match names.first() {
        None => quote!(),
        Some(first) => quote_spanned!(trees(first)[0].span()=> #(@ #names)* @ &_),
    }
}

/// Puts a macro fragment such as `{ 1 } + 2` in parentheses, or the arm would end after its block.
fn body(body: &TokenStream) -> TokenStream {
    let inside = match trees(body).as_slice() {
        [only] => as_group(only, Delimiter::None).map(|fragment| trees(&fragment.stream())),
        _ => None,
    };
    match inside {
        Some(inside) if inside.len() > 1 && is_block_like(&inside) => quote!((#body)),
        _ => body.clone(),
    }
}
