//! The value of a string literal, or of `concat!`, `env!`, `include_str!` or `stringify!`.
//!
//! A procedural macro receives these calls unexpanded. The `macro-string` crate does this job, but
//! refuses a relative path in `include_str!` and a qualified name such as `core::env!`.
//!
//! The result is a guess: the macro may be shadowed, and a relative path may start from another
//! folder.

use std::path::PathBuf;
use std::{env, fs};

use proc_macro2::{Group, TokenStream, TokenTree};
use syn::Lit;

use crate::mistake::Mistake;
use crate::tokens::{is_punct, split, trees};

/// Returns the string that `tokens` stand for, or `None` if only the compiler can know it.
pub(crate) fn evaluate(tokens: &TokenStream) -> Result<Option<String>, Mistake> {
    match trees(tokens).as_slice() {
        [TokenTree::Literal(literal), rest @ ..] => match (Lit::new(literal.clone()), rest) {
            (Lit::Str(string), []) if string.suffix().is_empty() => {
                return Ok(Some(string.value()));
            }
            (Lit::Str(_), [dot, ..]) if is_punct(dot, '.') => return Ok(None),
            _ => {}
        },
        [.., TokenTree::Ident(name), _, TokenTree::Group(arguments)] if is_built_in(tokens) => {
            return call(&name.to_string(), arguments);
        }
        [TokenTree::Punct(operator), ..] if matches!(operator.as_char(), '^' | '~' | '>' | '=') => {
        }
        [] => return Err(Mistake::NoString),
        _ => return Ok(None),
    }
    Err(Mistake::NotAString(tokens.clone()))
}

/// Returns whether `tokens` look like a call of one of the compiler's macros for strings.
pub(crate) fn is_built_in(tokens: &TokenStream) -> bool {
    let trees = trees(tokens);
    let [path @ .., TokenTree::Ident(name), bang, TokenTree::Group(_)] = trees.as_slice() else {
        return false;
    };
    is_punct(bang, '!')
        && is_standard(path)
        && matches!(name.to_string().as_str(), "concat" | "env" | "include_str" | "stringify")
}

/// Returns whether the path before a macro's name is empty, `core::` or `std::`.
fn is_standard(path: &[TokenTree]) -> bool {
    match path {
        [TokenTree::Ident(root), _, _] | [_, _, TokenTree::Ident(root), _, _] => {
            root == "core" || root == "std"
        }
        _ => path.is_empty(),
    }
}

fn call(name: &str, group: &Group) -> Result<Option<String>, Mistake> {
    let all = split(&trees(&group.stream()));
    let arguments = match name {
        "stringify" => return Ok(Some(group.stream().to_string())),
        "concat" => &all[..],
        "env" | "include_str" if !all.is_empty() => &all[..1],
        _ => return Ok(None),
    };
    let mut text = String::new();
    for argument in arguments {
        let Some(piece) = piece(argument)? else { return Ok(None) };
        text += &piece;
    }
    match name {
        "env" => variable(&text, all.get(1)).map(Some),
        "include_str" => file(text, group).map(Some),
        _ => Ok(Some(text)),
    }
}

/// Evaluates one argument of a built-in macro. `concat!` also takes numbers, characters and
/// booleans.
fn piece(tokens: &TokenStream) -> Result<Option<String>, Mistake> {
    Ok(Some(match syn::parse2(tokens.clone()) {
        Ok(Lit::Int(number)) => number.base10_digits().into(),
        Ok(Lit::Float(number)) => number.base10_digits().into(),
        Ok(Lit::Char(character)) => character.value().into(),
        Ok(Lit::Bool(boolean)) => boolean.value.to_string(),
        _ => return evaluate(tokens),
    }))
}

fn variable(name: &str, message: Option<&TokenStream>) -> Result<String, Mistake> {
    env::var(name).map_err(|cause| match message.map(evaluate) {
        Some(Ok(Some(message))) => Mistake::UsersOwn(message),
        _ => Mistake::NoVariable { name: name.into(), cause },
    })
}

fn file(name: String, call: &Group) -> Result<String, Mistake> {
    let mut path = PathBuf::from(&name);
    let is_relative = path.is_relative();
    if is_relative {
        let source = source_file(call).ok_or(Mistake::NoCallingFile(name))?;
        path = source.with_file_name("").join(path);
    }
    match fs::read_to_string(&path) {
        Ok(text) => Ok(text),
        Err(cause) if is_relative => Err(Mistake::NoRelativeFile { path, cause }),
        Err(cause) => Err(Mistake::NoFile { path, cause }),
    }
}

/// Returns the file that a call is written in. rust-analyzer and Rust before 1.88 do not tell.
#[allow(clippy::incompatible_msrv, dead_code, unstable_name_collisions)]
fn source_file(call: &Group) -> Option<PathBuf> {
    // Rust 1.88 and later have an inherent method of this name, which is chosen before this
    // fallback.
    trait Before1_88 {
        fn local_file(&self) -> Option<PathBuf> {
            None
        }
    }
    impl Before1_88 for proc_macro::Span {}

    call.span().unwrap().local_file()
}
