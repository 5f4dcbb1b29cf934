//! The checks on a version that is known.

use std::path::PathBuf;
use std::process::Command;

use super::cfg::cfg;
use super::prerelease::locate_by_prerelease;
use super::rerun::watch;
use crate::toolchain::error::{Error, ErrorKind, quote};
use crate::toolchain::reading::{Reading, Tag};
use crate::toolchain::run::invocation::Invocation;
use crate::{Level, Position, Range, Version};

/// A program or a library whose version is known, and can now be checked against a range.
///
/// [`Tool::find`](crate::toolchain::Tool::find) and
/// [`CCompiler::library`](crate::toolchain::CCompiler::library) return this type.
#[derive(Clone, Debug)]
pub struct Found {
    version: Version,
    /// The version with its prerelease tag, if the banner or the header gave one.
    reading: Reading,
    banner: String,
    origin: Origin,
    /// The real version, if this one stands in for it. A nightly's last release does.
    actual: Option<Version>,
}

#[derive(Clone, Debug)]
enum Origin {
    Given { name: String },
    Header { name: String, macros: String, files: Vec<PathBuf> },
    Program(Invocation),
}

impl Found {
    /// Creates a `Found` from a version that you already know, for example from `pkg-config`.
    ///
    /// For a version in a C header, use
    /// [`CCompiler::library`](crate::toolchain::CCompiler::library). Do not coerce the version from a
    /// `-sys` crate's `DEP_*` variable: that of OpenSSL 3.0.22 is `30000160`, which would pass `>=3.5`.
    ///
    /// ```
    /// use static_semver::{range, toolchain::Found, version};
    ///
    /// let error = Found::new("zlib", version!("1.2.8")).require(&range!(">=1.2.11")).unwrap_err();
    /// assert_eq!(error.to_string(), "zlib 1.2.8 is too old: this build needs >=1.2.11");
    /// ```
    ///
    /// # The version from pkg-config
    ///
    /// The headers of some libraries lack a part of the version, as libbpf's do, or all of it, as
    /// libusb's do. For these, check the version that `pkg-config` reports:
    ///
    /// ```no_run
    /// use static_semver::{Version, range, toolchain::Found};
    ///
    /// fn main() -> Result<(), Box<dyn std::error::Error>> {
    ///     // This call also links the library, so use it only in the script that is meant to link it.
    ///     // A `-sys` crate may link a copy of its own, whose version `pkg-config` does not know.
    ///     let package = pkg_config::probe_library("libbpf")?;
    ///     let version = Version::coerce(&package.version).ok_or("pkg-config gave no version")?;
    ///     Ok(Found::new("libbpf", version).require(&range!(">=1.1.2"))?)
    /// }
    /// ```
    ///
    /// Look at the output of `pkg-config --modversion` first, because a `.pc` file may use another
    /// numbering than the library does. That of FreeType 2.12.1 says 24.3.18, so read FreeType's header.
    #[must_use]
    pub fn new(name: impl Into<String>, version: Version) -> Self {
        let origin = Origin::Given { name: quote(&name.into()) };
        let reading = Reading::exact(version.clone());
        Self { version, reading, banner: String::new(), origin, actual: None }
    }

    #[inline]
    pub(crate) fn of_header(
        name: &str,
        reading: Reading,
        macros: String,
        files: Vec<PathBuf>,
    ) -> Self {
        let (version, origin) = (
            reading.whole.truncate(Level::Patch),
            Origin::Header { name: quote(name), macros, files },
        );
        Self { version, reading, banner: String::new(), origin, actual: None }
    }

    #[inline]
    pub(crate) fn of_program(invocation: Invocation, banner: String, reading: Reading) -> Self {
        let version = match reading.tag {
            Tag::Exact => reading.whole.clone(),
            Tag::Printed | Tag::Doubtful => reading.whole.truncate(Level::Patch),
        };
        Self { version, reading, banner, origin: Origin::Program(invocation), actual: None }
    }

    #[inline]
    pub(crate) fn counted_as(&self, version: Version) -> Self {
        let (reading, actual) = (Reading::exact(version.clone()), Some(self.reading.whole.clone()));
        Self { version, reading, actual, ..self.clone() }
    }

    /// Returns the version. If it comes from a [`Tool`](crate::toolchain::Tool) or a header, it has
    /// only the three numbers.
    #[inline]
    #[must_use]
    pub fn version(&self) -> &Version {
        &self.version
    }

