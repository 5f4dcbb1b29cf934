//! The dotted lists in a prerelease and in build metadata, and their order.

use core::cmp::Ordering;

use crate::order::primitives::{as_text, compare_integers};

/// Compares two dotted lists of identifiers. A list sorts before any longer list that starts with
/// it.
pub(crate) const fn compare_identifiers(mut a: &[u8], mut b: &[u8]) -> Ordering {
    while !a.is_empty() && !b.is_empty() {
        let (ours, theirs);
        (ours, a) = split_identifier(a);
        (theirs, b) = split_identifier(b);
        let order = compare_identifier(ours, theirs);
        if order.is_ne() {
            return order;
        }
    }
    compare_integers(a.len() as u64, b.len() as u64)
}

const fn compare_identifier(a: &[u8], b: &[u8]) -> Ordering {
    match (is_numeric(a), is_numeric(b)) {
        (true, true) => {
            // Compare the digits, since a numeric identifier may be larger than any integer type.
            let (a, b) = (unpadded(a), unpadded(b));
            match compare_integers(a.len() as u64, b.len() as u64) {
                Ordering::Equal => compare_bytes(a, b),
                order => order,
            }
        }
        (true, false) => Ordering::Less,
        (false, true) => Ordering::Greater,
        (false, false) => compare_bytes(a, b),
    }
}

const fn compare_bytes(mut a: &[u8], mut b: &[u8]) -> Ordering {
    while let ([ours, our_rest @ ..], [theirs, their_rest @ ..]) = (a, b) {
        if *ours != *theirs {
            return compare_integers(*ours as u64, *theirs as u64);
        }
        (a, b) = (our_rest, their_rest);
    }
    compare_integers(a.len() as u64, b.len() as u64)
}

/// Splits a dotted list into its first identifier and the rest after the dot.
const fn split_identifier(list: &[u8]) -> (&[u8], &[u8]) {
    let mut len = 0;
    while len < list.len() && list[len] != b'.' {
        len += 1;
    }
    match list.split_at(len) {
        (first, [b'.', rest @ ..]) | (first, rest) => (first, rest),
    }
}

#[inline]
pub(crate) fn identifiers(list: &[u8]) -> impl DoubleEndedIterator<Item = &str> + Clone {
    as_text(list).split_terminator('.')
}

#[inline]
pub(crate) const fn is_numeric(mut identifier: &[u8]) -> bool {
    while let [b'0'..=b'9', rest @ ..] = identifier {
        identifier = rest;
    }
    identifier.is_empty()
}

/// Adds one to a run of digits of any length, and returns whether the sum fits. If it does not, the
/// digits are left as zeros.
#[inline]
pub(crate) fn add_one(digits: &mut [u8]) -> bool {
    for digit in digits.iter_mut().rev() {
        if *digit < b'9' {
            *digit += 1;
            return true;
        }
        *digit = b'0';
    }
    false
}

/// Removes the leading zeros of a numeric identifier. Any other identifier is returned unchanged.
pub(crate) const fn unpadded(mut identifier: &[u8]) -> &[u8] {
    if is_numeric(identifier) {
        while let [b'0', rest @ ..] = identifier {
            if rest.is_empty() {
                break;
            }
            identifier = rest;
        }
    }
    identifier
}
