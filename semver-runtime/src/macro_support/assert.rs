//! The two assertions.

use super::message::Message;
use crate::range::{Range, Reason};
use crate::set::sweep::Operation;
use crate::version::Version;

/// Fails to compile unless a constant version matches a constant range.
///
/// Use it as a statement in a function. Outside a function, write
/// `const _: () = assert_satisfies!(..);`. An optional third argument, a constant `&str`, becomes
/// the start of the error message.
///
/// ```
/// use static_semver::{Range, Version, assert_satisfies, range, version};
///
/// const HOST: Version = version!("1.4.0");
/// const _: () = assert_satisfies!(HOST, range!("^1.2"), "port the plugin first");
///
/// trait Plugin {
///     const HOSTS: Range;
/// }
///
/// fn register<P: Plugin>() {
///     assert_satisfies!(HOST, P::HOSTS);
/// }
/// ```
///
/// # When it is checked
///
/// `cargo check` evaluates an assertion in a `const _` item. Inside a function, an assertion with an
/// argument such as `P::HOSTS` or `config::HOST` is evaluated only by `cargo build`. The guide's page
/// on macros has a table of examples, under "What waits for cargo build".
#[macro_export]
macro_rules! assert_satisfies {
    ($($arguments:tt)*) => {
        $crate::__assertion! { assert_satisfies [$($arguments)*] $($arguments)*, }
    };
}

/// Fails to compile unless every version in the first constant range is also in the second.
///
/// The error names a version that only the first range has.
///
/// This macro works wherever [`assert_satisfies!`] does, takes the same optional message, and is
/// checked at the same time.
///
/// ```
/// use static_semver::{assert_subset, range};
///
/// const _: () = assert_subset!(range!("~1.4.2"), range!("^1.2"), "the kit must fit the host");
/// ```
#[macro_export]
macro_rules! assert_subset {
    ($($arguments:tt)*) => {
        $crate::__assertion! { assert_subset [$($arguments)*] $($arguments)*, }
    };
}

/// Looks at the arguments one by one, and skips each that cannot be generic. If none is left, the
/// check becomes an item, which `cargo check` evaluates. Otherwise it becomes an inline `const`,
/// which can see generic parameters.
///
/// The recursive calls use braces, so that an assertion among items gets one error instead of one
/// for each call. The compiler prints a line of this macro with that error, so the comment at the end
/// of that line is for the user. Each `compile_error!` is a statement, because rust-analyzer adds a
/// syntax error to one that is an expression.
#[macro_export]
#[doc(hidden)]
macro_rules! __assertion {
    (@call assert_satisfies [$text:literal, $($rest:tt)*]) => {
        $crate::__assertion! { @text Version version $text }
    };
    (@call assert_subset [$text:literal, $($rest:tt)*]) => {
        $crate::__assertion! { @text Range range $text }
    };
    (@call $check:ident [$a:expr, $text:literal $(, $($rest:tt)*)?]) => {
        $crate::__assertion! { @text Range range $text }
    };
    (@call $check:ident [$a:expr, $b:expr $(,)?]) => {
        $crate::__assertion! { @call $check [$a, $b, ""] }
    };
    (@call $check:ident [$a:expr, $b:expr, $message:expr $(,)?]) => {
        const { $crate::__private::$check(const { &$a }, const { &$b }, $message) } // Put `const _: () =` before the call.
    };
    (@call $check:ident $other:tt) => {{
        ::core::compile_error!("expected two constants, and then at most a message");
    }};

    (@text $kind:ident $name:ident $text:literal) => {{
        ::core::compile_error!(::core::concat!(
            "expected a constant `", ::core::stringify!($kind), "`: write `",
            ::core::stringify!($name), "!(", ::core::stringify!($text), ")`"
        ));
    }};

    ($check:ident $all:tt) => {{ // Put `const _: () =` before the call.
        // The constant is named and used, or Rust 1.85 would report the operands as dead code. In a
        // plain block, Clippy would count the two lines as the user's, and report `single_match_else`.
        const {
            const __CHECK: () = $crate::__assertion!(@call $check $all);
            __CHECK
        }
    }};
    ($check:ident $all:tt, $($rest:tt)*) => {
        $crate::__assertion! { $check $all $($rest)* }
    };
    ($check:ident $all:tt $word:ident, $($rest:tt)*) => {
        $crate::__assertion! { $check $all $($rest)* }
    };
    ($check:ident $all:tt crate $(:: $word:ident)+, $($rest:tt)*) => {
        $crate::__assertion! { $check $all $($rest)* }
    };
    ($check:ident $all:tt self $(:: $word:ident)+, $($rest:tt)*) => {
        $crate::__assertion! { $check $all $($rest)* }
    };
    ($check:ident $all:tt super $(:: $word:ident)+, $($rest:tt)*) => {
        $crate::__assertion! { $check $all $($rest)* }
    };
    ($check:ident $all:tt $(::)? $root:ident :: $name:ident ! $($rest:tt)*) => {
        $crate::__assertion! { $check $all $name ! $($rest)* }
    };
    ($check:ident $all:tt $name:ident ! $arguments:tt, $($rest:tt)*) => {
        $crate::__assertion! { @macro $name $arguments $check $all $($rest)* }
    };
    ($check:ident $all:tt $text:literal, $($rest:tt)*) => {
        $crate::__assertion! { $check $all $($rest)* }
    };
    ($check:ident $all:tt $($rest:tt)*) => {
        $crate::__assertion! { @call $check $all }
    };

    (@macro version ($($text:tt)+) $check:ident $all:tt $($rest:tt)*) => {
        $crate::__assertion! { $check $all $($text)+, $($rest)* }
    };
    (@macro range ($($text:tt)+) $check:ident $all:tt $($rest:tt)*) => {
        $crate::__assertion! { $check $all $($text)+, $($rest)* }
    };
    (@macro env $arguments:tt $($rest:tt)*) => { $crate::__assertion! { $($rest)* } };
    (@macro concat $arguments:tt $($rest:tt)*) => { $crate::__assertion! { $($rest)* } };
    (@macro include_str $arguments:tt $($rest:tt)*) => { $crate::__assertion! { $($rest)* } };
    (@macro stringify $arguments:tt $($rest:tt)*) => { $crate::__assertion! { $($rest)* } };
    (@macro $name:ident $arguments:tt $check:ident $all:tt $($rest:tt)*) => {
        $crate::__assertion! { @call $check $all }
    };
}

#[inline]
#[track_caller]
#[doc(hidden)]
pub const fn assert_satisfies(version: &Version, range: &Range, preface: &str) {
    let why = match range.literal_reason(version) {
        None => return,
        Some(Reason::Prerelease) => {
            " (a prerelease needs a comparator that names one with the same numbers, \
             or `include_prerelease`)"
        }
        Some(Reason::TooOld) => " (too old)",
        Some(Reason::TooNew) => " (too new)",
        Some(Reason::EmptyRange) => ", which matches nothing",
        Some(Reason::Hole) => "",
    };
    let mut message = Message::after(preface);
    message.push("version `").version(version.parts()).push("` does not satisfy `");
    message.quote(range.as_str()).push("`").push(why).fail()
}

#[inline]
#[track_caller]
#[doc(hidden)]
pub const fn assert_subset(inner: &Range, outer: &Range, preface: &str) {
    if let Some(witness) = inner.set().first_of(outer.set(), Operation::Difference) {
        let mut message = Message::after(preface);
        message.push("range `").quote(inner.as_str()).push("` is not a subset of `");
        message.quote(outer.as_str()).push("`: only the first has `").point(witness.point());
        message.push("`").fail()
    }
}
