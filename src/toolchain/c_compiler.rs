//! Checks the C compiler, and the headers that it finds, by running its preprocessor.

use std::process::Command;

use super::compiler_banner;
use super::error::{Error, ErrorKind, quote};
use super::judge::found::Found;
use super::macro_values::MacroValues;
use super::read::family::{self, Family};
use super::read::header;
use super::reading::Reading;
use super::run::invocation::Invocation;
use super::run::preprocessor::Preprocessor;
use crate::{Range, Version};

/// The C or C++ compiler that [`c_compiler`] found.
#[derive(Clone, Debug)]
pub struct CCompiler {
    family: Family,
    found: Found,
    preprocessor: Preprocessor,
}

/// Asks a C or C++ compiler for its family and its version, by preprocessing a few lines.
///
/// It reads the compiler's predefined macros, so a wrapper such as `ccache` does not mislead it.
///
/// The command keeps its wrapper, flags, variables and directory. Only the compiler's own flags that
/// would write a file or change the preprocessor's output, such as `-MMD` and `-P`, are left out.
/// Where such a flag could be a wrapper's, as in `env -C build gcc`, the words before it are run to
/// see whether they hold a compiler: first the program alone, and then with more of its arguments.
///
/// Only the program's name and the flag `-std` tell that a command is for C++, as in `g++` and
/// `clang -std=c++17`. Any other command is given a C file first, even `clang -stdlib=libc++`.
/// [`CCompiler::library`] says when a header is then read again as C++.
///
/// A universal build for macOS, such as `-arch arm64 -arch x86_64`, is checked only for its first
/// architecture, because clang preprocesses for one at a time.
///
/// The lines are in a folder under `OUT_DIR`, or else under the system's temporary folder, which is
/// removed afterwards. Each run of the compiler may take 30 seconds.
///
/// Rust does not reveal whether [`Command::env_clear`] was called, so the compiler inherits the build
/// script's environment even then. A variable that you meant to hide, such as `PATH` or `CPATH`, can
/// make the check see another compiler or another header than your build does. Hide each such variable
/// with [`Command::env_remove`], which is kept.
///
/// # Errors
///
/// Returns an error if the program is not installed, fails, takes too long or is not a C compiler.
///
/// # Examples
///
/// Take the command from the same `cc::Build` that compiles your code. For C++ it needs `.cpp(true)`,
/// or the check sees the C compiler and its headers. For MSVC targets that call does not change the
/// command, so set the standard too.
///
/// ```no_run
/// use static_semver::range;
/// use static_semver::toolchain::{self, Family};
///
/// let mut build = cc::Build::new();
/// build.cpp(true).std("c++17").file("src/codec.cpp");
/// let cc = toolchain::c_compiler(build.get_compiler().to_command())?;
/// match cc.family() {
///     Family::Gcc => cc.require(&range!(">=9"))?,
///     Family::Clang => cc.require(&range!(">=11"))?,
///     _ => {}
/// }
/// build.compile("codec");
/// println!("cargo:rerun-if-changed=src/codec.cpp");
/// # Ok::<(), toolchain::Error>(())
/// ```
#[inline]
pub fn c_compiler(command: Command) -> Result<CCompiler, Error> {
    let preprocessor = Preprocessor::new(&command);
    let (family, version) = family::identify(&preprocessor.predefined(&family::macros())?);
    let invocation = Invocation { tool: family.to_string(), ..preprocessor.invocation() };
    let found = match version {
        Some(version) => Found::of_program(invocation, String::new(), Reading::exact(version)),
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
    /// Returns the family of the compiler. Each family has its own version numbers, so test this
    /// before the [`version`](Self::version).
    #[inline]
    #[must_use]
    pub fn family(&self) -> Family {
        self.family
    }

    /// Returns the three numbers of the compiler's version. For a compiler that is built on clang,
    /// they are clang's numbers.
    #[inline]
    #[must_use]
    pub fn version(&self) -> &Version {
        self.found.version()
    }

    /// Returns whether the compiler's version is in `range`, as [`Found::satisfies`] does.
    #[inline]
    #[must_use]
    pub fn satisfies(&self, range: &Range) -> bool {
        self.found.satisfies(range)
    }

    /// Fails unless the compiler [`satisfies`](Self::satisfies) `range`.
    ///
    /// # Errors
    ///
    /// Returns the same error as [`Found::require`].
    #[inline]
    pub fn require(&self, range: &Range) -> Result<(), Error> {
        self.found.require(range)
    }

    /// Sets the cfg `name` if the compiler's version is in `range`, as [`Found::cfg`] does.
    #[inline]
    #[track_caller]
    pub fn cfg(&self, name: &str, range: &Range) -> bool {
        self.found.cfg(name, range)
    }

    /// Reads the version of the library `name` from the `macros` that `#include <header>` defines.
    ///
    /// The compiler finds the header with the build's own flags. If a `-sys` crate links the library,
    /// add the folder in that crate's `DEP_*_INCLUDE` to them, as the
    /// [recipe for OpenSSL](crate::guide::toolchain#a-letter-release) does. A few crates list several
    /// folders in that variable, which you must split.
    ///
    /// | Macros | Each must be | Examples |
    /// |---|---|---|
    /// | One | A string with a dotted version, or three dotted numbers | `"1.2.13"`, `2.1.5` |
    /// | Two or three | The major, minor or patch number, as an integer or in quotes | `3`, `0x10`, `"5"` |
    ///
    /// For one integer that holds the whole version, use [`library_with`](Self::library_with).
    ///
    /// A number that the header lacks counts as 0. libbpf has no macro for its patch number, so libbpf
    /// 1.1.2 reads as 1.1.0. To check that number, give [`Found::new`] the version from `pkg-config`.
    ///
    /// A fork may reuse the macros of its parent. LibreSSL 3.3 has `OPENSSL_VERSION_TEXT`, which would
    /// pass it as OpenSSL 3.3, so choose macros that only the library you mean defines, or look for the
    /// fork's own macro first.
    ///
    /// # Headers that need C++
    ///
    /// If the header does not give the macros as C, it is read again as C++. The two languages can find
    /// different copies of a library, as they do with `C_INCLUDE_PATH`. So in these cases C++ is
    /// ignored, and the error is the one for C:
    ///
    /// - C fails on the header, and C++ opens another copy of that header.
    /// - C reads the header but lacks a macro, and C++ opens another copy of that header or of one
    ///   that it includes.
    ///
    /// The copies are told apart by the paths in the preprocessor's line markers. So the copy that C++
    /// finds may still be accepted if a response file or a wrapper turns the markers off with `-P`, or
    /// if the header's folder is a symbolic link.
    ///
    /// For a C++ library, give [`c_compiler`] the command of a `cc::Build` with
    /// `.cpp(true).std("c++17")` or another standard. The header is then read only as C++. With
    /// `.cpp(true)` alone, the command for an MSVC target is the same as for C, so the header is read
    /// as C first.
    ///
    /// # Errors
    ///
    /// | Kind | Cause |
    /// |---|---|
    /// | [`NotInstalled`](super::ErrorKind::NotInstalled) | There is no such header |
    /// | [`NoVersion`](super::ErrorKind::NoVersion) | A macro is undefined, an expression, or a single integer such as `107400` |
    /// | [`TimedOut`](super::ErrorKind::TimedOut) | The compiler takes too long |
    /// | [`Failed`](super::ErrorKind::Failed) | The compiler fails, `header` is no file name, or `macros` are not one to three identifiers |
    ///
    /// # Examples
    ///
    /// ```no_run
    /// # use static_semver::{range, toolchain};
    /// # let cc = toolchain::c_compiler(std::process::Command::new("cc"))?;
    /// cc.library("zlib", "zlib.h", &["ZLIB_VERSION"])?.require(&range!(">=1.2.11"))?;
    ///
    /// let numbers = ["OPENSSL_VERSION_MAJOR", "OPENSSL_VERSION_MINOR", "OPENSSL_VERSION_PATCH"];
    /// cc.library("OpenSSL", "openssl/opensslv.h", &numbers)?.require(&range!(">=3.2"))?;
    /// # Ok::<(), toolchain::Error>(())
    /// ```
    #[inline]
    pub fn library(&self, name: &str, header: &str, macros: &[&str]) -> Result<Found, Error> {
        self.read(name, header, macros, |values| header::version(values, header))
    }

    /// Reads the version of the library `name` from a macro that encodes it as one integer.
    ///
    /// Each library encodes its numbers in its own way, so `decode` must take them apart. In all else, this
    /// works as [`library`](Self::library) does.
    ///
    /// # Errors
    ///
    /// Returns an error in the same cases as [`library`](Self::library). The kind is
    /// [`NoVersion`](super::ErrorKind::NoVersion) if the macro is anything but one integer literal.
    ///
    /// # Examples
    ///
    /// ```no_run
    /// # use static_semver::{Version, range, toolchain};
    /// # let cc = toolchain::c_compiler(std::process::Command::new("cc"))?;
    /// let boost = cc.library_with("Boost", "boost/version.hpp", "BOOST_VERSION", |n| {
    ///     Version::new(n / 100_000, n / 100 % 1000, n % 100)
    /// })?;
    /// boost.require(&range!(">=1.70"))?;
    /// # Ok::<(), toolchain::Error>(())
    /// ```
    pub fn library_with(
        &self,
        name: &str,
        header: &str,
        macro_name: &str,
        decode: impl FnOnce(u64) -> Version,
    ) -> Result<Found, Error> {
        self.read(name, header, &[macro_name], |values| {
            header::one_integer(values, header, macro_name).map(decode).map(Reading::exact)
        })
    }

    fn read(
        &self,
        name: &str,
        header: &str,
        macros: &[&str],
        version_in: impl FnOnce(&MacroValues<'_>) -> Result<Reading, String>,
    ) -> Result<Found, Error> {
        let error = |kind, problem: String| Error::new(kind, format!("{} {problem}", quote(name)));
        if let Some(fault) = header::fault_in(header, macros) {
            return Err(error(ErrorKind::Failed, format!("cannot be checked: {fault}")));
        }
        let values = self.preprocessor.named(name).after(header, macros)?;
        let reading = version_in(&values).map_err(|why| error(ErrorKind::NoVersion, why))?;
        let macros = format!("{} in <{header}>", macros.join(", "));
        Ok(Found::of_header(name, reading, macros, values.files))
    }
}
