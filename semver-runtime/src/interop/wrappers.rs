//! Wrappers that choose how text is parsed, for serde, clap and other crates that parse by type.

use core::borrow::Borrow;
use core::fmt;
use core::ops::Deref;
use core::str::FromStr;

use crate::error::{Error, Subject};
use crate::range::Range;
use crate::text::fault::Cause;
use crate::text::options::Options;
use crate::version::Version;

/// A [`Version`] or a [`Range`] that is parsed [loosely](Options::loose), and printed in strict form.
///
/// It compares and hashes as the wrapped value does. A range that ends in ` (include_prerelease)`
/// gets that option.
///
/// ```
/// use static_semver::{Loose, Version, version};
///
/// let Loose(published) = "1.0.0beta".parse::<Loose<Version>>()?;
/// assert_eq!(published, version!("1.0.0-beta"));
///
/// // It derefs to what it holds, converts both ways, and is found by that in a map.
/// let tags = std::collections::HashMap::from([(Loose::from(published), "next")]);
/// assert_eq!(tags[&version!("1.0.0-beta")], "next");
/// assert!(tags.keys().all(|version| version.is_prerelease()));
/// # Ok::<(), static_semver::Error>(())
/// ```
///
/// For settings that people write, use a plain [`Range`], which refuses a mistake and suggests a
/// correction. A loose range [drops the words](Options::loose) that it cannot read, as npm does.
///
/// ```
/// use static_semver::{Loose, Range};
///
/// assert_eq!(">=1.2, <2".parse::<Loose<Range>>()?.to_string(), "<2");
/// assert!(">=1.2, <2".parse::<Range>().unwrap_err().to_string().contains("`>=1.2 <2`"));
/// # Ok::<(), static_semver::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Loose<T>(pub T);

/// A [`Version`] that is [coerced](Version::coerce) from any text, and printed in strict form.
///
/// Text that is already a valid version is kept whole, with its prerelease and build metadata, so a
/// printed value reads back the same. Any other text loses its prerelease tag. It compares and hashes
/// as the wrapped version does.
///
/// Do not use it for the version that a server reports. `5.7.44-log` is a valid prerelease, so it is kept
/// whole and does not match `>=5.7`. Use [`Version::coerce`] instead, as the section "A server's version"
/// in the docs of `static_semver::by_version!` shows.
///
/// In a settings file, always put the value in quotes. `serde_json` and `toml` refuse a bare number,
/// but some loaders turn it into text first: through the `config` crate, `5.10` becomes 5.1.0.
///
/// ```
/// use static_semver::Coerced;
///
/// assert_eq!("PHP 5.6".parse::<Coerced>()?.to_string(), "5.6.0");
/// assert_eq!("5.6.0-rc.1".parse::<Coerced>()?.to_string(), "5.6.0-rc.1");
/// assert_eq!("5.6-rc.1".parse::<Coerced>()?.to_string(), "5.6.0");
/// assert_eq!("1.0.0beta".parse::<Coerced>()?.to_string(), "1.0.0");
/// assert_eq!("PHP 5.6".parse::<Coerced>()?.minor(), 6);
/// # Ok::<(), static_semver::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Coerced(pub Version);

impl FromStr for Loose<Version> {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        Version::parse_with(text, Options::new().loose(true)).map(Self)
    }
}

impl FromStr for Loose<Range> {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        Range::parse_marked(text, Options::new().loose(true)).map(Self)
    }
}

impl FromStr for Coerced {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        let version = Version::read(text, false).ok().or_else(|| Version::coerce(text));
        version.map(Self).ok_or_else(|| Error::whole(Subject::Version, text, Cause::NoVersion))
    }
}

impl<T: fmt::Display> fmt::Display for Loose<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Display for Coerced {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Implements the traits that let a wrapper be used in place of the wrapped value.
macro_rules! holds {
    ($([$($parameter:ident)?] $wrapper:ty => $held:ty;)*) => {$(
        impl<$($parameter)?> Deref for $wrapper {
            type Target = $held;

            #[inline]
            fn deref(&self) -> &$held {
                &self.0
            }
        }

        impl<$($parameter)?> Borrow<$held> for $wrapper {
            #[inline]
            fn borrow(&self) -> &$held {
                &self.0
            }
        }

        impl<$($parameter)?> AsRef<$held> for $wrapper {
            #[inline]
            fn as_ref(&self) -> &$held {
                &self.0
            }
        }

        impl<$($parameter)?> From<$held> for $wrapper {
            #[inline]
            fn from(held: $held) -> Self {
                Self(held)
            }
        }
    )*};
}

holds! {
    [T] Loose<T> => T;
    [] Coerced => Version;
}

impl From<Loose<Version>> for Version {
    #[inline]
    fn from(Loose(version): Loose<Version>) -> Self {
        version
    }
}

impl From<Loose<Range>> for Range {
    #[inline]
    fn from(Loose(range): Loose<Range>) -> Self {
        range
    }
}

impl From<Coerced> for Version {
    #[inline]
    fn from(Coerced(version): Coerced) -> Self {
        version
    }
}
