//! Wrappers around the procedural macros. They pass on `$crate`, so a renamed dependency works.

/// Parses a [`Version`](crate::Version) at compile time. Invalid text is a compile error.
///
/// The argument is a string literal, a macro such as `env!`, or any `const &str`. The
/// [guide](crate::guide::macros#arguments) has the details.
///
/// ```
/// use static_semver::{Version, version};
///
/// const OLDEST: Version = version!("0.0.1-alpha");
/// const THIS: Version = version!(env!("CARGO_PKG_VERSION"));
/// const _: () = assert!(THIS.compare(&OLDEST).is_gt());
///
/// const TEXT: &str = "2.0.0";
/// assert_eq!(version!(TEXT).major(), 2);
/// ```
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! version {
    ($($text:tt)*) => {
        $crate::__private::version!(@ $crate [$($text)*])
    };
}

/// Parses a [`Range`](crate::Range) at compile time, into a static table. Invalid text is a
/// [compile error](crate::guide::macros#errors), and so is an alternative that can never match.
///
/// The argument is a string literal in [npm's syntax](crate::Range#syntax), or
/// [a macro such as `env!`](crate::guide::macros#arguments). The option
/// [`include_prerelease`](crate::Range#prereleases) may follow.
///
/// ```
/// use static_semver::{Range, range, version};
///
/// static STABLE: Range = range!("^1.2 || ~0.4");
/// static NIGHTLY: Range = range!("^1.2", include_prerelease);
///
/// assert!(!STABLE.matches(&version!("1.3.0-nightly")));
/// assert!(NIGHTLY.matches(&version!("1.3.0-nightly")));
/// ```
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! range {
    ($($text:tt)*) => {
        $crate::__private::range!(@ $crate [$($text)*])
    };
}

/// Matches a `&Version` against ranges. It is a compile error if some version has no arm.
#[doc = ""]
#[doc = include_str!("guide_links.md")]
#[doc = ""]
#[doc = include_str!("../docs/by_version.md")]
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! by_version {
    ($($input:tt)*) => {
        $crate::__private::by_version!(@ $crate [$($input)*])
    };
}
