//! Properties of `VersionSet` that hold for any two ranges.

use static_semver::{ErrorKind, Range, VersionSet};

use crate::PRE;
use crate::laws::{hash, options_of};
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

fn text_says_the_set(set: &VersionSet) {
    let text = set.to_string();
    match set.to_range() {
        Ok(range) => {
            let again = Range::parse_with(&text, options_of(&range)).unwrap();
            assert!(text == range.as_str() && VersionSet::from(again) == *set, "{text}");
        }
        Err(error) => {
            assert_eq!(error.kind(), ErrorKind::Unspellable);
            assert!(readings(&text).contains(set), "{text}");
        }
    }
}

/// What a text that is no range may stand for.
fn readings(text: &str) -> Vec<VersionSet> {
    if let Some(rest) = text.strip_prefix("not ") {
        let rest = rest.trim_matches(['(', ')']);
        return [r(rest), pre(rest)].map(|range| VersionSet::from(range).complement()).into();
    }
    let (releases, prereleases) = text.split_once("the prereleases of ").unwrap();
    let releases = releases.trim_start_matches("the releases of ").strip_suffix(" and ");
    let prereleases = VersionSet::from(pre(prereleases)).difference(&r("*").into());
    vec![prereleases.union(&r(releases.unwrap_or("<0")).into())]
}

fn r(text: &str) -> Range {
    Range::parse(text).unwrap()
}

fn pre(text: &str) -> Range {
    Range::parse_with(text, PRE).unwrap()
}
