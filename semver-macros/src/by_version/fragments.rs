//! Preserves the grouping of another macro's fragments, such as its `$e:expr`.
//!
//! Once a procedural macro has taken a stream apart, the compiler no longer sees the grouping of
//! the fragments at its top level, and `$e * 2` becomes `1 + 2 * 2`. Adding parentheses does not
//! work, because a fragment may also be a type, a path, a pattern or a block, and the macro cannot
//! tell which.
//!
//! A stream that is only passed on keeps its grouping. So if the input has such fragments, the
//! macro runs twice. The first run has a `macro_rules!` put each token in brackets, and the second
//! run passes on the stream inside each pair.

use std::{panic, vec};

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::path::{lacks_turbofish, path_len};
use crate::emit::Emitter;
use crate::tokens::{as_group, is_arrow, is_punct, is_word, trees, without_fragments};

/// Takes streams apart. Both runs open the same streams, in the same order.
pub(super) enum Opener {
    First { opened: Vec<TokenStream>, needs_second_run: bool },
    Second { bracketed: vec::IntoIter<TokenTree> },
}

impl Opener {
    pub(super) fn new(input: &TokenStream) -> Self {
        let input = match trees(input).as_slice() {
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Bracket => {
                trees(&group.stream())
            }
            all => all.to_vec(),
        };
        let mut rest = input.into_iter();
        match rest.next() {
            Some(at) if is_punct(&at, '@') => Self::Second { bracketed: rest },
            _ => Self::First { opened: Vec::new(), needs_second_run: false },
        }
    }

    pub(super) fn open(&mut self, stream: &TokenStream) -> Vec<TokenTree> {
        match self {
            Self::First { opened, needs_second_run } => {
                let tokens = trees(stream);
                *needs_second_run |= (0..tokens.len()).any(|at| needs_grouping(&tokens, at));
                opened.push(stream.clone());
                tokens
            }
            Self::Second { bracketed } => {
                bracketed.next().map_or(Vec::new(), |list| unbracket(&list))
            }
        }
    }

    /// Returns the macro call that starts the second run, if a second run is needed.
    pub(super) fn second_run(&self, root: Option<&TokenTree>) -> Option<TokenStream> {
        let Self::First { opened, needs_second_run: true } = self else { return None };
        let runtime = Emitter::new(root).runtime;
        let call = |callback: TokenStream, first: TokenStream| quote!(#runtime::bracket_each!((#callback) (#first) #([#opened])*));
        if let Some(root) = root {
            return Some(call(quote!(#runtime::by_version), quote!(@ #root)));
        }
        if let Some(this_crate) = this_crate() {
            return Some(call(quote!(#this_crate::by_version), quote!()));
        }
        // This works on any compiler, but needs a block. The block is in edition 2024 whatever the
        // user's edition is, so it drops the temporaries of the scrutinee sooner than a plain `match`.
        let again = quote_spanned!(Span::mixed_site()=> $crate::by_version!($($all)*));
        let (tokens, call) =
            (quote_spanned!(Span::mixed_site()=> $($all:tt)*), call(quote!(__again), quote!()));
        Some(quote!({ macro_rules! __again { (#tokens) => { #again } } #call }))
    }
}

fn unbracket(list: &TokenTree) -> Vec<TokenTree> {
    let inside = |tree: &TokenTree| as_group(tree, Delimiter::Bracket).map(Group::stream);
    let (mut tokens, mut sources) = (Vec::new(), Vec::new());
    for source in trees(&inside(list).unwrap_or_default()).iter().filter_map(inside) {
        tokens.append(&mut trees(&source));
        sources.resize(tokens.len(), source);
    }
    for (at, source) in sources.into_iter().enumerate() {
        if needs_grouping(&tokens, at) {
            // The compiler looks through this group, and finds the fragment itself.
            let mut whole = Group::new(Delimiter::None, source);
            whole.set_span(tokens[at].span());
            tokens[at] = whole.into();
        }
    }
    tokens
}

/// Returns whether the token `at` is a fragment whose tokens could mean something else without
/// their grouping.
fn needs_grouping(tokens: &[TokenTree], at: usize) -> bool {
    let Some(fragment) = as_group(&tokens[at], Delimiter::None) else { return false };
    let inside = trees(&fragment.stream());
    let (before, after) = (&tokens[..at], &tokens[at + 1..]);
    // Bare tokens can do more than a fragment here: a `$p:path` can go on, as in `$p::HOSTS`.
    if inside.len() < 2 || path_len(&inside) == inside.len() {
        // After `as $t`, a `<` would be read as the start of generic arguments.
        return after.first().is_some_and(|next| is_punct(next, '<'))
            || lacks_turbofish(&without_fragments(&fragment.stream()));
    }
    !stands_alone(before, after) || lacks_turbofish(&inside)
}

/// Returns whether the token between `before` and `after` is all of the `match`, its scrutinee, a
/// pattern, a guard, a body or the value of `covers`. No operator can then take a part of it.
fn stands_alone(before: &[TokenTree], after: &[TokenTree]) -> bool {
    let is_end = |rest: &[TokenTree]| rest.first().is_none_or(|next| is_punct(next, ','));
    let ends_pattern = is_arrow(after) || after.first().is_some_and(|next| is_word(next, "if"));
    match before {
        [] => is_end(after) || ends_pattern,
        [word] if is_word(word, "match") => after.get(1..).is_some_and(is_end),
        [.., word] if is_word(word, "if") => is_arrow(after),
        [.., word, equals] if is_word(word, "covers") && is_punct(equals, '=') => is_end(after),
        [.., last] if is_punct(last, ',') || is_punct(last, '@') => ends_pattern,
        _ => is_arrow(&before[before.len().saturating_sub(2)..]) && is_end(after),
    }
}

/// Returns the `$crate` of this crate, which works wherever and under whatever name the macro is
/// imported. Before Rust 1.90, making this token panics.
fn this_crate() -> Option<TokenStream> {
    let name =
        panic::catch_unwind(|| proc_macro::Ident::new("$crate", proc_macro::Span::mixed_site()));
    Some(proc_macro::TokenStream::from(proc_macro::TokenTree::from(name.ok()?)).into())
}
