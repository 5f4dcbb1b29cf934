//! Which versions a range matches, and where the others lie.

use std::ops::Bound::{Excluded, Included, Unbounded};

use static_semver::{Comparator, Op, Position, Range, Reason, Version};
use test_support::{LOOSE, laws, pre, r, v, with_max};

#[track_caller]
fn matches(range: Range, yes: &str, no: &str) {
    for (versions, want) in [(yes, true), (no, false)] {
        for version in versions.split_whitespace() {
            assert_eq!(range.matches(&v(version)), want, "{range:?} {version}");
        }
    }
    laws::range(&range);
}

#[test]
fn a_prerelease_needs_a_comparator_with_its_numbers() {
    matches(r("*"), "0.0.0 MAX.MAX.MAX", "1.0.0-a");
    matches(r(">4.5.6-b"), "4.5.6-b.0 4.5.6-c 4.5.6 9.0.0", "4.5.6-b 4.5.7-c");
    matches(r("<4.5.6-b"), "4.5.6-a 4.5.5", "4.5.6-b 4.5.5-a 4.5.6");
    matches(r("<=4.5.6-0"), "4.5.6-0", "4.5.6-0.0");
    matches(r("4.5.6-b - 5.0.0-b"), "4.5.6-c 4.9.0 5.0.0-b", "4.5.6-a 4.9.0-b 5.0.0");
    matches(r("^4 || 4.5.6-b"), "4.5.6-b", "4.5.6-c");
    matches(r("* || 4.5.6-b"), "4.5.6-b", "4.5.6-c");
    matches(r(">4.5.5 >=4.5.6-0"), "4.5.6-a", "4.5.5");
    matches(r(">=0.0.0 <0.0.0-b"), "0.0.0-a", "0.0.0");
    matches(r(">=v0.0.0 <0.0.0-b"), "", "0.0.0-a");
}

#[test]
fn include_prerelease_goes_by_order_alone() {
    matches(pre("*"), "0.0.0-0 MAX.MAX.MAX-z", "");
    matches(pre("^4.5.6"), "4.9.0-a", "4.5.6-a 5.0.0-0");
    matches(pre(">=4.5.6 <5.0.0"), "5.0.0-a", "5.0.0");
}

#[test]
fn large_numbers_are_exact() {
    matches(r("^1.2"), "1.65535.0 1.2.4294967296 1.MAX.MAX", "65537.2.0 1.1.MAX");
    matches(r(">1.2.4294967296"), "1.2.4294967297 1.3.0", "1.2.4294967296 1.2.2147483646");
    matches(r("20240101.x || 1"), "20240101.5.0 1.0.0", "20240100.5.0 20240102.0.0 2.0.0");
    matches(r(">1.2.MAX"), "1.3.0", "1.2.MAX");
    matches(r("<=MAX.MAX.MAX"), "MAX.MAX.MAX", "");
    matches(r(">MAX.MAX.MAX"), "", "MAX.MAX.MAX");
    matches(r("1 || 3 || 5 || >=7"), "1.0.0 5.9.9 7.0.0 MAX.0.0", "0.9.0 4.0.0 6.0.0");
}

#[test]
fn locate_follows_from_what_matches() {
    for (range, version, position) in [
        ("^1 || ^3", "0.9.0", Position::Below),
        ("^1 || ^3", "1.0.0-a", Position::Below),
        ("^1 || ^3", "1.0.1-a", Position::Hole),
        ("^1 || ^3", "3.0.0", Position::Within),
        ("^1 || ^3", "4.0.0-0", Position::Above),
        ("1.0.0 || 2.0.0-b", "1.5.0", Position::Hole),
        ("1.0.0 || 2.0.0-b", "2.0.0-a", Position::Hole),
        ("1.0.0 || 2.0.0-b", "2.0.0-c", Position::Above),
        (">=2.0.0-b <2.0.0", "2.0.0", Position::Above),
        (">=1", "MAX.MAX.MAX-a", Position::Hole),
        (">=MAX.MAX.MAX-a <MAX.MAX.MAX", "MAX.MAX.MAX", Position::Above),
        (">2 <1", "5.0.0", Position::Hole),
    ] {
        assert_eq!(r(range).locate(&v(version)), position, "{range} {version}");
    }
}

