//! What errors say, and what they suggest.

use static_semver::{Base, ErrorKind, Level, Range, Version, VersionSet};
use test_support::{LOOSE, pre, r, v};

#[test]
fn plain_mistakes_in_versions_are_corrected() {
    for (text, want) in [
        ("4", Some("4.0.0")),
        (" v4.5 ", Some("v4.5.0")),
        ("4.5-rc", Some("4.5.0-rc")),
        ("04.00.6-007", Some("4.0.6-7")),
        ("4.5.6rc1", Some("4.5.6-rc1")),
        ("4.5.6–rc.1", Some("4.5.6-rc.1")),
        ("4.5.6–1.2", Some("4.5.6-1.2")),
        ("V4.5.6", Some("4.5.6")),
        ("4.5.6.7", None),
        ("^4.5.6", None),
        ("latest", None),
        ("", None),
    ] {
        assert_eq!(Version::parse(text).unwrap_err().suggestion().as_deref(), want, "{text}");
    }
}

#[test]
fn plain_mistakes_in_ranges_are_corrected() {
    for (text, want) in [
        (">=4.5, <6", Some(">=4.5 <6")),
        ("^4,^5,^6,", Some("^4 || ^5 || ^6")),
        (">=4 && <6", Some(">=4 <6")),
        (">=4 & <6", Some(">=4 <6")),
        (">=4 and <6 or 8", Some(">=4 <6 || 8")),
        ("^4|^5", Some("^4 || ^5")),
        ("=>4 =<5", Some(">=4 <=5")),
        ("≥4 ≤5", Some(">=4 <=5")),
        (">=4.5.6<6", Some(">=4.5.6 <6")),
        ("4.5.6 — 7", Some("4.5.6 - 7")),
        ("4.5.6–7.8", Some("4.5.6 - 7.8")),
        ("^4.5.6–rc.1", Some("^4.5.6-rc.1")),
        ("4.5-7.8", Some("4.5 - 7.8")),
        ("7.8 -4.5", Some("4.5 - 7.8")),
        ("^4.5-rc", Some("^4.5.0-rc")),
        ("~4.5.6rc", Some("~4.5.6-rc")),
        ("==4.5.6", Some("=4.5.6")),
        (">=4 <5, >=6 <7", Some(">=4 <5 || >=6 <7")),
        (">=4, <4", None),
        (">=2 && <1", None),
        (">=2 & <1 || 5", None),
        ("^1 AND ^2", None),
        (">=1 and <3 and >=4", None),
        (">=2, <1", None),
        (">=1 && <2 || 5 - 4", Some(">=1 <2 || 4 - 5")),
        ("^4 |", None),
        ("| ^4", None),
        ("^4 ||| ^5", None),
        ("^4 || ,", None),
        (",", None),
        ("4,5", None),
        ("!=4.5.6", None),
    ] {
        assert_eq!(Range::parse(text).unwrap_err().suggestion().as_deref(), want, "{text}");
    }
}

#[test]
fn a_zero_that_ends_a_term_is_a_prerelease() {
    for (text, want) in [
        (">=1.19-0", Some(">=1.19.0-0")),
        ("1.19-0", Some("1.19.0-0")),
        ("^1-0", Some("^1.0.0-0")),
        (">= 1.19-0 < 1.25-0", Some(">= 1.19.0-0 < 1.25.0-0")),
        (">=1.19-0, <1.25-0", Some(">=1.19.0-0 <1.25.0-0")),
        ("1.19-0||1.25-0\n", Some("1.19.0-0||1.25.0-0")),
        ("1.19-0+b", Some("1.19.0-0+b")),
        ("1.19-0 - 2", Some("1.19.0-0 - 2")),
        ("1.x-0", None),
    ] {
        let beta = text.replace("-0", "-beta");
        let [error, of_beta] = [text, &beta].map(|text| Range::parse(text).unwrap_err());
        assert_eq!(error.suggestion().as_deref(), want, "{text}");
        assert_eq!((error.kind(), error.span()), (of_beta.kind(), of_beta.span()), "{text}");
        assert_eq!(error.to_string(), of_beta.to_string().replace("-beta", "-0"));
    }
    for (text, want) in [("0.1-0.5", "0.1 - 0.5"), ("0.1-0.x", "0.1 - 0.x"), ("1-2", "1 - 2")] {
        let error = Range::parse(text).unwrap_err();
        assert!(error.to_string().contains("of a hyphen range"), "{error}");
        assert_eq!(error.suggestion().as_deref(), Some(want));
    }
}

