//! Takes a `match` apart without parsing its expressions, which would need the `full` feature of
//! `syn`.
//!
//! Parsing goes on after any mistake, because an editor needs the user's code most while it is half
//! typed.

use std::mem;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::arms::{self, Arm};
use super::fragments::Opener;
use crate::mistake::{Mistake, Report};
use crate::tokens::{as_group, is_arrow, is_punct, is_word, split, stream, trees, ungrouped};

#[derive(Default)]
pub(super) struct Match {
    /// The keyword `match`. Errors about the whole expression point at it.
    pub keyword: TokenStream,
    pub scrutinee: TokenStream,
    pub arms: Vec<Arm>,
    pub include_prerelease: bool,
    pub covers: Option<TokenStream>,
}

impl Match {
    pub(super) fn parse(
        input: &TokenStream,
        opener: &mut Opener,
        errors: &mut Vec<Report>,
    ) -> Self {
        let mut tokens = opener.open(input);
        // Another macro may have passed the `match` on as one expression.
        if let Some(first @ TokenTree::Group(_)) = tokens.first() {
            let whole = ungrouped(first.clone().into());
            if trees(&whole).first().is_some_and(|word| is_word(word, "match")) {
                let mut opened = opener.open(&whole);
                opened.extend_from_slice(&tokens[1..]);
                tokens = opened;
            }
        }

        let start = usize::from(tokens.first().is_some_and(|word| is_word(word, "match")));
        let braces = find_arms(&tokens[start..]).map(|at| start + at);
        let end = braces.unwrap_or(tokens.len());
        let mut parsed = Self {
            keyword: stream(&tokens[..start]),
            scrutinee: split(&tokens[start..end]).into_iter().next().unwrap_or_default(),
            ..Self::default()
        };
        let mut is_whole = start == 1 && end > start;
        if let Some([TokenTree::Group(arms), rest @ ..]) = braces.map(|at| &tokens[at..]) {
            parsed.scrutinee = stream(&tokens[start..end]);
            parsed.arms = arms::parse(&opener.open(&arms.stream()), errors);
            match rest {
                [] => {}
                [comma, options @ ..] if is_punct(comma, ',') => {
                    for option in split(options) {
                        errors.extend(parsed.set_option(&option).err().map(|why| why.at(&option)));
                    }
                }
                _ => is_whole = false,
            }
        }
        if !is_whole || braces.is_none() {
            errors.push(Mistake::NoMatch.at(&stream(&tokens)));
        }
        parsed
    }

    fn set_option(&mut self, option: &TokenStream) -> Result<(), Mistake> {
        let is_repeat = match trees(option).as_slice() {
            [name] if is_word(name, "include_prerelease") => {
                mem::replace(&mut self.include_prerelease, true)
            }
            [name, equals, range @ ..]
                if is_word(name, "covers") && is_punct(equals, '=') && !range.is_empty() =>
            {
                let bare = ungrouped(stream(range));
                if let [TokenTree::Literal(_)] = trees(&bare)[..] {
                    return Err(Mistake::CoversText(bare));
                }
                self.covers.replace(stream(range)).is_some()
            }
            _ => return Err(Mistake::MatchOption(option.clone())),
        };
        if is_repeat { Err(Mistake::RepeatedOption) } else { Ok(()) }
    }
}

/// Returns the position of the braces around the arms. The scrutinee and `covers` may have braces
/// too.
fn find_arms(tokens: &[TokenTree]) -> Option<usize> {
    let mut last = None;
    for (at, tree) in tokens.iter().enumerate() {
        let Some(braces) = as_group(tree, Delimiter::Brace) else { continue };
        let inside = trees(&braces.stream());
        let has_arms = inside.is_empty() || (0..inside.len()).any(|at| is_arrow(&inside[at..]));
        if has_arms && tokens.get(at + 1).is_some_and(|next| is_punct(next, ',')) {
            return Some(at);
        }
        last = Some(at);
    }
    last
}
