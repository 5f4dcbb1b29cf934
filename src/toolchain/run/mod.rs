//! Runs a program. It knows nothing of versions.

mod flags;
pub(super) mod invocation;
#[cfg(windows)]
mod job;
mod line_markers;
pub(super) mod lookup;
pub(super) mod output;
pub(super) mod preprocessor;
mod process;
mod scratch;
pub(super) mod variables;
