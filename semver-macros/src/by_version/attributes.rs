//! The attributes of an arm. Some of them must also stand wherever a check repeats the arm's pattern.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::tokens::{is_punct, is_word, leaves, split, stream, trees, without_fragments};

#[derive(Default)]
pub(super) struct Attributes {
    pub all: TokenStream,
    /// Those that may remove the arm: `cfg`, and `cfg_attr` with a `cfg` inside.
    pub conditions: TokenStream,
    /// The lint levels in the others, such as `allow(deprecated)`.
    pub lints: TokenStream,
}

impl Attributes {
    /// Reads the attributes that `tokens` start with, and returns the tokens after them.
    pub(super) fn take<'a>(&mut self, mut tokens: &'a [TokenTree]) -> &'a [TokenTree] {
        while let [hash, TokenTree::Group(attribute), rest @ ..] = tokens {
            if !is_punct(hash, '#') {
                break;
            }
            self.all.extend(stream(&tokens[..2]));
            // Look at every depth, to see inside `cfg_attr`.
            if leaves(&attribute.stream()).iter().any(|leaf| is_word(leaf, "cfg")) {
                self.conditions.extend(stream(&tokens[..2]));
            } else {
                self.lints
                    .extend(lint_levels(&attribute.stream()).map(|levels| quote!(#[#levels])));
            }
            tokens = rest;
        }
        tokens
    }
}

/// Returns an attribute with only its lint levels, or `None` if it has none. Anything else that a
/// `cfg_attr` holds, such as `rustfmt::skip`, may be allowed on an arm and not on an expression.
fn lint_levels(attribute: &TokenStream) -> Option<TokenStream> {
    let [TokenTree::Ident(name), TokenTree::Group(list)] = &without_fragments(attribute)[..] else {
        return None;
    };
    match name.to_string().as_str() {
        "allow" | "warn" | "deny" | "forbid" => Some(quote!(#name #list)),
        // A copy of the pattern need not trigger the expected lint.
        "expect" => Some(quote!(allow #list)),
        "cfg_attr" => {
            let arguments = split(&trees(&list.stream()));
            let (condition, attributes) = arguments.split_first()?;
            let mut levels = TokenStream::new();
            for attribute in attributes {
                levels.extend(lint_levels(attribute).map(|level| quote!(, #level)));
            }
            (!levels.is_empty()).then(|| quote!(#name(#condition #levels)))
        }
        _ => None,
    }
}
