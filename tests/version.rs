//! Parsing, printing and ordering versions.

use std::collections::HashSet;

use static_semver::{ErrorKind, Version};
use test_support::{LOOSE, MAX, laws, v, with_max};

#[test]
fn parts_are_read_back() {
    for (text, numbers, prerelease, build) in [
        ("0.0.0", [0, 0, 0], "", ""),
        ("12.345.6789", [12, 345, 6789], "", ""),
        ("4.5.6-rc.2", [4, 5, 6], "rc.2", ""),
        ("4.5.6+007.a-b", [4, 5, 6], "", "007.a-b"),
        ("4.5.6---.0a.00x+-", [4, 5, 6], "--.0a.00x", "-"),
        ("4.5.6-thirteen.byte", [4, 5, 6], "thirteen.byte", ""),
        ("4.5.6-fourteen.bytes", [4, 5, 6], "fourteen.bytes", ""),
        ("4.5.6-seven.b+six.by", [4, 5, 6], "seven.b", "six.by"),
        ("65534.65534.2147483645", [65534, 65534, 2147483645], "", ""),
        ("65535.1.2", [65535, 1, 2], "", ""),
        ("1.65535.2-a", [1, 65535, 2], "a", ""),
        ("1.2.2147483646+b", [1, 2, 2147483646], "", "b"),
        ("MAX.MAX.MAX", [MAX; 3], "", ""),
    ] {
        let version = v(text);
        assert_eq!([version.major(), version.minor(), version.patch()], numbers);
        assert_eq!((version.prerelease(), version.build()), (prerelease, build));
        assert_eq!(version.is_prerelease(), !prerelease.is_empty());
        assert_eq!(version.prerelease_identifiers().collect::<Vec<_>>().join("."), prerelease);
        assert_eq!(version.build_identifiers().collect::<Vec<_>>().join("."), build);
        assert_eq!(version.clone().to_string(), with_max(text));
    }
    assert_eq!(v("1.0.0").prerelease_identifiers().count(), 0);
}

#[test]
fn a_prefix_and_javascript_white_space_are_ignored() {
    for text in ["v4.5.6", "=4.5.6", "=v4.5.6", " 4.5.6\r\n"] {
        assert_eq!(v(text).to_string(), "4.5.6");
    }
    let spaces = "\t\n\u{B}\u{C}\r \u{A0}\u{1680}\u{2028}\u{2029}\u{202F}\u{205F}\u{3000}\u{FEFF}";
    for character in ('\0'..='\u{FFFF}').filter(|c| !matches!(c, 'v' | '=' | '1'..='9')) {
        let is_space = spaces.contains(character) || ('\u{2000}'..='\u{200A}').contains(&character);
        assert_eq!(
            Version::parse(&format!("{character}4.5.6{character}")).is_ok(),
            is_space,
            "{character:?}"
        );
    }
}

#[test]
fn faults_have_a_kind_and_a_span() {
    for (text, kind, span) in [
        ("", ErrorKind::Syntax, 0..0),
        ("4", ErrorKind::Incomplete, 1..1),
        ("4.5", ErrorKind::Incomplete, 3..3),
        ("4.5 ", ErrorKind::Incomplete, 3..4),
        ("4.5+b", ErrorKind::Incomplete, 3..4),
        ("4.5.", ErrorKind::Syntax, 4..4),
        ("4.5.6.7", ErrorKind::Syntax, 5..6),
        ("vv4.5.6", ErrorKind::Syntax, 1..3),
        ("==4.5.6", ErrorKind::Syntax, 1..2),
        ("4.005.6", ErrorKind::LeadingZero, 2..5),
        ("4.5.6-rc.07", ErrorKind::LeadingZero, 9..11),
        ("4.5.6-", ErrorKind::Identifier, 6..6),
        ("4.5.6-a..b", ErrorKind::Identifier, 8..9),
        ("4.5.6+é", ErrorKind::Identifier, 6..8),
        ("4.5.6\0", ErrorKind::Syntax, 5..6),
        ("4.٥.6", ErrorKind::Syntax, 2..4),
        ("4.9007199254740992.6", ErrorKind::NumberTooLarge, 2..18),
        ("4.5.99999999999999999999999", ErrorKind::NumberTooLarge, 4..27),
        ("^4.5.6", ErrorKind::RangeAsVersion, 0..6),
        ("4.5.x", ErrorKind::RangeAsVersion, 0..5),
        ("4.5 - 6", ErrorKind::RangeAsVersion, 0..7),
    ] {
        let error = Version::parse(text).unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{text:?}");
    }
}

