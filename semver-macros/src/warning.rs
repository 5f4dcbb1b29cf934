//! The warning for a range that matches every release by accident.
//!
//! A procedural macro cannot give a warning on stable Rust, so the expansion uses one of the runtime's
//! deprecated constants, whose note is the message.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use semver_runtime::__private::{has_blank_alternative, is_blank};

use crate::emit::Emitter;
use crate::tokens::{is_word, leaves, trees};

/// Writes an item that warns at `tokens`, if the valid range `text` that they stand for has an empty
/// alternative. Empty text counts only if it came from a variable or a file.
pub(crate) fn of_empty_alternative(
    emitter: &Emitter,
    text: &str,
    tokens: &TokenStream,
) -> Option<TokenStream> {
    let is_from_outside =
        || leaves(tokens).iter().any(|leaf| is_word(leaf, "env") || is_word(leaf, "include_str"));
    let name = match is_blank(text) {
        true if is_from_outside() => "EMPTY_RANGE",
        false if has_blank_alternative(text) => "EMPTY_ALTERNATIVE",
        _ => return None,
    };
    let name = Ident::new(name, Span::call_site().located_at(trees(tokens).last()?.span()));
    let runtime = &emitter.runtime;
    Some(quote!(const _: () = #runtime::#name;))
}
