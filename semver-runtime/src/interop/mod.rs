//! Support for other crates: a module for each optional dependency, and wrappers that choose how
//! text is parsed.
//!
//! Each impl repeats the `cfg` of its module, because only that gives it a feature badge in the docs
//! of `static-semver`.

#[cfg(feature = "semver")]
mod cargo;
#[cfg(feature = "pubgrub")]
mod pubgrub;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
mod serde;
mod wrappers;

pub use self::wrappers::{Coerced, Loose};
