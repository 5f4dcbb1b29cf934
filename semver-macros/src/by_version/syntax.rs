//! Takes a `match` apart without parsing its expressions, which would need `syn`'s `full`.
//!
//! Every `=>` between the braces belongs to an arm, since those of an inner `match` are in a group.
//! An arm's body runs up to the first `,` or block that the head of another arm follows.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

use crate::arguments::error;
use crate::tokens::{is_punct, is_word, leaves, split, stream, trees, ungrouped};

pub(super) struct Match {
    /// The word `match`, for errors about the whole.
    pub keyword: TokenStream,
    pub scrutinee: TokenStream,
    pub arms: Vec<Arm>,
    pub include_prerelease: bool,
    pub covers: Option<TokenStream>,
}

pub(super) struct Arm {
    pub attributes: TokenStream,
    /// Those of the attributes that may take the arm out.
    pub conditions: TokenStream,
    /// Each is a literal or `_`.
    pub patterns: Vec<TokenTree>,
    pub guard: Option<TokenStream>,
    /// From the `=>` on, with any comma.
    pub body: TokenStream,
}

impl Match {
    pub(super) fn parse(input: &[TokenTree]) -> syn::Result<Self> {
        // Another macro may have passed the `match` on as one expression.
        let mut tokens = trees(&ungrouped(stream(&input[..input.len().min(1)])));
        tokens.extend_from_slice(input.get(1..).unwrap_or_default());

        let is_arms = |at: usize| match &tokens[at] {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                let inside = trees(&group.stream());
                let has_arrow = arrow(&inside, 0).is_some();
                tokens
                    .get(at + 1)
                    .is_none_or(|next| is_punct(next, ',') && (has_arrow || inside.is_empty()))
            }
            _ => false,
        };
        let braces = (2..tokens.len()).find(|&at| is_arms(at) && is_word(&tokens[0], "match"));
        let Some((at, TokenTree::Group(arms))) = braces.map(|at| (at, &tokens[at])) else {
            let why =
                "expected `match version { \"range\" => .. }`, and then any options after a comma";
            return Err(error(&stream(&tokens), why.into()));
        };
        let mut parsed = Self {
            keyword: stream(&tokens[..1]),
            scrutinee: stream(&tokens[1..at]),
            arms: parse_arms(&trees(&arms.stream()))?,
            include_prerelease: false,
            covers: None,
        };
        for option in split(tokens.get(at + 2..).unwrap_or_default()) {
            parsed.set_option(&option)?;
        }
        Ok(parsed)
    }

    fn set_option(&mut self, option: &TokenStream) -> syn::Result<()> {
        let is_repeat = match trees(option).as_slice() {
            [name] if is_word(name, "include_prerelease") => {
                std::mem::replace(&mut self.include_prerelease, true)
            }
            [name, equals, range @ ..]
                if is_word(name, "covers") && is_punct(equals, '=') && !range.is_empty() =>
            {
                if let [TokenTree::Literal(text)] = &trees(&ungrouped(stream(range)))[..] {
                    return Err(error(
                        option,
                        format!("expected a constant `Range`: write `covers = range!({text})`"),
                    ));
                }
                self.covers.replace(stream(range)).is_some()
            }
            _ => {
                let why = format!(
                    "unknown option `{option}`: expected `include_prerelease` or `covers = RANGE`"
                );
                return Err(error(option, why));
            }
        };
        if is_repeat { Err(error(option, "this option is given twice".into())) } else { Ok(()) }
    }
}

