//! The attributes of an arm. Some of them must also stand wherever a check repeats the arm's pattern.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::quote;

use crate::tokens::{is_punct, is_word, leaves, stream, trees};

#[derive(Default)]
pub(super) struct Attributes {
    pub all: TokenStream,
    /// Those that may remove the arm: `cfg`, and `cfg_attr` with a `cfg` inside.
    pub conditions: TokenStream,
    /// Those that may lower the level of a lint, such as `allow(deprecated)`.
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
            let leaves = leaves(&attribute.stream());
            let has = |word| leaves.iter().any(|leaf| is_word(leaf, word));
            if has("cfg") {
                self.conditions.extend(stream(&tokens[..2]));
            } else if has("allow") || has("expect") || has("warn") {
                let inside = without_expect(&attribute.stream());
                self.lints.extend(quote!(#[#inside]));
            }
            tokens = rest;
        }
        tokens
    }
}

/// Turns `expect` into `allow`, since a copy of the pattern need not trigger the expected lint.
fn without_expect(tokens: &TokenStream) -> TokenStream {
    let mut result = TokenStream::new();
    for tree in trees(tokens) {
        result.extend(match &tree {
            TokenTree::Group(old) => {
                let mut new = Group::new(old.delimiter(), without_expect(&old.stream()));
                new.set_span(old.span());
                quote!(#new)
            }
            word if is_word(word, "expect") => quote!(allow),
            other => quote!(#other),
        });
    }
    result
}
