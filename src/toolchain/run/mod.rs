//! Runs a program. It knows nothing of versions.

mod flags;
pub(super) mod invocation;
#[cfg(windows)]
mod job;
pub(super) mod lookup;
pub(super) mod preprocessor;
pub(super) mod process;
mod scratch;
pub(super) mod variables;
