//! The messages of the compile errors that the macros find themselves.
//!
//! The messages for errors that only const evaluation can find are in the runtime's
//! `macro_support`.

use std::path::PathBuf;
use std::{env, io};

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use semver_runtime::ErrorKind;

use crate::tokens::trees;

const GAP: &str = "the unguarded arms do not cover every version";
const DEAD: &str = "this arm is never reached";

#[derive(Debug, thiserror::Error)]
pub(crate) enum Mistake {
    // Mistakes in the text of a version or a range. Spans inside a literal are unstable, so `:#`
    // draws a caret in the message.
    #[error("{0:#}")]
    Invalid(semver_runtime::Error),
    #[error("{0:#}\nhelp: for a range, use `range!`")]
    RangeAsVersion(semver_runtime::Error),
    #[error("expected a string, found nothing")]
    NoString,
    #[error("expected a string in quotes, found `{0}`")]
    NotAString(TokenStream),
    #[error(
        "expected a string literal, `env!`, `concat!` or `include_str!`\n\
         help: `{0}!` cannot see the value of other expressions, not even of a constant. \
         Name the range instead of its text, as in `const HOSTS: Range = range!(\"^1\");`. \
         For text that is known only at run time, use `Range::parse`"
    )]
    UnknownText(&'static str),
    #[error("cannot read `{name}` at compile time: {cause}")]
    NoVariable { name: String, cause: env::VarError },
    /// The user's own message, from the second argument of `env!`.
    #[error("{0}")]
    UsersOwn(String),
    #[error("cannot read `{}`: {cause}", path.display())]
    NoFile { path: PathBuf, cause: io::Error },
    #[error(
        "cannot read `{}`: {cause}\n\
         help: in a macro that is called from another folder, give an absolute path: \
         `include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/src/range.txt\"))`",
        path.display()
    )]
    NoRelativeFile { path: PathBuf, cause: io::Error },
    #[error(
        "cannot find `{0}`: in rust-analyzer, and before Rust 1.88, this macro needs an absolute \
         path in `include_str!`\n\
         help: if this call is in a file directly in `src`, write \
         `include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {in_src:?}))`",
        in_src = format!("/src/{}", .0)
    )]
    NoCallingFile(String),

    // Mistakes in options.
    #[error("unknown option `{0}`: `version!` has none")]
    VersionOption(TokenStream),
    #[error("unknown option `{0}`: the only one is `include_prerelease`")]
    RangeOption(TokenStream),
    #[error("expected nothing after the option, found `{0}`")]
    AfterOption(TokenStream),
    #[error("unknown option `{0}`: expected `include_prerelease` or `covers = RANGE`")]
    MatchOption(TokenStream),
    #[error("this option is given twice")]
    RepeatedOption,
    #[error("expected a constant `Range`: write `covers = range!({0})`")]
    CoversText(TokenStream),

    // Mistakes in the syntax of `by_version!`.
    #[error("expected `match version {{ \"range\" => .. }}`, and then any options after a comma")]
    NoMatch,
    #[error("expected an arm, such as `\"^1.2\" => ..`")]
    NoArm,
    #[error("expected a condition after `if`")]
    NoGuard,
    #[error("expected an expression after `=>`")]
    NoBody,
    #[error("expected `,` before this arm")]
    NoComma,
    #[error("expected a range in quotes, a constant `Range` or `_`, found `{0}`")]
    NotAPattern(TokenStream),
    #[error(
        "`ref mut` cannot bind the version, because the arms see a copy of the `&Version`\n\
         help: assign to the variable itself, or bind the copy with `mut`"
    )]
    RefMut,
    #[error(
        "every alternative must bind the same names\n\
         help: bind them all at once, as in `v @ (\"^1\" | \"^2\")`"
    )]
    UnevenNames,

    // Unreachable arms and gaps in `by_version!`.
    #[error("{DEAD}: it matches no version")]
    EmptyArm,
    #[error("{DEAD}: the earlier arm {0} takes all of its versions")]
    ShadowedByOne(String),
    #[error("{DEAD}: the earlier arms {first} and {last} take all of its versions")]
    ShadowedByMany { first: String, last: String },
    #[error("{GAP}: `{0}` is missing\nhelp: add an arm for it, or `_`")]
    Gap(String),
    #[error("{GAP}: only prereleases are missing, `{0}`\nhelp: add an arm for them, or `_`")]
    GapOfPrereleases(String),
    #[error(
        "{GAP}: `{0}` is missing, and so are prereleases\n\
         help: add `_`, or else an arm for it and the option `include_prerelease`"
    )]
    GapAndNoOption(String),
    #[error(
        "{GAP}: only prereleases are missing, which npm's rule leaves out\n\
         help: add `_`, or the option `include_prerelease`"
    )]
    NoOption,
}

impl Mistake {
    pub(crate) fn invalid(error: semver_runtime::Error) -> Self {
        match error.kind() {
            ErrorKind::RangeAsVersion => Self::RangeAsVersion(error),
            _ => Self::Invalid(error),
        }
    }

    pub(crate) fn at(self, tokens: &TokenStream) -> Report {
        let trees = trees(tokens);
        let span = |tree: Option<&TokenTree>| tree.map_or_else(Span::call_site, TokenTree::span);
        Report { message: self.to_string(), start: span(trees.first()), end: span(trees.last()) }
    }
}

/// A mistake and its position. It converts to an expression that fails to compile at that position.
pub(crate) struct Report {
    message: String,
    start: Span,
    end: Span,
}

impl ToTokens for Report {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let mut message = Group::new(Delimiter::Brace, self.message.to_token_stream());
        message.set_span(self.end);
        // With the user's span, `::core` would be resolved in the user's edition, and it does not
        // resolve in 2015.
        let call = quote_spanned!(self.start=> __core::compile_error! #message);
        // rust-analyzer expands the call to nothing. So the call must be a statement, and the block
        // needs a value that fits any type, or the editor would show a second error. The `loop` gives
        // that value a default type, for a place where nothing else decides it.
        tokens.extend(quote!({
            extern crate core as __core;
            let __error;
            #call;
            if true { __error } else { loop {} }
        }));
    }
}
