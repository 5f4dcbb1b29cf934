//! Versions from other versions and from any text.

use static_semver::{Base, ErrorKind, Level, Options, Version};
use test_support::{LOOSE, PRE, v, with_max};

fn increment(version: &str, level: &str, name: &str, base: Base) -> Result<String, ErrorKind> {
    let next = v(version).increment_with(level.parse().unwrap(), Some(name), base);
    next.map(|next| next.to_string()).map_err(|error| error.kind())
}

#[test]
fn each_level_increments() {
    let levels = ["major", "minor", "patch", "premajor", "preminor", "prepatch", "prerelease"];
    for (version, nexts) in [
        ("3.4.5+b", "4.0.0 3.5.0 3.4.6 4.0.0-0 3.5.0-0 3.4.6-0 3.4.6-0"),
        ("3.0.0", "4.0.0 3.1.0 3.0.1 4.0.0-0 3.1.0-0 3.0.1-0 3.0.1-0"),
        ("3.4.5-rc.9", "4.0.0 3.5.0 3.4.5 4.0.0-0 3.5.0-0 3.4.6-0 3.4.5-rc.10"),
        ("3.4.0-7.rc", "4.0.0 3.4.0 3.4.0 4.0.0-0 3.5.0-0 3.4.1-0 3.4.0-8.rc"),
        ("3.0.0-rc", "3.0.0 3.0.0 3.0.0 4.0.0-0 3.1.0-0 3.0.1-0 3.0.0-rc.0"),
    ] {
        let ours =
            levels.map(|level| v(version).increment(level.parse().unwrap()).unwrap().to_string());
        assert_eq!(ours.join(" "), nexts);
    }
    assert_eq!(v("3.4.5-rc+b").increment(Level::Release).unwrap().to_string(), "3.4.5");
}

#[test]
fn prereleases_take_a_name_and_a_base() {
    for (version, name, base, next) in [
        ("3.4.5", "rc", Base::One, "3.4.6-rc.1"),
        ("3.4.5", "", Base::One, "3.4.6-1"),
        ("3.4.5", "rc", Base::Omitted, "3.4.6-rc"),
        ("3.4.5-rc.4", "rc", Base::Omitted, "3.4.5-rc.5"),
        ("3.4.5-rc.4", "rc.4", Base::Omitted, "3.4.5-rc.4"),
        ("3.4.5-rc.4", "r", Base::Zero, "3.4.5-r.0"),
        ("3.4.5-next.ci.4", "next.ci", Base::Zero, "3.4.5-next.ci.5"),
        ("3.4.5-next.ci.4", "next", Base::Zero, "3.4.5-next.0"),
        ("3.4.5-rc.12e-3", "rc", Base::Zero, "3.4.5-rc.12e-3.0"),
        ("3.4.5-rc.0xF", "rc", Base::Zero, "3.4.5-rc.0xF.0"),
        ("3.4.5-rc.0o7", "rc", Base::Zero, "3.4.5-rc.0o7.0"),
        ("3.4.5-rc.0b1", "rc", Base::Zero, "3.4.5-rc.0b1.0"),
        ("3.4.5-rc.0b2", "rc", Base::Zero, "3.4.5-rc.0"),
        ("3.4.5-rc.12e", "rc", Base::Zero, "3.4.5-rc.0"),
        ("3.4.5-rc.9007199254740990", "", Base::Zero, "3.4.5-rc.MAX"),
        ("3.4.5-rc.MAX", "", Base::Zero, "3.4.5-rc.MAX.0"),
    ] {
        assert_eq!(increment(version, "prerelease", name, base), Ok(with_max(next)), "{version}");
    }
    assert_eq!(increment("3.4.5", "minor", "not valid", Base::Omitted).unwrap(), "3.5.0");
}

#[test]
fn a_count_without_a_dot_goes_on_under_any_base() {
    for (prerelease, name, next) in [
        ("rc2", "rc", Ok("rc3")),
        ("rc0+b", "rc", Ok("rc1")),
        ("alpha-1", "alpha", Ok("alpha-2")),
        ("alpha-1", "alpha-", Ok("alpha-2")),
        ("beta09", "beta", Ok("beta10")),
        ("beta-0099", "beta", Ok("beta-0100")),
        ("rc19", "rc", Ok("rc20")),
        ("next.ci4", "next.ci", Ok("next.ci5")),
        ("pr1-2", "pr1", Ok("pr1-3")),
        ("ci918446744073709551619", "ci", Ok("ci918446744073709551620")),
        ("rc9", "rc", Err(ErrorKind::Increment)),
        ("rc-99", "rc", Err(ErrorKind::Increment)),
    ] {
        let next = next.map(|next| format!("1.0.0-{next}"));
        for base in [Base::Zero, Base::One, Base::Omitted] {
            let ours = increment(&format!("1.0.0-{prerelease}"), "prerelease", name, base);
            assert_eq!(ours, next, "{prerelease} {base:?}");
        }
    }
}

