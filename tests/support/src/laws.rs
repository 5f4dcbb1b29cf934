//! Properties that hold for any input. The seeded tests and the fuzzers both assert them.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::ops::{Bound, RangeBounds};

use static_semver::{Error, ErrorKind, Options, Position, Range, Reason, Version, toolchain};

use crate::model::{self, Model, witnesses};
pub use crate::set_laws::sets;
use crate::{LOOSE, PRE};

pub fn hash(value: &impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}

pub fn every_mode() -> [Options; 4] {
    [Options::new(), LOOSE, PRE, PRE.loose(true)]
}

/// What a range's text must be parsed with.
pub fn options_of(range: &Range) -> Options {
    Options::new().include_prerelease(range.includes_prerelease())
}

pub fn version_text(text: &str) {
    for options in [Options::new(), LOOSE] {
        match Version::parse_with(text, options) {
            Ok(version) => version_reparses(&version),
            Err(error) => error_is_sound(text, &error, |fixed| Version::parse(fixed).is_ok()),
        }
    }
    if let Ok(strict) = Version::parse(text) {
        // A leading space makes the parser take the general path.
        assert!(text.len() == 256 || Version::parse(&format!(" {text}")).as_ref() == Ok(&strict));
        assert_eq!(Version::parse_with(text, LOOSE).unwrap().to_string(), strict.to_string());
        assert!(text.contains(&strict.to_string()), "{text:?}");
    }
}

fn version_reparses(version: &Version) {
    let again = Version::parse(&version.to_string()).unwrap();
    assert_eq!((&again, again.build(), hash(&again)), (version, version.build(), hash(version)));
}

pub fn order(a: &Version, b: &Version) {
    let expected = model::compare(a, b);
    assert_eq!((a.cmp(b), b.cmp(a)), (expected, expected.reverse()), "{a} {b}");
    assert_eq!(
        (a < b, a == b, a > b),
        (expected.is_lt(), expected.is_eq(), expected.is_gt()),
        "{a} {b}"
    );
    assert!(a != b || hash(a) == hash(b), "{a} {b}");
}

pub fn range_text(text: &str) {
    for options in every_mode() {
        match Range::parse_with(text, options) {
            Ok(parsed) => {
                assert_eq!(Range::parse_with(&format!(" {text}"), options).as_ref(), Ok(&parsed));
                range_reparses(&parsed);
                range(&parsed);
            }
            Err(error) => error_is_sound(text, &error, |fixed| Range::parse(fixed).is_ok()),
        }
    }
}

fn error_is_sound(text: &str, error: &Error, parses: impl Fn(&str) -> bool) {
    assert!(text.get(error.span()).is_some(), "{text:?}: {error:?}");
    assert!(error.suggestion().is_none_or(|fixed| parses(&fixed)), "{text:?}: {error:?}");
    let (line, report) = (error.to_string(), format!("{error:#}"));
    assert!(line.len() < 2000 && !line.contains(char::is_control), "{line:?}");
    assert!(report.lines().nth(2).unwrap().ends_with('^'), "{report}");
}

fn range_reparses(range: &Range) {
    let again = Range::parse_with(range.as_str(), options_of(range)).unwrap();
    assert_eq!((&again, hash(&again)), (range, hash(range)));
}

/// Asserts that the range's table gives the same answers as its comparators.
pub fn range(range: &Range) {
    let (model, versions) = (Model::of(range), witnesses(&[range]));
    let members: Vec<&Version> = versions.iter().filter(|version| model.matches(version)).collect();
    for version in &versions {
        assert_eq!(range.matches(version), members.contains(&version), "{range:?} {version}");
    }
    if versions.iter().any(|version| version.to_string().len() > 250) {
        return;
    }
    assert_eq!(range.is_empty(), members.is_empty(), "{range:?}");
    assert_eq!(range.min_version().as_ref(), members.first().copied(), "{range:?}");

    let bounds = range.lower_bound().zip(range.upper_bound());
    let relaxed = Range::parse_with(range.as_str(), PRE);
    for version in &versions {
        let position = range.locate(version);
        assert_eq!(position == Position::Within, range.matches(version), "{range:?} {version}");
        assert_eq!(
            position == Position::Below,
            members.first().is_some_and(|first| version < first)
        );
        assert!(position != Position::Above || members.iter().all(|member| *member < version));
        let is_over = |(_, upper): &(_, Bound<Version>)| {
            !(Bound::Unbounded, upper.as_ref()).contains(version)
        };
        assert_eq!(
            position == Position::Above,
            bounds.as_ref().is_some_and(is_over),
            "{range:?} {version}"
        );

        let reason = match position {
            Position::Within => None,
            _ if version.is_prerelease() && relaxed.as_ref().is_ok_and(|r| r.matches(version)) => {
                Some(Reason::Prerelease)
            }
            Position::Below => Some(Reason::TooOld),
            Position::Above => Some(Reason::TooNew),
            Position::Hole if members.is_empty() => Some(Reason::EmptyRange),
            Position::Hole => Some(Reason::Hole),
        };
        assert_eq!(
            range.check(version).err().map(|mismatch| mismatch.reason()),
            reason,
            "{range:?} {version}"
        );
    }
}

