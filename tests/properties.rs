//! Laws, on seeded input.

use static_semver::{Position, Range, VersionSet};
use test_support::generate::Generator;
use test_support::model::{Model, witnesses};
use test_support::{laws, pre, r};

fn for_many(count: u32, mut property: impl FnMut(&mut Generator)) {
    let mut generator = Generator::new(count.into());
    (0..count).for_each(|_| property(&mut generator));
}

/// Three ranges under one prerelease policy.
fn for_triples(mut property: impl FnMut(&Range, &Range, &Range)) {
    for_many(700, |g| {
        let include_prerelease = g.rng.bool();
        let [a, b, c] = [(); 3].map(|()| g.range(include_prerelease));
        property(&a, &b, &c);
    });
}

fn union(a: &Range, b: &Range) -> Range {
    a.union(b).unwrap()
}

fn minus(a: &Range, b: &Range) -> Range {
    a.difference(b).unwrap()
}

#[test]
fn the_order_is_total_and_that_of_the_model() {
    for_many(60, |g| {
        let mut versions: Vec<_> = (0..30).map(|_| g.version()).collect();
        versions.extend((0..30).map(|_| {
            format!("1.0.0-{}", g.identifiers()).parse::<static_semver::Version>().unwrap()
        }));
        versions.sort();
        for (index, a) in versions.iter().enumerate() {
            for b in &versions[index..] {
                assert!(a <= b, "{a} {b}");
                laws::order(a, b);
            }
        }
    });
}

#[test]
fn any_text_is_a_version_that_reparses_or_a_sound_error() {
    for_many(5000, |g| {
        g.sloppy = g.rng.bool();
        let text = g.version_text();
        for text in [g.mutate(&text), text] {
            laws::version_text(&text);
            laws::coercion(&text);
            laws::banner(&text);
        }
    });
}

#[test]
fn any_text_is_a_range_that_matches_as_the_model_or_a_sound_error() {
    for_many(500, |g| {
        g.sloppy = g.one_in(3);
        let text = g.range_text();
        laws::range_text(&text);
        laws::range_text(&g.mutate(&text));
    });
}

#[test]
fn above_means_above_every_member() {
    for_many(400, |g| {
        let (range, version) = (g.any_range(), g.version());
        let mut members = witnesses(&[&range, &Range::exact(&version)]);
        let model = Model::of(&range);
        members.retain(|member| model.matches(member));
        let is_above = members.last().is_some_and(|last| *last < version);
        assert_eq!(range.locate(&version) == Position::Above, is_above, "{range:?} {version}");
    });
}

#[test]
fn set_operations_match_as_their_operands_imply() {
    for_many(600, |g| laws::algebra(&g.any_range(), &g.any_range()));
}

#[test]
fn union_and_intersection_commute() {
    for_triples(|a, b, _| {
        assert_eq!(union(a, b).as_str(), union(b, a).as_str());
        assert_eq!(a.intersection(b).as_str(), b.intersection(a).as_str());
    });
}

#[test]
fn union_and_intersection_associate() {
    for_triples(|a, b, c| {
        assert_eq!(union(&union(a, b), c), union(a, &union(b, c)));
        assert_eq!(a.intersection(b).intersection(c), a.intersection(&b.intersection(c)));
    });
}

#[test]
fn intersection_distributes_over_union() {
    for_triples(|a, b, c| {
        assert_eq!(a.intersection(&union(b, c)), union(&a.intersection(b), &a.intersection(c)))
    });
}

#[test]
fn absorption() {
    for_triples(|a, b, _| {
        assert_eq!((&union(a, &a.intersection(b)), &a.intersection(&union(a, b))), (a, a))
    });
}

#[test]
fn de_morgan() {
    for_triples(|a, b, c| {
        assert_eq!(minus(a, &union(b, c)), minus(a, b).intersection(&minus(a, c)));
        assert_eq!(minus(a, &b.intersection(c)), union(&minus(a, b), &minus(a, c)));
    });
}

#[test]
fn difference_and_intersection_partition() {
    for_triples(|a, b, _| {
        assert!(!minus(a, b).intersects(b));
        assert_eq!(union(&minus(a, b), &a.intersection(b)), *a);
        assert_eq!(a.is_subset(b), minus(a, b).is_empty());
    });
}

#[test]
fn a_mixed_result_that_equals_an_operand_is_no_error() {
    for_many(700, |g| {
        let (relaxed, other) = (g.range(true), g.range(false));
        let part = relaxed.intersection(&other);
        assert_eq!(relaxed.union(&part), Ok(relaxed.clone()));
        assert_eq!(part.difference(&relaxed).map(|rest| rest.is_empty()), Ok(true));
    });
}

