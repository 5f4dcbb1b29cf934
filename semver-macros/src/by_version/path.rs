//! Recognizes paths among tokens.

use proc_macro2::{Delimiter, TokenTree};
use quote::quote;

use crate::tokens::{angle_brackets_len, as_group, is_punct};

/// Returns the length of the expression path that starts `tokens`, such as `a`, `::a::B`,
/// `Kit::<u8>::HOSTS`, `<P as Plugin>::HOSTS` or `$kit::HOSTS`.
pub(super) fn path_len(tokens: &[TokenTree]) -> usize {
    let mut len = match tokens {
        [TokenTree::Ident(_), ..] => 1,
        [first, rest @ ..] if as_group(first, Delimiter::None).is_some() => {
            usize::from(starts_with_colons(rest))
        }
        _ => angle_brackets_len(tokens),
    };
    while starts_with_colons(&tokens[len..]) {
        len += match &tokens[len + 2..] {
            [TokenTree::Ident(_), ..] => 3,
            [first, ..] if as_group(first, Delimiter::None).is_some() => 3,
            rest if angle_brackets_len(rest) > 0 => 2 + angle_brackets_len(rest),
            _ => break,
        };
    }
    len
}

/// Returns whether `tokens` start as `Kit<u8>` does. A `$p:path` may be written so, and its bare
/// tokens are then no expression.
pub(super) fn lacks_turbofish(tokens: &[TokenTree]) -> bool {
    let len = path_len(tokens);
    len > 0 && angle_brackets_len(&tokens[len..]) > 0
}

/// Rewrites a leading `Kit<u8>::HOSTS` as `Kit::<u8>::HOSTS`.
pub(super) fn with_turbofish(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let mut tokens = tokens.to_vec();
    while lacks_turbofish(&tokens) {
        let len = path_len(&tokens);
        tokens.splice(len..len, quote!(::));
    }
    tokens
}

fn starts_with_colons(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [first, second, ..] if is_punct(first, ':') && is_punct(second, ':'))
}
