//! The types, the parser and the set algebra of `static-semver`: npm's versions and ranges.
//!
//! Most programs depend on `static-semver`, which re-exports all of this crate and adds the macros,
//! the toolchain checks and the manual. Its page for `Range` explains the syntax of ranges. This crate
//! is `no_std` and needs `alloc`.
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

// The layers, from the bottom. Rustdoc lists a type's methods in the order of these declarations.
mod order;
mod text;

mod error;
mod version;

mod set;

mod range;

mod command_support;
mod interop;
mod macro_support;
pub mod npm;

#[doc(hidden)]
pub mod __command {
    pub use crate::command_support::{dropped_words, parse_npm_range};
}

pub use crate::error::{Error, ErrorKind};
pub use crate::interop::{Coerced, Loose};
#[doc(hidden)]
pub use crate::macro_support::exports as __private;
pub use crate::order::op::Op;
pub use crate::range::{Comparator, Mismatch, Range, Reason};
pub use crate::set::{Position, VersionSet};
pub use crate::text::options::Options;
pub use crate::version::{Base, Level, Version};
