//! A file for each optional crate.

#[cfg(feature = "semver")]
mod cargo;
#[cfg(feature = "pubgrub")]
mod pubgrub;
#[cfg(feature = "serde")]
mod serde;
