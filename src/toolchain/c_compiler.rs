//! The C compiler and the headers that it finds, as its preprocessor tells them.

use std::process::Command;

use super::compiler_banner;
use super::error::{Error, ErrorKind, quote};
use super::judge::found::Found;
use super::read::family::{self, Family};
use super::read::header;
use super::run::invocation::Invocation;
use super::run::preprocessor::Preprocessor;
use crate::{Range, Version};

/// The compiler that [`c_compiler`] found.
#[derive(Clone, Debug)]
pub struct CCompiler {
    family: Family,
    found: Found,
    preprocessor: Preprocessor,
}

/// Asks a C or C++ compiler for its family and its version, by preprocessing a few lines.
///
/// The command keeps its wrapper, flags, variables and directory. Only flags that ask for a file,
/// such as `-MMD`, are left out. The lines are in a folder under `OUT_DIR`, or else under the
/// system's temporary one, which is removed again. The compiler has 30 seconds.
///
/// # Errors
///
/// If the program is not installed, fails, takes too long or is no C compiler.
///
/// ```no_run
/// use static_semver::range;
/// use static_semver::toolchain::{self, Family};
///
/// let cc = toolchain::c_compiler(cc::Build::new().get_compiler().to_command())?;
/// match cc.family() {
///     Family::Gcc => cc.require(&range!(">=9"))?,
///     Family::Clang => cc.require(&range!(">=11"))?,
///     _ => {}
/// }
/// # Ok::<(), toolchain::Error>(())
/// ```
#[inline]
pub fn c_compiler(command: Command) -> Result<CCompiler, Error> {
    let preprocessor = Preprocessor::new(&command);
    let (family, version) = family::identify(&preprocessor.predefined(&family::macros())?);
    let invocation = Invocation { tool: family.to_string(), ..preprocessor.invocation() };
    let found = match version {
        Some(version) => Found::of_program(invocation, String::new(), version.clone(), version),
        None if family == Family::Other => compiler_banner::find(&preprocessor)?,
        None => {
            return Err(
                invocation.error(ErrorKind::NoVersion, "has no numbers in its predefined macros")
            );
        }
    };
    Ok(CCompiler { family, found, preprocessor })
}

impl CCompiler {
    /// Whose numbers its [`version`](Self::version) has.
    #[inline]
    #[must_use]
    pub fn family(&self) -> Family {
        self.family
    }

    /// The three numbers of its version. For a compiler that is built on clang, they are clang's.
    #[inline]
    #[must_use]
    pub fn version(&self) -> &Version {
        self.found.version()
    }

    /// As [`Found::satisfies`].
    #[inline]
    #[must_use]
    pub fn satisfies(&self, range: &Range) -> bool {
        self.found.satisfies(range)
    }

    /// Fails unless the compiler [`satisfies`](Self::satisfies) `range`.
    ///
    /// # Errors
    ///
    /// As for [`Found::require`].
    #[inline]
    pub fn require(&self, range: &Range) -> Result<(), Error> {
        self.found.require(range)
    }

    /// As [`Found::cfg`].
    #[inline]
    #[track_caller]
    pub fn cfg(&self, name: &str, range: &Range) -> bool {
        self.found.cfg(name, range)
    }

    /// The version of the library `name`, from the macros that `#include <header>` defines for this
    /// compiler and its flags.
    ///
    /// One macro must be a string, such as `"1.2.13"`. Two or three must be the major, minor and
    /// patch numbers, as C writes integers.
    ///
    /// # Errors
    ///
    /// | Kind | Cause |
    /// |---|---|
    /// | [`NotInstalled`](super::ErrorKind::NotInstalled) | There is no such header |
    /// | [`NoVersion`](super::ErrorKind::NoVersion) | A macro is undefined, an expression, or one packed number such as `0x30000160` |
    /// | [`TimedOut`](super::ErrorKind::TimedOut) | The compiler takes too long |
    /// | [`Failed`](super::ErrorKind::Failed) | The compiler fails, or the arguments are not a header's name and one to three macros' |
    ///
    /// ```no_run
    /// # use static_semver::{range, toolchain};
    /// # let cc = toolchain::c_compiler(std::process::Command::new("cc"))?;
    /// cc.library("zlib", "zlib.h", &["ZLIB_VERSION"])?.require(&range!(">=1.2.11"))?;
    ///
    /// let numbers = ["OPENSSL_VERSION_MAJOR", "OPENSSL_VERSION_MINOR", "OPENSSL_VERSION_PATCH"];
    /// cc.library("OpenSSL", "openssl/opensslv.h", &numbers)?.cfg("has_quic", &range!(">=3.2"));
    /// # Ok::<(), toolchain::Error>(())
    /// ```
    #[inline]
    pub fn library(&self, name: &str, header: &str, macros: &[&str]) -> Result<Found, Error> {
        let error = |kind, problem: String| Error::new(kind, format!("{} {problem}", quote(name)));
        if let Some(fault) = header::fault_in(header, macros) {
            return Err(error(ErrorKind::Failed, format!("cannot be checked: {fault}")));
        }
        let values = self.preprocessor.named(name).after(header, macros)?;
        let version = header::version(&values, header, macros)
            .map_err(|why| error(ErrorKind::NoVersion, why))?;
        Ok(Found::of_header(name, version, format!("{} in <{header}>", macros.join(", "))))
    }
}
