//! The tokens between the macro's parentheses.

use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::Emitter;
use crate::tokens::{is_punct, split, trees};

pub(crate) struct Arguments {
    pub emitter: Emitter,
    pub text: TokenStream,
    options: Vec<TokenStream>,
}

impl Arguments {
    /// `static-semver` puts `@ $crate` first, so that it works under any name.
    pub(crate) fn parse(input: &TokenStream) -> Self {
        let (runtime, mut options) = match trees(input).as_slice() {
            [at, root, rest @ ..] if is_punct(at, '@') => (quote!(#root::__private), split(rest)),
            all => (quote!(::semver_runtime::__private), split(all)),
        };
        let text = if options.is_empty() { TokenStream::new() } else { options.remove(0) };
        Self { emitter: Emitter { runtime }, text, options }
    }

    pub(crate) fn include_prerelease(&self) -> syn::Result<bool> {
        match self.options.as_slice() {
            [] => Ok(false),
            [option, ..] if option.to_string() != "include_prerelease" => Err(error(
                option,
                format!("unknown option `{option}`: the only one is `include_prerelease`"),
            )),
            [_] => Ok(true),
            [_, extra, ..] => {
                Err(error(extra, format!("expected nothing after the option, found `{extra}`")))
            }
        }
    }

    pub(crate) fn no_options(&self) -> syn::Result<()> {
        match self.options.first() {
            None => Ok(()),
            Some(option) => {
                Err(error(option, format!("unknown option `{option}`: `version!` has none")))
            }
        }
    }
}

pub(crate) fn error(tokens: &TokenStream, message: String) -> syn::Error {
    syn::Error::new_spanned(tokens, message)
}
