//! What each form of range means.

use static_semver::{ErrorKind, Options, Range};
use test_support::{LOOSE, PRE, laws, with_max};

/// Each line is `range => desugared`.
#[track_caller]
fn desugars(options: Options, table: &str) {
    for line in with_max(table).lines().filter(|line| !line.trim().is_empty()) {
        let (text, want) = line.split_once(" => ").unwrap();
        let range = Range::parse_with(text, options).unwrap();
        assert_eq!(range.desugared().to_string(), want, "{text}");
        laws::range_text(text);
    }
}

#[test]
fn comparators() {
    desugars(
        Options::new(),
        "
        4.5.6 => 4.5.6
        =v4.5.6+build => 4.5.6
        < 4.5.6 => <4.5.6
        <=4.5.6-rc => <=4.5.6-rc
        >4.5.6  <=7.0.0 => >4.5.6 <=7.0.0
        >= 4.5.6||7.0.0 => >=4.5.6||7.0.0
        >=4.0.0 >=4 <=4.0.0 => >=4.0.0 <=4.0.0
    ",
    );
}

#[test]
fn x_ranges() {
    desugars(
        Options::new(),
        "
         => *
        * => *
        X.x.* => *
        4 => >=4.0.0 <5.0.0-0
        4.x => >=4.0.0 <5.0.0-0
        =4.*.* => >=4.0.0 <5.0.0-0
        4.5 => >=4.5.0 <4.6.0-0
        4.5.X-rc+build => >=4.5.0 <4.6.0-0
        ==4.5 => >=4.5.0 <4.6.0-0
        >4 => >=5.0.0
        >4.5 => >=4.6.0
        >=4.5 => >=4.5.0
        >= =4.5 => >=4.5.0
        <4 => <4.0.0-0
        <4.5 => <4.5.0-0
        <=4 => <5.0.0-0
        <=4.5.x => <4.6.0-0
        >=* => *
        <=* => *
        >* => <0.0.0-0
        <x => <0.0.0-0
    ",
    );
}

#[test]
fn hyphens() {
    desugars(
        Options::new(),
        "
        4.5.6 - 7.8.9 => >=4.5.6 <=7.8.9
        4.5 - 7.8.9 => >=4.5.0 <=7.8.9
        4 - 7.8 => >=4.0.0 <7.9.0-0
        =4.x.1 - v7 => >=4.0.0 <8.0.0-0
        4.5.6-a+b - 7.8.9-c => >=4.5.6-a <=7.8.9-c
        * - 7 => <8.0.0-0
        4 - x => >=4.0.0
        1 || 4 - 7 || 9.0.0 => >=1.0.0 <2.0.0-0||>=4.0.0 <8.0.0-0||9.0.0
    ",
    );
}

#[test]
fn tildes() {
    desugars(
        Options::new(),
        "
        ~4.5.6 => >=4.5.6 <4.6.0-0
        ~> 4.5 => >=4.5.0 <4.6.0-0
        ~4 => >=4.0.0 <5.0.0-0
        ~0.5.6 => >=0.5.6 <0.6.0-0
        ~0.5 => >=0.5.0 <0.6.0-0
        ~0 => <1.0.0-0
        ~=4.5.6-rc.7 => >=4.5.6-rc.7 <4.6.0-0
        ~4.x.6 => >=4.0.0 <5.0.0-0
        ~* => *
    ",
    );
}

#[test]
fn carets() {
    desugars(
        Options::new(),
        "
        ^4.5.6 => >=4.5.6 <5.0.0-0
        ^ 0.5.6 => >=0.5.6 <0.6.0-0
        ^0.0.6 => >=0.0.6 <0.0.7-0
        ^0.0.0 => <0.0.1-0
        ^4.5.6-rc.7 => >=4.5.6-rc.7 <5.0.0-0
        ^0.0.6-rc => >=0.0.6-rc <0.0.7-0
        ^4.5.x => >=4.5.0 <5.0.0-0
        ^0.5 => >=0.5.0 <0.6.0-0
        ^0.0.x => <0.1.0-0
        ^0.0 => <0.1.0-0
        ^4.x => >=4.0.0 <5.0.0-0
        ^0.x => <1.0.0-0
        ^4.MAX.MAX => >=4.MAX.MAX <5.0.0-0
        ^x => *
    ",
    );
}

#[test]
fn all_and_nothing() {
    desugars(
        Options::new(),
        "
        >=0.0.0 => *
        >=v0.0.0 => >=0.0.0
        >=v0.0 => *
        ~v0.0.0 => <0.1.0-0
        >0.0.0 => >0.0.0
        0.0.0 => 0.0.0
        * 4.5.6 => 4.5.6
        ^4 || => *
        * || 4.5.6-rc => *||4.5.6-rc
        >* 4.5.6 || 7.0.0 => 7.0.0
        <0 || >* => <0.0.0-0
        >5.0.0 <4.0.0 => >5.0.0 <4.0.0
    ",
    );
}

