//! A file for each optional crate.

#[cfg(feature = "semver")]
mod cargo;
#[cfg(feature = "serde")]
mod serde;
