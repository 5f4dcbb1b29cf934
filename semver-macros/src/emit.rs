//! Writes the runtime's values as Rust expressions.
//!
//! Each is a struct literal with no call in it, so the compiler can see that it owns nothing. Every
//! node that it has costs the user's build some microseconds.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use semver_runtime::__private::{Edges, Key, Sieve, Tail, list};
use semver_runtime::{Range, Version};

pub(crate) struct Emitter {
    /// The path of the runtime's `__private` module.
    pub runtime: TokenStream,
}

impl Emitter {
    pub(crate) fn version(&self, version: &Version) -> TokenStream {
        let runtime = &self.runtime;
        let Key { numbers, rank } = version.__key;
        let tail = match version.__tail {
            Tail::Short { len: 0, .. } => quote!(NO_TAIL),
            Tail::Short { .. } if version.build().is_empty() => {
                let prerelease = version.prerelease();
                quote!(Tail::Prerelease(&#prerelease))
            }
            _ => {
                let (x, y, z) = (version.major(), version.minor(), version.patch());
                let prerelease = Literal::byte_string(version.prerelease().as_bytes());
                let build = Literal::byte_string(version.build().as_bytes());
                quote!(Tail::Static(&#runtime::Parts {
                    point: #runtime::Point { numbers: [#x, #y, #z], prerelease: #prerelease },
                    build: #build,
                }))
            }
        };
        quote!(#runtime::Version {
            __key: #runtime::Key { numbers: #numbers, rank: #rank },
            __tail: #runtime::#tail,
        })
    }

    /// A version that the compiler parses from the constant `text`, which may be generic.
    pub(crate) fn const_version(&self, text: &TokenStream) -> TokenStream {
        let runtime = &self.runtime;
        quote!(const {
            let __parsed = const { &#runtime::parse_const(#text) };
            #runtime::Version { __key: __parsed.0, __tail: #runtime::Tail::Static(&__parsed.1) }
        })
    }

    pub(crate) fn range(&self, range: &Range) -> TokenStream {
        let runtime = &self.runtime;
        let Sieve([a, b, c, d], is_certain) = range.__sieve;
        let releases = self.edges(&range.__table.releases);
        let prereleases = self.edges(&range.__table.prereleases);
        let (text, include_prerelease) = (range.as_str(), range.includes_prerelease());
        let listing = |relaxed| String::from_utf8(list(text, relaxed)).expect("a listing is ASCII");
        let (listing, relaxed) = (listing(include_prerelease), listing(true));
        quote!(#runtime::Range {
            __sieve: #runtime::Sieve([#a, #b, #c, #d], #is_certain),
            __table: #runtime::Table { releases: #releases, prereleases: #prereleases },
            __source: #runtime::Source::Literal(#text, #include_prerelease, #listing, #relaxed),
        })
    }

    /// A version that holds `error`. The compiler can see that it owns nothing, and cannot evaluate
    /// it, so a const assertion on it adds no error of its own.
    pub(crate) fn failed_version(&self, error: TokenStream) -> TokenStream {
        let runtime = &self.runtime;
        quote!({
            const FAILED: #runtime::Key = #error;
            #runtime::Version { __key: FAILED, __tail: #runtime::NO_TAIL }
        })
    }

    /// As `failed_version`.
    pub(crate) fn failed_range(&self, error: TokenStream) -> TokenStream {
        let runtime = &self.runtime;
        quote!({
            const FAILED: #runtime::Sieve = #error;
            #runtime::Range {
                __sieve: FAILED,
                __table: #runtime::Table { releases: #runtime::NO_EDGES, prereleases: #runtime::NO_EDGES },
                __source: #runtime::Source::Literal("", false, "", ""),
            }
        })
    }

    fn edges(&self, edges: &Edges) -> TokenStream {
        let runtime = &self.runtime;
        if edges.as_slice().is_empty() {
            return quote!(#runtime::NO_EDGES);
        }
        let mut list = TokenStream::new();
        for edge in edges.as_slice() {
            let edge = self.version(edge);
            list.extend(quote!(#edge,));
        }
        quote!(#runtime::Edges::Static(&[#list]))
    }
}
