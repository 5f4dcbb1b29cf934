//! The part of the input that an error keeps and quotes.

use alloc::string::String;
use core::ops::Range;

/// Text of at most this many bytes is kept whole.
const MAX_WHOLE: usize = 100;

/// How many characters of longer text are kept before, in and after the fault.
const NEAR: usize = 24;

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Excerpt {
    /// The quoted text, with `…` where something is left out.
    text: String,
    fault: Range<usize>,
    is_whole: bool,
}

impl Excerpt {
    pub(super) fn new(text: &str, fault: Range<usize>) -> Self {
        if text.len() <= MAX_WHOLE {
            return Self { text: text.into(), fault, is_whole: true };
        }
        let before = &text[..fault.start];
        let mut near = match before.char_indices().nth_back(NEAR) {
            Some((at, dropped)) => String::from("…") + &before[at + dropped.len_utf8()..],
            None => before.into(),
        };
        let start = near.len();
        let is_cut = push_start(&mut near, &text[fault.clone()]);
        let end = near.len();
        if !is_cut {
            push_start(&mut near, &text[fault.end..]);
        }
        Self { text: near, fault: start..end, is_whole: false }
    }

    pub(super) fn whole(&self) -> Option<&str> {
        self.is_whole.then_some(&self.text)
    }

    pub(super) fn found(&self) -> String {
        escape(&self.text[self.fault.clone()])
    }

    /// Returns the dotted numbers that end at the fault, with a `…` if their start is left out.
    pub(super) fn numbers_before(&self) -> &str {
        let before = &self.text[..self.fault.start];
        &before[before.trim_end_matches(|c| matches!(c, '0'..='9' | '.' | '…')).len()..]
    }

    /// Returns the text to show, and the columns of the fault in it.
    pub(super) fn line(&self) -> (String, Range<usize>) {
        let start = escape(&self.text[..self.fault.start]).chars().count();
        (escape(&self.text), start..start + self.found().chars().count().max(1))
    }
}

/// Appends the start of `text` to `near`, and returns whether the rest was cut off.
fn push_start(near: &mut String, text: &str) -> bool {
    let cut = text.char_indices().nth(NEAR);
    match cut {
        Some((at, _)) => *near += &alloc::format!("{}…", &text[..at]),
        None => near.push_str(text),
    }
    cut.is_some()
}

/// Escapes the characters that a terminal would hide or interpret.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            ' '..='~' => escaped.push(character),
            _ => escaped.extend(character.escape_debug()),
        }
    }
    escaped
}
