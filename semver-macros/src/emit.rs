//! Writes the runtime's values as Rust expressions.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use semver_runtime::__private::{Edges, Key, Parts, Point, Sieve, Tail, parts_of};
use semver_runtime::{Comparator, Options, Range, Version};

pub(crate) struct Emitter<'a> {
    runtime: &'a TokenStream,
}

impl<'a> Emitter<'a> {
    pub(crate) fn new(runtime: &'a TokenStream) -> Self {
        Self { runtime }
    }

    pub(crate) fn version(&self, version: &Version) -> TokenStream {
        let runtime = self.runtime;
        let Key { numbers, rank } = version.__key;
        let tail = if let Tail::Plain = version.__tail {
            quote!(Plain)
        } else {
            let Parts { point: Point { numbers, prerelease }, build } = parts_of(version);
            let (prerelease, build) =
                (Literal::byte_string(prerelease), Literal::byte_string(build));
            quote!(Static(&#runtime::Parts {
                point: #runtime::Point { numbers: [#(#numbers),*], prerelease: #prerelease },
                build: #build,
            }))
        };
        quote!(#runtime::Version {
            __key: #runtime::Key { numbers: #numbers, rank: #rank },
            __tail: #runtime::Tail::#tail,
        })
    }

    /// A version that the compiler parses from the constant `text`, which may be generic.
    pub(crate) fn const_version(&self, text: &TokenStream) -> TokenStream {
        let runtime = self.runtime;
        quote!(const {
            let __parsed = const { &#runtime::parse_const(#text) };
            #runtime::Version { __key: __parsed.0, __tail: #runtime::Tail::Static(&__parsed.1) }
        })
    }

    pub(crate) fn range(&self, range: &Range) -> TokenStream {
        let runtime = self.runtime;
        let Sieve { matching: [[a, b], [c, d]], doubtful: [e, f] } = range.__sieve;
        let releases = self.edges(&range.__table.releases);
        let prereleases = self.edges(&range.__table.prereleases);
        let (text, include_prerelease) = (range.as_str(), range.includes_prerelease());
        let sets = self.sets(range);
        let relaxed = Range::parse_with(text, Options::new().include_prerelease(true));
        let relaxed = relaxed.map_or(quote!(&[]), |relaxed| self.sets(&relaxed));
        quote!(#runtime::Range {
            __sieve: #runtime::Sieve { matching: [[#a, #b], [#c, #d]], doubtful: [#e, #f] },
            __table: #runtime::Table { releases: #releases, prereleases: #prereleases },
            __source: #runtime::Source {
                text: #runtime::Text::Static(#text),
                sets: #runtime::Sets::Static { both: const { &[#sets, #relaxed] } },
                include_prerelease: #include_prerelease,
            },
        })
    }

    fn edges(&self, edges: &Edges) -> TokenStream {
        let runtime = self.runtime;
        let edges = edges.as_slice().iter().map(|edge| self.version(edge));
        quote!(#runtime::Edges::Static(&[#(#edges),*]))
    }

    fn sets(&self, range: &Range) -> TokenStream {
        let sets = range.comparator_sets().map(|set| {
            let comparators = set.iter().map(|comparator| self.comparator(comparator));
            quote!(&[#(#comparators),*])
        });
        quote!(&[#(#sets),*])
    }

    fn comparator(&self, comparator: &Comparator) -> TokenStream {
        let runtime = self.runtime;
        let op = format_ident!("{}", format!("{:?}", comparator.op()));
        let version = self.version(comparator.version());
        quote!(#runtime::Comparator::new(#runtime::Op::#op, #version))
    }
}
