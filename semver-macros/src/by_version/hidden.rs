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

use super::proof::Case;
use crate::emit::{Emitter, constant};
use crate::tokens::leaves;

/// Later arms are not checked, because the compiler's work grows with the square of this number.
const MAX_ARMS: usize = 50;

/// Writes the checks that warn of hidden arms. They are empty if no named range could be involved.
pub(super) fn warnings(emitter: &Emitter, cases: &[Case<'_>]) -> TokenStream {
    let runtime = &emitter.runtime;
    let (mut certain, mut len, mut checks) = (TokenStream::new(), 0_usize, TokenStream::new());
    let mut follows_named = false;
    for case in &cases[..cases.len().min(MAX_ARMS)] {
        if case.is_conditional() || case.has_wildcard() {
            continue;
        }
        let (lints, earlier) = (&case.arm.head.attributes.lints, len);
        let (mut sets, mut count, mut is_named, mut is_generic) = (quote!(), 0, false, false);
        if !case.sets.is_empty() {
            let quoted = emitter.set_constant(&case.ranges());
            (sets, count) = (quote!(#quoted,), 1);
        }
        for opaque in &case.opaque {
            is_generic |= opaque.may_be_generic;
            if !opaque.may_be_generic {
                let set = &opaque.set;
                sets.extend(quote!(#lints #set,));
                (count, is_named) = (count + 1, true);
            }
        }
        let own = if case.is_guarded() {
            quote!(&[#sets])
        } else {
            certain.extend(sets);
            len += count;
            quote!(#runtime::part(__CERTAIN, #earlier, #len))
        };
        if earlier > 0 && !is_generic && (is_named || follows_named) {
            let place = Span::call_site().located_at(leaves(&case.arm.head.pattern)[0].span());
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
        const __CERTAIN: &[&#runtime::VersionSet] = &[#certain];
        #checks
    });
    let item = constant(&quote!(()), &checks);
    // A range with thousands of alternatives must not turn a check for a warning into an error.
    quote!(#[allow(long_running_const_eval)] #item;)
}
