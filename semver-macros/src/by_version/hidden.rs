//! The warning for an arm that earlier arms hide, where a named range keeps the macro from seeing that.
//!
//! For the arms `A`, `B` and `C`, the check of `C` is:
//!
//! ```text
//! const __HIDING_SETS: &[&VersionSet] = &[A, B, C];
//! let () = Arm::<{ is_hidden(slice(__HIDING_SETS, 2, 3), slice(__HIDING_SETS, 0, 2)) }>::__HIDDEN_BY_EARLIER_ARMS;
//! ```
//!
//! The last constant is deprecated only for `Arm<true>`. All the checks share one list of sets, because
//! the compiler reports a mistake in a pattern again for each copy of that pattern.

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
    let cases = &cases[..cases.len().min(MAX_ARMS)];
    let mut checks = TokenStream::new();
    for (index, case) in cases.iter().enumerate() {
        let earlier = &cases[..index];
        if needs_check(case, earlier) {
            checks.extend(check(emitter, case, earlier));
        }
    }
    if checks.is_empty() {
        return checks;
    }
    let (runtime, hiding_sets) = (&emitter.runtime, hiding_sets(emitter, cases));
    let checks = quote!({
        use #runtime::Verdict as _;
        const __HIDING_SETS: &[&#runtime::VersionSet] = &[#hiding_sets];
        #checks
    });
    let item = statement(&checks, false);
    // A range with thousands of alternatives must not turn a check for a warning into an error.
    quote!(#[allow(long_running_const_eval)] #item)
}

/// Returns whether the `earlier` arms may hide this arm because of a named range. Among ranges in
/// quotes, the macro finds a hidden arm itself.
fn needs_check(case: &Case<'_>, earlier: &[Case<'_>]) -> bool {
    let may_be_generic = case.opaque.iter().any(|opaque| opaque.may_be_generic);
    if case.is_conditional() || case.has_wildcard() || may_be_generic {
        return false;
    }
    earlier.iter().any(|other| can_hide(other) && named_count(other) + named_count(case) > 0)
}

/// Writes the statement that warns if the `earlier` arms hide this arm.
fn check(emitter: &Emitter, case: &Case<'_>, earlier: &[Case<'_>]) -> TokenStream {
    let runtime = &emitter.runtime;
    let start: usize = earlier.iter().filter(|other| can_hide(other)).map(set_count).sum();
    let earlier_sets = quote!(#runtime::slice(__HIDING_SETS, 0, #start));
    let arm_sets = if can_hide(case) {
        let end = start + set_count(case);
        quote!(#runtime::slice(__HIDING_SETS, #start, #end))
    } else {
        let sets = sets(emitter, case);
        quote!(&[#sets])
    };
    let is_hidden = quote!(#runtime::is_hidden(#arm_sets, #earlier_sets));

    let (pattern, lints) = (&case.arm.head.pattern, &case.arm.head.attributes.lints);
    let place = Span::call_site().located_at(leaves(pattern)[0].span());
    let warning = Ident::new("__HIDDEN_BY_EARLIER_ARMS", place);
    quote!(#lints let () = #runtime::Arm::<{ #is_hidden }>::#warning;)
}

/// Returns whether the sets of an arm count against later arms. An arm after `_` is an error already.
fn can_hide(case: &Case<'_>) -> bool {
    case.is_certain() && !case.has_wildcard() && set_count(case) > 0
}

/// Writes the sets of every arm that can hide another, in the order of the arms.
fn hiding_sets(emitter: &Emitter, cases: &[Case<'_>]) -> TokenStream {
    let mut list = TokenStream::new();
    for case in cases {
        if can_hide(case) {
            list.extend(sets(emitter, case));
        }
    }
    list
}

/// Writes the sets of an arm, each with a comma: one for all of its ranges in quotes, and one for each
/// named range that cannot depend on a generic parameter.
fn sets(emitter: &Emitter, case: &Case<'_>) -> TokenStream {
    let (lints, mut list) = (&case.arm.head.attributes.lints, TokenStream::new());
    if !case.sets.is_empty() {
        let set = emitter.set_constant(&case.ranges());
        list.extend(quote!(#set,));
    }
    for opaque in &case.opaque {
        if !opaque.may_be_generic {
            let set = &opaque.set;
            list.extend(quote!(#lints #set,));
        }
    }
    list
}

/// Returns how many sets [`sets`] writes.
fn set_count(case: &Case<'_>) -> usize {
    usize::from(!case.sets.is_empty()) + named_count(case)
}

/// Counts the named ranges of an arm that cannot depend on a generic parameter.
fn named_count(case: &Case<'_>) -> usize {
    case.opaque.iter().filter(|opaque| !opaque.may_be_generic).count()
}

#[cfg(test)]
mod tests {
    use quote::quote;

    use crate::by_version::expand;

    /// A needless check changes no result, but it slows down the user's build.
    #[test]
    fn an_arm_is_checked_only_if_a_named_range_is_involved() {
        for (arms, checks) in [
            (quote!("^1" => 1, "^2" => 2, "^3" => 3), 0),
            (quote!("^1" => 1, P::HOSTS => 2, "^3" => 3), 0),
            (quote!("^1" => 1, "^2" => 2, NAMED => 3), 1),
            (quote!("^1" => 1, NAMED => 2, "^3" => 3), 2),
        ] {
            let expansion = expand(quote!(match host { #arms, _ => 0 })).to_string();
            assert!(!expansion.contains("compile_error"), "{expansion}");
            assert_eq!(expansion.matches("is_hidden").count(), checks, "{arms}");
        }
    }
}
