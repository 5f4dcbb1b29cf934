//! The tables of ranges in the manual. Its Rust is run by the doctests.

use test_support::manual::table;
use test_support::{pre, r, v};

#[test]
fn the_syntax_table_is_right() {
    for [_, range, desugared] in table(include_str!("../docs/ranges.md"), "| Form |") {
        assert_eq!(r(range).desugared().to_string(), desugared);
    }
}

#[test]
fn the_prerelease_table_is_right() {
    for [range, version, plain, relaxed] in
        table(include_str!("../docs/ranges.md"), "| Range | Version |")
    {
        let matches = [r(range), pre(range)].map(|range| range.matches(&v(version)));
        assert_eq!(matches, [plain == "yes", relaxed == "yes"], "{range} {version}");
    }
}

#[test]
fn old_ranges_keep_their_meaning_only_when_respelled() {
    for [_, range, version, then, respelled, option] in
        table(include_str!("../docs/npm.md"), "| Manual |")
    {
        let respelled = if option.is_empty() { r(respelled) } else { pre(respelled) };
        assert_eq!(respelled.matches(&v(version)), then == "yes", "{range}");
        assert_ne!(r(range).matches(&v(version)), then == "yes", "{range}");
    }
}

#[test]
fn the_accidents_that_are_taken_mean_what_they_do_to_npm() {
    for (accident, meaning) in [(">=v=1.x", ">=1"), ("^vv1.2.3", "^1.2.3"), ("~1.x.2", "1")] {
        assert!(include_str!("../docs/npm.md").contains(&format!("`{accident}`")));
        assert_eq!(r(accident), r(meaning));
    }
}

#[test]
fn a_comparison_is_ported_with_three_numbers_and_the_option() {
    let releases = ["0.7.6", "0.8.0", "0.8.1", "0.8.24", "0.9.0", "1.0.0"];
    for least in releases {
        for end in ["", "-0", "-nightly.2031.1.2", "+commit.abcdef12"] {
            for version in releases.map(|release| v(&format!("{release}{end}"))) {
                assert_eq!(pre(&format!(">={least}")).matches(&version), version >= v(least));
            }
        }
    }
    // Each of these differs from the comparison.
    assert!(pre(">=0.8").matches(&v("0.8.0-0")) && !r(">=0.8.0").matches(&v("0.8.1-0")));
}
