//! The tokens between the macro's parentheses.

use proc_macro2::{TokenStream, TokenTree};

use crate::emit::Emitter;
use crate::mistake::{Mistake, Report};
use crate::tokens::{is_punct, split, trees};

pub(crate) struct Arguments {
    pub emitter: Emitter,
    pub text: TokenStream,
    options: Vec<TokenStream>,
    all: TokenStream,
}

impl Arguments {
    pub(crate) fn parse(input: TokenStream) -> Self {
        let (root, all) = without_root(input);
        let mut options = split(&trees(&all));
        let text = if options.is_empty() { TokenStream::new() } else { options.remove(0) };
        Self { emitter: Emitter::new(root.as_ref()), text, options, all }
    }

    /// Returns the only argument, for the compiler to evaluate. Taking tokens apart loses the
    /// grouping of a macro's `$e:expr`, so this returns them as they came, perhaps with a trailing
    /// comma.
    pub(crate) fn expression(&self) -> &TokenStream {
        match trees(&self.all).as_slice() {
            [_] => &self.text,
            [_, comma] if is_punct(comma, ',') => &self.text,
            _ => &self.all,
        }
    }

    pub(crate) fn include_prerelease(&self) -> Result<bool, Report> {
        match self.options.as_slice() {
            [] => Ok(false),
            [option, ..] if option.to_string() != "include_prerelease" => {
                Err(Mistake::RangeOption(option.clone()).at(option))
            }
            [_] => Ok(true),
            [_, extra, ..] => Err(Mistake::AfterOption(extra.clone()).at(extra)),
        }
    }

    pub(crate) fn no_options(&self) -> Result<(), Report> {
        match self.options.first() {
            None => Ok(()),
            Some(option) => Err(Mistake::VersionOption(option.clone()).at(option)),
        }
    }
}

/// Splits off the `$crate` of `static-semver`, which calls these macros as `@ $crate [input]` so
/// that it works under any name.
pub(crate) fn without_root(input: TokenStream) -> (Option<TokenTree>, TokenStream) {
    match trees(&input).as_slice() {
        [at, root, TokenTree::Group(rest)] if is_punct(at, '@') => {
            (Some(root.clone()), rest.stream())
        }
        _ => (None, input),
    }
}
