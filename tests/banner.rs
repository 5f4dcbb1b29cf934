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

#[test]
fn what_built_the_program_is_not_the_program() {
    finds(&[
        (
            "tool version N-7000-gabcdef1\n  built with gcc 7.8.9 (GCC)\nlibx  59. 54.101 / 59. 54.101",
            "",
        ),
        ("tool version git-2031-01-02-abcdef1\nbuilt with Vendor clang version 7.8.9", ""),
        ("tool version 2031-01-02-git-abcdef1-full Copyright (c) 2000-2031\nFrobnicator 7.8", ""),
        ("tool version 12ab34c\nGo version: go1.22.1", ""),
        ("tool version unknown\nFrobnicator 7.8", ""),
        ("tool (devel) go1.22.1 linux/amd64", ""),
        ("tool dev (rustc 1.85.0)", ""),
        ("tool\nGCC 7.8.9", ""),
        ("tool\nCompiler: Frob 7.8.9", ""),
        ("tool, a fine one\nCompiled with:\n  Frob 7.8\n  Nicator 9.1", ""),
        ("tool SVN-r7000-7.8.9", ""),
        ("tool 45 [GCC 7.8.9]", "45.0.0"),
        ("tool 45, compiled by Frob 7.8.9, 64-bit", "45.0.0"),
        ("TLC - the tool compiler (4.5.6):\n  based on Frob v7.8 and LLVM 9.1", "4.5.6"),
        ("tool version n4.5 Copyright (c) 2000-2031\nbuilt with gcc 7.8.9", "4.5.0"),
        ("tool version devel tool4.5-abcdef12 Mon Feb 6", "4.5.0"),
        ("tool abcdef1\nVersion: 4.5", "4.5.0"),
        ("tool nightly 4.5", "4.5.0"),
        ("Vendor (7000 based on r123456c) clang version 4.5.6", "4.5.6"),
        (
            "Using built-in specs.\nCOLLECT_GCC=gcc\nConfigured with: 'Vendor 7.8-1'\ngcc version 4.5.6",
            "4.5.6",
        ),
        ("Loading the site's modules\ngcc (GCC) 4.5.6", "4.5.6"),
    ]);
}

#[test]
fn libraries_licences_and_packages_are_not_the_program() {
    finds(&[
        ("tool utility, suite-4.5.6, libx 7.8.9", "4.5.6"),
        ("tool utility, suite-ss310102, libx 7.8.9", ""),
        ("tool-4.5, Frob 7.8.9", "4.5.0"),
        ("tool-4.5\nFrob version 7.8.9", "4.5.0"),
        ("tool 45\nFrob 7.8.9", "45.0.0"),
        ("tool: using libx version 70809", ""),
        ("tool (Frob 7.8)", ""),
        ("tool, zlib (7.8.9)", ""),
        ("tool (build 7000) OpenSSL 7.8.9", ""),
        ("tool version [unknown] calling Frob (version 7.8)", ""),
        ("tool (revision 5 version 36)", ""),
        ("The Tool-4.5-RELEASE, Frob 7.8", "4.5.0"),
        ("commit=abcdef12, source=release, version=4.5.6, git version=7.8", "4.5.6"),
        ("version sh 93u+m/4.5.6", "4.5.6"),
        ("tool version 4.5 GPLv3", "4.5.0"),
        ("usage: tool [file]\nThe Tool 4.5", "4.5.0"),
        ("tool protocol version 31", ""),
        ("tool for Frob 7.8", ""),
        ("libtool 4.5.6", "4.5.6"),
        ("GNU libtool 4.5.6", "4.5.6"),
        ("Tool for widgets, version 4.5", "4.5.0"),
        ("tool (Suite) standalone\nLicense LGPLv2.1+: GNU LGPL version 2.1 or later", ""),
        ("tool\nSee the GNU General Public License\nversion 3 or later.", ""),
        ("tool\nselon les termes de la\nversion 3 de la licence", ""),
        ("A fine tool\nIt has the Apache 2.0 license", ""),
        ("tool\nSPDX-License-Identifier: Apache-2.0", ""),
        ("tool\nLicense: MIT\nVersion: 4.5", "4.5.0"),
        ("tool\nMIT OR Apache-2.0", ""),
        ("Server version: Apache/4.5.6", "4.5.6"),
        ("licensecheck v4.5", "4.5.0"),
        ("tool 45 (Vendor 45-1.pkg26.04+1)", "45.0.0"),
        ("tool 45 (45.6-1~deb12u1)", "45.6.0"),
        ("tool  Ver 7.8 Distrib 4.5.6-Vendor, for Linux", "4.5.6"),
        ("Revision 7000", ""),
        ("tool version 7000-gabcdef1", ""),
        ("tool version 0x12d0", ""),
        ("tool: warning: libz 1.2.3 is old", ""),
        ("usage: tool [-t seconds]\n  -t  wait 0.5 seconds", ""),
    ]);
}

