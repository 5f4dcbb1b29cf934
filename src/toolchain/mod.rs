//! Checks on the versions of the compiler and other programs, for `build.rs`.
//!
//! ```no_run
//! use static_semver::range;
//! use static_semver::toolchain::{self, Tool};
//!
//! fn main() -> Result<(), toolchain::Error> {
//!     let rustc = toolchain::rustc()?;
//!     rustc.require(&range!(">=1.85"))?;
//!     rustc.cfg("has_let_chains", &range!(">=1.88"));
//!
//!     Tool::new("cc").env_override("CC").find()?.require(&range!(">=9"))
//! }
//! ```
//!
//! Checks compare the three numbers alone, as Cargo does, so `1.97.0-nightly` satisfies `>=1.97`.
//! Nothing here prints a `rerun-if` line, since the first one turns off Cargo's default.

mod banner;
mod cfg;
mod error;
mod found;
mod process;
mod rustc;
mod tool;

pub use self::banner::version_in;
pub use self::error::{Error, ErrorKind};
pub use self::found::Found;
pub use self::rustc::{Channel, Rustc, rustc};
pub use self::tool::Tool;
