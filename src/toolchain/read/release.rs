//! The lines of `rustc -vV`.

use crate::Version;

/// Returns the value of each line that starts with `name`.
#[inline]
pub(crate) fn fields<'a>(stdout: &'a str, name: &'a str) -> impl Iterator<Item = &'a str> {
    stdout.lines().filter_map(move |line| Some(line.trim_start().strip_prefix(name)?.trim()))
}

/// Parses the value of a `release:` line into the version and the tag after its `-`.
#[inline]
pub(crate) fn release(value: &str) -> Option<(Version, &str)> {
    let end = value.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(value.len());
    let (numbers, rest) = value.split_at(end);
    let word = value.split_whitespace().next()?;
    let version = Version::parse(word).or_else(|_| Version::parse(numbers)).ok()?;
    Some((version, rest.strip_prefix('-').unwrap_or(rest)))
}
