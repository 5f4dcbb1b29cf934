//! Conversions from and to the types of Cargo's `semver` crate.

use semver::VersionReq;
use static_semver::{Comparator, ErrorKind, Range, Version};
use test_support::generate::Generator;
use test_support::model::witnesses;
use test_support::{MAX, pre, r};

#[test]
fn versions_convert_both_ways() {
    let mut g = Generator::new(7);
    for _ in 0..1000 {
        let ours = g.version();
        let theirs = semver::Version::from(ours.clone());
        assert_eq!(theirs.to_string(), ours.to_string());
        assert_eq!(Version::try_from(theirs).unwrap().to_string(), ours.to_string());
    }
}

#[test]
fn what_is_over_the_limits_is_an_error() {
    let version = Version::try_from(semver::Version::new(u64::MAX, 0, 0));
    assert_eq!(version.unwrap_err().kind(), ErrorKind::NumberTooLarge);
    for text in ["^9007199254740992", ">=1.2.9007199254740992-a"] {
        let range = Range::try_from(VersionReq::parse(text).unwrap());
        assert_eq!(range.unwrap_err().kind(), ErrorKind::NumberTooLarge);
    }
}

#[test]
fn requirements_keep_cargos_meaning() {
    for (cargo, npm) in
        [("1.2.3", "^1.2.3"), ("=1.2.3", "1.2.3"), (">=1.2, <1.5", ">=1.2.0 <1.5.0"), ("*", "*")]
    {
        assert_eq!(Range::try_from(VersionReq::parse(cargo).unwrap()).unwrap().as_str(), npm);
    }
}

fn comparator(g: &mut Generator) -> String {
    let [x, y, z] = [(); 3].map(|()| g.rng.u8(..2));
    let op = g.pick(&["", "=", "<", "<=", ">", ">=", "~", "^"]);
    match g.rng.u8(..7) {
        0 => format!("{op}{x}{}", g.pick(&["", ".*"])),
        1 | 2 => format!("{op}{x}.{y}{}", g.pick(&["", ".*"])),
        3 => format!("{op}{x}.{y}.{z}"),
        _ => format!("{op}{x}.{y}.{z}-{}", g.pick(&["0", "a", "a.0", "b"])),
    }
}

#[test]
fn a_requirement_matches_the_same_versions() {
    let mut g = Generator::new(8);
    let grid =
        Range::parse("0.0.0-a 0.0.1-b 0.1.0-a.0 0.1.1-a 1.0.0-a 1.0.1-b 1.1.0-b 1.1.1-a").unwrap();
    for _ in 0..3000 {
        let requirement = VersionReq::parse(&g.several(3, comparator).join(", ")).unwrap();
        let range = Range::try_from(&requirement).unwrap();
        assert_eq!(range.as_str().parse(), Ok(range.clone()));
        for version in witnesses(&[&range, &grid]) {
            assert_eq!(
                range.matches(&version),
                requirement.matches(&(&version).into()),
                "{requirement} {version}"
            );
        }
    }
}

/// Our witnesses, and versions beside them that only Cargo has.
fn cargo_versions(range: &Range) -> Vec<semver::Version> {
    let beyond = |version: semver::Version| {
        let long =
            format!("{}.{}", version.pre, "z".repeat(300)).trim_start_matches('.').parse().unwrap();
        [
            semver::Version { major: MAX + 1, ..version.clone() },
            semver::Version { minor: u64::MAX, ..version.clone() },
            semver::Version { patch: MAX + 1, ..version.clone() },
            semver::Version { pre: long, ..version.clone() },
            version,
        ]
    };
    witnesses(&[range]).into_iter().map(semver::Version::from).flat_map(beyond).collect()
}

#[test]
fn matches_cargo_is_right_over_our_limits_too() {
    let mut g = Generator::new(15);
    for _ in 0..400 {
        let range = g.range(false);
        let requirement = |set: &Vec<Comparator>| {
            let each = set.iter().map(|bound| format!("{}{}", bound.op(), bound.version()));
            VersionReq { comparators: each.map(|text| text.parse().unwrap()).collect() }
        };
        let alternatives: Vec<VersionReq> =
            range.comparator_sets().iter().map(requirement).collect();
        for version in cargo_versions(&range) {
            let want = alternatives.iter().any(|alternative| alternative.matches(&version));
            assert_eq!(range.matches_cargo(&version), want, "{range} {version}");
        }
    }
    let nightly = semver::Version::parse("1.18446744073709551615.0-a").unwrap();
    assert!(pre("^1").matches_cargo(&nightly) && !r("^1").matches_cargo(&nightly));
}

#[test]
fn a_range_becomes_the_same_requirement_or_an_error() {
    for (range, want) in [
        (r("1.2.3"), Ok("=1.2.3")),
        (r("^1.2.3-rc"), Ok("^1.2.3-rc")),
        (r("1.2.x"), Ok("~1.2.0")),
        (r("1 || 2"), Ok(">=1.0.0, <3.0.0")),
        (r(""), Ok("*")),
        (r("<0"), Ok("<0.0.0-0")),
        (pre("1.2.3"), Ok("=1.2.3")),
        (r(">1.2.MAX"), Ok(">1.2.9007199254740991")),
        (r("1 || 3"), Err(ErrorKind::Unspellable)),
        (pre("^1"), Err(ErrorKind::Unspellable)),
    ] {
        let requirement =
            VersionReq::try_from(&range).map(|req| req.to_string()).map_err(|error| error.kind());
        assert_eq!(requirement, want.map(String::from));
    }
    let mut g = Generator::new(16);
    let mut converted = 0;
    for range in (0..1000).map(|_| g.any_range()) {
        let Ok(requirement) = VersionReq::try_from(&range) else { continue };
        converted += 1;
        for version in cargo_versions(&range) {
            assert_eq!(
                requirement.matches(&version),
                range.matches_cargo(&version),
                "{range:?} {version}"
            );
        }
    }
    assert!(converted > 300);
}