#[test]
fn sets_obey_the_laws_across_both_policies() {
    for_many(650, |g| laws::sets(&g.any_range(), &g.any_range()));
}

#[test]
fn set_operations_associate_and_distribute() {
    for_many(800, |g| {
        let [a, b, c] = [(); 3].map(|()| match VersionSet::from(g.any_range()) {
            set if g.one_in(3) => set.complement(),
            set => set,
        });
        assert_eq!(a.union(&b).union(&c), a.union(&b.union(&c)));
        assert_eq!(a.intersection(&b).intersection(&c), a.intersection(&b.intersection(&c)));
        assert_eq!(a.intersection(&b.union(&c)), a.intersection(&b).union(&a.intersection(&c)));
        assert_eq!(a.union(&b.intersection(&c)), a.union(&b).intersection(&a.union(&c)));
    });
}

#[test]
fn simplify_matches_the_same_listed_versions() {
    for_many(3000, |g| {
        let (range, versions) = (g.any_range(), [(); 12].map(|()| g.version()));
        let simple = range.simplify(&versions);
        assert!(simple.as_str().len() <= range.as_str().len());
        for version in &versions {
            assert_eq!(
                simple.matches(version),
                range.matches(version),
                "{range:?} {simple} {version}"
            );
        }
    });
}

/// A set of either policy, or what is left of one.
fn any_set(g: &mut Generator) -> VersionSet {
    let [a, b] = [(); 2].map(|()| VersionSet::from(g.any_range()));
    g.pick(&[a.complement(), a.difference(&b), a.union(&b), a])
}

#[test]
fn different_sets_print_differently() {
    let mut seen = std::collections::HashMap::new();
    for_many(4000, |g| {
        let set = any_set(g);
        assert_eq!(*seen.entry(set.to_string()).or_insert(set.clone()), set);
    });
    assert!((1000..3900).contains(&seen.len()), "{}", seen.len());
}

#[test]
fn the_text_of_a_set_does_not_grow_with_a_gap() {
    let forms = [">=1.0.0 <1.0.N", "1.0.0-a - 1.0.N-b", "<1.0.N", "1.0.0 || 1.0.N", "*", "~1.0.N"];
    for_many(300, |g| {
        let [(a, x), (b, y)] =
            [(); 2].map(|()| (g.pick(&forms), g.pick(&[r as fn(&str) -> Range, pre])));
        let texts = |gap: &str| {
            let [a, b] = [x(&a.replace('N', gap)), y(&b.replace('N', gap))].map(VersionSet::from);
            [a.complement(), a.difference(&b), a.union(&b)].map(|set| set.to_string())
        };
        for (narrow, wide) in texts("50").iter().zip(texts("20050")) {
            assert!(
                *narrow == wide.replace("2005", "5").replace("2004", "4") && wide.len() < 300,
                "{narrow}"
            );
        }
    });
}

#[test]
fn the_intervals_of_a_set_hold_its_versions() {
    for_many(2001, |g| {
        let (set, version) = (any_set(g), g.version());
        let [releases, prereleases]: [Vec<_>; 2] =
            [set.release_intervals().collect(), set.prerelease_intervals().collect()];
        let of_its_kind = if version.is_prerelease() { &prereleases } else { &releases };
        let is_in = of_its_kind
            .iter()
            .any(|(start, end)| *start <= version && end.as_ref().is_none_or(|end| version < *end));
        assert_eq!(is_in, set.contains(&version), "{set} {version}");
        assert_eq!(
            set.min_version().as_ref(),
            releases.iter().chain(&prereleases).map(|it| &it.0).min()
        );
    });
}

#[test]
fn a_simplified_set_has_one_interval_for_each_listed_run() {
    for_many(2002, |g| {
        let (set, mut versions) = (any_set(g), [(); 12].map(|()| g.version()));
        let simple = set.simplify(&versions);
        assert!(versions.iter().all(|version| simple.contains(version) == set.contains(version)));
        versions.sort_by_key(|version| (version.is_prerelease(), version.clone()));
        let runs = versions.chunk_by(|a, b| {
            a.is_prerelease() == b.is_prerelease() && set.contains(a) == set.contains(b)
        });
        let want = if set.as_singleton().is_some() {
            1
        } else {
            runs.filter(|run| set.contains(&run[0])).count()
        };
        assert_eq!(
            simple.release_intervals().chain(simple.prerelease_intervals()).count(),
            want,
            "{set}"
        );
    });
}
