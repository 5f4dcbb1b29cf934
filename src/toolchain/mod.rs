//! Checks on the versions of compilers, libraries and other programs, for `build.rs`.
//!
//! ```no_run
//! use static_semver::range;
//! use static_semver::toolchain::{self, Tool};
//!
//! fn main() -> Result<(), toolchain::Error> {
//!     let rustc = toolchain::rustc()?;
//!     rustc.require(&range!("<1.91 || >=1.91.1"))?;
//!     rustc.cfg("has_let_chains", &range!(">=1.88"));
//!
//!     Tool::new("cmake").target_env_override("CMAKE").find()?.require(&range!(">=3.20"))
//! }
//! ```
//!
//! Checks compare the three numbers alone, as Cargo does, so `1.97.0-nightly` satisfies `>=1.97`.
//! No `rerun-if` line is printed unless you ask, since the first one turns off Cargo's default.

// Each of these modules is one kind of check. It runs a program, reads a version from the output,
// and compares that with a range.
mod c_compiler;
mod candidates;
mod compiler_banner;
mod rustc;
mod tool;

mod error;
mod identifier;
mod judge;
mod macro_values;
mod read;
mod run;

pub use self::c_compiler::{CCompiler, c_compiler};
pub use self::candidates::first_in;
pub use self::error::{Error, ErrorKind};
pub use self::judge::found::Found;
pub use self::read::banner::version_in;
pub use self::read::family::Family;
pub use self::rustc::{Channel, Rustc, rustc};
pub use self::tool::Tool;
