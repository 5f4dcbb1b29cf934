//! A version as a check has read it, which `read` produces and `judge` compares with a range.

use crate::Version;

/// A version, and how far its prerelease can be trusted.
#[derive(Clone, Debug)]
pub(crate) struct Reading {
    /// The three numbers, with any tag, or the first piece of any suffix, as the prerelease.
    pub whole: Version,
    /// The version with one more piece of a printed suffix each time. After `4.1.1-rc2`, these may
    /// be `4.1.1-rc2-25` and `4.1.1-rc2-25-g9707`. They end where a version would be too long.
    pub longer: Vec<Version>,
    pub tag: Tag,
}

/// What the prerelease of a [`Reading`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tag {
    /// It is part of a semantic version, so it is compared as it stands.
    Exact,
    /// A program or a header has spelled it in its own way, as in `8.3.0RC1`.
    Printed,
    /// It was printed too, but it may be a vendor's suffix, as in `10.11.6-MariaDB` and `14.0.6-12`.
    Doubtful,
}

impl Reading {
    #[inline]
    pub(crate) fn exact(whole: Version) -> Self {
        Self { whole, longer: Vec::new(), tag: Tag::Exact }
    }
}

/// Returns the letters that a tag starts with, such as the `rc` of `rc2`.
#[inline]
pub(crate) fn name_of(tag: &str) -> &str {
    &tag[..tag.bytes().take_while(u8::is_ascii_alphabetic).count()]
}

#[inline]
pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Spells a tag so that `RC10`, `rc-10` and `rc.010` are the same, and come after `rc9`: in lower
/// case, with a dot between its words and numbers.
#[inline]
pub(crate) fn respelled(mut tag: &str) -> String {
    let mut parts = Vec::new();
    while let Some(start) = tag.find(|c: char| c.is_ascii_alphanumeric()) {
        let is_number = tag.as_bytes()[start].is_ascii_digit();
        let is_same =
            |c: char| if is_number { c.is_ascii_digit() } else { c.is_ascii_alphabetic() };
        let rest = tag[start..].trim_start_matches(is_same);
        let part = tag[start..tag.len() - rest.len()].trim_start_matches('0');
        parts.push(if part.is_empty() { "0" } else { part });
        tag = rest;
    }
    parts.join(".").to_ascii_lowercase()
}
