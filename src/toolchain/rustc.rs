//! The Rust compiler that Cargo is using.

use std::ffi::OsString;
use std::time::Duration;

use super::error::{Error, ErrorKind};
use super::found::Found;
use super::process::{Invocation, variable};
use crate::{Range, Version};

/// Long enough for a compiler cache to start its server on a busy machine.
const TIMEOUT: Duration = Duration::from_secs(120);

/// The compiler that [`rustc`] found.
#[derive(Clone, Debug)]
pub struct Rustc {
    found: Found,
    channel: Channel,
    commit_hash: Option<String>,
    commit_date: Option<String>,
}

/// The release channel of a compiler.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Channel {
    /// No tag: `1.85.0`.
    Stable,
    /// `1.86.0-beta.3`.
    Beta,
    /// `1.87.0-nightly`.
    Nightly,
    /// `1.87.0-dev`, built from source.
    Dev,
    /// Any other tag, such as a vendor's.
    Other,
}

/// Asks the compiler that Cargo is using, through the wrappers that Cargo runs it with.
///
/// It runs `$RUSTC_WRAPPER $RUSTC_WORKSPACE_WRAPPER $RUSTC -vV`. If a wrapper answers for itself,
/// it tries again with fewer.
///
/// # Errors
///
/// If the command cannot be run, fails, or prints no `release:` line.
///
/// ```
/// use static_semver::{range, toolchain};
///
/// let rustc = toolchain::rustc()?;
/// rustc.require(&range!(">=1.85"))?;
/// println!("{} on the {:?} channel", rustc.version(), rustc.channel());
/// # Ok::<(), toolchain::Error>(())
/// ```
#[inline]
pub fn rustc() -> Result<Rustc, Error> {
    let compiler = variable("RUSTC").unwrap_or_else(|| "rustc".into());
    let [outer, inner] = ["RUSTC_WRAPPER", "RUSTC_WORKSPACE_WRAPPER"].map(variable);
    let chains = match (outer, inner) {
        (Some(outer), Some(inner)) => {
            vec![vec![outer.clone(), inner.clone()], vec![outer], vec![inner]]
        }
        (outer, inner) => Vec::from_iter(outer.or(inner).map(|only| vec![only])),
    };
    let ask = |mut words: Vec<OsString>| {
        // Not `--version`: clippy-driver answers that with clippy's own number.
        words.extend([compiler.clone(), "-vV".into()]);
        let invocation = Invocation { tool: "rustc".into(), words };
        let output = invocation.run(TIMEOUT)?;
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
            found: Found { invocation: invocation.clone(), version },
            channel,
            commit_hash: known("commit-hash:"),
            commit_date: known("commit-date:"),
        })
    }

    /// The full version, such as `1.97.0-nightly`. A tag that is no valid prerelease is left out.
    #[inline]
    #[must_use]
    pub fn version(&self) -> &Version {
        self.found.version()
    }

    /// The release channel.
    #[inline]
    #[must_use]
    pub fn channel(&self) -> Channel {
        self.channel
    }

    /// The commit that the compiler was built from, if it knows.
    #[inline]
    #[must_use]
    pub fn commit_hash(&self) -> Option<&str> {
        self.commit_hash.as_deref()
    }

    /// The date of that commit, as `YYYY-MM-DD`, if it knows.
    #[inline]
    #[must_use]
    pub fn commit_date(&self) -> Option<&str> {
        self.commit_date.as_deref()
    }

    /// Whether the three numbers of the version are in `range`.
    #[inline]
    #[must_use]
    pub fn satisfies(&self, range: &Range) -> bool {
        self.found.satisfies(range)
    }

    /// Fails unless the three numbers of the version are in `range`.
    ///
    /// # Errors
    ///
    /// As for [`Found::require`].
    #[inline]
    pub fn require(&self, range: &Range) -> Result<(), Error> {
        self.found.require(range)
    }

    /// As [`Found::cfg`], by the three numbers of the version.
    #[inline]
    #[track_caller]
    pub fn cfg(&self, name: &str, range: &Range) -> bool {
        self.found.cfg(name, range)
    }
}

/// The value of each line that starts with `name`.
#[inline]
fn fields<'a>(stdout: &'a str, name: &'a str) -> impl Iterator<Item = &'a str> {
    stdout.lines().filter_map(move |line| Some(line.trim_start().strip_prefix(name)?.trim()))
}

/// The version on a `release:` line, and the tag after its `-`.
#[inline]
fn release(value: &str) -> Option<(Version, &str)> {
    let end = value.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(value.len());
    let (numbers, rest) = value.split_at(end);
    let word = value.split_whitespace().next()?;
    let version = Version::parse(word).or_else(|_| Version::parse(numbers)).ok()?;
    Some((version, rest.strip_prefix('-').unwrap_or(rest)))
}
