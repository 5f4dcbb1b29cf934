//! Converts a range to Cargo's `VersionReq`.

use alloc::vec::Vec;

use crate::error::{Error, Subject};
use crate::order::limits::{MAX_NUMBER, MAX_VERSION_LEN};
use crate::order::op::Op;
use crate::range::{Comparator, Range};
use crate::text::fault::Cause;

/// Converts to the requirement that matches the same versions. Passing the text would be wrong,
/// because Cargo reads `1.2.3` as `^1.2.3`.
///
/// A requirement is one interval under npm's prerelease rule. So the conversion fails for a range
/// with a hole, and for nearly every range with `include_prerelease`.
///
/// ```
/// # use static_semver::range;
/// assert_eq!(semver::VersionReq::try_from(&range!("1.2.3"))?.to_string(), "=1.2.3");
/// assert!(semver::VersionReq::try_from(&range!("^1 || ^3")).is_err());
/// # Ok::<(), static_semver::Error>(())
/// ```
#[cfg(feature = "semver")]
impl TryFrom<&Range> for semver::VersionReq {
    type Error = Error;

    fn try_from(range: &Range) -> Result<Self, Error> {
        let comparators = comparators(range).ok_or_else(|| {
            Error::whole(Subject::Requirement, range.as_str(), Cause::NoRequirement)
        })?;
        Ok(Self { comparators })
    }
}

fn comparators(range: &Range) -> Option<Vec<semver::Comparator>> {
    let written = range.comparator_sets();
    // The rewritten range is equivalent only within our limits, and Cargo has versions beyond them.
    if written.iter().flatten().any(is_near_a_limit) {
        let ([only], false) = (&written[..], range.includes_prerelease()) else { return None };
        return Some(one_for_one(only));
    }
    // One alternative can name prereleases only at its two ends.
    let short = Range::try_written(range.set(), false, 2)?;
    match (short.as_str().as_bytes(), &short.comparator_sets()[..]) {
        ([b'^', ..], [only]) => Some([comparator(semver::Op::Caret, &only[0])].into()),
        ([b'~', ..], [only]) => Some([comparator(semver::Op::Tilde, &only[0])].into()),
        (_, [only]) => Some(one_for_one(only)),
        _ => None,
    }
}

fn is_near_a_limit(bound: &Comparator) -> bool {
    let version = bound.version();
    version.numbers().contains(&MAX_NUMBER) || version.prerelease().len() > MAX_VERSION_LEN * 3 / 4
}

fn one_for_one(bounds: &[Comparator]) -> Vec<semver::Comparator> {
    bounds.iter().map(|bound| comparator(op(bound), bound)).collect()
}

fn op(bound: &Comparator) -> semver::Op {
    match bound.op() {
        Op::Less => semver::Op::Less,
        Op::LessOrEqual => semver::Op::LessEq,
        Op::Equal => semver::Op::Exact,
        Op::GreaterOrEqual => semver::Op::GreaterEq,
        Op::Greater => semver::Op::Greater,
    }
}

fn comparator(op: semver::Op, bound: &Comparator) -> semver::Comparator {
    let semver::Version { major, minor, patch, pre, .. } = bound.version().into();
    semver::Comparator { op, major, minor: Some(minor), patch: Some(patch), pre }
}
