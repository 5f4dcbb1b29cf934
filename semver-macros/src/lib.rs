//! The `version!` and `range!` macros of `static-semver`.
//!
//! Most programs depend on `static-semver`, which documents them in full. They also work with just
//! this crate and `semver-runtime`, under that name and of the same version:
//!
//! ```
//! use semver_macros::{range, version};
//! use semver_runtime::Range;
//!
//! const SUPPORTED: Range = range!("^1.2 || ~0.4");
//! const _: () = assert!(SUPPORTED.matches(&version!("1.9.0")));
//! ```

#![forbid(unsafe_code)]

mod arguments;
mod emit;
mod string;
mod tokens;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use semver_runtime::__private::{parse_range, parse_version};
use semver_runtime::{Error, ErrorKind};

use crate::arguments::{Arguments, error};
use crate::emit::Emitter;

/// A `Version` from a string, parsed at compile time.
#[proc_macro]
pub fn version(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand(input.into(), expand_version, Emitter::failed_version)
}

/// A `Range` from a string, parsed and desugared at compile time.
#[proc_macro]
pub fn range(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand(input.into(), expand_range, Emitter::failed_range)
}

fn expand(
    input: TokenStream,
    expander: fn(&Arguments) -> syn::Result<TokenStream>,
    failed: fn(&Emitter, TokenStream) -> TokenStream,
) -> proc_macro::TokenStream {
    let arguments = Arguments::parse(&input);
    let expanded = expander(&arguments);
    expanded.unwrap_or_else(|error| failed(&arguments.emitter, error.into_compile_error())).into()
}

fn expand_version(arguments: &Arguments) -> syn::Result<TokenStream> {
    let Arguments { emitter, text: tokens, .. } = arguments;
    let text = string::evaluate(tokens).map_err(|why| error(tokens, why))?;
    arguments.no_options()?;
    let Some(text) = text else { return Ok(emitter.const_version(tokens)) };
    match parse_version(&text) {
        Ok(version) => Ok(constant(arguments, quote!(Version), emitter.version(&version))),
        Err(fault) => Err(error(tokens, explain(&fault))),
    }
}

fn expand_range(arguments: &Arguments) -> syn::Result<TokenStream> {
    let Arguments { emitter, text: tokens, .. } = arguments;
    let Some(text) = string::evaluate(tokens).map_err(|why| error(tokens, why))? else {
        let why = "expected a string literal, `env!`, `concat!` or `include_str!` \
                   (with an absolute path before Rust 1.88)\n\
                   help: `range!` cannot see the value of other expressions; use `Range::parse`";
        return Err(error(tokens, why.into()));
    };
    match parse_range(&text, arguments.include_prerelease()?) {
        Ok(range) => Ok(constant(arguments, quote!(Range), emitter.range(&range))),
        Err(fault) => Err(error(tokens, explain(&fault))),
    }
}

/// Gives `value` an item of its own. Thousands of bare struct literals in one function would take
/// the compiler quadratic time and memory.
fn constant(arguments: &Arguments, kind: TokenStream, value: TokenStream) -> TokenStream {
    let Arguments { emitter: Emitter { runtime }, text, .. } = arguments;
    // The compiler rebuilds only for the variables and files that it has read itself.
    let watch = match tokens::trees(text)[..] {
        [TokenTree::Literal(_)] => TokenStream::new(),
        _ => quote!(const _: &::core::primitive::str = #text;),
    };
    quote!({
        #watch
        const LITERAL: #runtime::#kind = #value;
        LITERAL
    })
}

/// Spans inside a literal are unstable, so the caret is drawn in the message.
fn explain(error: &Error) -> String {
    match error.kind() {
        ErrorKind::RangeAsVersion => format!("{error:#}\nhelp: for a range, use `range!`"),
        _ => format!("{error:#}"),
    }
}
