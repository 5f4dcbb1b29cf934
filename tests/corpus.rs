//! The cases and the real data in `../shared`.

use std::collections::HashMap;

use static_semver::{Options, Range, Version, npm, toolchain};
use test_support::project::{Project, succeeds};
use test_support::{LOOSE, PRE, cases, laws, shared, v};

#[test]
#[ignore = "needs ../shared"]
fn shared_cases_give_the_wanted_answer() {
    let all = [shared::cases("npm-tests.jsonl"), shared::cases("known-faults.jsonl")].concat();
    let wrong = all.iter().filter(|case| cases::answer(case) != case["want"]);
    let wrong: Vec<String> =
        wrong.map(|case| format!("{case} gave {}", cases::answer(case))).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
#[ignore = "needs ../shared"]
fn shared_banners_give_their_version() {
    for case in ["tool-banners.jsonl", "tool-banners-2.jsonl", "tool-banners-3.jsonl"]
        .map(shared::cases)
        .concat()
    {
        let found = toolchain::version_in(case["args"][0].as_str().unwrap());
        assert_eq!(found, case["want"].as_str().map(v), "{case}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn shared_ranges_desugar_as_in_npm() {
    for [range, _, plain, loose, pre] in shared::rows("ranges.tsv") {
        for (options, want) in [(Options::new(), plain), (LOOSE, loose), (PRE, pre)] {
            let ours = npm::valid_range(&range, options);
            assert_eq!(ours.as_deref().unwrap_or("invalid"), want, "{range:?} {options:?}");
        }
        laws::range_text(&range);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn shared_requests_resolve_as_in_npm() {
    let packages: HashMap<String, Vec<Version>> = shared::rows("packages.tsv")
        .into_iter()
        .map(|[name, versions]| {
            (name, versions.split(' ').map(|text| text.parse().unwrap()).collect())
        })
        .collect();
    for [package, text, count, highest] in shared::rows("requests.tsv") {
        let (range, versions) = (Range::parse(&text).unwrap(), &packages[&package]);
        let matching = versions.iter().filter(|version| range.matches(version)).count();
        let max = range.max_satisfying(versions).map_or("none".into(), Version::to_string);
        assert_eq!((matching.to_string(), max), (count, highest), "{package} {text}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn shared_ranges_as_literals_equal_their_parse() {
    let mut literals = Vec::new();
    for [range, _, plain, _, pre] in shared::rows("ranges.tsv") {
        literals.extend((plain != "invalid").then(|| (range.clone(), false)));
        literals.extend((pre != "invalid").then_some((range, true)));
    }
    let project = Project::of_literals("corpus-literals", &literals, &[]);
    assert_eq!(succeeds(&mut project.cargo("run")).trim(), literals.len().to_string());
}
