//! Fronts for the procedural macros. They pass on `$crate`, so a renamed dependency works.

/// A [`Version`](crate::Version), parsed at compile time. Invalid text is a compile error.
///
/// The argument is a string literal, `env!`, `concat!`, `include_str!` or any `const &str`. White
/// space around the version, such as a file's last newline, is ignored.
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
#[macro_export]
macro_rules! version {
    ($($text:tt)*) => {
        $crate::__private::version!(@ $crate $($text)*)
    };
}

/// A [`Range`](crate::Range), parsed and desugared at compile time into a static table.
///
/// The argument is a string literal, `env!`, `concat!` or `include_str!`. A relative path in
/// `include_str!` needs Rust 1.88. The option `include_prerelease` may follow.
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
///
/// Invalid text is a compile error. So is an alternative that can never match, such as `^1 ^2`;
/// write `<0.0.0` to match nothing on purpose.
///
/// ```text
/// error: invalid range: expected comparators with a version in common …
///          ^1 ^2
///          ^^^^^
///        help: write `^1 || ^2`
/// ```
#[macro_export]
macro_rules! range {
    ($($text:tt)*) => {
        $crate::__private::range!(@ $crate $($text)*)
    };
}