fn parse_arms(mut rest: &[TokenTree]) -> syn::Result<Vec<Arm>> {
    let mut arms = Vec::new();
    while !rest.is_empty() {
        let Some(start) = arrow(rest, 0) else {
            return Err(error(&stream(rest), "expected an arm, such as `\"^1.2\" => ..`".into()));
        };
        let Some(mut arm) = head(&rest[..start]) else { return Err(not_a_head(&rest[..start])) };
        let end = match arrow(rest, start + 2) {
            Some(next) => start + 2 + body_len(&rest[start + 2..next])?,
            None => rest.len(),
        };
        if rest[start + 2..end].first().is_none_or(|first| is_punct(first, ',')) {
            return Err(error(
                &stream(&rest[start..end]),
                "expected an expression after `=>`".into(),
            ));
        }
        arm.body = stream(&rest[start..end]);
        arms.push(arm);
        rest = &rest[end..];
    }
    Ok(arms)
}

/// Where the next `=>` is.
fn arrow(tokens: &[TokenTree], from: usize) -> Option<usize> {
    (from..tokens.len()).find(|&at| match &tokens[at..] {
        [TokenTree::Punct(equals), greater, ..] => {
            equals.as_char() == '=' && equals.spacing() == Spacing::Joint && is_punct(greater, '>')
        }
        _ => false,
    })
}

/// How many of the tokens between two arrows are the first arm's.
fn body_len(tokens: &[TokenTree]) -> syn::Result<usize> {
    let mut last_end = None;
    for len in 1..=tokens.len() {
        let may_end = match &tokens[len - 1] {
            TokenTree::Group(group) => {
                matches!(group.delimiter(), Delimiter::Brace | Delimiter::None)
            }
            other => is_punct(other, ','),
        };
        if may_end && head(&tokens[len..]).is_some() {
            return Ok(len);
        }
        last_end = if may_end && len < tokens.len() { Some(len) } else { last_end };
    }
    Err(match (last_end, (1..tokens.len()).find(|&len| head(&tokens[len..]).is_some())) {
        (None, Some(len)) => error(&stream(&tokens[len..]), "expected `,` before this arm".into()),
        _ => not_a_head(&tokens[last_end.unwrap_or(0)..]),
    })
}

fn not_a_head(tokens: &[TokenTree]) -> syn::Error {
    let found = stream(tokens);
    error(&found, format!("expected a range in quotes or `_`, found `{found}`"))
}

/// The arm that these tokens start, if they are attributes, patterns and at most a guard.
fn head(mut tokens: &[TokenTree]) -> Option<Arm> {
    let (mut attributes, mut conditions) = (TokenStream::new(), TokenStream::new());
    while let [hash, TokenTree::Group(attribute), rest @ ..] = tokens {
        if !is_punct(hash, '#') {
            break;
        }
        attributes.extend(stream(&tokens[..2]));
        // Also within `cfg_attr`.
        if leaves(&attribute.stream()).iter().any(|leaf| is_word(leaf, "cfg")) {
            conditions.extend(stream(&tokens[..2]));
        }
        tokens = rest;
    }
    let mut patterns = Vec::new();
    let guard = match take_patterns(tokens, &mut patterns)? {
        [] => None,
        [keyword, guard @ ..] if is_word(keyword, "if") && !guard.is_empty() => Some(stream(guard)),
        _ => return None,
    };
    Some(Arm { attributes, conditions, patterns, guard, body: TokenStream::new() })
}

/// Takes patterns with `|` between them, and gives what follows.
fn take_patterns<'a>(
    mut tokens: &'a [TokenTree],
    patterns: &mut Vec<TokenTree>,
) -> Option<&'a [TokenTree]> {
    loop {
        let (first, rest) = match tokens {
            [bar, first, rest @ ..] if is_punct(bar, '|') => (first, rest),
            _ => tokens.split_first()?,
        };
        match first {
            TokenTree::Group(group)
                if matches!(group.delimiter(), Delimiter::None | Delimiter::Parenthesis) =>
            {
                take_patterns(&trees(&group.stream()), patterns).filter(|rest| rest.is_empty())?;
            }
            TokenTree::Literal(_) => patterns.push(first.clone()),
            _ if is_word(first, "_") => patterns.push(first.clone()),
            _ => return None,
        }
        if !rest.first().is_some_and(|next| is_punct(next, '|')) {
            return Some(rest);
        }
        tokens = rest;
    }
}
