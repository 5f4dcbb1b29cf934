//! Conversions from and to the types of Cargo's `semver` crate.

use alloc::format;
use alloc::string::ToString;

use crate::error::Error;
use crate::range::Range;
use crate::set::edges::Edges;
use crate::set::{Table, Union};
use crate::text::desugar::Interval;
use crate::text::options::Options;
use crate::version::Version;

/// Keeps the build metadata.
impl From<&Version> for semver::Version {
    fn from(version: &Version) -> Self {
        Self {
            pre: version.prerelease().parse().expect("both crates follow SemVer 2.0.0"),
            build: version.build().parse().expect("both crates follow SemVer 2.0.0"),
            ..Self::new(version.major(), version.minor(), version.patch())
        }
    }
}

/// Keeps the build metadata.
impl From<Version> for semver::Version {
    fn from(version: Version) -> Self {
        Self::from(&version)
    }
}

/// Fails for a version over the limits, which Cargo does not have.
impl TryFrom<&semver::Version> for Version {
    type Error = Error;

    fn try_from(version: &semver::Version) -> Result<Self, Error> {
        Self::parse(&version.to_string())
    }
}

/// Fails for a version over the limits, which Cargo does not have.
impl TryFrom<semver::Version> for Version {
    type Error = Error;

    fn try_from(version: semver::Version) -> Result<Self, Error> {
        Self::try_from(&version)
    }
}

/// The range that matches the same versions. Fails for a bound over the limits.
impl TryFrom<&semver::VersionReq> for Range {
    type Error = Error;

    fn try_from(requirement: &semver::VersionReq) -> Result<Self, Error> {
        // Cargo has npm's prerelease rule: start from the releases and the named prereleases.
        let mut allowed = Union::default();
        for comparator in
            requirement.comparators.iter().filter(|comparator| !comparator.pre.is_empty())
        {
            let semver::Comparator { major, minor, patch, .. } = *comparator;
            let numbers =
                Version::try_new(major, minor.unwrap_or(0), patch.unwrap_or(0))?.numbers();
            allowed.add(Table::of(Interval::prereleases_of(numbers), true));
        }
        let allowed = allowed.finish(Table::of(Interval::default(), false));
        let table = requirement.comparators.iter().try_fold(allowed, |table, comparator| {
            Ok::<_, Error>(table.combine(&matched_by(comparator)?, |ours, theirs| ours && theirs))
        })?;
        Ok(Self::spelled(table, false))
    }
}

/// The range that matches the same versions. Fails for a bound over the limits.
impl TryFrom<semver::VersionReq> for Range {
    type Error = Error;

    fn try_from(requirement: semver::VersionReq) -> Result<Self, Error> {
        Self::try_from(&requirement)
    }
}

/// What one comparator matches before the prerelease rule.
fn matched_by(comparator: &semver::Comparator) -> Result<Table, Error> {
    use semver::Op::{Caret, Greater, Less};

    // Printed, a comparator of Cargo's is a term of npm's.
    let table = |text: &str| {
        Range::parse_with(text, Options::new().include_prerelease(true)).map(|range| range.__table)
    };
    let matched = table(&comparator.to_string())?;
    if comparator.patch.is_some() || matches!(comparator.op, Caret | Greater | Less) {
        return Ok(matched);
    }
    // To Cargo, no prerelease is equal to a partial version: `>=1.2` skips those of 1.2.x.
    let major = comparator.major;
    let series =
        table(&comparator.minor.map_or(format!("{major}"), |minor| format!("{major}.{minor}")))?;
    let skipped = Table { releases: Edges::NONE, prereleases: series.prereleases };
    Ok(matched.combine(&skipped, |matched, skipped| matched && !skipped))
}
