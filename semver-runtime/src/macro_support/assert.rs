//! Checks that the compiler decides.

use super::message::Message;
use crate::range::Range;
use crate::set::Position;
use crate::version::Version;

/// Fails to compile unless a constant version matches a constant range.
///
/// It works as `const _: () = assert_satisfies!(..);` and as a statement. In a generic function it
/// is checked for each type that the function is used with, by `cargo build` but not `cargo check`.
///
/// ```
/// use static_semver::{Range, Version, assert_satisfies, range, version};
///
/// const HOST: Version = version!("1.4.0");
/// const _: () = assert_satisfies!(HOST, range!("^1.2"));
///
/// trait Plugin {
///     const HOSTS: Range;
/// }
///
/// fn register<P: Plugin>() {
///     assert_satisfies!(HOST, P::HOSTS);
/// }
/// ```
#[macro_export]
macro_rules! assert_satisfies {
    ($version:expr, $range:expr $(,)?) => {
        const { $crate::__private::assert_satisfies(const { &$version }, const { &$range }) }
    };
}

/// Fails to compile unless every version in one constant range is in another.
///
/// It works wherever [`assert_satisfies!`] does.
///
/// ```
/// use static_semver::{assert_subset, range};
///
/// const _: () = assert_subset!(range!("~1.4.2"), range!("^1.2"));
/// ```
#[macro_export]
macro_rules! assert_subset {
    ($inner:expr, $outer:expr $(,)?) => {
        const { $crate::__private::assert_subset(const { &$inner }, const { &$outer }) }
    };
}

#[inline]
#[track_caller]
#[doc(hidden)]
pub const fn assert_satisfies(version: &Version, range: &Range) {
    let why = match range.locate(version) {
        Position::Within => return,
        _ if version.is_prerelease() && !range.includes_prerelease() => {
            " (a prerelease needs a comparator that names one with the same numbers, \
             or `include_prerelease`)"
        }
        Position::Below => " (too old)",
        Position::Above => " (too new)",
        Position::Hole => "",
    };
    let mut message = Message::new();
    message.push("version `").version(version.parts()).push("` does not satisfy `");
    message.quote(range.as_str()).push("`").push(why).fail()
}

#[inline]
#[track_caller]
#[doc(hidden)]
pub const fn assert_subset(inner: &Range, outer: &Range) {
    if !inner.is_subset(outer) {
        let mut message = Message::new();
        message.push("range `").quote(inner.as_str()).push("` is not a subset of `");
        message.quote(outer.as_str()).push("`").fail()
    }
}
