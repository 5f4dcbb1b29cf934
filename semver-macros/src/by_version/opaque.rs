//! Sets of versions that the macro cannot see into, such as that of a named range.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use semver_runtime::VersionSet;

use crate::emit::{Emitter, constant};
use crate::tokens::{is_in_capitals, is_punct, is_word, trees, without_fragments};

pub(super) struct Opaque {
    /// A constant expression of the type `&VersionSet`.
    pub set: TokenStream,
    /// Whether `set` may name a generic parameter, which an item cannot see.
    pub may_be_generic: bool,
}

impl Opaque {
    /// Refers to the set of the constant `range`.
    pub(super) fn constant(emitter: &Emitter, range: &TokenStream) -> Self {
        let (runtime, may_be_generic) = (&emitter.runtime, may_be_generic(range));
        let range = borrowed(range);
        let mut set = quote!(#runtime::set_of(#range));
        if !may_be_generic {
            set = constant(&quote!(&#runtime::VersionSet), &set);
        }
        Self { set, may_be_generic }
    }

    /// Stands in for a pattern that has an error. It has every version, so that no gap is reported
    /// as well.
    pub(super) fn unreadable(emitter: &Emitter) -> Self {
        Self { set: emitter.set_constant(&VersionSet::full()), may_be_generic: false }
    }
}

/// Writes the assertion that the constant `range` has the option `include_prerelease`. The call is at
/// the position of `range`, so that its error points there.
pub(super) fn option_assertion(emitter: &Emitter, range: &TokenStream) -> TokenStream {
    let (runtime, (start, end), argument) = (&emitter.runtime, ends(range), borrowed(range));
    // A call by the full path would start at the position of `$crate`.
    let function = Ident::new("__assert_has_option", start);
    let call = quote_spanned!(end=> #function(#argument));
    quote!({
        use #runtime::assert_has_option as __assert_has_option;
        #call
    })
}

/// Writes `const { &(range) }` at the position of `range`, so that an error about its type points
/// there. Lints still see the added tokens as the macro's.
pub(super) fn borrowed(range: &TokenStream) -> TokenStream {
    let (start, end) = ends(range);
    let (keyword, ampersand) = (quote_spanned!(start=> const), quote_spanned!(start=> &));
    quote_spanned!(end=> #keyword { #ampersand (#range) })
}

/// Returns spans of the macro's own, at the first and at the last token of `range`.
fn ends(range: &TokenStream) -> (Span, Span) {
    let (tokens, call) = (trees(range), Span::call_site());
    let at = |tree: Option<&TokenTree>| tree.map_or(call, |tree| call.located_at(tree.span()));
    (at(tokens.first()), at(tokens.last()))
}

/// Returns whether an expression names a type, calls a macro that might, or has a bare name after
/// its first name: the `N` of `ALL[N]` may be a const parameter.
pub(super) fn may_be_generic(expression: &TokenStream) -> bool {
    has_generic_part(&without_fragments(expression), &mut false)
}

fn has_generic_part(mut tokens: &[TokenTree], has_started: &mut bool) -> bool {
    let mut is_member = false;
    while let [first, rest @ ..] = tokens {
        tokens = rest;
        let is_generic = match (first, rest) {
            (_, [bang, _, rest @ ..]) if is_word(first, "range") && is_punct(bang, '!') => {
                (tokens, *has_started) = (rest, true);
                false
            }
            (TokenTree::Ident(_), [colon, ..]) if is_punct(colon, ':') => is_in_capitals(first),
            (TokenTree::Ident(_), _) => std::mem::replace(has_started, true) && !is_member,
            (TokenTree::Group(group), _) => {
                has_generic_part(&without_fragments(&group.stream()), has_started)
            }
            _ => is_punct(first, '<') || is_punct(first, '!'),
        };
        if is_generic {
            return true;
        }
        is_member = is_punct(first, ':') || is_punct(first, '.');
    }
    false
}
