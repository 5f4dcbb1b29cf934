//! The rules of `version_in`, on made-up banners in the shapes that real programs print.

use static_semver::toolchain::version_in;
use test_support::{laws, v};

#[track_caller]
fn finds(cases: &[(&str, &str)]) {
    for (banner, want) in cases {
        assert_eq!(version_in(banner), (!want.is_empty()).then(|| v(want)), "{banner:?}");
        laws::banner(banner);
    }
}

#[test]
fn only_three_numbers_count() {
    finds(&[
        ("tool 4.5", "4.5.0"),
        ("tool 4.05.6.7", "4.5.6"),
        ("tool 4.5.6-14+deb12u1", "4.5.6"),
        ("tool 4.5p2, built 2031-01-02", "4.5.0"),
        ("V4.5.6", "4.5.6"),
        ("tool. Version 4.5.6.", "4.5.6"),
        ("tool 99999999999999999999.1 4.5", "4.5.0"),
        ("\x1B[1mtool\x1B[0m \x1B[32m4.5\x1B[0m.6", "4.5.6"),
    ]);
}

#[test]
fn names_and_brackets_come_second() {
    finds(&[
        ("mips64el-linux-gnuabi64-cc-4.9 (Vendor 1.2-3) 7.8.9", "7.8.9"),
        ("x86_64-apple-darwin13.4.0-cc version 7.8.9", "7.8.9"),
        ("cc (kit 1.24 (beta 2.0) 3.1) 7.8.9", "7.8.9"),
        ("Target: arm-sys5.2\ncc version 7.8.9", "7.8.9"),
        ("tool-4.5", "4.5.0"),
        ("tool version tool4.5.6 on os 7.8", "4.5.6"),
        ("tool 4, version 5 (v4.5.6)", "4.5.6"),
        ("Tool_4.5p1 Vendor-2, Library 7.8.9", "4.5.0"),
        ("tool/4.5.6 runtime/7.8.9", "4.5.6"),
        ("tool server v=4.5.6 lib=x-7.8", "4.5.6"),
    ]);
}

#[test]
fn paths_options_and_asides_are_passed_over() {
    finds(&[
        ("/opt/tool/1.2/bin/tool 4.5.6", "4.5.6"),
        ("C:\\Tools\\1.2\\tool.exe 4.5.6", "4.5.6"),
        ("see https://example.org/1.2 --level=2.0 HOME=/1.3\ntool 4.5.6", "4.5.6"),
        ("tool: warning: libz 1.2.3 is old\ntool 4.5.6", "4.5.6"),
        ("WARNING: needs 1.2\ntool-4.5", "4.5.0"),
        ("Picked up OPTIONS: heap 1.5\ntool 4.5.6", "4.5.6"),
        ("tool-4.5\nLicense: GPL version 3", "4.5.0"),
        ("tool 4.5.6, under licence 2.0", "4.5.6"),
        ("Copyright 1990 Someone. Tool 4.5", "4.5.0"),
    ]);
}

#[test]
fn a_later_number_may_add_precision() {
    finds(&[
        ("release 4.5, V4.5.67", "4.5.67"),
        ("tool 4.5 with lib 4.56.7", "4.5.0"),
        ("tool 4.5 (lib 4.5.9)", "4.5.0"),
    ]);
}

#[test]
fn a_lone_integer_is_the_last_resort() {
    finds(&[
        ("13\n", "13.0.0"),
        ("tool 590 (plain)", "590.0.0"),
        ("jdk version \"21\" 2031-09-19\nRuntime 1.2 (build 21+35)", "21.0.0"),
        ("jdk version \"24-ea\" 2031-03-18", "24.0.0"),
        ("64 bits\ntool 4.5", "4.5.0"),
        ("expected at least 2 arguments", ""),
        ("x86_64 sha256 2031-01-02 (7)", ""),
        ("Copyright (C) 2031 Someone", ""),
        ("", ""),
    ]);
}
