//! The functions on versions.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::error::Error;
use crate::order::point::Point;
use crate::text::options::Options;
use crate::text::scan::Scanner;
use crate::version::{Base, Level, Version};

/// Parses a version, or returns `None` if it is not valid.
#[inline]
#[must_use]
pub fn parse(version: &str, options: Options) -> Option<Version> {
    Version::read(version, options.loose).ok()
}

/// Returns the version in strict form, or `None` if it is not valid.
#[inline]
#[must_use]
pub fn valid(version: &str, options: Options) -> Option<String> {
    parse(version, options).map(print)
}

/// Returns the version in strict form, ignoring any run of `=` and `v` before it, or `None` if it
/// is not valid.
#[inline]
#[must_use]
pub fn clean(version: &str, options: Options) -> Option<String> {
    Version::clean_with(version, options).map(print)
}

/// Returns the version that [`Version::coerce_with`] finds in `text`.
#[inline]
#[must_use]
pub fn coerce(text: &str, options: Options) -> Option<Version> {
    Version::coerce_with(text, options)
}

/// Returns the major number, or an error if the version is not valid.
#[inline]
pub fn major(version: &str, options: Options) -> Result<u64, Error> {
    Ok(Version::parse_with(version, options)?.major())
}

/// Returns the minor number, or an error if the version is not valid.
#[inline]
pub fn minor(version: &str, options: Options) -> Result<u64, Error> {
    Ok(Version::parse_with(version, options)?.minor())
}

/// Returns the patch number, or an error if the version is not valid.
#[inline]
pub fn patch(version: &str, options: Options) -> Result<u64, Error> {
    Ok(Version::parse_with(version, options)?.patch())
}

/// Returns the identifiers of the prerelease, or `None` for a release or an invalid version.
#[inline]
#[must_use]
pub fn prerelease(version: &str, options: Options) -> Option<Vec<String>> {
    let version = parse(version, options).filter(Version::is_prerelease)?;
    Some(version.prerelease_identifiers().map(String::from).collect())
}

/// Increments a version as [`Version::increment_with`] does. Returns `None` if an argument is not
/// valid or the increment fails.
#[inline]
#[must_use]
pub fn inc(
    version: &str,
    level: &str,
    options: Options,
    identifier: Option<&str>,
    base: Base,
) -> Option<String> {
    let unpadded = identifier.filter(|_| options.loose).and_then(without_leading_zeros);
    let identifier = unpadded.as_deref().or(identifier);
    parse(version, options)?.increment_with(level.parse().ok()?, identifier, base).ok().map(print)
}

#[inline]
fn without_leading_zeros(identifier: &str) -> Option<String> {
    let mut scanner = Scanner::new(identifier, true);
    let prerelease = scanner.identifiers(true).ok().filter(|_| scanner.is_done())?;
    Some(Point { numbers: [0; 3], prerelease }.to_string().split_off("0.0.0-".len()))
}

/// Truncates a version as [`Version::truncate`] does. Returns `None` if an argument is not valid or
/// the level is `release`.
#[inline]
#[must_use]
pub fn truncate(version: &str, level: &str, options: Options) -> Option<String> {
    let level = level.parse().ok().filter(|&level| level != Level::Release)?;
    Some(print(parse(version, options)?.truncate(level)))
}

/// Returns the level of the change between two versions, or an error if either is not valid.
#[inline]
pub fn diff(a: &str, b: &str) -> Result<Option<Level>, Error> {
    Ok(Version::parse(a)?.diff(&Version::parse(b)?))
}

/// Compares two versions by precedence, or returns an error if either is not valid.
#[inline]
pub fn compare(a: &str, b: &str, options: Options) -> Result<Ordering, Error> {
    Ok(Version::parse_with(a, options)?.cmp(&Version::parse_with(b, options)?))
}

/// Compares two versions as [`compare`] does, and reverses the result.
#[inline]
pub fn rcompare(a: &str, b: &str, options: Options) -> Result<Ordering, Error> {
    compare(b, a, options)
}

/// Compares two versions as [`compare`] does, after parsing them loosely.
#[inline]
pub fn compare_loose(a: &str, b: &str) -> Result<Ordering, Error> {
    compare(a, b, Options::new().loose(true))
}

/// Compares two versions as [`compare`] does, and then by their build metadata.
#[inline]
pub fn compare_build(a: &str, b: &str, options: Options) -> Result<Ordering, Error> {
    Ok(Version::parse_with(a, options)?.cmp_build(&Version::parse_with(b, options)?))
}

/// Returns whether `a > b`, or an error if either is not a version.
#[inline]
pub fn gt(a: &str, b: &str, options: Options) -> Result<bool, Error> {
    compare(a, b, options).map(Ordering::is_gt)
}

/// Returns whether `a >= b`, or an error if either is not a version.
#[inline]
pub fn gte(a: &str, b: &str, options: Options) -> Result<bool, Error> {
    compare(a, b, options).map(Ordering::is_ge)
}

/// Returns whether `a < b`, or an error if either is not a version.
#[inline]
pub fn lt(a: &str, b: &str, options: Options) -> Result<bool, Error> {
    compare(a, b, options).map(Ordering::is_lt)
}

/// Returns whether `a <= b`, or an error if either is not a version.
#[inline]
pub fn lte(a: &str, b: &str, options: Options) -> Result<bool, Error> {
    compare(a, b, options).map(Ordering::is_le)
}

/// Returns whether `a` and `b` have the same precedence, or an error if either is not a version.
#[inline]
pub fn eq(a: &str, b: &str, options: Options) -> Result<bool, Error> {
    compare(a, b, options).map(Ordering::is_eq)
}

/// Returns whether `a` and `b` differ in precedence, or an error if either is not a version.
#[inline]
pub fn neq(a: &str, b: &str, options: Options) -> Result<bool, Error> {
    compare(a, b, options).map(Ordering::is_ne)
}

/// Compares two versions with an operator that is given as text. Returns an error if the operator
/// is unknown or a version is not valid.
///
/// `===` and `!==` compare the two strings without parsing them. The empty string means `==`.
#[inline]
pub fn cmp(a: &str, operator: &str, b: &str, options: Options) -> Result<bool, Error> {
    match operator {
        "===" => Ok(a == b),
        "!==" => Ok(a != b),
        _ => Version::parse_with(a, options)?.cmp_by(operator, &Version::parse_with(b, options)?),
    }
}

/// Sorts the strings in the order of [`compare_build`], or returns an error if one is not a
/// version.
pub fn sort<S: AsRef<str>>(
    versions: impl IntoIterator<Item = S>,
    options: Options,
) -> Result<Vec<S>, Error> {
    sort_by(versions, options, Version::cmp_build)
}

/// Sorts the strings as [`sort`] does, but with the highest first.
pub fn rsort<S: AsRef<str>>(
    versions: impl IntoIterator<Item = S>,
    options: Options,
) -> Result<Vec<S>, Error> {
    sort_by(versions, options, |a, b| b.cmp_build(a))
}

fn sort_by<S: AsRef<str>>(
    versions: impl IntoIterator<Item = S>,
    options: Options,
    order: fn(&Version, &Version) -> Ordering,
) -> Result<Vec<S>, Error> {
    let parse = |text: S| Ok((Version::parse_with(text.as_ref(), options)?, text));
    let mut parsed = versions.into_iter().map(parse).collect::<Result<Vec<_>, Error>>()?;
    parsed.sort_by(|a, b| order(&a.0, &b.0));
    Ok(parsed.into_iter().map(|(_, text)| text).collect())
}

#[inline]
fn print(version: Version) -> String {
    version.point().to_string()
}
