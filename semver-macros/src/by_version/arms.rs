//! Finds where each arm starts and ends.
//!
//! Every top-level `=>` between the braces belongs to an arm, since those of an inner `match` are
//! inside a group. An arm's body ends at the first `,` or block that is followed by the head of
//! another arm.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::head::Head;
use crate::mistake::{Mistake, Report};
use crate::tokens::{as_group, is_arrow, is_name, is_punct, is_word, stream, trees};

pub(super) struct Arm {
    pub head: Head,
    /// The body without its comma. It is empty only after a mistake.
    pub body: TokenStream,
}

pub(super) fn parse(mut rest: &[TokenTree], errors: &mut Vec<Report>) -> Vec<Arm> {
    let mut arms = Vec::new();
    while !rest.is_empty() {
        let head = up_to_arrow(rest);
        let (arm, len) = match sure_end(head) {
            None if head.len() < rest.len() => with_arrow(rest, head.len(), errors),
            end => {
                let len = end.unwrap_or(rest.len());
                errors.push(Mistake::NoArm.at(&stream(&rest[..len])));
                (without_arrow(without_comma(&rest[..len])), len)
            }
        };
        arms.push(arm);
        rest = &rest[len..];
    }
    arms
}

/// Parses the first arm in `tokens`, and returns it with its length.
fn with_arrow(tokens: &[TokenTree], arrow: usize, errors: &mut Vec<Report>) -> (Arm, usize) {
    let head = Head::parse(&tokens[..arrow], &tokens[arrow..arrow + 2], errors);
    let rest = &tokens[arrow + 2..];
    let between = up_to_arrow(rest);
    let len = body_len(between, between.len() < rest.len());
    let (body, next) = (without_comma(&between[..len]), &between[len..]);
    if body.is_empty() {
        errors.push(Mistake::NoBody.at(&stream(&tokens[arrow..arrow + 2 + len])));
    } else if body.len() == len && !next.is_empty() && needs_comma(body) {
        errors.push(Mistake::NoComma.at(&stream(next)));
    }
    (Arm { head, body: stream(body) }, arrow + 2 + len)
}

/// Recovers what it can from an arm without `=>`, such as `"^1" if ready` or `"^1" -> body`.
fn without_arrow(tokens: &[TokenTree]) -> Arm {
    let (head, mut body) = Head::salvage(tokens);
    while body.first().is_some_and(|tree| "-=>:".chars().any(|character| is_punct(tree, character)))
    {
        body = &body[1..];
    }
    Arm { head, body: stream(body) }
}

fn up_to_arrow(tokens: &[TokenTree]) -> &[TokenTree] {
    &tokens[..(0..tokens.len()).find(|&at| is_arrow(&tokens[at..])).unwrap_or(tokens.len())]
}

fn without_comma(tokens: &[TokenTree]) -> &[TokenTree] {
    match tokens {
        [rest @ .., comma] if is_punct(comma, ',') => rest,
        _ => tokens,
    }
}

/// Counts the tokens after an arrow that belong to that arm's body. With `has_head`, the tokens end
/// in the head of the next arm.
fn body_len(tokens: &[TokenTree], has_head: bool) -> usize {
    let sure_end = sure_end(tokens);
    if !has_head {
        return sure_end.unwrap_or(tokens.len());
    }
    let may_end = |&len: &usize| match &tokens[len - 1] {
        TokenTree::Group(group) => matches!(group.delimiter(), Delimiter::Brace | Delimiter::None),
        other => is_punct(other, ','),
    };
    let is_head = |&len: &usize| Head::is_valid(&tokens[len..]);
    (1..sure_end.unwrap_or(tokens.len()))
        .filter(may_end)
        .find(is_head)
        .or(sure_end)
        // The remaining cases only recover from mistakes.
        .or_else(|| (1..tokens.len()).rfind(may_end))
        .or_else(|| (0..tokens.len()).find(is_head))
        .unwrap_or(tokens.len())
}

/// Returns the first position that no expression or head can continue past.
fn sure_end(tokens: &[TokenTree]) -> Option<usize> {
    // Only closures and generic arguments have commas outside a group.
    let mut may_have_commas = false;
    for (at, tree) in tokens.iter().enumerate() {
        may_have_commas |= is_punct(tree, '|') || is_punct(tree, '<');
        if is_punct(tree, ',') && !may_have_commas {
            return Some(at + 1);
        }
        if starts_head(tree) && ends_operand(&tokens[..at]) {
            return Some(at);
        }
    }
    None
}

/// Returns whether `tree` is a string, `_` or the start of an attribute.
fn starts_head(tree: &TokenTree) -> bool {
    is_word(tree, "_")
        || is_punct(tree, '#')
        || matches!(tree, TokenTree::Literal(text) if text.to_string().ends_with('"'))
}

/// Returns whether `tokens` end in a complete operand, so that another operand cannot follow.
fn ends_operand(tokens: &[TokenTree]) -> bool {
    match tokens {
        // An operand may follow a label, an attribute or `..`.
        [.., character, _] if is_punct(character, '\'') || is_punct(character, '#') => false,
        [.., first, second] if is_punct(first, '.') && is_punct(second, '.') => false,
        [.., first, second] if is_punct(first, ':') && is_punct(second, ':') => true,
        [.., TokenTree::Group(group)] => group.delimiter() != Delimiter::None,
        [.., TokenTree::Literal(_)] => true,
        [.., last] => is_name(last) || is_punct(last, '?') || is_punct(last, '.'),
        [] => false,
    }
}

fn needs_comma(body: &[TokenTree]) -> bool {
    match body {
        [.., first, second] if is_punct(first, '.') && is_punct(second, '.') => true,
        // The compiler will say what is missing after this operator, and one error is enough.
        [.., TokenTree::Punct(character)] => matches!(character.as_char(), '?' | '>'),
        [.., TokenTree::Group(last)] => {
            !(matches!(last.delimiter(), Delimiter::Brace | Delimiter::None) && is_block_like(body))
        }
        _ => true,
    }
}

/// Returns whether an expression starts with a block, an `if`, a loop or something similar.
pub(super) fn is_block_like(tokens: &[TokenTree]) -> bool {
    match tokens {
        [hash, _, rest @ ..] if is_punct(hash, '#') => is_block_like(rest),
        [TokenTree::Ident(word), ..] => {
            ["if", "match", "loop", "while", "for", "unsafe", "const", "try"]
                .iter()
                .any(|keyword| word == keyword)
        }
        [first, ..] => match as_group(first, Delimiter::None) {
            Some(fragment) => is_block_like(&trees(&fragment.stream())),
            None => as_group(first, Delimiter::Brace).is_some() || is_punct(first, '\''),
        },
        [] => false,
    }
}
