//! npm's semantic versions and ranges, checked by the compiler.
//!
//! ```
//! use static_semver::{Range, Version, assert_satisfies, range, version};
//!
//! const HOST: Version = version!("1.4.0");
//! const SUPPORTED: Range = range!("^1.2 || ~0.4"); // a typo here is a compile error
//! const _: () = assert_satisfies!(HOST, SUPPORTED); // decided by the compiler
//!
//! let plugin: Version = "2.1.0".parse()?; // the same types at run time
//! let mismatch = SUPPORTED.check(&plugin).unwrap_err();
//! assert_eq!(mismatch.to_string(), "2.1.0 is too new for ^1.2 || ~0.4");
//! # Ok::<(), static_semver::Error>(())
//! ```
//!
//! This is npm's range language, not Cargo's: a bare `1.2.3` is exact, and comparators are joined
//! by a space.
//!
//! # Pick a version
//!
//! ```
//! # use static_semver::{Version, range};
//! let tags = ["v1.2.0", "v1.9.1", "v2.0.0-rc.1", "nightly"];
//! let versions: Vec<Version> = tags.iter().filter_map(|tag| tag.parse().ok()).collect();
//! assert_eq!(range!("^1.2").max_satisfying(&versions), Some(&Version::new(1, 9, 1)));
//! ```
//!
//! # Compute with ranges
//!
//! ```
//! # use static_semver::range;
//! let (wanted, vulnerable) = (range!("^1.2 || ~2.1"), range!("<1.4.0 || 2.0.0 - 2.1.2"));
//! assert_eq!(wanted.difference(&vulnerable)?.to_string(), "^1.4.0 || ~2.1.3");
//! # Ok::<(), static_semver::Error>(())
//! ```
//!
//! # Features
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `macros` | yes | `version!`, `range!` and `by_version!` |
//! | `std` | yes | `toolchain`, for build scripts. The rest is `no_std` and needs `alloc` |
//! | `serde` | no | Versions and ranges as strings |
//! | `schemars` | no | JSON Schemas for those strings |
//! | `pubgrub` | no | [`VersionSet`] for that solver. It needs Rust 1.92 |
//! | `semver` | no | Conversions from and to the types of Cargo's `semver` crate |

#![cfg_attr(not(feature = "std"), no_std)]
// `toolchain/run/job.rs` is the one exception, and is compiled only for Windows.
#![cfg_attr(not(windows), forbid(unsafe_code))]
#![deny(unsafe_code)]

#[cfg(feature = "macros")]
mod macros;
#[cfg(feature = "std")]
pub mod toolchain;

#[doc(inline)]
pub use semver_runtime::{
    Base, Coerced, Comparator, Error, ErrorKind, Level, Loose, Mismatch, Op, Options, Position,
    Range, Reason, Version, VersionSet, assert_satisfies, assert_subset, npm,
};

/// Runs the Rust in the README and the manual as tests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/crates.md")]
#[doc = include_str!("../docs/ecosystem.md")]
#[doc = include_str!("../docs/macros.md")]
#[doc = include_str!("../docs/npm.md")]
#[doc = include_str!("../docs/plugins.md")]
#[doc = include_str!("../docs/ranges.md")]
#[doc = include_str!("../docs/toolchain.md")]
struct Manual;

/// What the macros expand to. Not API: it changes with any release.
#[cfg(feature = "macros")]
#[doc(hidden)]
pub mod __private {
    pub use semver_macros::{by_version, range, version};
    pub use semver_runtime::__private::*;
}
