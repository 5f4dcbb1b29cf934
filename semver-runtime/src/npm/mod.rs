//! The functions of npm's `semver` package, for porting JavaScript code. They take strings, and
//! have npm's names in snake case.
//!
//! Each function is a thin wrapper around [`Version`](crate::Version) or [`Range`](crate::Range),
//! which new code should use directly. Where npm returns `null`, these return `None`. Where npm
//! throws, they return an [`Error`](crate::Error). As in npm, a version that is returned as a string
//! has no build metadata.
//!
//! ```
//! use static_semver::{Options, npm};
//!
//! let options = Options::new();
//! assert!(npm::satisfies("1.2.3", "1.x || >=2.5.0", options));
//! assert_eq!(npm::clean("  =v1.2.3 ", options).as_deref(), Some("1.2.3"));
//! assert!(npm::gt("1.2.3", "oops", options).is_err());
//! ```

mod ranges;
mod versions;

pub use self::ranges::*;
pub use self::versions::*;

/// The names of the levels that [`diff`] can return and [`truncate`] accepts. [`inc`] also accepts
/// `release`.
pub const RELEASE_TYPES: [&str; 7] =
    ["major", "premajor", "minor", "preminor", "patch", "prepatch", "prerelease"];

/// The version of the SemVer specification that this crate follows.
pub const SEMVER_SPEC_VERSION: &str = "2.0.0";
