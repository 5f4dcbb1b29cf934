//! The `version!`, `range!` and `by_version!` macros of `static-semver`.
//!
//! Most programs depend on `static-semver`, which documents these macros in full. They also work
//! with only this crate and `semver-runtime`, if that dependency is not renamed and has the same
//! version:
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
mod by_version;
mod emit;
mod literal;
mod mistake;
mod string;
mod tokens;
mod warning;

use proc_macro::TokenStream;

/// Parses a `Version` at compile time.
#[proc_macro]
pub fn version(input: TokenStream) -> TokenStream {
    literal::version(input.into()).into()
}

/// Parses and desugars a `Range` at compile time.
#[proc_macro]
pub fn range(input: TokenStream) -> TokenStream {
    literal::range(input.into()).into()
}

/// Matches a version against ranges, and checks the arms for gaps and for unreachable arms.
#[proc_macro]
pub fn by_version(input: TokenStream) -> TokenStream {
    by_version::expand(input.into()).into()
}
