//! `version!` and `range!`.
//!
//! A macro cannot expand `env!` and its like, so it works out their text for itself. That text is
//! never trusted: `range!` has the compiler confirm it, and `version!` uses the compiler's own. That
//! also makes the compiler rebuild for a changed variable or file.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use semver_runtime::__private::{parse_range, parse_version};

use crate::arguments::{Arguments, error, explain};
use crate::string;
use crate::tokens::trees;

pub(crate) fn version(input: &TokenStream) -> TokenStream {
    let arguments = Arguments::parse(input);
    try_version(&arguments)
        .unwrap_or_else(|error| arguments.emitter.failed_version(error.into_compile_error()))
}

pub(crate) fn range(input: &TokenStream) -> TokenStream {
    let arguments = Arguments::parse(input);
    try_range(&arguments)
        .unwrap_or_else(|error| arguments.emitter.failed_range(error.into_compile_error()))
}

fn try_version(arguments: &Arguments) -> syn::Result<TokenStream> {
    let Arguments { emitter, text: tokens, .. } = arguments;
    let is_built_in = string::is_built_in(tokens);
    let text = match string::evaluate(tokens) {
        Err(why) if !is_built_in => return Err(error(tokens, why)),
        text => text.unwrap_or_default(),
    };
    arguments.no_options()?;
    let value = match text.as_deref().map(parse_version) {
        Some(Ok(version)) if !is_built_in => emitter.version(&version),
        Some(Err(fault)) if !is_built_in => return Err(error(tokens, explain(&fault))),
        Some(Err(fault)) => {
            let why = explain(&fault);
            emitter.const_version(&quote!(parse_doubtful(#tokens, #text, #why)))
        }
        _ => emitter.const_version(&quote!(parse_const(#tokens))),
    };
    // An item cannot see generic parameters.
    let may_be_generic =
        !is_built_in && !matches!(trees(tokens)[..], [TokenTree::Literal(_) | TokenTree::Ident(_)]);
    Ok(if may_be_generic { value } else { emitter.constant(&quote!(Version), &value) })
}

fn try_range(arguments: &Arguments) -> syn::Result<TokenStream> {
    let Arguments { emitter, text: tokens, .. } = arguments;
    let Some(text) = string::evaluate(tokens).map_err(|why| error(tokens, why))? else {
        let why = "expected a string literal, `env!`, `concat!` or `include_str!` \
                   (with an absolute path before Rust 1.88)\n\
                   help: `range!` cannot see the value of other expressions; use `Range::parse`";
        return Err(error(tokens, why.into()));
    };
    let value = match parse_range(&text, arguments.include_prerelease()?) {
        Ok(range) => emitter.constant(&quote!(Range), &emitter.range(&range)),
        Err(fault) => emitter.failed_range(error(tokens, explain(&fault)).into_compile_error()),
    };
    let runtime = &emitter.runtime;
    Ok(match trees(tokens)[..] {
        [TokenTree::Literal(_)] => value,
        _ => quote!({
            const _: () = #runtime::confirm(#tokens, #text);
            #value
        }),
    })
}
