//! `VersionSet`, case by case. The laws are in `properties.rs`.

use static_semver::{ErrorKind, Range, Version, VersionSet};
use test_support::{laws, pre, r, v};

fn set(range: Range) -> VersionSet {
    range.into()
}

#[test]
fn a_set_prints_as_a_range_or_as_a_short_reading() {
    for (set, text) in [
        (VersionSet::empty(), "<0.0.0-0"),
        (VersionSet::full(), "* (include_prerelease)"),
        (set(r("1.2 - 1")), "^1.2.0"),
        (set(pre("^1.2")), "^1.2 (include_prerelease)"),
        (VersionSet::singleton(v("1.2.3-rc+b")), "1.2.3-rc"),
        (VersionSet::singleton(v("1.2.3")).complement(), "<1.2.3 || >1.2.3 (include_prerelease)"),
        (set(r(">=1.0.0 <1.0.20000")).complement(), "not >=1.0.0 <1.0.20000"),
        (
            set(pre(">=1.0.0 <1.0.20000")).difference(&set(r("*"))),
            "the prereleases of >1.0.0 <=1.0.20000",
        ),
        (set(r("^1.2")).complement(), "not ^1.2.0"),
        (set(r("1 || 3")).complement(), "not (^1.0.0 || ^3.0.0)"),
        (set(pre("^2")).difference(&set(r("*"))), "the prereleases of ^2.0"),
        (
            set(r("^1")).union(&set(pre(">=3"))),
            "the releases of ^1.0.0 || >=3.0.0 and the prereleases of >=3.0",
        ),
    ] {
        assert_eq!(set.to_string(), text);
        assert_eq!(format!("{set:>70}"), format!("{text:>70}"));
    }
    assert_eq!(format!("{:?}", set(r("*"))), r#"VersionSet("*")"#);
    assert_eq!(format!("{:?}", VersionSet::full()), r#"VersionSet("*", include_prerelease)"#);
}

#[test]
fn to_range_fails_only_without_a_spelling() {
    let error = set(r("^1.2")).complement().to_range().unwrap_err();
    assert!(error.kind() == ErrorKind::Unspellable && error.to_string().contains("`VersionSet`"));
    let one_by_one = set(pre("1.0.0 - 1.0.99999")).difference(&set(r("*")));
    assert!(one_by_one.to_range().is_err());

    // The rewritten range is longer than the original text, and exceeds the limit.
    let odd = r(&(0..90_000).map(|half| (2 * half).to_string()).collect::<Vec<_>>().join("||"));
    assert_eq!(set(odd.clone()).to_range(), Ok(odd));
    let early = (0..40_000).map(|major| format!(">={major}.0.0-a <{major}.0.0"));
    let early = r(&early.collect::<Vec<_>>().join("||"));
    let spelled = set(early.clone()).to_range().unwrap();
    assert!(spelled.as_str().len() > 1 << 20 && spelled == early);
}

#[test]
fn every_way_of_storing_a_set_meets_every_other() {
    let texts = [
        "<0",
        "*",
        "2 || >=4",
        "1 || 3 || 5",
        "1 || 3 || >=5",
        "0.5 || 2 || 3.5 - 4",
        "^70000.1 || 1",
        "1.70000.0",
        "1.2.3-a || 1.2.3-c || 1 || 4",
        "1.2.3-a.very.long.prerelease",
        ">=1.2.3-b <1.2.4-c",
    ];
    let ranges: Vec<Range> = texts.iter().flat_map(|text| [r(text), pre(text)]).collect();
    for a in &ranges {
        ranges.iter().for_each(|b| laws::sets(a, b));
    }
}

#[test]
fn many_alternatives_give_the_same_set_in_any_order() {
    let mut rng = fastrand::Rng::with_seed(1);
    for count in [2, 3, 11, 12, 13, 25, 60] {
        for (parse, form) in
            [(r as fn(&str) -> Range, "N"), (r, "~N.1.0-a"), (pre, "N.1 - N.3"), (r, "7000N")]
        {
            let mut each: Vec<String> =
                (1..=count).map(|n| form.replace('N', &(n * 3 / 2).to_string())).collect();
            let want =
                each.iter().fold(VersionSet::empty(), |all, text| all.union(&set(parse(text))));
            for _ in 0..3 {
                assert_eq!(set(parse(&each.join("||"))), want, "{each:?}");
                rng.shuffle(&mut each);
            }
        }
    }
}

#[test]
fn a_set_keeps_no_build_metadata() {
    assert_eq!(r("1.2.3-a+b").min_version().unwrap().to_string(), "1.2.3-a");
}

#[test]
fn one_long_prerelease_is_spelled_as_itself_and_two_are_not() {
    for len in [127, 128, 248, 249, 250] {
        let version = format!("1.0.0-{}", "a".repeat(len));
        assert_eq!(VersionSet::singleton(v(&version)).to_string(), version);
        let more = format!(">={version} <1.0.0-b");
        assert_eq!(set(r(&more)).to_string(), more);
    }
}

#[test]
fn a_set_shows_its_intervals() {
    let texts = |intervals: &mut dyn Iterator<Item = (Version, Option<Version>)>| {
        let text = |(start, end): (_, Option<Version>)| {
            format!("{start}..{}", end.map_or(String::new(), |end| end.to_string()))
        };
        intervals.map(text).collect::<Vec<_>>().join(" ")
    };
    let others = set(r("^1.2.3-rc || 70000.1")).complement();
    assert_eq!(texts(&mut others.release_intervals()), "0.0.0..1.2.3 2.0.0..70000.1.0 70000.2.0..");
    assert_eq!(texts(&mut others.prerelease_intervals()), "0.0.0-0..1.2.3-rc 1.2.4-0..");
    assert_eq!((others.min_version(), others.as_singleton()), (Some(v("0.0.0-0")), None));
    assert_eq!(
        (VersionSet::empty().min_version(), VersionSet::empty().as_singleton()),
        (None, None)
    );
    for only in ["1.2.3", "1.2.3-a", "MAX.MAX.MAX"].map(v) {
        assert_eq!(VersionSet::singleton(only.clone()).as_singleton(), Some(only));
    }
}

#[test]
fn simplify_keeps_the_outer_bounds_of_each_run() {
    let listed = ["3.0.0", "1.0.0", "1.1.0", "1.2.0-a", "1.2.0-c", "2.0.0", "1.1.0"].map(v);
    for (range, want) in [
        ("1.0.0 || 1.1.0 || ^3", ">=1.0.0 <1.1.1 || ^3.0.0"),
        ("^1 || 1.2.0-a || 1.2.0-c || 1.5.0-a", "^1.0.0 || >=1.2.0-a <=1.2.0-c"),
        ("<1.0.5 || >=1.1", "*"),
        ("^7 || ^9", "<0.0.0-0"),
        ("7.0.0", "7.0.0"),
    ] {
        assert_eq!(set(r(range)).simplify(&listed).to_string(), want);
    }
}