/// Each set operation matches what its operands imply, and prints as text that says so.
pub fn algebra(a: &Range, b: &Range) {
    type Rule = fn(bool, bool) -> bool;
    let results: [(_, Rule); 3] = [
        (Ok(a.intersection(b)), |a, b| a && b),
        (a.union(b), |a, b| a || b),
        (a.difference(b), |a, b| a && !b),
    ];
    let (in_a, in_b) = (Model::of(a), Model::of(b));
    for (result, rule) in results {
        let result = match result {
            Ok(result) => result,
            Err(error) => {
                assert_ne!(a.includes_prerelease(), b.includes_prerelease(), "{a:?} {b:?}");
                assert_eq!(error.kind(), ErrorKind::Unspellable);
                continue;
            }
        };
        range_reparses(&result);
        // A result may name tens of thousands of versions one by one.
        let operands = if result.as_str().len() < 2000 { &[a, b, &result][..] } else { &[a, b] };
        for version in witnesses(operands) {
            let expected = rule(in_a.matches(&version), in_b.matches(&version));
            assert_eq!(result.matches(&version), expected, "{a:?} {b:?} {result:?} {version}");
        }
    }
    let both = a.intersection(b);
    assert_eq!(a.intersects(b), !both.is_empty(), "{a:?} {b:?}");
    assert_eq!(a.is_subset(b), both == *a, "{a:?} {b:?}");
}

pub fn coercion(text: &str) {
    for options in [Options::new(), PRE].into_iter().flat_map(|o| [o, o.right_to_left(true)]) {
        if let Some(version) = Version::coerce_with(text, options) {
            version_reparses(&version);
            assert!(
                text.contains(version.prerelease()) && text.contains(&version.major().to_string())
            );
        }
    }
    let runs = || text.split(|c: char| !c.is_ascii_digit()).map(str::len);
    if runs().all(|len| len < 16) {
        assert_eq!(Version::coerce(text).is_some(), runs().any(|len| len > 0), "{text:?}");
    }
    if let Ok(version) = Version::parse(text) {
        assert_eq!(Version::coerce_with(text, PRE).unwrap().to_string(), version.to_string());
    }
}

pub fn banner(text: &str) {
    let Some(version) = toolchain::version_in(text) else { return };
    assert!(!version.is_prerelease() && version.build().is_empty(), "{text:?}");
    assert!(text.contains('\x1B') || text.contains(&version.major().to_string()), "{text:?}");
    assert_eq!(toolchain::version_in(&format!("tool {version}")).as_ref(), Some(&version));
    assert_eq!(toolchain::version_in(&format!("\n{text}\r\n")), Some(version), "{text:?}");
}

/// If a program prints its version in a valid form, it satisfies `>=` that version and not `<` it.
/// Returns how many versions it checked, which is 0 or 1.
#[track_caller]
pub fn own_version(found: &toolchain::Found) -> usize {
    let words = found.banner().split(|c: char| !c.is_ascii_alphanumeric() && !".-+_~".contains(c));
    let numbers = found.version().to_string();
    let mut printed = words.filter_map(|word| Some(&word[word.find(&numbers)?..]));
    let Some(Ok(version)) = printed.next().map(Version::parse) else { return 0 };
    for (operator, want) in [(">=", true), ("<", false)] {
        let range = crate::r(&format!("{operator}{version}"));
        assert_eq!(found.satisfies(&range), want, "{range} for {:?}", found.banner());
    }
    1
}
