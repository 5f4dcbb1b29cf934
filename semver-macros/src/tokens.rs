//! Taking token streams apart.
//!
//! The plain loops here save build time: see "Build time" in `docs/architecture.md`.

use std::slice;

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};

pub(crate) fn trees(tokens: &TokenStream) -> Vec<TokenTree> {
    let mut trees = Vec::new();
    for tree in tokens.clone() {
        trees.push(tree);
    }
    trees
}

pub(crate) fn is_punct(tree: &TokenTree, character: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == character)
}

pub(crate) fn is_word(tree: &TokenTree, word: &str) -> bool {
    matches!(tree, TokenTree::Ident(ident) if ident == word)
}

/// Returns whether `tree` is an identifier that is not a keyword.
pub(crate) fn is_name(tree: &TokenTree) -> bool {
    matches!(tree, TokenTree::Ident(_))
        && syn::parse2::<Ident>(stream(slice::from_ref(tree))).is_ok()
}

/// Returns whether `name` starts with a capital letter, as that of a constant or a type does.
pub(crate) fn is_in_capitals(name: &TokenTree) -> bool {
    let name = name.to_string();
    name.trim_start_matches("r#").trim_start_matches('_').starts_with(char::is_uppercase)
}

/// Returns `tree` as a group, if it is one with this delimiter.
pub(crate) fn as_group(tree: &TokenTree, delimiter: Delimiter) -> Option<&Group> {
    match tree {
        TokenTree::Group(group) if group.delimiter() == delimiter => Some(group),
        _ => None,
    }
}

/// Returns whether `tokens` start with `=>`.
pub(crate) fn is_arrow(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [TokenTree::Punct(equals), greater, ..]
        if equals.as_char() == '=' && equals.spacing() == Spacing::Joint && is_punct(greater, '>'))
}

pub(crate) fn stream(trees: &[TokenTree]) -> TokenStream {
    let mut tokens = TokenStream::new();
    for tree in trees {
        quote::TokenStreamExt::append(&mut tokens, tree.clone());
    }
    tokens
}

/// Returns every token that is not a group, at any depth.
pub(crate) fn leaves(tokens: &TokenStream) -> Vec<TokenTree> {
    let mut all = Vec::new();
    for tree in trees(tokens) {
        match tree {
            TokenTree::Group(group) => all.append(&mut leaves(&group.stream())),
            leaf => all.push(leaf),
        }
    }
    all
}

/// Returns the top-level tokens, with each macro fragment replaced by the tokens in it.
pub(crate) fn without_fragments(tokens: &TokenStream) -> Vec<TokenTree> {
    let mut all = Vec::new();
    for tree in trees(tokens) {
        match as_group(&tree, Delimiter::None) {
            Some(fragment) => all.append(&mut without_fragments(&fragment.stream())),
            None => all.push(tree),
        }
    }
    all
}

/// Returns the length of the `<..>` that starts `tokens`, or 0 if there is none. A `<` that is not
/// closed, or that has an `if` before its `>`, is a comparison.
pub(crate) fn angle_brackets_len(tokens: &[TokenTree]) -> usize {
    let mut depth = 0;
    for (at, tree) in tokens.iter().enumerate() {
        let is_return_arrow = at > 0 && is_punct(&tokens[at - 1], '-');
        depth +=
            i32::from(is_punct(tree, '<')) - i32::from(is_punct(tree, '>') && !is_return_arrow);
        if depth <= 0 {
            return if at == 0 { 0 } else { at + 1 };
        }
        if is_word(tree, "if") {
            break;
        }
    }
    0
}

/// Splits a list at its commas, and returns each argument [`ungrouped`].
pub(crate) fn split(mut list: &[TokenTree]) -> Vec<TokenStream> {
    let (mut arguments, mut argument) = (Vec::new(), TokenStream::new());
    while let Some(first) = list.first() {
        // A comma between `<` and `>` is part of a type, as in `<Pair<A, B>>::TEXT`.
        let (piece, rest) = list.split_at(angle_brackets_len(list).max(1));
        if is_punct(first, ',') {
            arguments.push(ungrouped(std::mem::take(&mut argument)));
        } else {
            argument.extend(stream(piece));
        }
        list = rest;
    }
    if !argument.is_empty() {
        arguments.push(ungrouped(argument));
    }
    arguments
}

/// Removes enclosing parentheses, and the invisible group around an argument that a macro has
/// passed on.
pub(crate) fn ungrouped(tokens: TokenStream) -> TokenStream {
    match trees(&tokens).as_slice() {
        [TokenTree::Group(group)]
            if matches!(group.delimiter(), Delimiter::None | Delimiter::Parenthesis)
                && !group.stream().is_empty() =>
        {
            ungrouped(group.stream())
        }
        _ => tokens,
    }
}
