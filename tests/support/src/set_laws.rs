//! Properties of `VersionSet` that hold for any two ranges.

use static_semver::{ErrorKind, Range, VersionSet};

use crate::PRE;
use crate::laws::hash;
use crate::model::{Model, witnesses};

pub fn sets(left: &Range, right: &Range) {
    let (a, b) = (VersionSet::from(left), VersionSet::from(right));
    let (not_a, not_b) = (a.complement(), b.complement());
    let (both, either, only_a) = (a.intersection(&b), a.union(&b), a.difference(&b));

    let (in_a, in_b) = (Model::of(left), Model::of(right));
    for version in witnesses(&[left, right]) {
        let (x, y) = (in_a.matches(&version), in_b.matches(&version));
        let ours = [&a, &not_a, &both, &either, &only_a].map(|set| set.contains(&version));
        assert_eq!(ours, [x, !x, x && y, x || y, x && !y], "{left:?} {right:?} {version}");
        let single = VersionSet::singleton(version);
        assert_eq!((single.is_subset(&a), single.intersects(&a)), (x, x), "{left:?} {single:?}");
    }

    for (law, x, y) in [
        ("De Morgan for union", either.complement(), not_a.intersection(&not_b)),
        ("De Morgan for intersection", both.complement(), not_a.union(&not_b)),
        ("double complement", not_a.complement(), a.clone()),
        ("excluded middle", a.union(&not_a), VersionSet::full()),
        ("no contradiction", a.intersection(&not_a), VersionSet::empty()),
        ("union commutes", b.union(&a), either.clone()),
        ("intersection commutes", b.intersection(&a), both.clone()),
        ("difference by complement", a.intersection(&not_b), only_a.clone()),
        ("absorption", a.intersection(&either), a.clone()),
        ("partition", only_a.union(&both), a.clone()),
    ] {
        assert!(x == y && hash(&x) == hash(&y), "{law}: {left:?} {right:?}");
    }
    for (x, y) in [(&a, &b), (&a, &not_b), (&not_a, &b), (&not_a, &not_b), (&both, &either)] {
        assert_eq!(x.is_subset(y), x.difference(y).is_empty(), "{left:?} {right:?}");
        assert_eq!(x.intersects(y), !x.intersection(y).is_empty(), "{left:?} {right:?}");
        assert_eq!(x == y, x.is_subset(y) && y.is_subset(x), "{left:?} {right:?}");
    }

    assert_eq!(a.to_range().as_ref(), Ok(left));
    assert!(left.union(right).is_err() || either.to_range().is_ok(), "{left:?} {right:?}");
    [not_a, either, only_a].iter().for_each(text_says_the_set);
}

/// Asserts that the printed text reads back as the same set, so different sets print differently.
fn text_says_the_set(set: &VersionSet) {
    let text = set.to_string();
    assert_eq!(reading(&text), *set, "{text}");

    let intervals: Vec<_> = set.release_intervals().chain(set.prerelease_intervals()).collect();
    let edges = intervals.iter().flat_map(|(start, end)| end.iter().chain([start]));
    let longest = edges.map(|edge| edge.to_string().len()).max().unwrap_or(0);
    // Each edge may need an alternative with two bounds, and four single versions may be listed as
    // well.
    let most = 40 + (3 * intervals.len() + 4) * (2 * longest + 16);
    assert!(text.len() <= most, "{text}");

    match set.to_range() {
        Ok(range) if range.as_str().split("||").count() <= intervals.len().max(4) => {
            let mark = if range.includes_prerelease() { MARK } else { "" };
            assert_eq!(text, format!("{range}{mark}"));
        }
        Ok(range) => assert_eq!(VersionSet::from(range), *set),
        Err(error) => assert_eq!(error.kind(), ErrorKind::Unspellable),
    }
}

const MARK: &str = " (include_prerelease)";

fn reading(text: &str) -> VersionSet {
    if let Some(rest) = text.strip_prefix("not ") {
        return VersionSet::from(r(rest.trim_matches(['(', ')']))).complement();
    }
    if !text.starts_with("the ") {
        return if text.ends_with(MARK) { pre(text) } else { r(text) }.into();
    }
    let (releases, prereleases) = text.split_once("the prereleases of ").unwrap();
    let releases = releases.trim_start_matches("the releases of ").strip_suffix(" and ");
    let prereleases = VersionSet::from(pre(prereleases)).difference(&r("*").into());
    prereleases.union(&r(releases.unwrap_or("<0")).into())
}

fn r(text: &str) -> Range {
    Range::parse(text).unwrap()
}

fn pre(text: &str) -> Range {
    Range::parse_with(text, PRE).unwrap()
}
