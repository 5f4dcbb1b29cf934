//! The tokens between the macro's parentheses.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use semver_runtime::{Error, ErrorKind};

use crate::emit::Emitter;
use crate::tokens::{is_punct, split, trees};

pub(crate) struct Arguments {
    pub emitter: Emitter,
    pub text: TokenStream,
    options: Vec<TokenStream>,
}

impl Arguments {
    pub(crate) fn parse(input: &TokenStream) -> Self {
        let (emitter, rest) = without_root(input);
        let mut options = split(&rest);
        let text = if options.is_empty() { TokenStream::new() } else { options.remove(0) };
        Self { emitter, text, options }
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

/// `static-semver` puts `@ $crate` first, so that it works under any name.
pub(crate) fn without_root(input: &TokenStream) -> (Emitter, Vec<TokenTree>) {
    let (runtime, rest) = match trees(input).as_slice() {
        [at, root, rest @ ..] if is_punct(at, '@') => (quote!(#root::__private), rest.to_vec()),
        all => (quote!(::semver_runtime::__private), all.to_vec()),
    };
    (Emitter { runtime }, rest)
}

/// Spans inside a literal are unstable, so the caret is drawn in the message.
pub(crate) fn explain(error: &Error) -> String {
    match error.kind() {
        ErrorKind::RangeAsVersion => format!("{error:#}\nhelp: for a range, use `range!`"),
        _ => format!("{error:#}"),
    }
}

pub(crate) fn error(tokens: &TokenStream, message: String) -> syn::Error {
    syn::Error::new_spanned(tokens, message)
}
