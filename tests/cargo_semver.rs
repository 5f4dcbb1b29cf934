//! Conversions from and to the types of Cargo's `semver` crate.

use semver::VersionReq;
use static_semver::{ErrorKind, Range, Version};
use test_support::generate::Generator;
use test_support::model::witnesses;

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
