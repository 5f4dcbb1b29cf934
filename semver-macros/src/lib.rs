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
///
/// # Drop order before Rust 1.90
///
/// A plain `match` keeps the temporaries of the expression that it matches on until the end of the
/// statement. This macro drops them sooner, at the end of the `match`, if all of these hold:
///
/// - The compiler is older than Rust 1.90.
/// - You import the macro from this crate, and not from `static-semver`.
/// - You call it inside a macro of your own, and use an argument of that macro as part of a larger
///   expression, as in `"^1" => $e * 2`.
#[proc_macro]
pub fn by_version(input: TokenStream) -> TokenStream {
    by_version::expand(input.into()).into()
}
