//! This crate and its peers behind one interface.

use std::fmt::Display;

pub trait Versions: 'static {
    const NAME: &str;
    type Version: Ord + Clone + Display;
    type Error;
    fn version(text: &str) -> Result<Self::Version, Self::Error>;
}

pub trait Ranges: Versions {
    type Range: 'static;
    type RangeError;
    fn range(text: &str) -> Result<Self::Range, Self::RangeError>;
    fn matches(range: &Self::Range, version: &Self::Version) -> bool;

    /// The default, for crates that have no such function.
    fn max<'a>(range: &Self::Range, versions: &'a [Self::Version]) -> Option<&'a Self::Version> {
        versions.iter().filter(|version| Self::matches(range, version)).max()
    }
}

/// Wraps a crate, so that no contestant pays for a call or a conversion that the others do not.
macro_rules! contestant {
    ($name:ident $label:literal, $parse:path => $version:ty, $error:ty
     $(; $parse_range:path => $range:ty, $range_error:ty, $matches:ident $(, $max:ident)?)?) => {
        pub struct $name;

        impl Versions for $name {
            const NAME: &str = $label;
            type Version = $version;
            type Error = $error;
            #[inline(always)]
            fn version(text: &str) -> Result<$version, $error> {
                $parse(text)
            }
        }

        $(impl Ranges for $name {
            type Range = $range;
            type RangeError = $range_error;
            #[inline(always)]
            fn range(text: &str) -> Result<$range, $range_error> {
                $parse_range(text)
            }
            #[inline(always)]
            fn matches(range: &$range, version: &Self::Version) -> bool {
                range.$matches(version)
            }
            $(#[inline(always)]
            fn max<'a>(range: &Self::Range, versions: &'a [Self::Version]) -> Option<&'a Self::Version> {
                range.$max(versions)
            })?
        })?
    };
}

contestant!(Ours "static-semver",
    static_semver::Version::parse => static_semver::Version, static_semver::Error;
    static_semver::Range::parse => static_semver::Range, static_semver::Error,
    matches, max_satisfying);
contestant!(Js "js-semver",
    js_semver::Version::parse => js_semver::Version, js_semver::SemverError;
    js_semver::Range::parse => js_semver::Range, js_semver::SemverError,
    satisfies);
contestant!(Nodejs "nodejs-semver",
    nodejs_semver::Version::parse => nodejs_semver::Version, nodejs_semver::SemverError;
    nodejs_semver::Range::parse => nodejs_semver::Range, nodejs_semver::SemverError,
    satisfies, max_satisfying);
contestant!(Deno "deno_semver",
    deno_semver::Version::parse_from_npm => deno_semver::Version, deno_semver::npm::NpmVersionParseError;
    deno_semver::VersionReq::parse_from_npm => deno_semver::VersionReq, deno_semver::npm::NpmVersionReqParseError,
    matches);
contestant!(Cargo "semver", semver::Version::parse => semver::Version, semver::Error);
