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

use proc_macro2::TokenStream;
use quote::quote;
use semver_runtime::__private::{parse_range, parse_version};
use semver_runtime::{Error, ErrorKind};

use crate::arguments::Arguments;
use crate::emit::Emitter;

/// A `Version` from a string, parsed at compile time.
#[proc_macro]
pub fn version(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand(input.into(), expand_version)
}

/// A `Range` from a string, parsed and desugared at compile time.
#[proc_macro]
pub fn range(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand(input.into(), expand_range)
}

fn expand(
    input: TokenStream,
    expander: fn(&Arguments) -> syn::Result<TokenStream>,
) -> proc_macro::TokenStream {
    let expanded = Arguments::split(input).and_then(|arguments| expander(&arguments));
    expanded.unwrap_or_else(syn::Error::into_compile_error).into()
}

fn expand_version(arguments: &Arguments) -> syn::Result<TokenStream> {
    let emitter = Emitter { runtime: &arguments.runtime };
    let Some(text) = string::evaluate(&arguments.text)? else {
        return Ok(emitter.const_version(&arguments.constant()?));
    };
    arguments.no_options()?;
    let version = parse_version(&text).map_err(|error| arguments.error(explain(&error, &text)))?;
    Ok(watching(&arguments.text, emitter.version(&version)))
}

fn expand_range(arguments: &Arguments) -> syn::Result<TokenStream> {
    let Some(text) = string::evaluate(&arguments.text)? else {
        return Err(arguments.error(
            "expected a string literal, `env!`, `concat!` or `include_str!`\n\
             help: `range!` cannot see the value of other expressions; use `Range::parse`",
        ));
    };
    let range = parse_range(&text, arguments.include_prerelease()?)
        .map_err(|error| arguments.error(explain(&error, &text)))?;
    Ok(watching(&arguments.text, Emitter { runtime: &arguments.runtime }.range(&range)))
}

/// The compiler rebuilds only for the variables and files that it has read itself.
fn watching(text: &TokenStream, value: TokenStream) -> TokenStream {
    if string::is_literal(text) {
        return value;
    }
    quote!({
        const _: &::core::primitive::str = #text;
        #value
    })
}

/// Spans inside a literal are unstable, so the caret is drawn in the message.
fn explain(error: &Error, text: &str) -> String {
    match error.kind() {
        ErrorKind::RangeAsVersion => format!("{error:#}\nhelp: write `range!({:?})`", text.trim()),
        _ => format!("{error:#}"),
    }
}