#[test]
fn loose_parsing_prints_strictly() {
    for (text, strict) in [
        ("= v 04.05.06", "4.5.6"),
        ("4.5.6rc1", "4.5.6-rc1"),
        ("4.5.6-007.00.0a+007", "4.5.6-7.0.0a+007"),
        ("00000000000000000000004.5.6", "4.5.6"),
    ] {
        assert_eq!(Version::parse_with(text, LOOSE).unwrap().to_string(), strict);
        assert!(Version::parse_with(text, LOOSE.loose(false)).is_err());
    }
    for text in ["4.5", "4.5.678.jre9", "4.5.6-", "4.5.6 rc"] {
        assert!(Version::parse_with(text, LOOSE).is_err(), "{text}");
    }
}

#[test]
fn precedence_ascends() {
    let ladder: Vec<Version> = "0.0.0-0 0.0.0 0.0.1 1.0.0-0 1.0.0-0.0 1.0.0-1 1.0.0-255 1.0.0-256 \
        1.0.0-9007199254740992 1.0.0-9007199254740993 1.0.0-9999999999999999 1.0.0-10000000000000000 \
        1.0.0-10000000000000000.0 1.0.0-99999999999999999999998 1.0.0-99999999999999999999999 1.0.0-- \
        1.0.0-0a 1.0.0-B 1.0.0-a 1.0.0-a.0 1.0.0-a.9 1.0.0-a.10 1.0.0-a.- 1.0.0-a.a 1.0.0-a- \
        1.0.0-abcdefgh 1.0.0-abcdefgh.2 1.0.0-abcdefgh.10 1.0.0-abcdefghi 1.0.0-zzzzzzzzz 1.0.0 \
        1.0.2147483645 1.0.2147483646-a 1.0.2147483646 1.0.2147483647-a 1.0.MAX 1.1.0-0 1.65534.MAX \
        1.65535.0 1.65535.1-a 1.65536.0 2.0.0 65534.MAX.0 65535.0.0 65535.0.1-a 65536.0.0 MAX.MAX.MAX"
        .split(' ')
        .map(v)
        .collect();
    for (i, a) in ladder.iter().enumerate() {
        for (j, b) in ladder.iter().enumerate() {
            assert_eq!(a.compare(b), i.cmp(&j), "{a} {b}");
            laws::order(a, b);
        }
    }
    assert_eq!(ladder.iter().map(laws::hash).collect::<HashSet<_>>().len(), ladder.len());
}

#[test]
fn numbers_of_any_length_come_in_order_and_before_words() {
    for before in ["", "a."] {
        let numbers = (1..60).flat_map(|len| ["1".repeat(len), "6".repeat(len), "9".repeat(len)]);
        let ladder = numbers.chain(["-".into()]).map(|last| v(&format!("1.0.0-{before}{last}")));
        assert!(ladder.chain([v("1.0.0-a-")]).is_sorted_by(|a, b| a < b));
    }
}

#[test]
fn build_metadata_counts_only_in_cmp_build() {
    let ladder =
        ["1.0.0", "1.0.0+2", "1.0.0+02.a", "1.0.0+2.b", "1.0.0+10", "1.0.0+a", "1.0.0+a.0"].map(v);
    assert!(ladder.is_sorted_by(|a, b| a.cmp_build(b).is_lt()));
    assert_eq!(HashSet::from(ladder).len(), 1);
    assert!(v("1.0.0+z").cmp_build(&v("1.0.1+a")).is_lt());
}

#[test]
fn new_takes_numbers_up_to_the_limit() {
    const TOP: Version = Version::new(MAX, MAX - 1, MAX - 2);
    assert_eq!(TOP.to_string(), format!("{MAX}.{}.{}", MAX - 1, MAX - 2));
    assert_eq!(Version::try_new(MAX, MAX - 1, MAX - 2), Ok(TOP));
    for [x, y, z] in [[MAX + 1, 0, 0], [0, MAX + 1, 0], [0, 0, u64::MAX]] {
        assert_eq!(Version::try_new(x, y, z).unwrap_err().kind(), ErrorKind::NumberTooLarge);
        assert!(std::panic::catch_unwind(|| Version::new(x, y, z)).is_err());
    }
}

#[test]
fn formatting_flags_apply_to_the_whole_version() {
    assert_eq!(format!("[{:>9}|{:.3}]", v("1.2.3-a"), v("1.2.3")), "[  1.2.3-a|1.2]");
    assert_eq!(format!("{:?}", v("1.2.3+b")), r#"Version("1.2.3+b")"#);
}
