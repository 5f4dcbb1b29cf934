//! The functions on ranges.

use alloc::string::{String, ToString};
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

use super::parse;
use crate::error::{Error, Subject};
use crate::range::{Comparator, Range};
use crate::set::Position;
use crate::text::fault::Cause;
use crate::text::options::Options;
use crate::version::Version;

/// Returns the range as plain comparators, or `None` if it is not valid.
#[inline]
#[must_use]
pub fn valid_range(range: &str, options: Options) -> Option<String> {
    Some(Range::parse_as_npm(range, options).ok()?.desugared().to_string())
}

/// Returns the comparators of each alternative, or an error if the range is not valid. The
/// alternative `*` gives `[""]`.
#[inline]
pub fn to_comparators(range: &str, options: Options) -> Result<Vec<Vec<String>>, Error> {
    let print = |set: &[Comparator]| match set {
        [] => vec![String::new()],
        _ => set.iter().map(Comparator::to_string).collect(),
    };
    Ok(Range::parse_as_npm(range, options)?
        .comparator_sets()
        .iter()
        .map(|set| print(set))
        .collect())
}

/// Returns whether the version matches the range. It returns `false` if either is not valid.
#[inline]
#[must_use]
pub fn satisfies(version: &str, range: &str, options: Options) -> bool {
    max_satisfying([version], range, options).is_some()
}

/// Returns the highest of `versions` that is valid and matches. It returns `None` if there is none,
/// or if the range is not valid.
pub fn max_satisfying<S: AsRef<str>>(
    versions: impl IntoIterator<Item = S>,
    range: &str,
    options: Options,
) -> Option<S> {
    first_satisfying(versions, range, options, |a, b| b.cmp(a))
}

/// Returns the lowest of `versions` that is valid and matches. It returns `None` if there is none,
/// or if the range is not valid.
pub fn min_satisfying<S: AsRef<str>>(
    versions: impl IntoIterator<Item = S>,
    range: &str,
    options: Options,
) -> Option<S> {
    first_satisfying(versions, range, options, Version::cmp)
}

fn first_satisfying<S: AsRef<str>>(
    versions: impl IntoIterator<Item = S>,
    range: &str,
    options: Options,
    order: fn(&Version, &Version) -> Ordering,
) -> Option<S> {
    let range = Range::parse_as_npm(range, options).ok()?;
    let parsed =
        versions.into_iter().filter_map(|text| Some((parse(text.as_ref(), options)?, text)));
    let matching = parsed.filter(|(version, _)| range.matches(version));
    matching.min_by(|a, b| order(&a.0, &b.0)).map(|(_, text)| text)
}

/// Returns the lowest version that can match, or an error if the range is not valid.
#[inline]
pub fn min_version(range: &str, options: Options) -> Result<Option<Version>, Error> {
    Ok(Range::parse_as_npm(range, options)?.min_version())
}

/// Returns whether the version is above every version that the range matches, or an error if either
/// is not valid.
#[inline]
pub fn gtr(version: &str, range: &str, options: Options) -> Result<bool, Error> {
    outside(version, range, ">", options)
}

/// Returns whether the version is below every version that the range matches, or an error if either
/// is not valid.
#[inline]
pub fn ltr(version: &str, range: &str, options: Options) -> Result<bool, Error> {
    outside(version, range, "<", options)
}

/// Calls [`gtr`] if `direction` is `>`, and [`ltr`] if it is `<`. Any other direction is an error.
#[inline]
pub fn outside(
    version: &str,
    range: &str,
    direction: &str,
    options: Options,
) -> Result<bool, Error> {
    let version = Version::parse_with(version, options)?;
    let position = Range::parse_as_npm(range, options)?.locate(&version);
    match direction {
        ">" => Ok(position == Position::Above),
        "<" => Ok(position == Position::Below),
        _ => Err(Error::whole(Subject::Operator, direction, Cause::Direction)),
    }
}

/// Returns whether some version matches both ranges, or an error if either is not valid.
#[inline]
pub fn intersects(a: &str, b: &str, options: Options) -> Result<bool, Error> {
    Ok(Range::parse_as_npm(a, options)?.intersects(&Range::parse_as_npm(b, options)?))
}

/// Returns whether every version that matches `inner` also matches `outer`, or an error if either
/// is not valid.
#[inline]
pub fn subset(inner: &str, outer: &str, options: Options) -> Result<bool, Error> {
    Ok(Range::parse_as_npm(inner, options)?.is_subset(&Range::parse_as_npm(outer, options)?))
}

/// Returns the text of [`Range::simplify`], or an error if the range or a version is not valid.
pub fn simplify_range<S: AsRef<str>>(
    versions: impl IntoIterator<Item = S>,
    range: &str,
    options: Options,
) -> Result<String, Error> {
    let parse = |text: S| Version::parse_with(text.as_ref(), options);
    let versions = versions.into_iter().map(parse).collect::<Result<Vec<_>, Error>>()?;
    let shorter =
        Range::parse_as_npm(range, options)?.shorter_than(range.len(), versions.iter().collect());
    Ok(shorter.as_ref().map_or(range, Range::as_str).into())
}
