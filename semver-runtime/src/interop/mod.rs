//! For other crates: a file for each optional one, and the wrappers that tell them how to parse.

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
