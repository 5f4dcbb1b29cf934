//! Finds the version that follows another. Every version has a successor, so every bound can be
//! written in one normal form.

use alloc::vec::Vec;

use crate::order::identifiers::{add_one, is_numeric};
use crate::order::limits::MAX_VERSION_LEN;
use crate::order::point::{Numbers, Point, next_numbers};
use crate::version::Version;

/// Returns the lowest prerelease above every version with these numbers.
#[inline]
pub(crate) fn prerelease_past(numbers: Numbers) -> Option<Version> {
    Some(Version::from_point(Point::first_prerelease(next_numbers(numbers)?)))
}

/// Returns whether `next` is the lowest prerelease above the prerelease `point`. A short `point`
/// takes a fast path, since its successor only appends `.0`.
#[inline]
pub(crate) fn is_next_prerelease(point: Point<'_>, next: Point<'_>) -> bool {
    if point.prerelease.len() < MAX_VERSION_LEN / 2 {
        return next.previous() == Some(point);
    }
    prerelease_after(point).is_some_and(|after| after.point() == next)
}

/// Returns the lowest prerelease above `point`, such as `1.2.3-a.0` after `1.2.3-a`. Near the limit
/// on length there is no room for `.0`, so the last identifier is incremented instead.
pub(super) fn prerelease_after(point: Point<'_>) -> Option<Version> {
    let digits = |number: u64| number.checked_ilog10().unwrap_or(0) as usize + 1;
    let [major, minor, patch] = point.numbers;
    let room = MAX_VERSION_LEN - digits(major) - digits(minor) - digits(patch) - "..-".len();

    let mut text = Vec::with_capacity(point.prerelease.len() + 2);
    text.extend_from_slice(point.prerelease);
    if text.len() + 2 <= room {
        text.extend(b".0");
    } else {
        loop {
            let start = text.iter().rposition(|&byte| byte == b'.').map_or(0, |dot| dot + 1);
            match next_identifier(text.split_off(start), room - start) {
                Some(next) => break text.extend(next),
                None if start == 0 => return prerelease_past(point.numbers),
                None => text.truncate(start - 1),
            }
        }
    }
    Some(Version::from_point(Point { prerelease: &text, ..point }))
}

/// Returns the lowest identifier above this one that has at most `room` bytes.
fn next_identifier(mut identifier: Vec<u8>, room: usize) -> Option<Vec<u8>> {
    if is_numeric(&identifier) {
        return Some(next_number(identifier, room));
    }
    // Step to the next string. Skip those that are all digits: they are numbers, which sort
    // earlier.
    loop {
        if identifier.len() < room {
            identifier.push(b'-');
            return Some(identifier);
        }
        identifier.truncate(identifier.iter().rposition(|&byte| byte != b'z')? + 1);
        let last = identifier.last_mut()?;
        *last = match *last {
            b'-' => b'0',
            b'9' => b'A',
            b'Z' => b'a',
            byte => byte + 1,
        };
        if !is_numeric(&identifier) {
            return Some(identifier);
        }
    }
}

/// Adds one to a number. If the result does not fit in `room`, returns the lowest word, since words
/// sort after numbers.
fn next_number(mut digits: Vec<u8>, room: usize) -> Vec<u8> {
    if add_one(&mut digits) {
        return digits;
    }
    digits.insert(0, b'1');
    if digits.len() <= room { digits } else { b"-".to_vec() }
}
