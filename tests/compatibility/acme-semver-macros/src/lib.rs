//! An unrelated macro crate whose name ends as ours does.

use proc_macro::{Literal, TokenStream, TokenTree};

#[proc_macro]
pub fn name(_: TokenStream) -> TokenStream {
    TokenTree::from(Literal::string("acme")).into()
}
