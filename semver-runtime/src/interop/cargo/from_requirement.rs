//! Converts Cargo's `VersionReq` to a range.

use alloc::format;
use alloc::string::ToString;

use crate::error::Error;
use crate::order::point::Point;
use crate::range::Range;
use crate::set::{Builder, VersionSet};
use crate::text::desugar::{Cut, Interval};
use crate::text::options::Options;
use crate::version::Version;

/// Converts to the range that matches the same versions. It fails if a bound exceeds the limits.
#[cfg(feature = "semver")]
impl TryFrom<&semver::VersionReq> for Range {
    type Error = Error;

    fn try_from(requirement: &semver::VersionReq) -> Result<Self, Error> {
        // Cargo has the same prerelease rule as npm, so start from the releases and the named
        // prereleases.
        let mut allowed = Builder::new();
        allowed.add(Interval::default(), false);
        for comparator in
            requirement.comparators.iter().filter(|comparator| !comparator.pre.is_empty())
        {
            let semver::Comparator { major, minor, patch, .. } = *comparator;
            let numbers =
                Version::try_new(major, minor.unwrap_or(0), patch.unwrap_or(0))?.numbers();
            let [lower, upper] = [Point::first_prerelease(numbers), Point::release(numbers)]
                .map(Cut::before)
                .map(Some);
            allowed.add(Interval { lower, upper }, true);
        }
        let mut set = allowed.finish();
        for comparator in &requirement.comparators {
            set = set.intersection(&matched_by(comparator)?);
        }
        Ok(Self::written(set, false))
    }
}

/// Converts to the range that matches the same versions. It fails if a bound exceeds the limits.
#[cfg(feature = "semver")]
impl TryFrom<semver::VersionReq> for Range {
    type Error = Error;

    fn try_from(requirement: semver::VersionReq) -> Result<Self, Error> {
        Self::try_from(&requirement)
    }
}

/// Returns the versions that one comparator matches, before the prerelease rule is applied.
fn matched_by(comparator: &semver::Comparator) -> Result<VersionSet, Error> {
    use semver::Op::{Caret, Greater, Less};

    // The printed form of Cargo's comparator is a valid term of an npm range.
    let set = |text: &str| {
        Range::parse_with(text, Options::new().include_prerelease(true)).map(VersionSet::from)
    };
    let matched = set(&comparator.to_string())?;
    if comparator.patch.is_some() || matches!(comparator.op, Caret | Greater | Less) {
        return Ok(matched);
    }
    // In Cargo, no prerelease equals a partial version, so `>=1.2` skips the prereleases of
    // `1.2.x`.
    let major = comparator.major;
    let series =
        set(&comparator.minor.map_or(format!("{major}"), |minor| format!("{major}.{minor}")))?;
    Ok(matched.difference(&series.difference(Range::any().set())))
}
