//! npm's semantic versions and ranges, checked by the compiler.
//!
//! [`version!`] and [`range!`] parse their text at compile time, so a typo fails the build. They make
//! a [`Version`] and a [`Range`], which you can also parse at run time.
//!
//! Ranges use [npm's syntax](Range#syntax), not Cargo's: a bare `1.2.3` is exact, and a space joins
//! comparators. A prerelease such as `1.5.0-rc` [does not match](Range#prereleases) an ordinary range.
//!
//! # Check a constraint
//!
//! ```
//! use static_semver::{Range, Version, assert_satisfies, range, version};
//!
//! const HOST: Version = version!("1.4.0");
//! const SUPPORTED: Range = range!("^1.2 || ~0.4");
//! // This is checked at compile time. Outside a function, it needs the `const _: () =`.
//! const _: () = assert_satisfies!(HOST, SUPPORTED);
//!
//! let other: Version = "2.1.0".parse()?; // checked at run time
//! assert!(!SUPPORTED.matches(&other));
//! let why = SUPPORTED.check(&other).unwrap_err();
//! assert_eq!(why.to_string(), "2.1.0 is too new for ^1.2 || ~0.4");
//! # Ok::<(), static_semver::Error>(())
//! ```
//!
//! # Declare the hosts that a plugin supports
//!
//! [`by_version!`] is a `match` whose patterns are ranges. With `covers`, it fails to compile if a
//! supported version has no arm.
//!
//! ```
//! use static_semver::{Range, Version, by_version, range, version};
//!
//! const HOSTS: Range = range!("^1.2 || ^2");
//!
//! fn protocol(host: &Version) -> Option<&'static str> {
//!     by_version!(match host {
//!         "^2" => Some("binary"),
//!         "^1.2" => Some("json"),
//!         _ => None, // other releases, and every prerelease
//!     }, covers = HOSTS)
//! }
//!
//! assert_eq!(protocol(&version!("1.4.0")), Some("json"));
//! ```
//!
//! # Check the toolchain in `build.rs`
//!
//! Add this crate under `[build-dependencies]`. The module [`toolchain`] checks rustc, the C compiler,
//! system libraries and any other program.
//!
//! ```no_run
//! use static_semver::range;
//! use static_semver::toolchain::{self, Tool};
//!
//! fn main() -> Result<(), toolchain::Error> {
//!     // Sets `#[cfg(has_as_chunks)]` if the compiler has `slice::as_chunks`.
//!     toolchain::rustc()?.last_release().cfg("has_as_chunks", &range!(">=1.88"));
//!     // Stops the build if the `protoc` that `prost-build` will run is missing or too old.
//!     let protoc = Tool::new("protoc").env_override("PROTOC").rerun_if_env_changed().find()?;
//!     // Once a script watches a variable, it must also name its own input files. Here, `proto`
//!     // stands for the folder of your `.proto` files. A missing folder causes a rebuild every time.
//!     println!("cargo:rerun-if-changed=proto");
//!     protoc.require(&range!(">=3.15"))
//! }
//! ```
//!
//! # Learn more
//!
//! The [`guide`] has recipes and reference pages, including those for people who come
//! [from npm](guide::npm) or [from another crate](guide::crates).
//!
#![doc = include_str!("guide_links.md")]
#![doc = ""]
#![doc = include_str!("../docs/features.md")]
#![doc = ""]
#![doc = include_str!("../docs/stability.md")]
#![cfg_attr(docsrs, feature(doc_cfg))]
// The docs link to the items of the default features.
#![cfg_attr(not(all(feature = "macros", feature = "std")), allow(rustdoc::broken_intra_doc_links))]
#![cfg_attr(not(feature = "std"), no_std)]
// `toolchain/run/job.rs` is the one exception, and is compiled only for Windows.
#![cfg_attr(not(windows), forbid(unsafe_code))]
#![deny(unsafe_code)]

#[cfg(doc)]
pub mod guide;
#[cfg(feature = "macros")]
mod macros;
#[cfg(feature = "std")]
pub mod toolchain;

// Rustdoc shows these docs first, and then those of the type itself.
/// A set of versions that is written in npm's range language, such as `^1.2 || ~0.4`.
///
/// Make a range with [`range!`] for a literal, or with [`parse`](Range::parse) for other text. Then
/// test a version with [`matches`](Range::matches), or with [`check`](Range::check) to learn why it
/// does not match.
///
/// ```
/// use static_semver::{Range, range, version};
///
/// const SUPPORTED: Range = range!("^1.2 || ~0.4");
/// assert!(SUPPORTED.matches(&version!("1.9.0")));
///
/// let wanted: Range = ">=1.4 <2".parse()?;
/// assert!(wanted.is_subset(&SUPPORTED));
/// # Ok::<(), static_semver::Error>(())
/// ```
#[doc = ""]
#[doc = include_str!("guide_links.md")]
#[doc = ""]
#[doc = include_str!("../docs/ranges.md")]
///
/// # Printing and comparing
///
#[doc(inline)]
pub use semver_runtime::Range;
#[doc(inline)]
pub use semver_runtime::{
    Base, Coerced, Comparator, Error, ErrorKind, Level, Loose, Mismatch, Op, Options, Position,
    Reason, Version, VersionSet, assert_satisfies, assert_subset, npm,
};

/// Runs the examples in the README as tests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

/// The items that the macros expand to. This is not API, and may change in any release.
#[cfg(feature = "macros")]
#[doc(hidden)]
pub mod __private {
    pub use semver_macros::{by_version, range, version};
    // If rustdoc inlined the types here, their methods would get the badge of this feature.
    #[doc(no_inline)]
    pub use semver_runtime::__private::*;
}
