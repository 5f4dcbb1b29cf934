//! How a tag or a suffix that a program prints is compared with a range, on every system.

mod support;

use static_semver::range;
use static_semver::toolchain::{Found, Tool};
use support::ACT;
use test_support::{pre, r, v};

#[track_caller]
fn printing(banner: &str) -> Found {
    Tool::new(ACT).args(["say", banner]).find().unwrap()
}

/// Each case is a banner, the ranges that it satisfies, and those that it does not.
#[track_caller]
fn judges(cases: &[(&str, &str, &str)]) {
    for &(banner, passes, fails) in cases {
        let found = printing(banner);
        assert!(!found.version().is_prerelease(), "{banner}");
        for (ranges, want) in [(passes, true), (fails, false)] {
            for range in ranges.split(", ").flat_map(|text| [r(text), pre(text)]) {
                assert_eq!(found.satisfies(&range), want, "{banner}: {range:?}");
            }
        }
    }
}

#[test]
fn a_tool_keeps_its_tag_for_a_range_that_names_one() {
    let found = printing("tool 4.5.0-rc3");
    assert!(found.version() == &v("4.5.0") && found.satisfies(&range!(">=4.5")));
    assert!(found.satisfies(&range!("4.5.0-rc3")) && !found.satisfies(&range!(">=4.5.0-rc4")));
}

#[test]
fn a_printed_tag_is_compared_in_any_spelling() {
    judges(&[
        ("PHP 8.3.0RC1", "8.3.0-RC1, 8.3.0-rc1, 8.3.0-rc.1, >=8.3", ">=8.3.0-RC2, >=8.3.0-rc.2"),
        ("tool 1.0.0-beta.2", ">=1.0.0-BETA1, <1.0.0-RC1", ">=1.0.0-RC1, >=1.0.0-beta10"),
        ("tool 1.0.0-rc.02", "1.0.0-rc.2", ">=1.0.0-rc.3"),
        (
            "Maven 4.0.0-alpha-8",
            ">=4.0.0-alpha-7, 4.0.0-alpha-8",
            ">=4.0.0-alpha-9, >=4.0.0-alpha-10",
        ),
        (
            "Maven 4.0.0-alpha-13",
            "^4.0.0-alpha-7, >=4.0.0-alpha-9 <4.0.0-alpha-14",
            ">=4.0.0-beta-1",
        ),
        // A development build comes before every other word, and after a number.
        ("julia version 1.11.0-beta1", ">=1.11.0-DEV.1000, >1.11.0-dev", "<1.11.0-DEV"),
        (
            "julia version 1.11.0-DEV.900",
            "1.11.0-DEV.900, >=1.11.0-dev.800 <1.11.0-alpha1",
            ">=1.11.0-DEV.1000, >=1.11.0-beta1",
        ),
        (
            "PHP 8.4.0-dev",
            "8.4.0-dev, >=8.4.0-0, >=8.4",
            ">=8.4.0-alpha1, >=8.4.0-ALPHA1, <8.4.0-1",
        ),
        ("psql (PostgreSQL) 17devel", "17.0.0-devel, <17.0.0-beta1", ">=17.0.0-beta1"),
        ("tool 2.1.0.dev3", ">=2.1.0-dev2, <2.1.0-a1", ">=2.1.0-dev10, >=2.1.0-a1"),
        ("tool 2.1.0a1", ">=2.1.0-dev3", "<=2.1.0-dev3"),
        // What a packager or git adds is not part of the tag.
        ("tool 1.0.0-rc1-5-gabcdef1", "1.0.0-rc1", ">1.0.0-rc1"),
        ("tool 1.0.0-beta-1vendor2", "1.0.0-beta", ">=1.0.0-beta-1"),
        // A word that is not known as a tag is one if the range uses it.
        ("2.0.0-canary.1", "2.0.0-canary.1, >=2.0.0-canary.0, 2.0.0", ">=2.0.0-canary.5"),
        ("2.0.0-canary.1", ">=2.0.0-canary.5 || >=2", ">=2.0.0-canary.5 || >=2.0.1-rc"),
        ("tool 3.0.0-M2", ">=3.0.0-M2, >=2.9.0-M3", ">=3.0.0-M3"),
        ("10.11.6-MariaDB", "10.11.6, >=10.11.6-rc.1", "<10.11.6-rc.1, >=10.11.6-0 <10.11.6"),
        // So is a number, if the range has a numeric tag other than `0`.
        ("tool 13.1-3", "13.1.0, 13.1.0-3", ">=13.1.0-4"),
        (
            "Version: ImageMagick 7.1.1-15 Q16-HDRI x86_64",
            "7.1.1, 7.1.1-15, >=7.1.1-9, >=7.1.0-62, >=7.1.1-0 <7.1.1-21, >=7.1.1-21 || 7",
            ">=7.1.1-21, ^7.1.1-100, <7.1.1-15, >=7.1.1-21 || ^6.9.13-1",
        ),
        ("tool 7.1.1_15", "7.1.1, 7.1.1-15, >=7.1.1-9", ">=7.1.1-21"),
        ("openjdk version \"1.8.0_292\"", "1.8, 1.8.0-292, >=1.8.0-92", ">=1.8.0-301"),
        ("java version \"1.8.0_05\"", "1.8.0-5", ">=1.8.0-11"),
        (
            "Dart SDK version: 3.5.0-218.0.dev (dev)",
            ">=3.5, 3.5.0-218.0.dev, >=3.5.0-0.0.dev",
            ">=3.5.0-300.0.dev, >=3.5.0-218.1.beta",
        ),
        ("clang version 14.0.6-12", "14.0.6, >=14.0.6-0, >=14.0.6-rc.1", ">=14.0.6-0 <14.0.6"),
        ("mysql Ver 8.0.36-0ubuntu0.22.04.1", "8.0.36, >=8.0.36-0", ">=8.0.36-0 <8.0.36"),
        // A version without a suffix is later than any with one.
        ("openjdk version \"1.8.0\"", ">=1.8.0-301", "<1.8.0-301"),
        ("tool 1.2.3--5", ">=1.2.3-6", "1.2.3-5"),
    ]);
    let error = printing("2.0.0-canary.1").require(&r(">=2.0.0-canary.5"));
    assert!(error.unwrap_err().to_string().contains(" 2.0.0-canary.1 is too old"));
}

#[test]
#[ignore = "needs ImageMagick"]
#[cfg(unix)]
fn imagemagick_is_told_apart_by_the_number_of_its_release() {
    // Debian's package of 6.9.11-60 has a version such as `6.9.11.60+dfsg-1`.
    let package = test_support::debian_version_text("imagemagick");
    let upstream = package.split(['+', '-']).next().unwrap();
    let (numbers, release) = upstream.rsplit_once('.').unwrap();
    let next = release.parse::<u32>().unwrap() + 1;

    let found = Tool::new("/usr/bin/identify").arg("-version").find().unwrap();
    assert_eq!(found.version(), &v(numbers));
    assert!(found.satisfies(&r(numbers)) && found.satisfies(&r(&format!("{numbers}-{release}"))));
    let error = found.require(&r(&format!(">={numbers}-{next}"))).unwrap_err().to_string();
    assert!(error.contains(&format!(" {numbers}-{release} is too old")), "{error}");
}