#[test]
fn final_digits_are_no_count_under_another_name_or_level() {
    for (version, level, name, next) in [
        ("1.0.0-rc2", "prerelease", "", "1.0.0-rc2.0"),
        ("1.0.0-rc9", "prerelease", "", "1.0.0-rc9.0"),
        ("1.0.0-rc2", "prerelease", "rc2", "1.0.0-rc2.0"),
        ("1.0.0-pr12", "prerelease", "pr1", "1.0.0-pr1.0"),
        ("2.0.0-rc.1", "prerelease", "alpha", "2.0.0-alpha.0"),
        ("1.0.0-RC2", "prerelease", "rc", "1.0.0-rc.0"),
        ("1.0.0-rc-", "prerelease", "rc", "1.0.0-rc.0"),
        ("1.0.0-rc--2", "prerelease", "rc", "1.0.0-rc.0"),
        ("1.0.0-rc2.1", "prerelease", "rc", "1.0.0-rc.0"),
        ("1.0.0-rc9", "prepatch", "rc", "1.0.1-rc.0"),
        ("1.0.0-rc9", "premajor", "rc", "2.0.0-rc.0"),
        ("1.0.0-rc9", "patch", "rc", "1.0.0"),
    ] {
        assert_eq!(increment(version, level, name, Base::Zero).unwrap(), next, "{version} {name}");
    }
}

#[test]
fn impossible_increments_are_errors() {
    for (version, level, name, base, kind) in [
        ("MAX.0.0", "major", "", Base::Zero, ErrorKind::NumberTooLarge),
        ("0.MAX.0", "preminor", "", Base::Zero, ErrorKind::NumberTooLarge),
        ("0.0.MAX", "prerelease", "", Base::Zero, ErrorKind::NumberTooLarge),
        ("3.4.5", "release", "", Base::Zero, ErrorKind::Increment),
        ("3.4.5", "prepatch", "", Base::Omitted, ErrorKind::Increment),
        ("3.4.5-rc", "prerelease", "rc", Base::Omitted, ErrorKind::Increment),
        ("3.4.5", "prepatch", "r c", Base::Zero, ErrorKind::Identifier),
        ("3.4.5", "prepatch", "rc.", Base::Zero, ErrorKind::Identifier),
        ("3.4.5", "prepatch", "01", Base::Zero, ErrorKind::LeadingZero),
        ("3.4.5", "prepatch", &"a".repeat(249), Base::Zero, ErrorKind::TooLong),
    ] {
        assert_eq!(increment(version, level, name, base), Err(kind), "{version} {level}");
    }
    assert_eq!("Major".parse::<Level>().unwrap_err().kind(), ErrorKind::UnknownLevel);
}

#[test]
fn diff_names_the_change_in_either_order() {
    for (a, b, level) in [
        ("3.4.5", "4.0.0", "major"),
        ("3.4.0", "3.5.0", "minor"),
        ("3.4.0", "3.4.6", "patch"),
        ("3.0.0", "3.0.1", "patch"),
        ("3.4.5", "4.0.0-a", "premajor"),
        ("3.4.5", "3.5.0-a", "preminor"),
        ("3.4.5", "3.4.6-a", "prepatch"),
        ("3.4.5-a", "3.4.5-b", "prerelease"),
        ("3.0.0-a", "3.0.7", "major"),
        ("3.4.0-a", "3.4.0", "minor"),
        ("3.4.0-a", "3.4.1", "patch"),
        ("3.4.5-a", "3.4.5", "patch"),
    ] {
        for diff in [v(a).diff(&v(b)), v(b).diff(&v(a))] {
            assert_eq!(diff.unwrap().to_string(), level, "{a} {b}");
        }
    }
    assert_eq!(v("3.4.5+a").diff(&v("3.4.5+b")), None);
}

#[test]
fn truncate_drops_what_is_below_the_level() {
    let levels = [Level::Major, Level::Minor, Level::Patch, Level::Release, Level::Premajor];
    let truncated = levels.map(|level| v("3.4.5-rc+b").truncate(level).to_string());
    assert_eq!(truncated, ["3.0.0", "3.4.0", "3.4.5", "3.4.5", "3.4.5-rc"]);
}

#[test]
fn clean_strips_a_prefix() {
    assert_eq!(Version::clean(" =vv=3.4.5+b ").unwrap().to_string(), "3.4.5");
    assert_eq!(Version::clean("3.4.5rc"), None);
    assert_eq!(Version::clean_with("3.4.5rc", LOOSE), Some(v("3.4.5-rc")));
}

#[test]
fn coercion_finds_a_version() {
    let (ltr, rtl) = (Options::new(), Options::new().right_to_left(true));
    for (text, options, want) in [
        ("tool-7", ltr, "7.0.0"),
        ("é 7.08.x 9", ltr, "7.8.0"),
        ("7.8.9.10-rc", ltr, "7.8.9"),
        ("7.8.9.10-rc", rtl, "8.9.10"),
        ("7.8 or 9, then", rtl, "9.0.0"),
        ("7.8.9 then", rtl, "7.8.9"),
        ("7.8-rc.01+b", PRE, "7.8.0-rc"),
        ("7.8.9-rc.1+b.02_", PRE, "7.8.9-rc.1+b.02"),
        ("7.8.9.10-rc.1a", PRE.right_to_left(true), "8.9.10-rc.1a"),
        ("12345678901234567.8.9", ltr, "8.9.0"),
        ("7.12345678901234567.9", ltr, "7.0.0"),
        ("7.1234567890123456.9", ltr, "7.1234567890123456.9"),
        ("9999999999999999.8.9", ltr, "none"),
        ("no digits ٣", rtl, "none"),
    ] {
        let found = Version::coerce_with(text, options);
        assert_eq!(found.map_or("none".into(), |version| version.to_string()), want, "{text}");
    }
}
