//! The `version!`, `range!` and `by_version!` macros of `static-semver`.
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
mod by_version;
mod emit;
mod literal;
mod mistake;
mod string;
mod tokens;

use proc_macro::TokenStream;

/// A `Version` from a string, parsed at compile time.
#[proc_macro]
pub fn version(input: TokenStream) -> TokenStream {
    literal::version(input.into()).into()
}

/// A `Range` from a string, parsed and desugared at compile time.
#[proc_macro]
pub fn range(input: TokenStream) -> TokenStream {
    literal::range(input.into()).into()
}

/// A `match` on a version whose patterns are ranges, checked for gaps and for shadowed arms.
#[proc_macro]
pub fn by_version(input: TokenStream) -> TokenStream {
    by_version::expand(input.into()).into()
}
