//! Checks the versions of compilers, libraries and other programs, from a build script.
//!
//! Add this crate to `Cargo.toml` as a build dependency:
//!
//! ```toml
//! [build-dependencies]
//! static-semver = { path = "../static-semver" }
//! ```
//!
//! Then, in `build.rs`, find a version and check it against a range:
//!
//! ```no_run
//! use static_semver::range;
//! use static_semver::toolchain::{self, Tool};
//!
//! fn main() -> Result<(), toolchain::Error> {
//!     let rustc = toolchain::rustc()?;
//!     rustc.require(&range!("<1.91 || >=1.91.1"))?;
//!     rustc.last_release().cfg("has_as_chunks", &range!(">=1.88"));
//!
//!     // The crate `prost-build` runs the program that `PROTOC` names, so the check must do the same.
//!     let protoc = Tool::new("protoc").env_override("PROTOC").rerun_if_env_changed().find()?;
//!     // Once a script watches a variable, it must also name its own input files. Here, `proto`
//!     // stands for the folder of your `.proto` files. A missing folder causes a rebuild every time.
//!     println!("cargo:rerun-if-changed=proto");
//!     protoc.rerun_if_changed().require(&range!(">=3.15"))
//! }
//! ```
//!
//! | To find the version of | Call |
//! |---|---|
//! | The Rust compiler | [`rustc`], and then [`Rustc::last_release`] to test for a feature of Rust |
//! | The C or C++ compiler | [`c_compiler`] |
//! | A library with a C header | [`CCompiler::library`] or [`CCompiler::library_with`] |
//! | Any other program | [`Tool::find`], or [`first_in`] to try several |
//!
//! | If the version is in a range | And if it is not | Call |
//! |---|---|---|
//! | Go on | Stop the build | [`require`](Found::require) |
//! | Set a `#[cfg(..)]` for your crate | Leave it unset | [`cfg`](Found::cfg) |
//! | Return `true` | Return `false` | [`satisfies`](Found::satisfies) |
//!
//! These checks ignore a version's tag or suffix, as Cargo does, so `1.97.0-nightly` satisfies `>=1.97`.
//! The tag counts only if the range names a prerelease of the same three numbers, such as
//! `>=1.97.0-beta.2`. [`Found::satisfies`] has the rules.
//!
//! [`Range::matches`](crate::Range::matches) and `by_version!` differ: for them, a
//! [prerelease falls through](crate::by_version!#prereleases-fall-through).
//!
//! The [guide](crate::guide::toolchain) has a complete recipe for each kind of check, and explains
//! [when Cargo runs the script again](crate::guide::toolchain#when-the-script-runs-again).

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
mod reading;
mod run;

pub use self::c_compiler::{CCompiler, c_compiler};
pub use self::candidates::first_in;
pub use self::error::{Error, ErrorKind};
pub use self::judge::found::Found;
pub use self::read::banner::version_in;
pub use self::read::family::Family;
pub use self::rustc::{Channel, Rustc, rustc};
pub use self::tool::Tool;
