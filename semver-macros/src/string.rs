//! The value of a string literal, or of `concat!`, `env!`, `include_str!` or `stringify!`.
//!
//! A procedural macro gets these unexpanded. The `macro-string` crate does this job, but refuses a
//! relative path in `include_str!` and a qualified name such as `core::env!`.

use std::path::PathBuf;
use std::{env, fs};

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::Lit;

/// The string that `tokens` stand for, or `None` if only the compiler can know it.
pub(crate) fn evaluate(tokens: &TokenStream) -> syn::Result<Option<String>> {
    let tokens = ungrouped(tokens);
    match tokens.clone().into_iter().collect::<Vec<_>>().as_slice() {
        [TokenTree::Literal(literal)] => match Lit::new(literal.clone()) {
            Lit::Str(string) if string.suffix().is_empty() => Ok(Some(string.value())),
            _ => Err(not_a_string(&tokens)),
        },
        [path @ .., TokenTree::Punct(bang), TokenTree::Group(arguments)]
            if bang.as_char() == '!' =>
        {
            let path: String = path.iter().map(TokenTree::to_string).collect();
            let path = path.trim_start_matches("::");
            let name = path.strip_prefix("std::").or(path.strip_prefix("core::")).unwrap_or(path);
            call(name, arguments).map_err(|why| syn::Error::new_spanned(&tokens, why))
        }
        [TokenTree::Literal(literal), ..] if !matches!(Lit::new(literal.clone()), Lit::Str(_)) => {
            Err(not_a_string(&tokens))
        }
        [TokenTree::Punct(operator), ..] if matches!(operator.as_char(), '^' | '~' | '>' | '=') => {
            Err(not_a_string(&tokens))
        }
        _ => Ok(None),
    }
}

pub(crate) fn is_literal(tokens: &TokenStream) -> bool {
    matches!(ungrouped(tokens).into_iter().next(), Some(TokenTree::Literal(_)))
}

/// Takes off parentheses, and the invisible ones around an argument that a macro has passed on.
pub(crate) fn ungrouped(tokens: &TokenStream) -> TokenStream {
    let mut trees = tokens.clone().into_iter();
    match (trees.next(), trees.next()) {
        (Some(TokenTree::Group(group)), None)
            if matches!(group.delimiter(), Delimiter::None | Delimiter::Parenthesis)
                && !group.stream().is_empty() =>
        {
            ungrouped(&group.stream())
        }
        _ => tokens.clone(),
    }
}

fn not_a_string(tokens: &TokenStream) -> syn::Error {
    syn::Error::new_spanned(tokens, format!("expected a string in quotes, found `{tokens}`"))
}

fn call(name: &str, group: &Group) -> Result<Option<String>, String> {
    let tokens: Vec<TokenTree> = group.stream().into_iter().collect();
    let mut arguments = tokens
        .split(|token| matches!(token, TokenTree::Punct(comma) if comma.as_char() == ','))
        .filter(|tokens| !tokens.is_empty())
        .map(|tokens| piece(&tokens.iter().cloned().collect()));
    let mut first = || arguments.next().unwrap_or(Ok(None));
    match name {
        "stringify" => Ok(Some(group.stream().to_string())),
        "env" => first()?.map(|name| variable(&name)).transpose(),
        "include_str" => first()?.map(|path| file(path.into(), group)).transpose(),
        "concat" => arguments.collect(),
        _ => Ok(None),
    }
}

/// An argument of a built-in macro. `concat!` also takes numbers, characters and booleans.
fn piece(tokens: &TokenStream) -> Result<Option<String>, String> {
    Ok(Some(match syn::parse2(ungrouped(tokens)) {
        Ok(Lit::Int(number)) => number.base10_digits().into(),
        Ok(Lit::Float(number)) => number.base10_digits().into(),
        Ok(Lit::Char(character)) => character.value().into(),
        Ok(Lit::Bool(boolean)) => boolean.value.to_string(),
        _ => return evaluate(tokens).map_err(|error| error.to_string()),
    }))
}

fn variable(name: &str) -> Result<String, String> {
    env::var(name).map_err(|error| format!("cannot read `{name}` at compile time: {error}"))
}

fn file(mut path: PathBuf, call: &Group) -> Result<String, String> {
    if path.is_relative() {
        let source = source_file(call).ok_or(
            "this compiler does not tell macros where a relative path starts (Rust 1.88 does)\n\
             help: write `include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/…\"))`",
        )?;
        path = source.with_file_name("").join(path);
    }
    fs::read_to_string(&path).map_err(|error| format!("cannot read `{}`: {error}", path.display()))
}

/// The file that a call is written in.
#[allow(clippy::incompatible_msrv, dead_code, unstable_name_collisions)]
fn source_file(call: &Group) -> Option<PathBuf> {
    // Rust 1.88 has this method itself, and an inherent method is chosen first.
    trait Before1_88 {
        fn local_file(&self) -> Option<PathBuf> {
            None
        }
    }
    impl Before1_88 for proc_macro::Span {}

    call.span().unwrap().local_file()
}
