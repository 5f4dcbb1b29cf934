//! The types, the parser and the set algebra of `static-semver`: npm's versions and ranges.
//!
//! Most programs depend on `static-semver`, which re-exports all of this crate and adds the macros
//! and the toolchain checks. This crate is `no_std` and needs `alloc`.
//!
//! ```
//! use semver_runtime::{Range, Version};
//!
//! let supported: Range = "^1.2 || ~0.4".parse()?;
//! assert!(supported.matches(&Version::new(1, 9, 0)));
//! # Ok::<(), semver_runtime::Error>(())
//! ```

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod assert;
#[cfg(feature = "semver")]
mod cargo;
mod comparator;
mod error;
mod identifiers;
mod inline;
mod limits;
mod literal;
mod message;
pub mod npm;
mod options;
mod point;
mod range;
#[cfg(feature = "serde")]
mod serde;
mod table;
mod text;
mod version;

use alloc::string::ToString;
use core::fmt;

pub use crate::comparator::{Comparator, Op};
pub use crate::error::{Error, ErrorKind};
pub use crate::options::Options;
pub use crate::range::{Mismatch, Position, Range, Reason};
pub use crate::version::{Base, Level, Version};

/// What the macros expand to. Not API: it changes with any release.
///
/// A `Version` or `Range` may own heap data, and const evaluation refuses to drop such a value
/// (E0493) unless it can see that this one owns nothing. It sees through a struct literal but not
/// through a call, so the macros must be able to name every field.
#[doc(hidden)]
pub mod __private {
    pub use crate::assert::{assert_satisfies, assert_subset};
    pub use crate::literal::{parse_const, parse_range, parse_version};
    pub use crate::point::{Parts, Point};
    pub use crate::range::listing::list;
    pub use crate::range::source::Source;
    pub use crate::table::Table;
    pub use crate::table::edges::Edges;
    pub use crate::table::sieve::Sieve;
    pub use crate::version::key::Key;
    pub use crate::version::storage::Tail;
    pub use crate::{Range, Version};

    // The compiler resolves these faster than associated constants.
    pub const NO_EDGES: Edges = Edges::NONE;
    pub const NO_TAIL: Tail = Tail::EMPTY;
}

/// Writes `value` as one piece, so that the formatter's width and precision apply to all of it.
#[inline]
fn pad(f: &mut fmt::Formatter<'_>, value: &dyn fmt::Display) -> fmt::Result {
    if f.width().is_none() && f.precision().is_none() {
        return value.fmt(f);
    }
    f.pad(&value.to_string())
}