    /// Returns what the program printed: its standard output, followed by its standard error.
    ///
    /// The banner is empty for a library, and for a value from [`new`](Self::new).
    ///
    /// ```
    /// # use static_semver::toolchain::Tool;
    /// assert!(Tool::new("cargo").find()?.banner().starts_with("cargo "));
    /// # Ok::<(), static_semver::toolchain::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn banner(&self) -> &str {
        &self.banner
    }

    /// Returns a command that runs the program that was checked.
    ///
    /// The command has the same wrapper, environment variables and directory, but not the version
    /// flag or `LC_ALL=C`. A library has no program, and neither has a value from
    /// [`new`](Self::new). For these, the command fails to start.
    ///
    /// ```
    /// # use static_semver::toolchain::Tool;
    /// assert!(Tool::new("cargo").find()?.command().arg("--list").output()?.status.success());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn command(&self) -> Command {
        match &self.origin {
            Origin::Program(invocation) => invocation.command(),
            Origin::Given { .. } | Origin::Header { .. } => Command::new(""),
        }
    }

    /// Returns whether the version is in `range`.
    ///
    /// Each alternative of the range is judged alone. It compares only the three numbers, unless it
    /// names a prerelease of those same numbers.
    ///
    /// ```
    /// use static_semver::{range, toolchain::Found, version};
    ///
    /// let beta = Found::new("rustc", version!("1.90.0-beta.2"));
    /// assert!(beta.satisfies(&range!(">=1.90")));
    /// assert!(!beta.satisfies(&range!(">=1.90.0-beta.3")));
    /// assert!(beta.satisfies(&range!(">=1.90 || >=1.90.0-beta.3")));
    /// ```
    ///
    /// To require the real release of a program, give the lower bound the tag `z`: `>=3.12.0-z` refuses
    /// `3.12.0dev` and `3.12.0beta1`, but accepts `3.12.0` and a vendor's `3.12.0-MariaDB`. A prerelease
    /// of a later version still passes, and so does one with an uncommon word, such as `3.12.0-canary`.
    ///
    /// # Tags in banners and headers
    ///
    /// This section applies only if an alternative has a prerelease *tag* on the very release that was
    /// found. For example, `>=8.3.0-rc.1` has the tag `rc.1` on the release of a program that prints
    /// `8.3.0RC2`. The text after the printed numbers, here `RC2`, is the *suffix*. The suffix is compared
    /// with the tag by these rules:
    ///
    /// 1. Case and separators are ignored, and numbers are compared as numbers.
    /// 2. A suffix that starts with a common prerelease word, such as `beta` or `rc`, always counts. Any
    ///    other suffix may be a vendor's. Such a suffix counts only if the tag starts with the same word,
    ///    or if both start with a digit and the tag is not `0`, which is the usual way to say "any prerelease".
    /// 3. A version is later than every tag if it has no suffix, or if its suffix does not count.
    /// 4. A suffix or a tag that starts with `dev` comes before one that starts with any other word. That
    ///    does not suit TypeScript, whose `dev` nightlies come after its beta.
    /// 5. A suffix or a tag that starts with a digit is a packager's revision. In a revision, a word comes
    ///    before a number, as it does for rpm.
    /// 6. A suffix may have several pieces. The first piece ends at `-` or `_`, except that `alpha-8` and
    ///    any other word with its number stay together. The later pieces also end at a dot. A later piece
    ///    counts only if the tag has the same words in that place, and a number wherever the piece has one.
    /// 7. The suffix ends before the first piece that does not count. It also ends at a `+`, and at a `~`
    ///    that is not its first character.
    /// 8. An alternative may have several tags on the release, such as a lower and an upper bound. A piece
    ///    that counts for one of them is then compared with all of them.
    ///
    /// | Rule | Printed | Satisfies | Does not satisfy |
    /// |---|---|---|---|
    /// | 1 | `8.3.0RC1` | `8.3.0-RC1`, `8.3.0-rc.1` | `>=8.3.0-RC2` |
    /// | 1 | `4.0.0-alpha-8` | `>=4.0.0-alpha-7` | `>=4.0.0-alpha-10` |
    /// | 2 | `3.12.0dev`, `3.12.0beta1` | `>=3.12.0`, `>=3.12.0-0 <3.12.0` | `>=3.12.0-z` |
    /// | 2 | `2.0.0-canary.1` | `2.0.0-canary.1` | `>=2.0.0-canary.5` |
    /// | 2 | `7.1.1-15`, `7.1.1_15` | `7.1.1`, `7.1.1-15`, `>=7.1.1-9` | `>=7.1.1-21` |
    /// | 3 | `10.11.6-MariaDB` | `>=10.11.6-rc.1` | `<10.11.6-rc.1` |
    /// | 3 | `1.8.0` | `>=1.8.0-301` | `<1.8.0-301` |
    /// | 4 | `1.11.0-beta1` | `>=1.11.0-DEV.1000` | `<1.11.0-DEV` |
    /// | 5 | `3.10.0-1160.105.1.el7` | `>=3.10.0-1160.el7` | `>=3.10.0-1160.108.1.el7` |
    /// | 6 | `5.15.0-91-generic` | `5.15.0-91`, `5.15.0-91-generic` | `<5.15.0-91-generic` |
    /// | 6 | `1.8.0_392-b08` | `1.8.0-392`, `>=1.8.0-392-b07` | `>=1.8.0-392-b09` |
    /// | 7 | `1.0.0-rc1-vendor-7`, `1.0.0-rc1+5-7` | `1.0.0-rc1` | `>=1.0.0-rc1-5-6` |
    /// | 8 | `4.1.1-rc2-25-g9707` | `>4.1.1-rc2 <4.1.1-rc2-26` | `>4.1.1-rc2` |
    #[inline]
    #[must_use]
    pub fn satisfies(&self, range: &Range) -> bool {
        self.judge(range).1 == Position::Within
    }

    /// Fails unless the version [`satisfies`](Self::satisfies) `range`.
    ///
    /// # Errors
    ///
    /// Returns an error of the kind [`ErrorKind::WrongVersion`]. Its message names the version as it
    /// was compared, the range, and the command that was run.
    #[inline]
    pub fn require(&self, range: &Range) -> Result<(), Error> {
        let (version, verdict) = match self.judge(range) {
            (_, Position::Within) => return Ok(()),
            (version, Position::Below) => (version, "is too old"),
            (version, Position::Above) => (version, "is too new"),
            (version, Position::Hole) => (version, "is not supported"),
        };
        let mut problem =
            format!("{version} {verdict}: this build needs {}", quote(range.as_str()));
        if let Some(actual) = &self.actual {
            problem += &format!(", and {actual} counts as {version}");
        }
        let kind = ErrorKind::WrongVersion;
        Err(match &self.origin {
            Origin::Given { name } => Error::new(kind, format!("{name} {problem}")),
            Origin::Header { name, macros, .. } => {
                Error::new(kind, format!("{name} {problem} (read {macros})"))
            }
            Origin::Program(invocation) => invocation.error(kind, &problem),
        })
    }

    /// Sets the cfg `name` if the version [`satisfies`](Self::satisfies) `range`, and returns
    /// whether it did. Your crate can then use `#[cfg(name)]`.
    ///
    /// The cfg is always declared with `cargo:rustc-check-cfg`, so the compiler does not warn that
    /// it is unknown. If `name` is a keyword or is not an ASCII identifier, the cfg is not set, and
    /// the script prints a `cargo:warning`. Cargo shows that for your own packages and other path
    /// dependencies, and otherwise only under `-vv`.
    ///
    /// New syntax, such as a let chain, needs a file of its own behind `#[cfg(name)] mod new;`, because
    /// an older compiler refuses it even under a false `#[cfg]`.
    #[inline]
    #[track_caller]
    pub fn cfg(&self, name: &str, range: &Range) -> bool {
        cfg(name, self.satisfies(range))
    }

    /// Tells Cargo to run the build script again when the files that gave this version change.
    ///
    /// It prints `cargo:rerun-if-changed` for each header that the compiler read, nested ones too, or
    /// for the file of the program and of its wrapper. After [`new`](Self::new) it prints nothing. It
    /// leaves out files under `OUT_DIR`, since the script writes those itself.
    ///
    /// The first `rerun-if` line turns off Cargo's default, which is to watch every file of the package.
    /// If a file cannot be watched, the script prints a `cargo:warning`, as [`cfg`](Self::cfg) does for a
    /// wrong name. On Windows, that can happen to a header whose path has letters outside Latin-1.
    ///
    /// ```no_run
    /// # use static_semver::{range, toolchain};
    /// # let cc = toolchain::c_compiler(std::process::Command::new("cc"))?;
    /// let zlib = cc.library("zlib", "zlib.h", &["ZLIB_VERSION"])?;
    /// zlib.rerun_if_changed().cfg("has_zlib_1_3", &range!(">=1.3"));
    /// # Ok::<(), toolchain::Error>(())
    /// ```
    ///
    /// # What it cannot see
    ///
    /// After one of these changes, the script may not run again until `cargo clean`:
    ///
    /// - A file is updated but gets a modification time in the past, as package managers often do.
    /// - A new file hides a watched one, such as a program earlier on the `PATH`.
    /// - A tool is installed after a build that lacked it, so there was no file to watch.
    /// - A version manager's shim now picks another version, while the shim itself stays the same.
    /// - A link is pointed at another file, as `update-alternatives` does.
    /// - The compiler behind one of ccache's links, such as `/usr/lib/ccache/gcc`, changes. Only ccache
    ///   itself is watched.
    /// - The script that an interpreter runs changes, as in `python tool.py` or `python -m pip`.
    /// - A header changes that the compiler reaches by a relative path, behind a wrapper that changes
    ///   the directory. Use [`Command::current_dir`] instead of such a wrapper.
    ///
    /// The opposite can happen too. A build script that rewrites a watched header outside `OUT_DIR`
    /// runs on every build.
    #[inline]
    pub fn rerun_if_changed(&self) -> &Self {
        match &self.origin {
            Origin::Given { .. } => {}
            Origin::Header { name, files, .. } => watch(name, files),
            Origin::Program(invocation) => watch(&invocation.tool, &invocation.program_files()),
        }
        self
    }

    /// Returns the version to name in a message, and where it lies.
    #[inline]
    fn judge(&self, range: &Range) -> (&Version, Position) {
        locate_by_prerelease(&self.reading, range).unwrap_or_else(|| {
            (&self.version, range.locate(&self.reading.whole.truncate(Level::Patch)))
        })
    }
}
