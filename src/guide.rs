//! The manual: recipes and reference pages that go beyond a single item.
//!
//! This module exists only in the docs, so you cannot import it. Two topics are on other pages: the
//! syntax of ranges is on [`Range`](crate::Range#syntax), and matching on ranges is on
//! [`by_version!`](crate::by_version!).

/// Publishes each page of `docs/` as a module.
///
/// The pages define their links for the repository. Markdown takes the first definition of a label,
/// so those in `guide_links.md` replace them here.
macro_rules! pages {
    ($($name:ident: $summary:literal,)*) => {$(
        #[doc = $summary]
        #[doc = ""]
        #[doc = include_str!("guide_links.md")]
        #[doc = ""]
        #[doc = include_str!(concat!("../docs/", stringify!($name), ".md"))]
        pub mod $name {}
    )*};
}

pages! {
    command: "The `semver` command: recipes, flags, standard input and exit status.",
    crates: "How to switch from `semver`, `node-semver`, `version_check` and other crates.",
    ecosystem: "How to use this crate with serde, clap, Cargo's `semver` and `pubgrub`.",
    limits: "Every limit, and what happens above it.",
    macros: "What the macros accept, their errors, and how to use them in constants.",
    npm: "The Rust name of each of npm's functions, and every difference from npm.",
    performance: "Speed, memory and build time, and how they are measured.",
    platforms: "What is tested on which platform, and how to use the crate in firmware.",
    plugins: "How to check that plugins are compatible with their host.",
    sets: "Unions, intersections and differences of ranges, and `VersionSet`.",
    toolchain: "Recipes for `build.rs` that check rustc, the C compiler, libraries and other programs.",
}
