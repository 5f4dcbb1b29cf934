//! Joins the test of an arm's range with the user's guard.

use proc_macro2::{Spacing, TokenStream, TokenTree};
use quote::{TokenStreamExt, quote};

use crate::tokens::{is_punct, is_word, trees};

/// Writes a condition that runs `guard` only if `test` is true, and is true only if both are.
pub(super) fn behind(test: &TokenStream, guard: &TokenStream) -> TokenStream {
    let tokens = trees(guard);
    if !may_be_let_chain(&tokens) {
        return quote!(#test && (#guard));
    }
    // A `let` cannot stand in parentheses. This one may instead belong to an inner `if`, as in
    // `a || if b && let ..`, and telling the two apart needs a full parser. But `||` is the only
    // boolean operator that binds weaker than `&&`, so it is enough to repeat the test after each.
    let mut condition = quote!(#test &&);
    for (at, token) in tokens.iter().enumerate() {
        condition.append(token.clone());
        if ends_in_or(&tokens[..=at]) {
            condition.extend(quote!(#test &&));
        }
    }
    condition
}

fn may_be_let_chain(tokens: &[TokenTree]) -> bool {
    (0..tokens.len())
        .any(|at| is_word(&tokens[at], "let") && (at == 0 || is_punct(&tokens[at - 1], '&')))
}

/// Returns whether `tokens` end in a `||` that does not start a closure.
fn ends_in_or(tokens: &[TokenTree]) -> bool {
    let [.., before, TokenTree::Punct(first), second] = tokens else { return false };
    let starts_closure = ['=', '&', '|'].iter().any(|&operator| is_punct(before, operator))
        || is_word(before, "move")
        || is_word(before, "async");
    first.as_char() == '|'
        && first.spacing() == Spacing::Joint
        && is_punct(second, '|')
        && !starts_closure
}