#[test]
fn an_r_before_a_dotted_number_is_read_as_a_v_is() {
    finds(&[
        (
            "frob2 - The Frob 2 daemon (version: r2.13.6-1)\n\nSystem:\n  Platform version: 12 (stable)",
            "2.13.6",
        ),
        ("tool r4.5\nFrob 7.8", "4.5.0"),
        ("tool R2031.1, Frob 7.8", "2031.1.0"),
        ("tool (r4.5.6-12-gabcdef1)", "4.5.6"),
        ("tool-r4.5\nFrob 7.8", "4.5.0"),
        // These are revisions.
        ("tool r1234", ""),
        ("tool version r12", ""),
        ("tool (r1234.5abcdef)", ""),
        // These are the last letters of names.
        ("tool\nmpfr4.5", ""),
        ("tool (ver4.5)", "4.5.0"),
    ]);
}

#[test]
fn one_number_with_a_tag_is_a_version() {
    finds(&[
        ("Tool 45devel", "45.0.0"),
        ("tool (Suite) 45rc2 (Vendor 45~rc2-1.pkg26.04+1)", "45.0.0"),
        ("The Big Tool 45beta3 on x86_64-linux, compiled by clang version 7.8.9", "45.0.0"),
        ("tool 45b1\nFrob 7.8", "45.0.0"),
        ("tool 64bit", ""),
        ("tool 3des", ""),
    ]);
}

#[test]
fn one_number_may_have_a_vendors_suffix() {
    finds(&[
        ("45-posix\n", "45.0.0"),
        ("i686-vendor-cc-posix (Kit) 45-posix 20310102\nCopyright (C) 2031 Someone", "45.0.0"),
        ("GNU Frob (Kit) 45-win32\nlibx 7.8", "45.0.0"),
        ("cc version 45-win32 (Kit)", "45.0.0"),
        ("tool 45+vendor2", "45.0.0"),
        ("tool 45-1vendor3", "45.0.0"),
        ("7-Frob [64] 4.5", "4.5.0"),
        ("7-Zip", ""),
        ("tool 3-way", ""),
        ("a 2-factor tool", ""),
        ("this machine is no 8-socket", ""),
        ("tool 2000-2031", ""),
        ("tool (45-win32)", ""),
    ]);
}

#[test]
fn a_suite_is_not_its_part() {
    finds(&[
        (
            "Product: Big Studio 2031.1\nComponent: Frob for Boards 4.5\nTool: frob [5e4c0000]",
            "4.5.0",
        ),
        ("Product: Kit Plus 7.8\r\nComponent: Frob 4.05 update 7 (build 9)\r\n", "4.5.0"),
        ("Suite: Kit 7.8\nTool: frob 4.5", "4.5.0"),
        ("Product: Kit 7.8\nComponent: Frob", ""),
        ("Product: Frob 4.5\nTool: frob", "4.5.0"),
        ("tool 4.5\nComponent: Frob 7.8", "4.5.0"),
    ]);
}

#[test]
fn an_echoed_command_is_passed_over() {
    finds(&[
        ("\r\nD:\\My Kit 7.8>node \"cli 9.1.js\" --version \r\n4.5.6\r\n", "4.5.6"),
        ("\r\n(env 7.8) c:\\>set LEVEL=9.1 \r\n\r\nc:\\>tool\r\ntool 4.5", "4.5.0"),
        ("\\\\host\\share 7.8>tool 9.1\ntool 4.5", "4.5.0"),
        ("C:\\Kit 7.8>tool", ""),
        ("C:\\bin\\tool.exe 4.5 <mail@example.org>", "4.5.0"),
    ]);
}

#[test]
fn a_huge_banner_is_read() {
    for piece in ["(1 ", "a1", "1.", "tool\n1 ", "a-1-"] {
        laws::banner(&piece.repeat(30_000));
    }
}
