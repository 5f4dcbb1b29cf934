//! Versions and ranges that are built from parts, and not parsed.

use static_semver::{ErrorKind, Range, Version};
use test_support::generate::Generator;
use test_support::{MAX, laws, pre, r, v};

#[test]
fn a_version_is_taken_apart_and_put_together() {
    let mut g = Generator::new(11);
    for _ in 0..2000 {
        let (version, other) = (g.version(), g.version());
        let (major, minor, patch) = version.triple();
        let release = Version::new(major, minor, patch);
        let again =
            release.with_build(version.build()).unwrap().with_prerelease(version.prerelease());
        assert_eq!(again.unwrap().to_string(), version.to_string());

        let changed = version.with_prerelease(other.prerelease()).unwrap();
        assert_eq!((changed.prerelease(), changed.build()), (other.prerelease(), version.build()));
        assert_eq!(changed, v(&changed.to_string()));
        assert_eq!(
            version.without_build().to_string(),
            version.with_build("").unwrap().to_string()
        );
        assert!(version.without_build().build().is_empty() && version.without_build() == version);
    }
    assert_eq!(Version::from((u32::MAX, 0, 7)), v("4294967295.0.7"));
    assert_eq!(Version::default(), v("0.0.0"));
}

#[test]
fn bad_identifiers_and_the_length_limit_are_errors() {
    let version = v("1.2.3-a+b");
    for text in ["a..b", ".", "a.", "a+b", "a b", " ", "é"] {
        let kinds = [version.with_prerelease(text), version.with_build(text)]
            .map(|e| e.unwrap_err().kind());
        assert_eq!(kinds, [ErrorKind::Identifier; 2], "{text}");
    }
    assert_eq!(version.with_prerelease("rc.01").unwrap_err().span(), 3..5);
    assert_eq!(version.with_build("01").unwrap().build(), "01");
    assert!(
        version
            .with_build("a_b")
            .unwrap_err()
            .to_string()
            .starts_with("invalid build metadata `a_b`")
    );
    for (len, kind) in [(248, None), (249, Some(ErrorKind::TooLong))] {
        let text = "a".repeat(len);
        let kinds = [version.with_prerelease(&text), version.with_build(&text)]
            .map(|e| e.err().map(|e| e.kind()));
        assert_eq!(kinds, [kind; 2]);
    }
}

#[test]
fn between_counts_both_ends_and_says_so_in_its_text() {
    let mut g = Generator::new(12);
    for _ in 0..2000 {
        let (low, high) = (g.version(), g.version());
        let range = Range::between(&low, &high);
        assert_eq!(Range::parse(range.as_str()).as_ref(), Ok(&range));
        assert_eq!(
            [range.matches(&low), range.matches(&high), !range.is_empty()],
            [low <= high; 3],
            "{range}"
        );
        let (relaxed, other) = (range.with_prereleases(true).unwrap(), g.version());
        assert_eq!(relaxed.matches(&other), low <= other && other <= high, "{range} {other}");
    }
    assert!(
        Range::between(&v("0.0.0"), &v("0.0.0-b")).as_str().parse::<Range>().unwrap().is_empty()
    );
    assert_eq!(Range::between(&v("1.2.0+a"), &v("2.0.0")).as_str(), ">=1.2.0 <=2.0.0");
    assert_eq!((Range::any(), Range::default().as_str()), (r("*"), "*"));
}

#[test]
fn the_policy_can_be_chosen_after_parsing() {
    for text in ["^1.2", "1 - 2 || 4.0.0-a", ""] {
        for range in [r(text), pre(text)] {
            let both = [false, true]
                .map(|policy| format!("{:?}", range.with_prereleases(policy).unwrap()));
            assert_eq!(both, [r(text), pre(text)].map(|range| format!("{range:?}")));
            assert_eq!(range.with_prereleases(true), Ok(pre(text)));
        }
    }
    let error = r(&format!("1 - 1.0.{MAX}")).with_prereleases(true).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NumberTooLarge);
}

#[test]
fn the_searches_take_owned_and_borrowed_items() {
    #[derive(Debug, PartialEq)]
    struct Release(usize, Version);
    let texts = ["2.0.0", "1.5.0+a", "1.2.0+a", "1.5.0+b", "1.2.0+b", "1.9.0-rc"];
    let releases: Vec<Release> =
        texts.iter().enumerate().map(|(at, text)| Release(at, v(text))).collect();
    assert_eq!(r("^1").max_satisfying_by_key(&releases, |release| &release.1).unwrap().0, 1);
    assert_eq!(r("^3").max_satisfying_by_key(&releases, |release| &release.1), None);
    assert_eq!(r("^1").min_satisfying_by_key(releases, |release| &release.1).unwrap().0, 2);
}

#[test]
fn ranges_are_ordered_by_their_lowest_version() {
    let mut g = Generator::new(13);
    let mut ranges: Vec<Range> = (0..400).map(|_| g.any_range()).collect();
    ranges.sort();
    for (index, a) in ranges.iter().enumerate() {
        for b in &ranges[index..] {
            assert!(a <= b && a.min_version() <= b.min_version(), "{a:?} {b:?}");
            assert_eq!((a.cmp(b).is_eq(), b.cmp(a)), (a == b, a.cmp(b).reverse()), "{a:?} {b:?}");
            assert!(a != b || laws::hash(a) == laws::hash(b));
        }
    }
}

#[test]
fn any_is_a_constant_that_equals_the_parsed_star() {
    const ANY: Range = Range::any();
    const _: () = static_semver::assert_subset!(static_semver::range!("^1"), ANY);
    let star = r("*");
    assert_eq!((&ANY, ANY.as_str(), ANY.comparator_sets()), (&star, "*", star.comparator_sets()));
    assert!(std::collections::HashSet::from([star.clone()]).contains(&ANY));
    assert_eq!(ANY.with_prereleases(true).unwrap(), pre("*"));
    for version in ["0.0.0", "0.0.0-0", "1.2.3-rc", "MAX.MAX.MAX"].map(v) {
        let why = |range: &Range| range.check(&version).map_err(|why| why.to_string());
        assert_eq!(why(&ANY), why(&star), "{version}");
    }
}
