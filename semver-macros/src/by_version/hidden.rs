//! The warning for an arm that earlier arms hide, where a named range keeps the macro from seeing that.
//!
//! ```text
//! const __CERTAIN: &[&VersionSet] = &[A, B, C];
//! let () = Arm::<{ is_hidden(part(__CERTAIN, 1, 2), part(__CERTAIN, 0, 1)) }>::__HIDDEN_BY_EARLIER_ARMS;
//! ```
//!
//! That constant is deprecated only for `Arm<true>`. Each pattern is copied once, because the compiler
//! reports a mistake in it again for each copy.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::const_checks::statement;
use super::proof::Case;
use crate::emit::Emitter;
use crate::tokens::leaves;

/// Later arms are not checked, because the compiler's work grows with the square of this number.
const MAX_ARMS: usize = 50;

/// Writes the checks that warn of hidden arms. They are empty if no named range could be involved.
pub(super) fn warnings(emitter: &Emitter, cases: &[Case<'_>]) -> TokenStream {
    let (runtime, cases) = (&emitter.runtime, &cases[..cases.len().min(MAX_ARMS)]);
    let (mut certain, mut checks) = (Vec::new(), TokenStream::new());
    if cases.iter().all(|case| case.opaque.is_empty()) {
        return checks;
    }
    let mut follows_named = false;
    for case in cases {
        if case.is_conditional() || case.has_wildcard() {
            continue;
        }
        let (mut sets, earlier) = (known_sets(emitter, case), certain.len());
        let own = if case.is_guarded() {
            quote!(&[#(#sets,)*])
        } else {
            certain.append(&mut sets);
            let end = certain.len();
            quote!(#runtime::part(__CERTAIN, #earlier, #end))
        };
        let is_named = case.opaque.iter().any(|opaque| !opaque.may_be_generic);
        let is_generic = case.opaque.iter().any(|opaque| opaque.may_be_generic);
        if earlier > 0 && !is_generic && (is_named || follows_named) {
            let (head, lints) = (&case.arm.head, &case.arm.head.attributes.lints);
            let place = Span::call_site().located_at(leaves(&head.pattern)[0].span());
            let name = Ident::new("__HIDDEN_BY_EARLIER_ARMS", place);
            let is_hidden =
                quote!(#runtime::is_hidden(#own, #runtime::part(__CERTAIN, 0, #earlier)));
            checks.extend(quote!(#lints let () = #runtime::Arm::<{ #is_hidden }>::#name;));
        }
        follows_named |= is_named && !case.is_guarded();
    }
    if checks.is_empty() {
        return checks;
    }
    let checks = quote!({
        use #runtime::Verdict as _;
        const __CERTAIN: &[&#runtime::VersionSet] = &[#(#certain,)*];
        #checks
    });
    let item = statement(&checks, false);
    // A range with thousands of alternatives must not turn a check for a warning into an error.
    quote!(#[allow(long_running_const_eval)] #item)
}

/// Writes the sets of an arm that cannot depend on a generic parameter.
fn known_sets(emitter: &Emitter, case: &Case<'_>) -> Vec<TokenStream> {
    let (lints, mut sets) = (&case.arm.head.attributes.lints, Vec::new());
    if !case.sets.is_empty() {
        sets.push(emitter.set_constant(&case.ranges()));
    }
    for opaque in &case.opaque {
        if !opaque.may_be_generic {
            let set = &opaque.set;
            sets.push(quote!(#lints #set));
        }
    }
    sets
}
