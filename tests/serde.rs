//! The stored forms. What these tests pin must open in every later release.

use serde::{Deserialize, Serialize};
use static_semver::{Range, Version};
use test_support::generate::Generator;
use test_support::{LOOSE, pre, r, v};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Plugin {
    version: Version,
    hosts: Vec<Range>,
}

/// Compares through `Debug`, since `==` ignores build metadata and the text of a range.
#[track_caller]
fn assert_same(a: &Plugin, b: &Plugin) {
    assert_eq!((a, format!("{a:?}")), (b, format!("{b:?}")));
}

fn sample() -> Plugin {
    let loose = Range::parse_with("node ~01.2.3rc", LOOSE).unwrap();
    Plugin {
        version: v("v1.2.3-rc.1+b.07"),
        hosts: vec![r(" ^1.2 ||3"), pre("^2"), pre(""), loose],
    }
}

#[test]
fn the_json_form_is_pinned() {
    let stored = r#"{"version":"1.2.3-rc.1+b.07","hosts":["^1.2 ||3","^2 (include_prerelease)"," (include_prerelease)","~1.2.3-rc"]}"#;
    assert_eq!(serde_json::to_string(&sample()).unwrap(), stored);
    assert_same(&serde_json::from_str(stored).unwrap(), &sample());
    assert_same(&serde_json::from_reader(stored.as_bytes()).unwrap(), &sample());
}

#[test]
fn the_toml_form_is_pinned() {
    let stored = r#"version = "1.2.3-rc.1+b.07"
hosts = ["^1.2 ||3", "^2 (include_prerelease)", " (include_prerelease)", "~1.2.3-rc"]
"#;
    assert_eq!(toml::to_string(&sample()).unwrap(), stored);
    assert_same(&toml::from_str(stored).unwrap(), &sample());
}

#[test]
fn the_binary_form_is_pinned() {
    let stored = b"\x0f1.2.3-rc.1+b.07\x04\x08^1.2 ||3\x17^2 (include_prerelease)\x15 (include_prerelease)\x09~1.2.3-rc";
    assert_eq!(postcard::to_allocvec(&sample()).unwrap(), stored);
    assert_same(&postcard::from_bytes(stored).unwrap(), &sample());
}

#[test]
fn a_round_trip_loses_nothing() {
    let mut g = Generator::new(6);
    for _ in 0..1000 {
        let (version, a, b) = (g.version(), g.any_range(), g.any_range());
        let loose =
            Range::parse_with(&g.mutate(a.as_str()), LOOSE.include_prerelease(g.rng.bool()));
        let hosts = [Ok(a.intersection(&b)), a.difference(&b), loose, Ok(a)]
            .into_iter()
            .flatten()
            .collect();
        let plugin = Plugin { version, hosts };
        assert_same(
            &serde_json::from_value(serde_json::to_value(&plugin).unwrap()).unwrap(),
            &plugin,
        );
    }
}

#[test]
fn bad_values_name_their_fault() {
    let error = |json| serde_json::from_str::<Range>(json).unwrap_err().to_string();
    assert!(error(r#"">=1, <2""#).contains("write `>=1 <2`"));
    assert!(error("1").contains("expected a range, as a string"));
}

#[test]
fn what_could_not_be_read_is_not_written() {
    let half = |major| {
        r(&(0..50_000).map(|minor| format!("{major}.{minor}.0")).collect::<Vec<_>>().join("||"))
    };
    let error = serde_json::to_string(&half(1).union(&half(2)).unwrap()).unwrap_err();
    assert!(error.to_string().contains("1 MiB"));
}
