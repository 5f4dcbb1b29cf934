//! The Rust compiler that Cargo is using.

use std::ffi::OsString;
use std::time::Duration;

use super::error::{Error, ErrorKind};
use super::judge::found::Found;
use super::read::banner::version_in;
use super::read::release::{fields, release};
use super::reading::Reading;
use super::run::invocation::Invocation;
use super::run::output::Keep;
use super::run::variables::variable;
use crate::{Range, Version};

/// Long enough for a compiler cache to start its server on a busy machine.
const TIMEOUT: Duration = Duration::from_secs(120);

/// The Rust compiler that [`rustc`] found.
#[derive(Clone, Debug)]
pub struct Rustc {
    found: Found,
    channel: Channel,
    commit_hash: Option<String>,
    commit_date: Option<String>,
    host: Option<String>,
    llvm_version: Option<Version>,
}

/// The release channel of a compiler.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Channel {
    /// A stable release, such as `1.85.0`.
    Stable,
    /// A beta, such as `1.86.0-beta.3`.
    Beta,
    /// A nightly build, such as `1.87.0-nightly`.
    Nightly,
    /// A build from source, such as `1.87.0-dev`.
    Dev,
    /// A build with any other tag, such as a vendor's.
    Other,
}

/// Asks the Rust compiler that Cargo is using for its version.
///
/// It runs `$RUSTC_WRAPPER $RUSTC_WORKSPACE_WRAPPER $RUSTC -vV`, where an empty variable counts as
/// unset. If a wrapper answers instead of the compiler, it tries each wrapper alone, and then no
/// wrapper.
///
/// # Errors
///
/// Returns an error if the command cannot be run, fails, or prints no `release:` line.
///
/// # Examples
///
/// ```
/// use static_semver::{range, toolchain};
///
/// let rustc = toolchain::rustc()?;
/// let is_faulty = rustc.satisfies(&range!("1.91.0"));
/// println!("{} on the {:?} channel", rustc.version(), rustc.channel());
/// # Ok::<(), toolchain::Error>(())
/// ```
#[inline]
pub fn rustc() -> Result<Rustc, Error> {
    let set = |name: &'static str| variable(name).map(|value| (name, value));
    let chains = match (set("RUSTC_WRAPPER"), set("RUSTC_WORKSPACE_WRAPPER")) {
        (Some(outer), Some(inner)) => {
            vec![vec![outer.clone(), inner.clone()], vec![outer], vec![inner]]
        }
        (outer, inner) => Vec::from_iter(outer.or(inner).map(|only| vec![only])),
    };
    let mut unwrapped = Invocation::new("rustc");
    if let Some((name, program)) = set("RUSTC") {
        (unwrapped.chosen_by, unwrapped.words) = (vec![name.into()], vec![program]);
    }
    // Do not use `--version`, which clippy-driver answers with clippy's own version.
    unwrapped.flags.push("-vV".into());
    let ask = |wrappers: Vec<(&str, OsString)>| {
        let mut invocation = unwrapped.clone();
        for (at, (name, wrapper)) in wrappers.into_iter().enumerate() {
            invocation.chosen_by.insert(at, name.into());
            invocation.words.insert(at, wrapper);
        }
        let output = invocation.run(TIMEOUT, false, Keep::Start)?;
        Rustc::read(&output.stdout, &invocation).ok_or_else(|| invocation.no_version(&output))
    };
    for wrappers in chains {
        match ask(wrappers) {
            Err(error) if error.kind() == ErrorKind::NoVersion => {}
            answer => return answer,
        }
    }
    ask(Vec::new())
}

