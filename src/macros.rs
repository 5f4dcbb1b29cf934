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
        $crate::__private::version!(@ $crate [$($text)*])
    };
}

/// A [`Range`](crate::Range), parsed and desugared at compile time into a static table.
///
/// The argument is a string literal, `env!`, `concat!` or `include_str!`. The option
/// `include_prerelease` may follow. The compiler confirms the text that the macro has read for
/// itself, and a difference is an error. A relative path in `include_str!` needs Rust 1.88.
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
        $crate::__private::range!(@ $crate [$($text)*])
    };
}

/// A `match` on a `&Version` whose patterns are ranges.
///
/// The first arm that matches wins. An arm that can never be reached is a compile error, and so is a
/// version that no arm takes.
///
/// ```
/// use static_semver::{Range, Version, by_version, range, version};
///
/// const SUPPORTED: Range = range!("^1.2 || ^2");
///
/// const fn codec(host: &Version, legacy: bool) -> Option<&'static str> {
///     by_version!(match host {
///         "^2" => Some("binary"),
///         ">=1.2 <1.7" if legacy => Some("text"),
///         "^1.2" | "~0.4" => Some("json"),
///         _ => None,
///     }, covers = SUPPORTED)
/// }
///
/// assert_eq!(codec(&version!("1.4.0"), false), Some("json"));
/// ```
///
/// A pattern is any text that [`range!`] reads, `_`, a name, or `name @ pattern`. A name is bound to
/// the `&Version`. A constant [`Range`](crate::Range) is a pattern too: `LEGACY`, `P::HOSTS` or
/// `range!(..)`. It keeps its own prerelease policy, counts towards coverage, and never shadows
/// another arm.
///
/// ```
/// # use static_semver::{by_version, version};
/// let note = by_version!(match &version!("0.0.1") {
///     concat!("^", env!("CARGO_PKG_VERSION")) => "ours".to_string(),
///     old @ "<0.1" => format!("{old} is too old"),
///     other => format!("{other} is unknown"),
/// });
/// assert_eq!(note, "0.0.1 is too old");
/// ```
///
/// | Option | Effect |
/// |---|---|
/// | `covers = RANGE` | Proves that the unguarded range arms cover this constant [`Range`](crate::Range) |
/// | `include_prerelease` | Reads every arm with that option |
///
/// Without `_`, the unguarded arms must cover every version. By npm's prerelease rule, that needs
/// `include_prerelease`:
///
/// ```
/// # use static_semver::{by_version, version};
/// let is_new = by_version!(match &version!("2.0.0-rc.1") {
///     "<2" => false,
///     ">=2" => true,
/// }, include_prerelease);
/// assert!(is_new);
/// ```
///
/// An arm under `#[cfg]` counts towards coverage where it is compiled in, and never shadows another.
///
/// `cargo check` decides all of this, except with a range that may be generic: one with a type in its
/// path, such as `P::HOSTS`, with a second name, such as `ALL[N]`, or with a macro other than
/// `range!`. That waits for `cargo build`.
#[macro_export]
macro_rules! by_version {
    ($($input:tt)*) => {
        $crate::__private::by_version!(@ $crate [$($input)*])
    };
}
