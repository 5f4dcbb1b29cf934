//! The functions on versions.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::error::Error;
use crate::order::point::Point;
use crate::text::options::Options;
use crate::text::scan::Scanner;
use crate::version::{Base, Level, Version};

/// The version, or `None` if it is not valid.
#[inline]
#[must_use]
pub fn parse(version: &str, options: Options) -> Option<Version> {
    Version::read(version, options.loose).ok()
}

/// The version in strict form, or `None` if it is not valid.
#[inline]
#[must_use]
pub fn valid(version: &str, options: Options) -> Option<String> {
    parse(version, options).map(print)
}

/// As [`valid`], after any run of `=` and `v`.
#[inline]
#[must_use]
pub fn clean(version: &str, options: Options) -> Option<String> {
    Version::clean_with(version, options).map(print)
}

/// The version that [`Version::coerce_with`] finds in `text`.
#[inline]
#[must_use]
pub fn coerce(text: &str, options: Options) -> Option<Version> {
    Version::coerce_with(text, options)
}

/// The first number, or an error if the version is not valid.
#[inline]
pub fn major(version: &str, options: Options) -> Result<u64, Error> {
    Ok(Version::parse_with(version, options)?.major())
}

/// The second number, or an error if the version is not valid.
#[inline]
pub fn minor(version: &str, options: Options) -> Result<u64, Error> {
    Ok(Version::parse_with(version, options)?.minor())
}

/// The third number, or an error if the version is not valid.
#[inline]
pub fn patch(version: &str, options: Options) -> Result<u64, Error> {
    Ok(Version::parse_with(version, options)?.patch())
}

/// The identifiers of the prerelease, or `None` for a release or an invalid version.
#[inline]
#[must_use]
pub fn prerelease(version: &str, options: Options) -> Option<Vec<String>> {
    let version = parse(version, options).filter(Version::is_prerelease)?;
    Some(version.prerelease_identifiers().map(String::from).collect())
}

/// The result of [`Version::increment_with`], or `None` if anything is not valid.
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

/// The result of [`Version::truncate`], or `None` if anything is not valid or the level is
/// `release`.
#[inline]
#[must_use]
pub fn truncate(version: &str, level: &str, options: Options) -> Option<String> {
    let level = level.parse().ok().filter(|&level| level != Level::Release)?;
    Some(print(parse(version, options)?.truncate(level)))
}

/// The level of the change between two versions, or an error if one is not valid.
#[inline]
pub fn diff(a: &str, b: &str) -> Result<Option<Level>, Error> {
    Ok(Version::parse(a)?.diff(&Version::parse(b)?))
}

/// The order of two versions, or an error if one is not valid.
#[inline]
pub fn compare(a: &str, b: &str, options: Options) -> Result<Ordering, Error> {
    Ok(Version::parse_with(a, options)?.cmp(&Version::parse_with(b, options)?))
}

/// The reverse of [`compare`].
#[inline]
pub fn rcompare(a: &str, b: &str, options: Options) -> Result<Ordering, Error> {
    compare(b, a, options)
}

/// [`compare`] with `loose`.
#[inline]
pub fn compare_loose(a: &str, b: &str) -> Result<Ordering, Error> {
    compare(a, b, Options::new().loose(true))
}

/// As [`compare`], and then by build metadata.
#[inline]
pub fn compare_build(a: &str, b: &str, options: Options) -> Result<Ordering, Error> {
    Ok(Version::parse_with(a, options)?.cmp_build(&Version::parse_with(b, options)?))
}

/// `a > b`, by [`compare`].
#[inline]
pub fn gt(a: &str, b: &str, options: Options) -> Result<bool, Error> {
    compare(a, b, options).map(Ordering::is_gt)
}

/// `a >= b`, by [`compare`].
#[inline]
pub fn gte(a: &str, b: &str, options: Options) -> Result<bool, Error> {
    compare(a, b, options).map(Ordering::is_ge)
}

/// `a < b`, by [`compare`].
#[inline]
pub fn lt(a: &str, b: &str, options: Options) -> Result<bool, Error> {
    compare(a, b, options).map(Ordering::is_lt)
}

/// `a <= b`, by [`compare`].
#[inline]
pub fn lte(a: &str, b: &str, options: Options) -> Result<bool, Error> {
    compare(a, b, options).map(Ordering::is_le)
}

/// `a == b`, by [`compare`].
#[inline]
pub fn eq(a: &str, b: &str, options: Options) -> Result<bool, Error> {
    compare(a, b, options).map(Ordering::is_eq)
}

/// `a != b`, by [`compare`].
#[inline]
pub fn neq(a: &str, b: &str, options: Options) -> Result<bool, Error> {
    compare(a, b, options).map(Ordering::is_ne)
}

/// Applies an operator given as text, or fails if it is unknown or a version is not valid.
///
/// `===` and `!==` compare the two strings, and do not parse them. Empty text is `==`.
#[inline]
pub fn cmp(a: &str, operator: &str, b: &str, options: Options) -> Result<bool, Error> {
    match operator {
        "===" => Ok(a == b),
        "!==" => Ok(a != b),
        _ => Version::parse_with(a, options)?.cmp_by(operator, &Version::parse_with(b, options)?),
    }
}

/// The same strings in the order of [`compare_build`], or an error if one is not a version.
pub fn sort<S: AsRef<str>>(
    versions: impl IntoIterator<Item = S>,
    options: Options,
) -> Result<Vec<S>, Error> {
    sort_by(versions, options, Version::cmp_build)
}

/// As [`sort`], with the highest first.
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
