//! The checks on a version that is already known.

use static_semver::toolchain::{ErrorKind, Found};
use test_support::{pre, r, v};

#[test]
fn a_prerelease_counts_only_where_the_range_names_one_of_its_numbers() {
    let nightly = Found::new("rustc", v("1.90.0-nightly"));
    for (range, verdict) in [
        (r(">=1.90"), ""),
        (r("^1.85"), ""),
        (r("<1.90 || >=1.90"), ""),
        (pre("~1.90 >=1.90.0"), ""),
        (r(">=1.89.0-nightly"), ""),
        (r("1.90.0-nightly"), ""),
        (r(">=1.90.0-beta"), ""),
        (r("1.90.0-beta.1 || >=1.85"), ""),
        (r(">=1.90.0-0 <1.90.0"), ""),
        (pre(">=1.90.0-0 <1.90.0"), ""),
        (r("<1.90"), "too new"),
        (r("1.90.0-beta"), "too new"),
        (r(">1.90.0-nightly"), "too old"),
        (r(">=1.90 || 1.90.0-beta.1"), ""),
        (r("<1.90.0-nightly || >=1.90.0"), ""),
        (r("<1.90.0-nightly || >=1.91.0"), "not supported"),
        (pre("<1.90.0 || 1.90.0-beta"), "too new"),
    ] {
        let want = format!("rustc 1.90.0-nightly is {verdict}: this build needs {range}");
        let error = nightly.require(&range).err().map(|error| error.to_string());
        assert_eq!(error, (!verdict.is_empty()).then_some(want));
        assert_eq!(nightly.satisfies(&range), verdict.is_empty());
    }
}

/// These are the cases that `docs/plugins.md` recommends `Found` for.
#[test]
fn a_host_keeps_a_tag_that_a_plugin_asks_for() {
    for (host, range, want) in [
        ("1.5.0-nightly", "^1.5.0", true),
        ("1.5.0-beta.1", ">=1.5.0-beta.3", false),
        ("1.57.0-insider", "1.57.0-insider", true),
    ] {
        assert_eq!(Found::new("host", v(host)).satisfies(&r(range)), want, "{host} {range}");
    }
}

#[test]
fn a_library_has_no_banner_and_no_program() {
    let cargo = Found::new("cargo", v("1.2.8"));
    assert_eq!(cargo.require(&r("^2")).unwrap_err().kind(), ErrorKind::WrongVersion);
    assert!(cargo.banner().is_empty() && cargo.command().output().is_err());
}

#[test]
fn a_range_is_satisfied_exactly_when_one_of_its_alternatives_is() {
    let bounds = ["1.89.0-rc", "1.90", "1.90.0", "1.90.0-0", "1.90.0-beta.1", "1.90.0-rc", "1.91"];
    let mut alternatives = vec!["*".to_string(), "<0.0.0".into(), "1.89 - 1.90.0-rc".into()];
    for operator in ["", "<", "<=", ">", ">=", "^", ">=1.90 <"] {
        alternatives.extend(bounds.map(|bound| format!("{operator}{bound}")));
    }
    for version in ["1.90.0", "1.90.0-0", "1.90.0-beta.1", "1.90.0-nightly", "1.91.0-rc"] {
        let found = Found::new("rustc", v(version));
        for parse in [r, pre] {
            let holds = |text: &str| found.satisfies(&parse(text));
            for (a, b) in alternatives.iter().flat_map(|a| alternatives.iter().map(move |b| (a, b)))
            {
                assert_eq!(
                    holds(&format!("{a} || {b}")),
                    holds(a) || holds(b),
                    "{version}: {a} || {b}"
                );
            }
        }
    }
}

#[test]
fn a_known_version_is_compared_as_it_is_spelled() {
    let found = Found::new("tool", v("1.0.0-rc10"));
    assert!(found.satisfies(&r("<1.0.0-rc9")) && !found.satisfies(&r("1.0.0-RC10")));
    assert!(Found::new("tool", v("1.0.0-dev")).satisfies(&r(">1.0.0-beta")));
}
