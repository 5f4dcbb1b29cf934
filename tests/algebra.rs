//! Ranges as sets, case by case. The laws are in `properties.rs`.

use static_semver::{ErrorKind, Range};
use test_support::{laws, pre, r, v};

#[track_caller]
fn gives(a: Range, b: Range, [intersection, union, difference]: [&str; 3]) {
    let print = |result: Result<Range, _>| match result {
        Ok(range) if range.includes_prerelease() => format!("pre {range}"),
        Ok(range) => range.to_string(),
        Err(_) => "error".into(),
    };
    assert_eq!(print(Ok(a.intersection(&b))), intersection);
    assert_eq!(print(a.union(&b)), union);
    assert_eq!(print(a.difference(&b)), difference);
    laws::algebra(&a, &b);
}

#[test]
fn results_print_in_short_form() {
    gives(r("^1.2"), r(">=1.4"), ["^1.4.0", ">=1.2.0", ">=1.2.0 <1.4.0"]);
    gives(r("^1"), r("^2"), ["<0.0.0-0", ">=1.0.0 <3.0.0", "^1.0.0"]);
    gives(r("*"), r("~2.1.3"), ["~2.1.3", "*", "<2.1.3 || >=2.2.0"]);
    gives(r("^0.4"), r("0.4.2"), ["0.4.2", "^0.4.0", ">=0.4.0 <0.4.2 || ^0.4.3"]);
}

#[test]
fn prereleases_join_the_releases_that_they_touch() {
    let with_one_inside = r(">=1 <2.0.0-b").union(&r("1.5.0-a")).unwrap();
    assert_eq!(with_one_inside.as_str(), ">=1.0.0 <2.0.0-b || 1.5.0-a");
    gives(r("^1.2.3-b"), r("^1"), ["^1.2.3", "^1.0.0 || >=1.2.3-b <1.2.3", ">=1.2.3-b <1.2.3"]);
    gives(r("^1.2.3-b"), r("1.2.3-c"), ["1.2.3-c", "^1.2.3-b", ">=1.2.3-b <1.2.3-c || ^1.2.3-c.0"]);
    gives(r("^1"), r(">=1.5 <=2.0.0-b"), ["^1.5.0", ">=1.0.0 <=2.0.0-b", ">=1.0.0 <1.5.0"]);
    gives(r("^1"), r("^2.0.0-0"), ["<0.0.0-0", ">=1.0.0 <3.0.0 || >=2.0.0-0 <2.0.0", "^1.0.0"]);
    gives(r("^1"), r(">=2.0.0-0 <2.0.0"), ["<0.0.0-0", "^1.0.0 || >=2.0.0-0 <2.0.0", "^1.0.0"]);
}

#[test]
fn include_prerelease_is_kept() {
    gives(pre("^1"), pre("^1.4"), ["pre ^1.4", "pre ^1.0", "pre >=1.0 <1.4"]);
    gives(pre("*"), pre("1.2.3"), ["pre 1.2.3", "pre *", "pre <1.2.3 || >1.2.3"]);
    gives(pre("^1.2.3"), pre("<=1.2.5"), ["pre >=1.2.3 <=1.2.5", "pre <2.0", "pre ^1.2.6-0"]);
}

#[test]
fn mixed_policies_fail_only_without_a_spelling() {
    gives(pre("^1"), r("~1.4"), ["~1.4.0", "pre ^1.0", "error"]);
    gives(r("^1"), pre("^2"), ["<0.0.0-0", "error", "^1.0.0"]);
    gives(
        r("^1"),
        pre("2.0.0 - 2.0.0"),
        ["<0.0.0-0", ">=1.0.0 <2.0.1 || >=2.0.0-0 <2.0.0", "^1.0.0"],
    );
    gives(pre("^2"), r("1.0.0 - 1.0.1"), ["<0.0.0-0", "pre 1.0.0 || 1.0.1 || ^2.0", "pre ^2.0"]);
    gives(
        pre(">=1.0.0 <=1.0.2"),
        r("^1"),
        [
            ">=1.0.0 <1.0.3",
            "^1.0.0 || >=1.0.1-0 <1.0.1 || >=1.0.2-0 <1.0.2",
            ">=1.0.1-0 <1.0.1 || >=1.0.2-0 <1.0.2",
        ],
    );
    gives(
        pre(">=1.0.0 <=1.0.9"),
        r("1.0.0"),
        ["1.0.0", "pre >=1.0.0 <=1.0.9", "pre >1.0.0 <=1.0.9"],
    );

    let near_the_limit = pre(">=1.2.9007199254740990 <=1.3.1").difference(&r("*")).unwrap();
    assert_eq!(near_the_limit.comparator_sets().len(), 3);
    assert_eq!(
        pre("1.0.0 - 1.0.9999").difference(&r("*")).unwrap().comparator_sets().len(),
        10_000
    );
    for too_many in ["1.0.0 - 1.0.99999", "1.0.0 - 1.0.9999999999"] {
        assert_eq!(pre(too_many).difference(&r("*")).unwrap_err().kind(), ErrorKind::Unspellable);
    }
}

