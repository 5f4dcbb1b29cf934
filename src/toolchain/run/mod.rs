//! Runs a program. It knows nothing of versions.

mod command_line;
mod flags;
pub(super) mod invocation;
#[cfg(windows)]
mod job;
mod line_markers;
pub(super) mod lookup;
mod opened;
pub(super) mod output;
pub(super) mod preprocessor;
mod probe;
mod process;
mod scratch;
pub(super) mod variables;
