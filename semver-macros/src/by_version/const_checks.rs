//! The proofs that only the compiler can finish, because they need constants or the configuration.

use proc_macro2::TokenStream;
use quote::quote;
use semver_runtime::VersionSet;

use super::attributes::Attributes;
use super::head::Kind;
use super::opaque::{borrowed, may_be_generic, option_assertion};
use super::proof::Case;
use crate::emit::{Emitter, constant};

pub(super) fn exhaustive(emitter: &Emitter, cases: &[Case<'_>]) -> TokenStream {
    let (runtime, all) = (&emitter.runtime, emitter.set_constant(&VersionSet::full()));
    let (arms, is_generic) = unguarded(emitter, cases, Case::versions);
    let has_cfg = cases.iter().any(Case::is_conditional);
    statement(&quote!(#runtime::assert_exhaustive(#all, #arms, #has_cfg)), is_generic)
}

pub(super) fn covers(emitter: &Emitter, cases: &[Case<'_>], range: &TokenStream) -> TokenStream {
    let (runtime, (arms, is_generic)) = (&emitter.runtime, unguarded(emitter, cases, Case::ranges));
    let wanted = borrowed(range);
    let check = quote!(#runtime::assert_covers(#wanted, #arms));
    statement(&check, is_generic || may_be_generic(range))
}

/// Asserts that each named range has the option `include_prerelease`, since the macro cannot read a
/// constant again with that option.
pub(super) fn have_option(emitter: &Emitter, cases: &[Case<'_>]) -> TokenStream {
    let mut checks = TokenStream::new();
    for case in cases {
        let Attributes { conditions, lints, .. } = &case.arm.head.attributes;
        for alternative in &case.arm.head.alternatives {
            if alternative.kind == Kind::Constant {
                let range = &alternative.tokens;
                let check = statement(&option_assertion(emitter, range), may_be_generic(range));
                checks.extend(quote!(#conditions #lints #check));
            }
        }
    }
    checks
}

/// Has the compiler evaluate `check`. An item is best, since `cargo check` evaluates it, but only an
/// inline `const` can see generic parameters.
pub(super) fn statement(check: &TokenStream, may_be_generic: bool) -> TokenStream {
    if may_be_generic {
        return quote!(const { #check };);
    }
    let check = constant(&quote!(()), check);
    quote!(#check;)
}

/// Writes the sets of the unguarded arms as a slice, and tells whether any of them may be generic.
/// The sets that are known in every configuration are joined into one.
fn unguarded<'a>(
    emitter: &Emitter,
    cases: &[Case<'a>],
    set_of: fn(&Case<'a>) -> VersionSet,
) -> (TokenStream, bool) {
    let (mut certain, mut others, mut is_generic) =
        (VersionSet::empty(), TokenStream::new(), false);
    for case in cases.iter().filter(|case| !case.is_guarded()) {
        let Attributes { conditions, lints, .. } = &case.arm.head.attributes;
        if case.is_conditional() {
            let set = emitter.set_constant(&set_of(case));
            others.extend(quote!(#conditions #set,));
        } else {
            certain = certain.union(&set_of(case));
        }
        for opaque in &case.opaque {
            let set = &opaque.set;
            others.extend(quote!(#conditions #lints #set,));
            is_generic |= opaque.may_be_generic;
        }
    }
    let certain = emitter.set_constant(&certain);
    (quote!(&[#certain, #others]), is_generic)
}
