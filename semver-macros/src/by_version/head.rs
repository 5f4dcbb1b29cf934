//! What stands before an arm's `=>`: attributes, a pattern and a guard.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;

use super::attributes::Attributes;
use super::path::{path_len, with_turbofish};
use crate::mistake::{Mistake, Report};
use crate::string;
use crate::tokens::{is_in_capitals, is_name, is_punct, is_word, stream, trees};

#[derive(Default)]
pub(super) struct Head {
    pub attributes: Attributes,
    pub pattern: TokenStream,
    pub alternatives: Vec<Alternative>,
    pub guard: Option<TokenStream>,
}

pub(super) struct Alternative {
    /// The names that the alternative binds, each with any `ref` or `mut`.
    pub names: Vec<TokenStream>,
    pub tokens: TokenStream,
    pub kind: Kind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// `_` or a name.
    Any,
    /// A literal, or one of the compiler's macros for strings.
    Text,
    /// A constant `Range`: a name in capitals, a path, or any other macro.
    Constant,
}

impl Head {
    /// Returns whether `tokens` have the shape of a head.
    pub(super) fn is_valid(tokens: &[TokenTree]) -> bool {
        let mut head = Self::default();
        let tokens = head.attributes.take(tokens);
        take_pattern(tokens, &[], &mut head.alternatives)
            .is_some_and(|rest| rest.first().is_none_or(|word| is_word(word, "if")))
    }

    pub(super) fn parse(
        tokens: &[TokenTree],
        arrow: &[TokenTree],
        errors: &mut Vec<Report>,
    ) -> Self {
        let (mut head, _) = Self::salvage(tokens);
        if head.pattern.is_empty() {
            errors.push(Mistake::NoArm.at(&stream(arrow)));
        } else if !Self::is_valid(tokens) {
            // The `Some` of `Some(_)` is not a constant, and must not get a second error.
            head.alternatives.retain(|alternative| alternative.kind != Kind::Constant);
            errors.push(Mistake::NotAPattern(head.pattern.clone()).at(&head.pattern));
        } else if let Some(name) = head.names().iter().find(|name| is_ref_mut(name)) {
            errors.push(Mistake::RefMut.at(name));
        } else if head.has_uneven_names() {
            errors.push(Mistake::UnevenNames.at(&head.pattern));
        } else if head.guard.as_ref().is_some_and(TokenStream::is_empty) {
            errors.push(Mistake::NoGuard.at(&stream(&tokens[tokens.len() - 1..])));
        }
        head
    }

    /// Reads as much of a head as there is. If there is no guard, it also returns the tokens after
    /// the pattern.
    pub(super) fn salvage(tokens: &[TokenTree]) -> (Self, &[TokenTree]) {
        let mut head = Self::default();
        let tokens = head.attributes.take(tokens);
        let rest = take_pattern(tokens, &[], &mut head.alternatives).unwrap_or_default();
        let guard = tokens.iter().position(|word| is_word(word, "if"));
        head.pattern = stream(&tokens[..guard.unwrap_or(tokens.len())]);
        head.guard = guard.map(|at| stream(&tokens[at + 1..]));
        (head, if guard.is_some() { &[] } else { rest })
    }

    /// Returns the names that the arm binds.
    pub(super) fn names(&self) -> &[TokenStream] {
        let named = self.alternatives.iter().find(|alternative| !alternative.names.is_empty());
        named.map_or(&[], |alternative| &alternative.names)
    }

    fn has_uneven_names(&self) -> bool {
        let text = |names: &[TokenStream]| quote!(#(#names)*).to_string();
        self.alternatives.iter().any(|alternative| text(&alternative.names) != text(self.names()))
    }
}

/// Reads alternatives with `|` between them, each of which binds `names`, and returns the tokens
/// after them.
fn take_pattern<'a>(
    mut tokens: &'a [TokenTree],
    names: &[TokenStream],
    alternatives: &mut Vec<Alternative>,
) -> Option<&'a [TokenTree]> {
    loop {
        let bar = usize::from(is_punct(tokens.first()?, '|'));
        tokens = take_alternative(&tokens[bar..], names.to_vec(), alternatives)?;
        if !tokens.first().is_some_and(|next| is_punct(next, '|')) {
            return Some(tokens);
        }
    }
}

fn take_alternative<'a>(
    tokens: &'a [TokenTree],
    mut names: Vec<TokenStream>,
    alternatives: &mut Vec<Alternative>,
) -> Option<&'a [TokenTree]> {
    let modes =
        tokens.iter().take_while(|word| is_word(word, "ref") || is_word(word, "mut")).count();
    let (kind, len) = match (&tokens[path_len(tokens)..], &tokens[modes..]) {
        ([bang, TokenTree::Group(_), rest @ ..], _) if is_punct(bang, '!') => {
            let len = tokens.len() - rest.len();
            let is_text = string::is_built_in(&stream(&tokens[..len]));
            (if is_text { Kind::Text } else { Kind::Constant }, len)
        }
        (rest, _) if rest.len() + 1 < tokens.len() => (Kind::Constant, tokens.len() - rest.len()),
        (_, [name, ..]) if is_name(name) && is_in_capitals(name) => {
            (modes == 0).then_some((Kind::Constant, 1))?
        }
        (_, [name, rest @ ..]) if is_name(name) => {
            names.push(stream(&tokens[..=modes]));
            if rest.first().is_some_and(|at| is_punct(at, '@')) {
                return take_alternative(&rest[1..], names, alternatives);
            }
            (Kind::Any, modes + 1)
        }
        _ => match tokens.first()? {
            TokenTree::Group(group)
                if matches!(group.delimiter(), Delimiter::None | Delimiter::Parenthesis) =>
            {
                let inside = with_turbofish(&trees(&group.stream()));
                let is_whole = take_pattern(&inside, &names, alternatives)?.is_empty();
                return is_whole.then_some(&tokens[1..]);
            }
            TokenTree::Literal(_) => (Kind::Text, 1),
            wildcard if is_word(wildcard, "_") => (Kind::Any, 1),
            _ => return None,
        },
    };
    alternatives.push(Alternative { names, tokens: stream(&tokens[..len]), kind });
    Some(&tokens[len..])
}

fn is_ref_mut(binding: &TokenStream) -> bool {
    matches!(trees(binding).as_slice(), [first, second, _] if is_word(first, "ref") && is_word(second, "mut"))
}