#[test]
fn equality_is_that_of_sets() {
    for (a, b) in [
        (r("^1.2"), r(">=1.2.0 <2.0.0")),
        (r(">1.2.3"), r(">=1.2.4")),
        (r(">1.0.0-a"), r(">=1.0.0-a.0")),
        (r("1 || 2 || 1.5 - 3"), r("1 - 3")),
        (r("<=1.2.MAX"), r("<1.3")),
        (r(">1.0.0 <1.0.1"), r("<0")),
        (r("1.2.3"), pre("1.2.3")),
    ] {
        assert_eq!((&a, laws::hash(&a)), (&b, laws::hash(&b)));
    }
    for (a, b) in [(r("^1"), pre("^1")), (r("^1"), r("^2"))] {
        assert!(a != b && laws::hash(&a) != laws::hash(&b));
    }
}

#[test]
fn the_next_prerelease_is_the_same_at_any_length() {
    for name in (1..16).flat_map(|len| ["a".repeat(len), "1".repeat(len)]) {
        assert_eq!(r(&format!(">1.0.0-{name}")), r(&format!(">=1.0.0-{name}.0")));
    }
}

#[test]
fn folding_overlapping_ranges_stays_small() {
    let ranges = (0..10_000).map(|minor| r(&format!("1.{minor} - 1.{}", minor + 2)));
    let folded = ranges.reduce(|all, next| all.union(&next).unwrap()).unwrap();
    assert_eq!(folded.as_str(), ">=1.0.0 <1.10002.0");
}

#[test]
fn simplify_spells_the_runs_that_match() {
    let versions = ["3.0.0", "1.0.0", "1.1.0", "1.2.0", "2.0.0", "2.1.0"].map(v);
    for (range, simple) in [
        ("1 || 2 || 3", "*"),
        ("2.1.0 || 3.0.0", ">=2.1.0"),
        ("1.0.0 || 1.1.0", "<=1.1.0"),
        ("1.0.0 || 1.2.0 || 2.0.0 || 2.1.0", "1.0.0 || 1.2.0 - 2.1.0"),
        ("1.1.x", "1.1.x"),
        ("7 || 8 || 9", "7 || 8 || 9"),
    ] {
        assert_eq!(r(range).simplify(&versions).as_str(), simple);
    }
}

#[test]
fn simplify_neither_loses_nor_gains_a_prerelease() {
    let versions =
        ["0.9.0", "1.0.0-a", "1.0.0", "1.1.0-rc.1", "1.1.0-rc.2", "1.1.0", "1.2.0", "2.0.0"].map(v);
    for (range, simple) in [
        (
            r("1.0.0 || 1.1.0-rc.1 || 1.1.0-rc.2 || 1.1.0 || 1.2.0"),
            "1.0.0 - 1.2.0 || 1.1.0-rc.1 - 1.1.0-rc.2",
        ),
        (r("^1 || ^1.1.0-rc"), "^1 || ^1.1.0-rc"),
        (pre("1.0.0 || ~1.1 || 1.2.0"), ">=1.0.0 <=1.2.0"),
        (r("1.1.0-rc.1 || 1.1.0-rc.2 || 1.1.0"), "1.1.0-rc.1 - 1.1.0"),
    ] {
        assert_eq!(range.simplify(&versions).as_str(), simple);
    }
}
