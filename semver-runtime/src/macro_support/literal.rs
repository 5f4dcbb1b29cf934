//! What a literal expands to, and the checks on the text that a macro has read.

use super::message::Message;
use crate::order::limits::MAX_VERSION_LEN;
use crate::order::point::Parts;
use crate::order::primitives::is_same;
use crate::set::span::Span;
use crate::set::storage::Spans;
use crate::text::syntax;
use crate::version::key::Key;

/// Builds a `Spans` from the start and the end of each span. A call compiles faster than the
/// struct literals would.
#[inline]
pub const fn spans(a: u64, b: u64, c: u64, d: u64, start: u64, end: u64) -> Spans {
    Spans {
        releases: [Span { start: a, end: b }, Span { start: c, end: d }],
        rest: Span { start, end },
    }
}

/// Parses a constant, whose value a procedural macro cannot see, during const evaluation.
#[inline]
#[track_caller]
pub const fn parse_const(text: &'static str) -> (Key, Parts<'static>) {
    let text = text.trim_ascii();
    let fault = match syntax::version(text, false) {
        Ok(parts) => return (Key::new(parts.point), parts),
        Err(fault) => fault,
    };
    let mut message = Message::new();
    message.push("invalid version: expected ").push(fault.cause.text());
    if text.len() <= MAX_VERSION_LEN {
        message.push("\n  ").quote(text).push("\n  ").indent_by(text, fault.start).push("^");
    }
    message.fail()
}

/// Parses a constant as [`parse_const`] does. If it is the text that the macro has `read` and
/// refused, this reports the macro's more detailed `error`.
#[inline]
#[track_caller]
pub const fn parse_doubtful(text: &'static str, read: &str, error: &str) -> (Key, Parts<'static>) {
    assert!(!is_same(text.as_bytes(), read.as_bytes()), "{}", error);
    parse_const(text)
}

/// Stops compilation if the compiler's `text` differs from what the macro `name` has `read` for
/// itself.
#[inline]
#[track_caller]
pub const fn confirm(name: &str, text: &str, read: &str) {
    if !is_same(text.as_bytes(), read.as_bytes()) {
        let mut message = Message::new();
        message.push("the compiler reads `").quote(text.trim_ascii());
        message.push("` here, but `").push(name).push("!` read `").quote(read.trim_ascii()).push(
            "`\nhelp: write the range as a string literal, name the macro in full as in \
             `::core::env!`, or give a file's absolute path: \
             `include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/src/range.txt\"))`",
        );
        message.fail()
    }
}
