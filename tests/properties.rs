//! Laws, on seeded input.

use static_semver::{Position, Range, VersionSet};
use test_support::generate::Generator;
use test_support::laws;
use test_support::model::{Model, witnesses};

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