impl Rustc {
    #[inline]
    fn read(stdout: &str, invocation: &Invocation) -> Option<Self> {
        let (version, tag) = fields(stdout, "release:").find_map(release)?;
        let channel = match tag.split(['.', '+', '-', ' ']).next() {
            Some("") | None => Channel::Stable,
            Some("beta") => Channel::Beta,
            Some("nightly") => Channel::Nightly,
            Some("dev") => Channel::Dev,
            Some(_) => Channel::Other,
        };
        let known = |name| {
            fields(stdout, name).find(|value| !matches!(*value, "" | "unknown")).map(String::from)
        };
        Some(Self {
            found: Found::of_program(invocation.clone(), stdout.into(), Reading::exact(version)),
            channel,
            commit_hash: known("commit-hash:"),
            commit_date: known("commit-date:"),
            host: known("host:"),
            llvm_version: known("LLVM version:").and_then(|text| version_in(&format!("v {text}"))),
        })
    }

    /// Returns the full version, such as `1.97.0-nightly`. A tag that is not a valid prerelease is
    /// left out.
    ///
    /// **On nightly and beta this is a prerelease, and ordinary ranges do not match it.** Both
    /// [`Range::matches`] and `by_version!` apply that rule. Use [`satisfies`](Self::satisfies)
    /// instead, or match on the version of [`last_release`](Self::last_release).
    #[inline]
    #[must_use]
    pub fn version(&self) -> &Version {
        self.found.version()
    }

    /// Returns the release channel.
    #[inline]
    #[must_use]
    pub fn channel(&self) -> Channel {
        self.channel
    }

    /// Returns the commit that the compiler was built from, if the compiler reports it.
    #[inline]
    #[must_use]
    pub fn commit_hash(&self) -> Option<&str> {
        self.commit_hash.as_deref()
    }

    /// Returns the date of the compiler's commit as `YYYY-MM-DD`, if the compiler reports it.
    #[inline]
    #[must_use]
    pub fn commit_date(&self) -> Option<&str> {
        self.commit_date.as_deref()
    }

    /// Returns the platform that the compiler runs on, such as `x86_64-unknown-linux-gnu`, if the
    /// compiler reports it.
    #[inline]
    #[must_use]
    pub fn host(&self) -> Option<&str> {
        self.host.as_deref()
    }

    /// Returns the version of the compiler's LLVM, or `None` if it has another backend.
    ///
    /// ```
    /// let rustc = static_semver::toolchain::rustc()?;
    /// println!("LLVM {:?} on {:?}", rustc.llvm_version(), rustc.host());
    /// # Ok::<(), static_semver::toolchain::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn llvm_version(&self) -> Option<Version> {
        self.llvm_version.clone()
    }

    /// Returns the last release whose features this compiler is certain to have. Use it to test for
    /// a feature of the language or of the standard library, such as `slice::as_chunks`.
    ///
    /// For a stable compiler, that is the compiler itself. A nightly or beta of 1.90 may have been
    /// built before some features of 1.90 were added, so it counts as 1.89.0.
    ///
    /// ```
    /// use static_semver::{by_version, range, toolchain};
    ///
    /// let rust = toolchain::rustc()?.last_release();
    /// rust.cfg("has_as_chunks", &range!(">=1.88"));
    ///
    /// // This version is never a prerelease, so ordinary ranges match it.
    /// let implementation = by_version!(match rust.version() {
    ///     ">=1.97" => "native",
    ///     _ => "fallback",
    /// });
    /// # Ok::<(), toolchain::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn last_release(&self) -> Found {
        let (major, minor) = match (self.version().major(), self.version().minor()) {
            _ if self.channel == Channel::Stable => return self.found.clone(),
            (major, 0) => (major.saturating_sub(1), 0),
            (major, minor) => (major, minor - 1),
        };
        self.found.counted_as(Version::new(major, minor, 0))
    }

    /// Returns whether the compiler's version is in `range`, as [`Found::satisfies`] does. So
    /// `1.97.0-nightly` satisfies `>=1.97`.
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
    ///
    /// For a feature of Rust, call `cfg` on [`last_release`](Self::last_release) instead. An early
    /// nightly may not have the features of the release that it leads to.
    #[inline]
    #[track_caller]
    pub fn cfg(&self, name: &str, range: &Range) -> bool {
        self.found.cfg(name, range)
    }
}
