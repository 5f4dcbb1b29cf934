//! Compares each fast path with the general path, on input that is changed so that it takes the
//! general path.

use static_semver::{Range, Version, VersionSet};
use test_support::generate::Generator;
use test_support::model::witnesses;
use test_support::{LOOSE, PRE, pre, r, v};

const NUMBERS: [u64; 9] = [0, 1, 9, 10, 99, 100, 65_534, 65_535, (1 << 31) - 2];

fn triples() -> impl Iterator<Item = (u64, u64, u64)> {
    NUMBERS
        .into_iter()
        .flat_map(|x| NUMBERS.into_iter().flat_map(move |y| NUMBERS.map(|z| (x, y, z))))
}

#[test]
fn numbers_of_few_digits_are_read_and_printed_as_any() {
    for (x, y, z) in triples() {
        let text = format!("{x}.{y}.{z}");
        let padded = Version::parse_with(&format!("0{x}.0{y}.0{z}"), LOOSE).unwrap();
        assert_eq!((v(&text).triple(), padded.triple()), ((x, y, z), (x, y, z)));
        assert_eq!((padded.to_string(), format!("{padded:1}")), (text.clone(), text));
    }
}

#[test]
fn text_of_every_length_is_kept_whole() {
    let letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    for (len, build) in (1..40).flat_map(|len| (0..15).map(move |build| (len, build))) {
        let text = format!("1.2.3-{}+{}", &letters[..len], &letters[len..][..build.min(12)]);
        let text = text.trim_end_matches('+');
        // After a space, a version goes through the whole parser.
        for version in [v(text), v(&format!(" {text}"))] {
            assert!(version.to_string() == text && version == v(text));
        }
        assert_eq!(r(text).as_str(), text);
        assert_eq!(r(text).intersection(&r(text)).as_str(), v(text).without_build().to_string());
    }
}

#[test]
fn the_table_has_the_characters_of_an_identifier() {
    for character in (0..=255_u8).map(char::from).filter(|character| !"+.".contains(*character)) {
        let is_valid = Version::parse(&format!("1.2.3-a{character}b")).is_ok();
        assert_eq!(
            is_valid,
            character.is_ascii_alphanumeric() || character == '-',
            "{character:?}"
        );
    }
}

#[test]
fn one_whole_version_is_the_range_that_the_whole_parser_gives() {
    for (x, y, z) in triples() {
        for form in ["N", "^N", "~N", ">N", "<=N", "=N-a.1", "N-abcdefg", "N-abcdefghijkl+b"] {
            let text = form.replace('N', &format!("{x}.{y}.{z}"));
            for parse in [r, pre] {
                assert_eq!(parse(&text), parse(&format!(" {text}")), "{text}");
            }
        }
    }
}

#[test]
fn any_white_space_is_as_one_space() {
    let mut g = Generator::new(18);
    for range in (0..1000).map(|_| g.range(true)) {
        let wide = format!("\u{2003}{}\u{2003}", range.as_str().replace(' ', "\u{2003}\t"));
        assert_eq!(Range::parse_with(&wide, PRE), Ok(range));
    }
}

#[test]
fn alternatives_are_gathered_as_they_are_united() {
    let mut g = Generator::new(19);
    for count in (1..30).cycle().take(600) {
        let include_prerelease = g.one_in(3);
        let parse = if include_prerelease { pre } else { r };
        let forms =
            ["N", "N.1.0-a", "^N.1.0-a", "N.2 - N.4", ">=N.0.0-a <N.0.1-b", "N.70000", ">=9N"];
        let mut one = |_| g.pick(&forms).replace('N', &g.rng.u8(1..40).to_string());
        let each: Vec<String> = (0..count).map(&mut one).collect();
        let united =
            each.iter().fold(VersionSet::empty(), |all, one| all.union(&parse(one).into()));
        assert_eq!(VersionSet::from(parse(&each.join("||"))), united, "{each:?}");
    }
}

#[test]
fn packed_sets_answer_as_listed_ones_do() {
    // A set that gains `extra` and loses `holes` is not packed, even if it has no upper bound. Its
    // list of prereleases is not short, and does not lie apart from another.
    let extra = VersionSet::from(r("0.0.0-0.0.0.0.7 || 77777777.0.0 || 77777777.0.0-7"));
    let holes = VersionSet::from(r("88888888.0.0 || 88888888.0.0-8"));
    let listed = |set: &VersionSet| set.union(&extra).difference(&holes);
    let is_unchanged = |version: &&Version| !extra.contains(version) && !holes.contains(version);
    let mut g = Generator::new(20);
    let mut unbounded = 0;
    for _ in 0..3000 {
        let ranges = [(); 2].map(|()| g.any_range());
        let [a, b] = ranges.each_ref().map(VersionSet::from);
        let (long_a, long_b) = (listed(&a), listed(&b));
        for operation in [VersionSet::intersection, VersionSet::union] {
            let result = operation(&a, &b);
            assert_eq!(listed(&result), operation(&long_a, &long_b), "{a} {b}");
            // A complement takes no fast path, so it gives the one form that a set may have.
            assert_eq!(result, result.complement().complement(), "{a} {b}");
        }
        assert_eq!(a.is_subset(&b), long_a.is_subset(&long_b), "{a} {b}");
        for version in witnesses(&[&ranges[0]]).iter().filter(is_unchanged) {
            assert_eq!(a.contains(version), long_a.contains(version), "{a} {version}");
        }
        unbounded += usize::from(a.intersects(&holes) || b.intersects(&holes));
    }
    assert!((500..2500).contains(&unbounded), "{unbounded}");
}