#[test]
fn messages_say_what_was_expected_and_found() {
    for (error, message) in [
        (
            Version::parse("4.5").unwrap_err(),
            "invalid version `4.5`: expected three numbers (major.minor.patch), found the end of the text; write `4.5.0`",
        ),
        (
            Range::parse("^4 \x1B[2J").unwrap_err(),
            r"invalid range `^4 \u{1b}[2J`: expected a number, `x` or `*`, found `\u{1b}`",
        ),
        (
            Range::parse("4.5a").unwrap_err(),
            "invalid range `4.5a`: expected a space, `||` or the end of the range, found `a`",
        ),
        (
            v("4.5.6").increment(Level::Release).unwrap_err(),
            "cannot increment `4.5.6`: expected a prerelease to release",
        ),
        (
            r("^1").union(&pre("^2")).unwrap_err(),
            "cannot combine the ranges: expected a result that one range can spell (only one operand has `include_prerelease`); a `VersionSet` can hold any result",
        ),
        (
            VersionSet::from(r("^1")).complement().to_range().unwrap_err(),
            "cannot write the set as a range: no single range matches both its releases and its prereleases; keep it as a `VersionSet`",
        ),
        (
            v("MAX.0.0").increment(Level::Major).unwrap_err(),
            "cannot increment `9007199254740991.0.0`: a number would exceed 9007199254740991 (2^53 - 1)",
        ),
        (
            v("4.5.6").increment_with(Level::Prerelease, None, Base::Omitted).unwrap_err(),
            "cannot increment `4.5.6`: a prerelease without a number needs an identifier",
        ),
        (
            v("4.5.6-b99").increment_with(Level::Prerelease, Some("b"), Base::Zero).unwrap_err(),
            "cannot increment `4.5.6-b99`: the count needs another digit, and SemVer sorts such a count lower, as it sorts `rc10` before `rc9`; leave out the prerelease identifier to go on from `rc9` to `rc9.0`",
        ),
    ] {
        assert_eq!(error.to_string(), message);
        assert!(format!("{error:?}").contains(&format!("{message:?}")));
    }
}

/// With a `-`, the range `>=1.1.1d` would pass on OpenSSL 1.1.1a, which a check reads as 1.1.1.
#[test]
fn a_letter_release_is_not_turned_into_a_prerelease() {
    let (version, range) =
        (|text| Version::parse(text).unwrap_err(), |text| Range::parse(text).unwrap_err());
    let long = format!("{}>=10.20.30b", "^4 || ".repeat(30));
    for (error, span, numbers) in [
        (version("1.1.1d"), 5..6, "1.1.1"),
        (version("v1.0.2K-fips"), 6..7, "1.0.2"),
        (version("0.9.8zh"), 5..7, "0.9.8"),
        (range(">=1.1.1d"), 7..8, "1.1.1"),
        (range("^3 || 1.0.2k - 1.1.1w"), 11..12, "1.0.2"),
        (range(&long), 190..191, "10.20.30"),
    ] {
        let reason = format!(
            ": SemVer has no letter releases, and with a `-` the version would be a prerelease that comes before {numbers}"
        );
        assert!(error.to_string().ends_with(&reason), "{error}");
        assert_eq!((error.kind(), error.span()), (ErrorKind::Syntax, span), "{error}");
        assert_eq!(error.suggestion(), None, "{error}");
    }
    // The repair of an earlier mistake does not go on to add the `-` either.
    for error in [version("3.3a"), version("1.01.1d"), range("=>1.1.1d"), range("<3, >=1.1.1d")] {
        assert_eq!(error.suggestion(), None, "{error}");
    }
    for (text, want) in [("3.13.0a1", "3.13.0-a1"), ("1.0.0rc", "1.0.0-rc")] {
        for error in [version(text), range(text)] {
            assert!(error.to_string().contains("expected `-` before the prerelease"), "{error}");
            assert_eq!(error.suggestion().as_deref(), Some(want));
        }
    }
    assert_eq!(Version::parse_with("1.1.1d", LOOSE).unwrap(), v("1.1.1-d"));
    assert_eq!(Range::parse_with(">=1.1.1d", LOOSE).unwrap(), r(">=1.1.1-d"));
}

#[test]
fn the_caret_is_under_the_fault() {
    let report = |text: &str| {
        let report = format!("{:#}", Range::parse(text).unwrap_err());
        report.lines().skip(1).collect::<Vec<_>>().join("\n")
    };
    assert_eq!(report("^4 && <5"), "  ^4 && <5\n     ^^\nhelp: write `^4 <5`");
    assert_eq!(report("^4\t>="), "  ^4\\t>=\n        ^");
    assert_eq!(
        report(&format!("{0}oops {0}", "^4 || ".repeat(1000))),
        "  …^4 || ^4 || ^4 || ^4 || oops ^4 || ^4 || ^4 || ^4 ||…\n                           ^^^^",
    );
    assert_eq!(
        report(&format!("^4 {} ^5", "o".repeat(999))),
        format!("  ^4 {}…\n     {}", "o".repeat(24), "^".repeat(25))
    );
}

#[test]
fn a_stray_equals_sign_is_not_blamed_on_a_v() {
    for (text, cause, repair) in [
        ("==16.1.0", "the `=` is doubled", "=16.1.0"),
        ("===16.1.0", "the `=` is doubled", "=16.1.0"),
        ("^1 || >==16.1.0", "the `=` is doubled", "^1 || >=16.1.0"),
        ("= =v16.1.0", "the `=` is doubled", "= 16.1.0"),
        ("1.0.0 - =2.0.0", "without `=` at the end of a hyphen range", "1.0.0 - 2.0.0"),
        ("=vv16.1.0", "at most one `v`", "=16.1.0"),
    ] {
        let error = Range::parse(text).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
        assert_eq!(error.kind(), ErrorKind::Syntax);
        assert_eq!(error.suggestion().as_deref(), Some(repair));
    }
}
