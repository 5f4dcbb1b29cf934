//! Input at the limits, and over them.

use static_semver::{ErrorKind, Loose, Range, Version};
use test_support::{LOOSE, PRE, laws, pre, r, v};

/// A version of `len` bytes that ends in `end`.
fn long(len: usize, end: &str) -> String {
    format!("1.20.3-{}{end}", "m".repeat(len - 7 - end.len()))
}

#[test]
fn a_version_has_at_most_256_bytes() {
    assert_eq!(v(&long(256, "")).to_string(), long(256, ""));
    assert!(r(&format!("^{}+{}", long(256, ""), "b".repeat(999))).matches(&v(&long(256, ""))));
    let without_hyphen = long(257, "").replace('-', "");
    for error in [
        Version::parse(&long(257, "")).unwrap_err(),
        Version::parse(&"é".repeat(1000)[..]).unwrap_err(),
        Version::parse_with(&without_hyphen, LOOSE).unwrap_err(),
        Range::parse(&long(257, "")).unwrap_err(),
        Range::parse_with(&format!("a {without_hyphen}"), LOOSE).unwrap_err(),
    ] {
        assert_eq!(error.kind(), ErrorKind::TooLong);
    }
    assert!(Range::parse_with(&format!("a {}", long(256, "")), LOOSE).is_ok());
    assert_eq!(Version::coerce_with(&long(257, ""), PRE), None);
    laws::version_text(&format!("1{}", "é".repeat(200)));
}

#[test]
fn a_version_with_no_room_to_grow_still_has_a_next() {
    for (len, end, next_len, next_end) in [
        (33, "", 35, ".0"),
        (254, "", 256, ".0"),
        (255, "", 256, "-"),
        (256, "a", 256, "b"),
        (256, "-", 256, "0"),
        (256, "9", 256, "A"),
        (256, "Z", 256, "a"),
        (256, "azz", 254, "b"),
        (256, ".18", 256, ".19"),
        (256, ".19", 256, ".20"),
        (255, ".99", 256, ".100"),
        (256, ".99", 255, ".-"),
        (256, ".1-", 256, ".1A"),
        (256, ".-z", 256, ".0-"),
        (256, ".zz", 254, "-"),
    ] {
        let (version, next) = (long(len, end), long(next_len, next_end));
        assert_eq!(r(&format!(">{version}")).min_version(), Some(v(&next)), "{len} {end}");
        laws::algebra(&r(&format!(">={version}")), &r(&version));
    }
    let last = format!("1.2.3-{}", "z".repeat(250));
    assert_eq!(r(&format!(">{last}")), r(">=1.2.3"));
}

#[test]
fn a_release_lies_between_its_last_prerelease_and_the_next_numbers() {
    let last = format!("1.0.0-{}", "z".repeat(250));
    let range = pre(&format!(">={last} <=1.0.0"));
    let both = range.intersection(&range);
    let stored: Range = serde_json::from_value(serde_json::to_value(&both).unwrap()).unwrap();
    assert!(pre(both.as_str()).matches(&v("1.0.0")) && stored.matches(&v("1.0.0")), "{both}");

    let ladder = [&format!("{}y", &last[..255]), &last, "1.0.0", "1.0.1-0", "1.0.1-0.0", "1.0.1"];
    for (low, high) in ladder.iter().flat_map(|low| ladder.map(|high| (low, high))) {
        for (above, below) in [(">", "<"), (">", "<="), (">=", "<"), (">=", "<=")] {
            for parse in [r, pre] {
                let range = parse(&format!("{above}{low} {below}{high}"));
                for other in [&range, &r("1.0.0"), &pre(&last)] {
                    laws::algebra(&range, other);
                    laws::sets(&range, other);
                }
            }
        }
    }
}

#[test]
fn a_range_has_at_most_one_mebibyte() {
    let full = format!("^1{}", " ".repeat((1 << 20) - 2));
    assert_eq!(r(&full).as_str(), "^1");
    for options in laws::every_mode() {
        let error = Range::parse_with(&format!("{full} "), options).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::TooLong);
        assert!(error.to_string().len() < 200);
    }
}

#[test]
fn only_the_mark_itself_may_exceed_the_limit() {
    type Reader = fn(&str) -> Result<Range, String>;
    let readers: [Reader; 5] = [
        |text| Range::parse_with(text, PRE).map_err(|error| error.to_string()),
        |text| Range::parse_with(text, PRE.loose(true)).map_err(|error| error.to_string()),
        |text| text.parse::<Loose<Range>>().map(|it| it.0).map_err(|error| error.to_string()),
        |text| serde_json::from_value(text.into()).map_err(|error| error.to_string()),
        |text| {
            let loose = serde_json::from_value::<Loose<Range>>(text.into());
            loose.map(|it| it.0).map_err(|error| error.to_string())
        },
    ];
    let longest = pre(&format!("^1 ||{}^3", " ".repeat((1 << 20) - 7)));
    let stored = serde_json::to_value(&longest).unwrap().as_str().unwrap().to_string();
    assert_eq!(stored.len(), (1 << 20) + " (include_prerelease)".len());
    let padded = |spaces| format!("^1 (include_prerelease){}", " ".repeat(spaces));
    for read in readers {
        let range = read(&stored).unwrap();
        assert!(range.as_str() == longest.as_str() && range.includes_prerelease());
        assert_eq!(read(&padded((1 << 20) - 2)), Ok(pre("^1")));
        for text in [padded((1 << 20) - 1), padded(2_000_000), format!(" {stored}")] {
            assert!(read(&text).unwrap_err().contains("a range of at most 1 MiB"));
        }
    }
    assert_eq!(Range::parse_with(&padded(2_000_000), PRE).unwrap_err().kind(), ErrorKind::TooLong);
}

#[test]
fn huge_ranges_work() {
    let alternatives = |offset: u64| {
        let each = (0..20_000).rev().map(|minor| format!("~1.{}", 2 * minor + offset));
        r(&each.collect::<Vec<_>>().join("||"))
    };
    let (even, odd) = (alternatives(0), alternatives(1));
    assert!(
        even.matches(&v("1.39998.7")) && !even.matches(&v("1.39997.7")) && !even.intersects(&odd)
    );
    assert_eq!(even.union(&odd).unwrap().as_str(), ">=1.0.0 <1.40000.0");

    let set = r(&(0..100_000).map(|major| format!(">{major}")).collect::<Vec<_>>().join(" "));
    assert_eq!(set, r(">=100000"));
    assert_eq!(set.comparator_sets()[0].len(), 100_000);
}

/// A quadratic step would make these take hours.
#[test]
fn long_repetitions_come_to_an_end() {
    for piece in ["= ", "v", "~ ", "> ", "+a", "+", "1-", "1.", "0", "(", "||", "\u{A0}", "a/1.2"] {
        let text = format!("{}a  !", piece.repeat(200_000 / piece.len()));
        assert_eq!(Range::parse_with(&text, LOOSE).is_ok(), piece == "||", "{piece}");
        laws::coercion(&text);
        laws::banner(&text);
    }
}
