//! Keeps the fragments of another macro, such as its `$e:expr`, what they are.
//!
//! Once a procedural macro has taken a stream apart, the compiler no longer sees the grouping of
//! the fragments at its top level, and `$e * 2` becomes `1 + 2 * 2`. Parentheses are no cure, since
//! a fragment may also be a type, a path, a pattern or a block, and nothing tells which.
//!
//! A stream that is only passed on stays whole. So where there are such fragments, the macro runs
//! twice: it has a `macro_rules!` put each token in brackets, and then passes on what is in those.

use std::{env, vec};

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;

use super::arms::is_block_like;
use crate::emit::Emitter;
use crate::tokens::{as_group, is_arrow, is_punct, trees};

/// Takes streams apart. Both runs open the same streams, in the same order.
pub(super) enum Opener {
    First { opened: Vec<TokenStream>, has_harmed: bool },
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
            _ => Self::First { opened: Vec::new(), has_harmed: false },
        }
    }

    pub(super) fn open(&mut self, stream: &TokenStream) -> Vec<TokenTree> {
        match self {
            Self::First { opened, has_harmed } => {
                let tokens = trees(stream);
                *has_harmed |= (0..tokens.len()).any(|at| needs_grouping(&tokens, at));
                opened.push(stream.clone());
                tokens
            }
            Self::Second { bracketed } => {
                bracketed.next().map_or(Vec::new(), |list| unbracket(&list))
            }
        }
    }

    /// The call that leads to the second run, if that is needed.
    pub(super) fn second_run(&self, root: Option<&TokenTree>) -> Option<TokenStream> {
        let Self::First { opened, has_harmed: true } = self else { return None };
        let runtime = Emitter::new(root).runtime;
        let (callback, first) = match root {
            Some(root) => (quote!(#runtime::by_version), quote!(@ #root)),
            None => {
                let name = own_name();
                (quote!(::#name::by_version), quote!())
            }
        };
        Some(quote!(#runtime::bracket_each!((#callback) (#first) #([#opened])*)))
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

/// Whether the token `at` is a fragment whose bare tokens could mean something else.
fn needs_grouping(tokens: &[TokenTree], at: usize) -> bool {
    let Some(fragment) = as_group(&tokens[at], Delimiter::None) else { return false };
    let inside = trees(&fragment.stream());
    let is_whole_body = is_arrow(&tokens[at.saturating_sub(2)..])
        && tokens.get(at + 1).is_none_or(|next| is_punct(next, ','));
    // Bare tokens can do more in two cases: a `$s:stmt` can be a body, and a `$p:path` can go on.
    if inside.len() < 2 || is_expression_path(&inside) {
        // After `as $t`, this would open generic arguments.
        return tokens.get(at + 1).is_some_and(|next| is_punct(next, '<'));
    }
    !is_whole_body || is_block_like(&inside) || inside.iter().any(|tree| is_punct(tree, '<'))
}

/// Whether `tokens` are such as `a::b` or `Vec::<u8>`.
fn is_expression_path(tokens: &[TokenTree]) -> bool {
    let (mut depth, mut may_go_on) = (0, true);
    tokens.iter().all(|tree| {
        let is_colon = is_punct(tree, ':');
        let is_part = is_punct(tree, '<') || matches!(tree, TokenTree::Ident(_));
        let fits = depth > 0 || is_colon || (is_part && may_go_on);
        depth += i32::from(is_punct(tree, '<')) - i32::from(is_punct(tree, '>'));
        may_go_on = is_colon;
        fits
    })
}

/// The name of this crate for one that uses it directly, from `--extern name=file`.
fn own_name() -> Ident {
    let renamed = env::args_os().find_map(|argument| {
        let (name, file) = argument.to_str()?.split_once('=')?;
        let is_ours = file.rsplit(['/', '\\']).next()?.contains("semver_macros-");
        syn::parse_str(is_ours.then_some(name)?).ok()
    });
    renamed.unwrap_or_else(|| Ident::new("semver_macros", Span::call_site()))
}
