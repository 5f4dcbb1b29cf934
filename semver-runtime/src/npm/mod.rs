//! npm's functions over strings, under their names in snake case, for people who port code.
//!
//! Each is a thin call to [`Version`] or [`Range`]. Where npm returns `null` these return `None`,
//! and where it throws they return an [`Error`]. As in npm, versions come back without build
//! metadata.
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
#[cfg(doc)]
use crate::error::Error;
#[cfg(doc)]
use crate::range::Range;
#[cfg(doc)]
use crate::version::Version;

/// The levels that [`diff`] can give and [`truncate`] takes. [`inc`] also takes `release`.
pub const RELEASE_TYPES: [&str; 7] =
    ["major", "premajor", "minor", "preminor", "patch", "prepatch", "prerelease"];

/// The version of the specification that is followed.
pub const SEMVER_SPEC_VERSION: &str = "2.0.0";