#[test]
fn check_says_why() {
    for (range, version, reason, message) in [
        ("^1.2 || ^3", "1.1.0+b", Reason::TooOld, "1.1.0+b is too old for ^1.2 || ^3"),
        ("^1.2", "2.0.0-a", Reason::TooNew, "2.0.0-a is too new for ^1.2"),
        ("^1.2 || ^3", "2.0.0-a", Reason::Hole, "2.0.0-a falls in a hole of ^1.2 || ^3"),
        (
            "^1.2",
            "1.2.0-a",
            Reason::Prerelease,
            "1.2.0-a is left out of ^1.2 only because it is a prerelease",
        ),
        (
            "",
            "1.0.0-a",
            Reason::Prerelease,
            "1.0.0-a is left out of * only because it is a prerelease",
        ),
        ("<0", "1.0.0", Reason::EmptyRange, "1.0.0 is not in <0, which matches nothing"),
    ] {
        let mismatch = r(range).check(&v(version)).unwrap_err();
        assert_eq!((mismatch.reason(), mismatch.to_string()), (reason, message.into()));
        assert_eq!((mismatch.version(), mismatch.range()), (&v(version), range));
    }
    assert_eq!(r("^1").check(&v("1.0.0")), Ok(()));
    assert_ne!(r("^1").check(&v("3.0.0")), r("^2").check(&v("3.0.0")));
}

#[test]
fn bounds_are_tight() {
    for (range, lower, upper) in [
        (r("^1.2 || 0.1.0-a"), "0.1.0-a", Excluded("2.0.0-0")),
        (r(">1.2.3 <1.2.9"), "1.2.4", Included("1.2.8")),
        (pre(">1.2.3 <1.2.9"), "1.2.4-0", Excluded("1.2.9")),
        (r(">1.2.3-a <=1.2.3-c"), "1.2.3-a.0", Included("1.2.3-c")),
        (r("<1.2.3-c"), "0.0.0", Excluded("1.2.3-c")),
        (pre("<1.MAX.MAX"), "0.0.0-0", Excluded("1.MAX.MAX")),
        (pre("<1.2.MAX"), "0.0.0-0", Excluded("1.2.MAX")),
        (r(">1.MAX.MAX"), "2.0.0", Unbounded),
    ] {
        assert_eq!(range.lower_bound(), Some(Included(v(lower))), "{range:?}");
        assert_eq!(range.upper_bound(), Some(upper.map(v)), "{range:?}");
    }
    assert_eq!((r("<0").lower_bound(), r("<0").upper_bound()), (None, None));
}

#[test]
fn the_first_of_equal_versions_satisfies() {
    let versions = ["1.5.0+a", "1.1.0+a", "2.0.0", "1.5.0+b", "1.1.0+b", "1.6.0-rc"].map(v);
    assert_eq!(r("^1").max_satisfying(&versions).unwrap().to_string(), "1.5.0+a");
    assert_eq!(r("^1").min_satisfying(&versions).unwrap().to_string(), "1.1.0+a");
    assert_eq!(r("^3").max_satisfying(&versions), None);
}

#[test]
fn ranges_are_made_from_versions() {
    for (version, texts) in [
        ("1.2.3+b", ["^1.2.3", "~1.2.3", "1.2.3", ">=1.2.3"]),
        ("0.0.3-rc", ["^0.0.3-rc", "~0.0.3-rc", "0.0.3-rc", ">=0.0.3-rc"]),
        ("0.0.0", ["^0.0.0", "~0.0.0", "0.0.0", ">=0.0.0"]),
        ("0.MAX.1", [">=0.MAX.1 <1.0.0", ">=0.MAX.1 <1.0.0", "0.MAX.1", ">=0.MAX.1"]),
        ("MAX.1.1", [">=MAX.1.1", "~MAX.1.1", "MAX.1.1", ">=MAX.1.1"]),
    ] {
        for (make, text) in
            [Range::caret, Range::tilde, Range::exact, Range::at_least].iter().zip(texts)
        {
            let made = make(&v(version));
            assert_eq!((made.to_string(), made), (with_max(text), r(text)));
        }
    }
}

#[test]
fn comparators_go_by_order_alone() {
    let c = |text: &str| text.parse::<Comparator>().unwrap();
    let versions = ["1.0.0-a", "1.0.0", "1.0.1-a"].map(v);
    for (text, printed, want) in [
        ("< 1.0.0", "<1.0.0", [true, false, false]),
        ("<=v1.0.0", "<=1.0.0", [true, true, false]),
        ("=1.0.0+b", "1.0.0", [false, true, false]),
        (" >=1.0.0 ", ">=1.0.0", [false, true, true]),
        (">1.0.0", ">1.0.0", [false, false, true]),
        ("", ">=0.0.0-0", [true, true, true]),
    ] {
        assert_eq!(c(text).to_string(), printed);
        assert_eq!(versions.each_ref().map(|version| c(text).matches(version)), want, "{text}");
    }
    assert!(c(">1.0.0").intersects(&c("<1.0.1")) && !c(">1.0.0").intersects(&c("<1.0.1-0")));
    assert_eq!(
        Comparator::parse_with("> v01.0.0", LOOSE),
        Ok(Comparator::new(Op::Greater, Version::new(1, 0, 0)))
    );
    for (text, span) in
        [("^1.0.0", 0..1), (" >=1.0", 6..6), (">==1.0.0", 2..3), (">1.0.0 <2.0.0", 7..8)]
    {
        assert_eq!(Comparator::parse(text).unwrap_err().span(), span, "{text}");
    }
}
