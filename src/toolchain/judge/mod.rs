//! Judges a version by a range, and tells Cargo.

pub(super) mod cfg;
pub(super) mod found;
mod prerelease;
mod rerun;