#[test]
fn with_include_prerelease() {
    desugars(
        PRE,
        "
        4.5 => >=4.5.0-0 <4.6.0-0
        ^4 => >=4.0.0-0 <5.0.0-0
        ~4.5 => >=4.5.0-0 <4.6.0-0
        ^4.5.6 => >=4.5.6 <5.0.0-0
        >4 => >=5.0.0-0
        4.5.6 - 7.8.9 => >=4.5.6-0 <7.8.10-0
        4.5.6-a - 7.8.9-c => >=4.5.6-a <=7.8.9-c
        >=0.0.0 => >=0.0.0
        >=0.0.0-0 => *
        * || 4.5.6-rc => *
    ",
    );
}

#[test]
fn loose_ranges_print_strictly() {
    for (text, strict) in [
        (" ^4  ||~5 ", "^4  ||~5"),
        ("~04.5.6rc.01", "~4.5.6-rc.1"),
        ("engine >= 4.5 && < 6+b", ">=4.5 <6"),
        ("latest || 4.x.6 || 04 - =5.0.0", "4 - 5.0.0"),
        ("latest ||", "*"),
        (">= ^4.5.6", "^4.5.6"),
        ("^ 04 ~> 05 ~ >06", "^4 ~5 ~6"),
        ("> =4", ">=4"),
        ("> = 4", "4"),
        ("== 4 v= 5", "4 5"),
        ("tool= 4 5", "5"),
        ("tool~ 4 5", "5"),
        ("4 - 5 6", "4 5 6"),
        ("4 - latest", "4"),
        ("4 5.6*7 ^5.6.7* ^5.6.78*.9", "4"),
        ("a >=0.0.0", ">=0.0.0"),
        ("a ^4.x.6", "^4"),
        ("4 99999999999999999abcdef", "4"),
        ("a * b || 4", "4"),
        ("* a || a *", "* || *"),
        ("a >* b", ">*"),
        ("4+b.c 5+ 4.5.6.7 6+", "4"),
        ("^0.0.06 ^00 00.0 - 1", "^0.0.6 >=v0.0.0 ^0 >=v0.0.0 0.0 1"),
        ("00 - 1 || <00 || 0100", "v0.0.0 - 1 || <0 || 100"),
    ] {
        assert_eq!(Range::parse_with(text, LOOSE).unwrap().to_string(), strict, "{text}");
    }
}

#[test]
fn loose_parsing_refuses_what_npm_takes_by_accident() {
    for (text, span) in [
        ("^1 4.5.6*", 3..9),
        ("^1 || >=*4.5.6", 6..14),
        ("^1 4.5.67.8", 3..11),
        ("^1 4.5.6-", 3..9),
        ("^1 4.5.67*.8", 3..12),
        ("^1 ^00.5.6", 3..10),
        ("^1 ^ 0.00.6", 3..11),
        ("^1 +b", 3..5),
        ("v 4.5.6 - 7", 0..1),
        ("latest", 0..6),
        ("a ^9007199254740991", 2..19),
        ("a 1 9007199254740992", 4..20),
        ("1 2.9007199254740992", 2..20),
        ("1 2.3.9007199254740992.4", 2..24),
    ] {
        assert_eq!(Range::parse_with(text, LOOSE).unwrap_err().span(), span, "{text}");
    }
}

#[test]
fn faults_have_a_kind_and_a_span() {
    for (text, kind, span) in [
        ("^4 latest", ErrorKind::Syntax, 3..9),
        (">=", ErrorKind::Syntax, 2..2),
        (">= || 4", ErrorKind::Syntax, 3..5),
        ("> =4", ErrorKind::Syntax, 2..3),
        ("4.x.6", ErrorKind::Syntax, 0..5),
        ("^1 >x.5", ErrorKind::Syntax, 3..7),
        ("x.x.5", ErrorKind::Syntax, 0..5),
        ("==4.5.6", ErrorKind::Syntax, 1..2),
        ("^4 - 5", ErrorKind::Syntax, 3..4),
        ("=4.0.0 - 5", ErrorKind::Syntax, 7..8),
        ("3 4 - 5", ErrorKind::Syntax, 4..5),
        ("4 - 5 6", ErrorKind::Syntax, 6..7),
        ("4 -", ErrorKind::Syntax, 3..3),
        ("4 ||| 5", ErrorKind::Syntax, 4..5),
        ("4.5.6*", ErrorKind::Syntax, 5..6),
        ("4\u{85}5", ErrorKind::Syntax, 1..3),
        ("^4.5-rc", ErrorKind::Incomplete, 4..5),
        ("^4.05", ErrorKind::LeadingZero, 3..5),
        ("^4.5.6+", ErrorKind::Identifier, 7..7),
        ("1 || ^MAX", ErrorKind::NumberTooLarge, 5..22),
        ("^0.0.MAX", ErrorKind::NumberTooLarge, 0..21),
        ("~1.MAX.0", ErrorKind::NumberTooLarge, 0..21),
        (">1.MAX", ErrorKind::NumberTooLarge, 0..19),
    ] {
        let error = Range::parse(&with_max(text)).unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{text:?}");
    }
}
