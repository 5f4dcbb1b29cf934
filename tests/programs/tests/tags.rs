//! How a tag or a suffix that a program prints is compared with a range, on every system.

mod support;

use static_semver::range;
use static_semver::toolchain::{Found, Tool};
use support::ACT;
use test_support::generate::Generator;
use test_support::{laws, manual, pre, r, v};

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
        laws::own_version(&found);
        for (ranges, want) in [(passes, true), (fails, false)] {
            for range in ranges.split(", ").flat_map(|text| [r(text), pre(text)]) {
                assert_eq!(found.satisfies(&range), want, "{banner}: {range:?}");
            }
        }
    }
}

/// A version whose suffix is `form` with a number for each `#`, and those numbers.
fn with_numbers(g: &mut Generator, form: &str) -> (String, Vec<u8>) {
    let (mut text, mut numbers) = (format!("1.2.3-{form}"), Vec::new());
    while text.contains('#') {
        let number = g.pick(&[1, 1, 1, 2, 9, 10]);
        text = text.replacen('#', &number.to_string(), 1);
        numbers.push(number);
    }
    (text, numbers)
}

#[test]
fn the_table_in_the_docs_of_satisfies_holds() {
    let source = include_str!("../../../src/toolchain/judge/found.rs");
    let docs = source.replace("    /// ", "").replace('`', "");
    let rows = manual::table(&docs, "| Rule |");
    assert_eq!(rows.len(), 13);
    for [_, banners, passes, fails] in rows {
        for banner in banners.split(", ") {
            judges(&[(banner, passes, fails)]);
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
fn the_tag_z_requires_the_real_release() {
    for suffix in ["dev", "a1", "b2", "beta1", "RC1", "-rc.2", "-SNAPSHOT", "-svn"] {
        judges(&[(&format!("tool 3.12.0{suffix}"), ">=3.12.0, >=3.11.0-z", ">=3.12.0-z")]);
    }
    for suffix in ["", "+", "-MariaDB", "-1ubuntu2", "-zulu", "-canary"] {
        judges(&[(&format!("tool 3.12.0{suffix}"), ">=3.12.0-z", ">=3.12.1-z")]);
    }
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
fn a_later_piece_counts_where_the_tag_of_the_range_goes_on() {
    judges(&[
        (
            "5.15.0-91-generic",
            ">=5.15.0-91-generic, 5.15.0-91-generic, 5.15.0-91.GENERIC, 5.15.0-91, 5.15.0",
            "<5.15.0-91-generic, >=5.15.0-100-generic, 5.15.0-91-aws, >5.15.0-91",
        ),
        (
            "tesseract 4.1.1-rc2-25-g9707",
            ">=4.1.1-rc2-24, >=4.1.1-rc.2.9, 4.1.1-rc2, 4.1.1-rc2-25, 4.1.1-rc2-25-g9707",
            ">=4.1.1-rc2-26, >=4.1.1-rc2-100, <4.1.1-rc2-25, 4.1.1-rc2-25-g9708",
        ),
        (
            "tool 2.0.0-nightly-2025-03-09",
            ">2.0.0-nightly-2025-02-28, <2.0.0-nightly-2025-03-10, 2.0.0-nightly-2025-03",
            "<2.0.0-nightly-2025-02-28, >=2.0.0-nightly-2025-10-01",
        ),
        ("tool 1.0.0-beta-1vendor2", "1.0.0-beta-1vendor2", ">=1.0.0-beta-1"),
        ("tool 1.0.0-rc1-5.02", ">1.0.0-rc1-5.1, 1.0.0-rc1-5", "<1.0.0-rc1-5.2, >=1.0.0-rc1-5.3"),
        ("4.18.0-477.el8_8.x86_64", "4.18.0-477.el8-8.x86-64", "<4.18.0-477.el8-6"),
        // A piece counts if it has the words of the tag, whatever its numbers are.
        (
            "OpenJDK Runtime Environment (build 1.8.0_392-b08)",
            ">=1.8.0-392-b07, 1.8.0-392-b08, <1.8.0-392-b10",
            "<1.8.0-392-b07, >=1.8.0-392-b09, >=1.8.0-392-a07",
        ),
        (
            "10.3.22-MariaDB-1ubuntu1",
            ">=10.3.22-MariaDB-0ubuntu0.19.10.1",
            "<10.3.22-MariaDB-0ubuntu0.19.10.1, >=10.3.22-MariaDB-1ubuntu2",
        ),
        // A number does not count where the tag has a word.
        ("5.15.0-91-3", "<5.15.0-91-generic, >=5.15.0-91-3", ">=5.15.0-91-generic"),
        // Nothing counts after a piece that does not, or after build metadata.
        ("tool 1.0.0-rc1-vendor-7", "1.0.0-rc1, <1.0.0-rc1-5-6", ">=1.0.0-rc1-5-6"),
        ("tool 1.0.0-1~5", "1.0.0-1", ">=1.0.0-1-5"),
        ("tool 1.0.0-rc1+5-7", "1.0.0-rc1", ">=1.0.0-rc1-5"),
        // The longest result holds for all bounds of an alternative, and for no other alternative.
        (
            "tool 4.1.1-rc2-25",
            ">4.1.1-rc2 <4.1.1-rc2-26, <4.1.1-rc2-26 >4.1.1-rc2, 4.1.1-rc2 || 4.1.1-rc2-9",
            ">=4.1.1-rc2-24 <=4.1.1-rc2, >4.1.1-rc2 <4.1.2-rc2-26",
        ),
    ]);
}

#[test]
fn suffixes_of_one_form_are_in_the_order_of_their_numbers() {
    let mut g = Generator::new(55);
    for _ in 0..200 {
        let mut form = g.pick(&["#", "rc#", "#ubuntu#", "MariaDB"]).to_owned();
        for _ in 0..g.rng.u8(1..4) {
            form = form
                + g.pick(&["-", "-", "_", "."])
                + g.pick(&["#", "b#", "#ubuntu#", "el#", "lts"]);
        }
        let (printed, ours) = with_numbers(&mut g, &form);
        let (bound, theirs) = with_numbers(&mut g, &form);
        let (found, bound) = (printing(&format!("tool {printed}")), bound.replace('_', "-"));
        for (op, want) in [("<", ours < theirs), ("=", ours == theirs), (">", ours > theirs)] {
            assert_eq!(
                found.satisfies(&r(&format!("{op}{bound}"))),
                want,
                "{printed} {op} {bound}"
            );
        }
    }
}

#[test]
fn an_error_names_the_version_as_it_was_compared() {
    let tesseract = printing("tesseract 4.1.1-rc2-25-g9707");
    let linux = printing("4.18.0-477.el8_8.x86_64");
    for (found, range, problem) in [
        (&tesseract, ">=4.2", "4.1.1 is too old"),
        (&tesseract, ">=4.1.1-rc3", "4.1.1-rc2 is too old"),
        (&tesseract, ">=4.1.1-rc2-26", "4.1.1-rc2-25 is too old"),
        (&tesseract, ">=4.1.1-rc2-26 || >=4.1.1-rc3", "4.1.1-rc2-25 is too old"),
        (&tesseract, "<4.1.1-rc2-25-g9707", "4.1.1-rc2-25-g9707 is too new"),
        (&linux, ">=4.18.0-477.el8-9", "4.18.0-477.el8-8 is too old"),
    ] {
        let error = found.require(&r(range)).unwrap_err().to_string();
        assert!(error.contains(&format!(" {problem}: ")), "{error}");
    }
}

#[test]
fn a_program_satisfies_any_version_that_it_prints() {
    let pieces = ["0", "7", "91", "rc", "RC2", "dev", "b1", "generic", "1ubuntu2", "g0c1d2e", "-"];
    let mut g = Generator::new(47);
    for _ in 0..200 {
        let mut banner = format!("tool 1.2.3-{}", g.pick(&pieces));
        for _ in 0..g.rng.u8(..6) {
            banner = banner + g.pick(&["-", "-", ".", "-0"]) + g.pick(&pieces);
        }
        assert_eq!(laws::own_version(&printing(&banner)), 1, "{banner}");
    }
    // These are too long to respell, and the second is too long to be a version.
    assert_eq!(laws::own_version(&printing(&format!("1.2.3-5{}", "-a1".repeat(83)))), 1);
    assert!(printing(&format!("1.2.3-5{}", "-7".repeat(3000))).satisfies(&r("1.2.3-5-7-7")));
}

#[test]
fn a_packagers_revision_has_words_before_numbers() {
    judges(&[
        (
            "3.10.0-1160.105.1.el7.x86_64",
            ">=3.10.0-1160.el7, >=3.10.0-1160.99.1.el7, >=3.10.0-957.el7, >3.10.0-1160",
            "<3.10.0-1160.el7, >=3.10.0-1160.108.1.el7",
        ),
        ("3.10.0-1160.el7.x86_64", "<3.10.0-1160.2.1.el7", ">=3.10.0-1160.0.1.el7"),
        (
            "PHP 8.1.2-1.1 (cli)",
            ">=8.1.2-1ubuntu2",
            "<8.1.2-1ubuntu2, >=8.1.2-2, >=8.1.2-1.1ubuntu1",
        ),
        ("PHP 8.1.2-1ubuntu2.14 (cli)", ">8.1.2-1, >=8.1.2-1ubuntu2.9", ">=8.1.2-1.1, >=8.1.2-2"),
        // A tag that starts with a word keeps SemVer's order.
        ("tool 1.0.0-alpha.beta", ">1.0.0-alpha.1, >1.0.0-9", "<1.0.0-alpha.1"),
    ]);
}

#[test]
#[ignore = "needs dpkg"]
#[cfg(unix)]
fn ordinary_revisions_are_in_the_order_of_dpkg() {
    let mut g = Generator::new(48);
    let mut revision = || {
        let forms = ["#", "#.#", "#ubuntu#", "#ubuntu#.#", "#.#ubuntu#", "#build#", "#deb#u#"];
        let form = g.pick(&forms).replace("#u", g.pick(&["#u", "#u", "#u", "0u"]));
        with_numbers(&mut g, &form).0
    };
    for _ in 0..1000 {
        let (printed, bound) = (revision(), revision());
        let found = printing(&format!("tool {printed}"));
        for (ours, theirs) in [("<", "lt"), (">", "gt")] {
            let mut dpkg = std::process::Command::new("dpkg");
            let status = dpkg.args(["--compare-versions", &printed, theirs, &bound]).status();
            let holds = found.satisfies(&r(&format!("{ours}{bound}")));
            assert_eq!(status.unwrap().code(), Some((!holds).into()), "{printed} {ours} {bound}");
        }
    }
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
