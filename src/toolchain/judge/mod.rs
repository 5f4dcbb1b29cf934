//! Compares a version with a range, and tells Cargo the result. It does not know how the version
//! was read.

pub(super) mod cfg;
pub(super) mod found;
mod prerelease;
mod rerun;
