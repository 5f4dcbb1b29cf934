//! Runs a program. It knows nothing of versions.

mod descendants;
pub(super) mod invocation;
pub(super) mod lookup;
pub(super) mod preprocessor;
pub(super) mod process;
mod scratch;
pub(super) mod variables;
