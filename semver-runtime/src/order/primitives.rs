//! What a `const fn` cannot get from the standard library on Rust 1.85.

use core::cmp::Ordering;

#[inline]
pub(crate) const fn compare_integers(a: u64, b: u64) -> Ordering {
    if a < b {
        Ordering::Less
    } else if a == b {
        Ordering::Equal
    } else {
        Ordering::Greater
    }
}

#[inline]
pub(crate) const fn is_same(a: &[u8], b: &[u8]) -> bool {
    let mut at = 0;
    while a.len() == b.len() && at < a.len() && a[at] == b[at] {
        at += 1;
    }
    at == a.len() && at == b.len()
}

/// Converts bytes that were cut from a `str`, or written as ASCII, back to a `str`.
#[inline]
pub(crate) const fn as_text(text: &[u8]) -> &str {
    match core::str::from_utf8(text) {
        Ok(text) => text,
        Err(_) => panic!("scanned text is cut on character boundaries"),
    }
}
