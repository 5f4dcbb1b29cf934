//! The tokens between the macro's parentheses.

use std::fmt::Display;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

use crate::string::ungrouped;

pub(crate) struct Arguments {
    /// The path of the runtime's `__private` module.
    pub runtime: TokenStream,
    pub text: TokenStream,
    /// All that follows the text, with its commas.
    rest: Vec<TokenTree>,
}

impl Arguments {
    /// `static-semver` puts `@ $crate` first, so that it works under any name.
    pub(crate) fn split(input: TokenStream) -> syn::Result<Self> {
        let mut tokens = input.into_iter().peekable();
        let runtime = match tokens.next_if(|token| is_punct(token, '@')).and_then(|_| tokens.next())
        {
            Some(root) => quote!(#root::__private),
            None => quote!(::semver_runtime::__private),
        };
        let text: TokenStream =
            std::iter::from_fn(|| tokens.next_if(|token| !is_punct(token, ','))).collect();
        if text.is_empty() {
            return Err(syn::Error::new(Span::call_site(), "expected a string, found nothing"));
        }
        Ok(Self { runtime, text, rest: tokens.collect() })
    }

    /// An error on the text.
    pub(crate) fn error(&self, message: impl Display) -> syn::Error {
        syn::Error::new_spanned(ungrouped(&self.text), message)
    }

    pub(crate) fn include_prerelease(&self) -> syn::Result<bool> {
        let mut options = self.options();
        let first = options.next_if(|option| option.to_string() == "include_prerelease");
        match options.next() {
            None => Ok(first.is_some()),
            Some(option) if first.is_some() && option.to_string() == "include_prerelease" => {
                Err(syn::Error::new_spanned(option, "`include_prerelease` is given twice"))
            }
            Some(option) => Err(unknown_option(&option, "the only option is `include_prerelease`")),
        }
    }

    pub(crate) fn no_options(&self) -> syn::Result<()> {
        self.options()
            .next()
            .map_or(Ok(()), |option| Err(unknown_option(&option, "`version!` has no options")))
    }

    /// The arguments as one expression, which may have commas between `<` and `>`.
    pub(crate) fn constant(&self) -> syn::Result<TokenStream> {
        let Self { text, rest, .. } = self;
        if !text.clone().into_iter().any(|token| is_punct(&token, '<')) {
            return self.no_options().map(|()| text.clone());
        }
        let rest = rest
            .iter()
            .take(rest.iter().rposition(|token| !is_punct(token, ',')).map_or(0, |last| last + 1));
        Ok(quote!(#text #(#rest)*))
    }

    fn options(&self) -> std::iter::Peekable<impl Iterator<Item = TokenStream>> {
        let options =
            self.rest.split(|token| is_punct(token, ',')).filter(|tokens| !tokens.is_empty());
        options.map(|tokens| ungrouped(&tokens.iter().cloned().collect())).peekable()
    }
}

fn unknown_option(option: &TokenStream, known: &str) -> syn::Error {
    syn::Error::new_spanned(option, format!("unknown option `{option}`: {known}"))
}

fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}
