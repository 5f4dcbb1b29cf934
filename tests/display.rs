//! Every `Display` heeds the formatter's width, fill and precision.

use std::fmt::Display;

use static_semver::{
    Coerced, Comparator, ErrorKind, Level, Loose, Op, Range, VersionSet, toolchain,
};
use test_support::{r, v, with_max};

#[test]
fn every_display_pads_as_a_string_does() {
    let all: [&dyn Display; 13] = [
        &v("1.2.3-rc+b"),
        &r("^1 || ^3"),
        &r("^1 || ^3").desugared(),
        &VersionSet::from(r("^1")).complement(),
        &">=1.2.3".parse::<Comparator>().unwrap(),
        &Op::Less,
        &Level::Major,
        &Loose(r("^1")),
        &Coerced(v("1.2.3")),
        &Range::parse("^1 | ^2").unwrap_err(),
        &ErrorKind::Syntax,
        &r("^1").check(&v("2.0.0")).unwrap_err(),
        &toolchain::Found::new("zlib", v("1.0.0")).require(&r("^2")).unwrap_err(),
    ];
    for value in all {
        let text = value.to_string();
        assert_eq!(format!("{value:*^150}|{value:.3}"), format!("{text:*^150}|{text:.3}"));
        assert_eq!(format!("{value:>#200}").trim_start(), format!("{value:#}"));
    }
}

#[test]
fn versions_of_every_length_print_as_they_were_written() {
    let numbers = ["0", "9", "10", "99", "100", "65535", "MAX"].map(with_max);
    for index in 0..numbers.len().pow(3) {
        let [major, minor, patch] = [1, 7, 49].map(|step| &numbers[index / step % 7]);
        for len in [0, 1, 44, 45, 88, 89, 90, 91, 100] {
            let tail = if len == 0 { String::new() } else { format!("-{0}+{0}", "a".repeat(len)) };
            let text = format!("{major}.{minor}.{patch}{tail}");
            assert_eq!(v(&text).to_string(), text);
        }
    }
}
