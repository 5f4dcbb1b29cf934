//! `version!` and `range!`.
//!
//! A procedural macro cannot expand `env!` and similar macros, so it works out their text itself.
//! That text is never trusted: `range!` has the compiler confirm it, and `version!` uses the
//! compiler's own result. This also makes the compiler rebuild the crate when the variable or the
//! file changes.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use semver_runtime::__private::{parse_range, parse_version};
use semver_runtime::Range;

use crate::arguments::Arguments;
use crate::emit::{Emitter, constant};
use crate::mistake::{Mistake, Report};
use crate::tokens::trees;
use crate::{string, warning};

pub(crate) fn version(input: TokenStream) -> TokenStream {
    let arguments = Arguments::parse(input);
    try_version(&arguments).unwrap_or_else(|error| arguments.emitter.failed_version(&error))
}

pub(crate) fn range(input: TokenStream) -> TokenStream {
    let arguments = Arguments::parse(input);
    try_range(&arguments).unwrap_or_else(|error| arguments.emitter.failed_range(&error))
}

fn try_version(arguments: &Arguments) -> Result<TokenStream, Report> {
    let Arguments { emitter, text: tokens, .. } = arguments;
    let is_built_in = string::is_built_in(tokens);
    let text = match string::evaluate(tokens) {
        Err(mistake) if !is_built_in => return Err(mistake.at(tokens)),
        text => text.unwrap_or_default(),
    };
    arguments.no_options()?;
    let value = match text.as_deref().map(parse_version) {
        Some(Ok(version)) if !is_built_in => emitter.version(&version),
        Some(Err(error)) if !is_built_in => return Err(Mistake::invalid(error).at(tokens)),
        Some(Err(error)) => {
            let why = Mistake::invalid(error).to_string();
            emitter.const_version(&quote!(parse_doubtful(#tokens, #text, #why)))
        }
        _ => {
            let expression = arguments.expression();
            emitter.const_version(&quote!(parse_const(#expression)))
        }
    };
    // An item cannot see generic parameters.
    let may_be_generic =
        !is_built_in && !matches!(trees(tokens)[..], [TokenTree::Literal(_) | TokenTree::Ident(_)]);
    let runtime = &emitter.runtime;
    Ok(if may_be_generic { value } else { constant(&quote!(#runtime::Version), &value) })
}

fn try_range(arguments: &Arguments) -> Result<TokenStream, Report> {
    let emitter = &arguments.emitter;
    let (runtime, text) = (&emitter.runtime, RangeText::read("range", &arguments.text)?);
    let (value, warning) = match text.parse(arguments.include_prerelease()?) {
        Ok(range) => {
            (constant(&quote!(#runtime::Range), &emitter.range(&range)), text.warning(emitter))
        }
        Err(error) => (emitter.failed_range(&error), None),
    };
    Ok(match (text.confirmation(emitter), warning) {
        (None, None) => value,
        (confirmation, warning) => quote!({ #confirmation #warning #value }),
    })
}

/// The argument of `range!`, or a pattern of `by_version!`.
pub(crate) struct RangeText<'a> {
    /// The name of the macro.
    reader: &'static str,
    tokens: &'a TokenStream,
    text: String,
}

impl<'a> RangeText<'a> {
    pub(crate) fn read(reader: &'static str, tokens: &'a TokenStream) -> Result<Self, Report> {
        match string::evaluate(tokens) {
            Ok(Some(text)) => Ok(Self { reader, tokens, text }),
            Ok(None) => Err(Mistake::UnknownText(reader).at(tokens)),
            Err(mistake) => Err(mistake.at(tokens)),
        }
    }

    pub(crate) fn parse(&self, include_prerelease: bool) -> Result<Range, Report> {
        parse_range(&self.text, include_prerelease)
            .map_err(|error| Mistake::invalid(error).at(self.tokens))
    }

    /// Writes an item that warns of an empty alternative, if the text has one. The text must be valid.
    pub(crate) fn warning(&self, emitter: &Emitter) -> Option<TokenStream> {
        warning::of_empty_alternative(emitter, &self.text, self.tokens)
    }

    /// Writes an item in which the compiler confirms the text. A literal needs no such item.
    pub(crate) fn confirmation(&self, emitter: &Emitter) -> Option<TokenStream> {
        let (runtime, Self { reader, tokens, text }) = (&emitter.runtime, self);
        match trees(tokens)[..] {
            [TokenTree::Literal(_)] => None,
            _ => Some(quote!(const _: () = #runtime::confirm(#reader, #tokens, #text);)),
        }
    }
}
