//! Writes the runtime's values as Rust expressions.
//!
//! Each value is a struct literal, so the compiler can see that it owns nothing. Every syntax node
//! in it adds some microseconds to the user's build.

use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;
use semver_runtime::__private::{Key, Plain, Spans, Tail, table_of};
use semver_runtime::{Range, Version, VersionSet};

use crate::mistake::Report;

pub(crate) struct Emitter {
    /// The path of the runtime's `__private` module.
    pub runtime: TokenStream,
}

impl Emitter {
    /// Creates an emitter. `root` is the `$crate` of `static-semver`, if that is the caller.
    pub(crate) fn new(root: Option<&TokenTree>) -> Self {
        let runtime = match root {
            Some(root) => quote!(#root::__private),
            None => quote!(::semver_runtime::__private),
        };
        Self { runtime }
    }

    pub(crate) fn version(&self, version: &Version) -> TokenStream {
        let runtime = &self.runtime;
        let Key { numbers, rank } = version.__key;
        let tail = match version.__tail {
            Tail::Plain(Plain::Short { len: 0, .. }) => quote!(NO_TAIL),
            Tail::Plain(Plain::Short { text, prerelease_len, len }) => {
                let text = Literal::byte_string(&text);
                quote!(Tail::Plain(#runtime::Plain::Short { text: *#text, prerelease_len: #prerelease_len, len: #len }))
            }
            _ => {
                let (x, y, z) = version.triple();
                let prerelease = Literal::byte_string(version.prerelease().as_bytes());
                let build = Literal::byte_string(version.build().as_bytes());
                quote!(Tail::Plain(#runtime::Plain::Static(&#runtime::Parts {
                    point: #runtime::Point { numbers: [#x, #y, #z], prerelease: #prerelease },
                    build: #build,
                })))
            }
        };
        quote!(#runtime::Version {
            __key: #runtime::Key { numbers: #numbers, rank: #rank },
            __tail: #runtime::#tail,
        })
    }

    /// Writes a version that the compiler computes with `call`, which may be generic.
    pub(crate) fn const_version(&self, call: &TokenStream) -> TokenStream {
        let runtime = &self.runtime;
        quote!(const {
            let __parsed = const { &#runtime::#call };
            #runtime::Version { __key: __parsed.0, __tail: #runtime::Tail::Plain(#runtime::Plain::Static(&__parsed.1)) }
        })
    }

    pub(crate) fn range(&self, range: &Range) -> TokenStream {
        let runtime = &self.runtime;
        let set = self.set(&range.__set);
        let (text, include_prerelease) = (range.as_str(), range.includes_prerelease());
        let table = |relaxed| String::from_utf8(table_of(text, relaxed)).expect("a table is ASCII");
        let (comparators, relaxed) = (table(include_prerelease), table(true));
        quote!(#runtime::Range {
            __set: #set,
            __source: #runtime::Source::Literal { include_prerelease: #include_prerelease, text: #text, comparators: #comparators, relaxed: &#relaxed },
        })
    }

    fn set(&self, set: &VersionSet) -> TokenStream {
        let runtime = &self.runtime;
        let Spans { releases: [first, second], rest } = set.__spans;
        let (a, b, c, d) = (first.start, first.end, second.start, second.end);
        let (start, end) = (rest.start, rest.end);
        let lists = match (set.__lists.releases(), set.__lists.prereleases()) {
            ([], []) => quote!(NO_LISTS),
            (releases, prereleases) => {
                let (releases, prereleases) = (self.versions(releases), self.versions(prereleases));
                quote!(Lists::Static { releases: &[#releases], prereleases: &[#prereleases] })
            }
        };
        quote!(#runtime::VersionSet {
            __spans: #runtime::spans(#a, #b, #c, #d, #start, #end),
            __lists: #runtime::#lists,
        })
    }

    /// Writes a `&VersionSet` as a constant item of its own.
    pub(crate) fn set_constant(&self, set: &VersionSet) -> TokenStream {
        let (runtime, set) = (&self.runtime, self.set(set));
        constant(&quote!(&#runtime::VersionSet), &quote!(&#set))
    }

    /// Writes a version that contains `error`. The compiler can see that it owns nothing but cannot
    /// evaluate it, so a const assertion on it adds no second error.
    pub(crate) fn failed_version(&self, error: &Report) -> TokenStream {
        let runtime = &self.runtime;
        quote!({
            const FAILED: #runtime::Key = #error;
            #runtime::Version { __key: FAILED, __tail: #runtime::NO_TAIL }
        })
    }

    /// Writes a range that contains `error`, as `failed_version` does for a version.
    pub(crate) fn failed_range(&self, error: &Report) -> TokenStream {
        let runtime = &self.runtime;
        quote!({
            const FAILED: #runtime::Spans = #error;
            #runtime::Range {
                __set: #runtime::VersionSet { __spans: FAILED, __lists: #runtime::NO_LISTS },
                __source: #runtime::Source::Literal { include_prerelease: false, text: "", comparators: "", relaxed: &"" },
            }
        })
    }

    fn versions(&self, versions: &[Version]) -> TokenStream {
        let mut list = TokenStream::new();
        for version in versions {
            let version = self.version(version);
            list.extend(quote!(#version,));
        }
        list
    }
}

/// Wraps `value` in a constant item. `cargo check` evaluates items, and thousands of bare struct
/// literals in one function would take the compiler quadratic time and memory. The item is named
/// and used, or Rust 1.85 would report the constants in `value` as dead code.
pub(crate) fn constant(kind: &TokenStream, value: &TokenStream) -> TokenStream {
    quote!({
        const __LITERAL: #kind = #value;
        __LITERAL
    })
}
