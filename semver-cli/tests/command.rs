//! The command as a user runs it.

mod support;

use std::io::{Read, Write};

use support::{prints, run, spawn};

#[test]
fn it_sorts_and_filters() {
    prints(&[
        ("2.0.0 v1.10.0+b oops 1.9.0 1.9.0 2.0.0-rc", "1.9.0 1.9.0 1.10.0 2.0.0-rc 2.0.0"),
        ("-r ^1 --range=>=1.5 1.4.0 1.6.0 2.0.0 1.7.0-rc", "1.6.0"),
        ("-p -r ^1 1.7.0-rc", "1.7.0-rc"),
        ("-r ^3 1.0.0", ""),
        ("--explain =1.0.0", "1.0.0"),
        ("-v 2.0.0 --version=1.0.0 tag=3.0.0", "1.0.0 2.0.0 3.0.0"),
        ("-l -r node_>=1 01.2.3rc 01.2.3", "1.2.3"),
        ("-c tool-1.2/3 -4.5", "1.2.0 4.5.0"),
        ("-c --rtl 1.2/3", "3.0.0"),
        ("-c --rtl --ltr -p 1.2-rc/3", "1.2.0-rc"),
        ("1.0.0 -- -r", "1.0.0"),
    ]);
    for flag in ["--reverse", "--rev", "-rev", "-rv"] {
        prints(&[(&format!("1.0.0 {flag} 2.0.0"), "2.0.0 1.0.0")]);
    }
}

#[test]
fn it_picks_and_desugars() {
    prints(&[
        ("--max -r ^1 1.2.0 1.9.0 2.0.0 1.5.0", "1.9.0"),
        ("--min 1.5.0 1.2.0 1.9.0", "1.2.0"),
        ("--min --max 1.5.0 1.2.0 1.9.0 1.6.0", "1.2.0 1.9.0"),
        ("--desugar -p -r ~1.2 -r 3.0.0", ">=1.2.0-0 <1.3.0-0 3.0.0"),
        ("--desugar -r >1 1.0.0 2.0.0", ">=2.0.0 2.0.0"),
        ("-V", concat!("semver ", env!("CARGO_PKG_VERSION"))),
    ]);
    for arguments in ["", "-h", "--help", "1.0.0 -?"] {
        assert!(matches!(run(arguments, b""), (0, help, _) if help.contains("Usage: semver")));
    }
}

/// `cmd.exe` does not know `'`, and would drop the `^` of a range.
#[test]
fn the_examples_use_double_quotes() {
    for page in [include_str!("../src/help.txt"), include_str!("../../docs/command.md")] {
        let examples: Vec<&str> = page.lines().filter(|line| line.contains("semver -")).collect();
        assert!(!examples.is_empty());
        assert!(examples.iter().all(|line| !line.contains(" '")), "{examples:?}");
    }
}

#[test]
fn a_prefix_selects_and_is_put_back() {
    let tags =
        "s3-client@1.2.3 s3-client@1.10.0+b s3-client@2.0.0-rc.1 s3@9.0.0 s3-client@next 7.0.0";
    for (flags, want) in [
        ("", "s3-client@1.2.3 s3-client@1.10.0 s3-client@2.0.0-rc.1"),
        ("-c --max --rev", "s3-client@2.0.0"),
        ("--max -r ^1 --as-given", "s3-client@1.10.0+b"),
        ("--max -r ^1 -i minor", "s3-client@1.11.0"),
        ("--min -i --build ci", "s3-client@1.2.4+ci"),
        ("--max -i prerelease", "s3-client@2.0.0-rc.2"),
        ("--min --format v{major}", "v1"),
        ("--max -r ^5 -i", ""),
    ] {
        prints(&[(format!("--prefix s3-client@ {tags} {flags}").trim_end(), want)]);
    }
    assert_eq!(run("--prefix=a=é -", b"\xEF\xBB\xBF a=\xC3\xA91.0.0\r\n2.0.0").1, "a=é1.0.0");
    assert!(run("--prefix a --explain a1.0.0 b2", b"").2.contains("`b2` lacks the prefix"));
}

#[test]
fn a_v_after_the_prefix_is_dropped_aloud() {
    for (arguments, want, warns) in [
        ("--prefix app/ -i minor app/v1.2.0", "app/1.3.0", true),
        ("--prefix app/ app/v1.2.0 app/v1.0.0", "app/1.0.0 app/1.2.0", true),
        ("--prefix app/v -i minor app/v1.2.0", "app/v1.3.0", false),
        ("--prefix app/ --max app/v1.2.0 app/2.0.0", "app/2.0.0", false),
        ("--prefix app/ --as-given app/v1.2.0", "app/v1.2.0", false),
        ("--prefix app/ --format {major} app/v1.2.0", "1", false),
        ("-i minor v1.2.0", "1.3.0", false),
    ] {
        let (status, output, errors) = run(arguments, b"");
        assert_eq!((status, &*output, errors.lines().count()), (0, want, usize::from(warns)));
        assert_eq!(errors.contains("write `--prefix app/v`"), warns, "{errors}");
    }
}

#[test]
fn it_diffs_and_formats() {
    prints(&[
        ("--diff 1.2.3 2.0.0-rc", "premajor"),
        ("--diff 1.3.0 v1.2.3 --rev", "minor"),
        ("--diff -c tool-1 tool-1.0.1", "patch"),
        ("--diff --prefix a a1.0.0 b9.0.0 a1.1.0", "minor"),
        ("--diff 1.0.0+a 1.0.0+b", ""),
        (
            "--format {major}/{minor}/{patch}/{prerelease}/{build} 1.2.3-rc.1+b 0.1.0",
            "0/1/0// 1/2/3/rc.1/b",
        ),
        ("--format={{{version}}}é 1.2.3-a+b", "{1.2.3-a}é"),
        ("--format {build} 1.0.0+b 1.0.0+a 0.1.0+c", "c a b"),
        ("--format {version},{build} -i --build x 1.0.0+b", "1.0.1+x,x"),
    ]);
}

#[test]
fn the_recipes_print_what_they_say() {
    let page = include_str!("../../docs/command.md").split("## Recipes").nth(1).unwrap();
    let lines = page.split("```").nth(1).unwrap().lines();
    let recipes: Vec<_> =
        lines.filter_map(|line| line.split_once("semver ")?.1.split_once(" # ")).collect();
    assert_eq!(recipes.len(), 5);
    for (arguments, want) in recipes {
        let tags = if arguments.contains(" - ") {
            "app/v0.9.0\napp/v0.10.2\napp/v1.0.0-rc.1\nlib/v3.0.0\n"
        } else {
            ""
        };
        let output = run(&arguments.trim().replace('"', ""), tags.as_bytes());
        assert_eq!(output, (0, want.into(), String::new()));
    }
}

#[test]
fn it_explains() {
    let (_, output, errors) =
        run("--explain --max -r ^1.2 -", b"1.0.0\n1.3.0\n1.5.0-a\n\xFF\n1.2\n\x1B[2J\n\n1.4.0");
    assert_eq!(output, "1.4.0");
    assert_eq!(
        errors.replace("semver: ", "").lines().collect::<Vec<_>>(),
        [
            "1.0.0 is too old for ^1.2",
            "1.5.0-a is left out of ^1.2 only because it is a prerelease",
            "a line is skipped: it is not UTF-8",
            "invalid version `1.2`: expected three numbers (major.minor.patch), found the end of the text; write `1.2.0`",
            r"invalid version `\u{1b}[2J`: expected a number, found `\u{1b}`",
            "1.3.0 is not the highest",
        ]
    );
}

#[test]
fn it_prints_versions_as_they_were_given() {
    prints(&[
        ("--as-given --max -r ^1 v1.9.0 _v1.10.0_ 2.0.0", "v1.10.0"),
        ("--as-given 2.0.0+b v1.0.0 1.0.0+a", "v1.0.0 1.0.0+a 2.0.0+b"),
        ("--as-given --max --min v2.0.0 2.0.0 v1.0.0", "v1.0.0 v2.0.0"),
        ("--as-given -c --rev é\\tool-1.2 it's-3", "it's-3 é\\tool-1.2"),
        ("--as-given -c 1\x1B[2J\n\u{9B}\u{202E}\tb", "1\\u{1b}[2J\\n\\u{9b}\\u{202e}\tb"),
    ]);
    assert_eq!(run("--as-given -", b"\xEF\xBB\xBF v2.0.0 \r\n=1.0.0\r\n").1, "=1.0.0 v2.0.0");
}

#[test]
fn build_metadata_breaks_a_tie() {
    prints(&[
        ("--max --as-given v1.30.2+k3s1 v1.30.2+k3s2", "v1.30.2+k3s2"),
        ("--max --as-given v1.30.2+k3s2 v1.30.2+k3s1 v1.30.2", "v1.30.2+k3s2"),
        ("--max --format {build} 1.0.0+9 1.0.0+10 0.9.0+11", "10"),
        ("--as-given --max 1.0.0+a 1.0.0+b 0.9.0", "1.0.0+b"),
        ("--as-given --min 1.0.0+a 1.0.0+b", "1.0.0+a"),
        ("--as-given --min 1.0.0+b 1.0.0+a", "1.0.0+a"),
        ("--as-given --min --max 2.0.0+a 1.0.0+a 2.0.0+b 1.0.0+b", "1.0.0+a 2.0.0+b"),
        ("--as-given --min --max 1.0.0+a 1.0.0+b 1.0.0+c 2.0.0", "1.0.0+a 2.0.0"),
        ("--as-given --min --max 1.0.0+c 1.0.0+a 1.0.0+b", "1.0.0+a 1.0.0+c"),
        ("--as-given 1.0.0+10 1.0.0+a 1.0.0+9 1.0.0", "1.0.0 1.0.0+9 1.0.0+10 1.0.0+a"),
        ("--as-given --reverse 1.0.0+b 1.0.0+a", "1.0.0+b 1.0.0+a"),
        ("--as-given --max v2.1.0 2.1.0", "v2.1.0"),
        ("--as-given -r 1.0.0+a 1.0.0+b", "1.0.0+b"),
    ]);
}

#[test]
fn the_first_of_equal_versions_is_taken_in_any_order() {
    for order in ["1212", "1221", "1122", "2211", "2121", "2112", "2213", "3321", "2311"] {
        let inputs = order.char_indices().map(|(at, major)| format!("{at}-v{major}.0.0"));
        let inputs: Vec<String> = inputs.collect();
        let first = |major: Option<char>| &inputs[order.find(major.unwrap()).unwrap()];
        let (lowest, highest) = (first(order.chars().min()), first(order.chars().max()));
        let inputs = format!("-c --rtl {}", inputs.join(" "));
        prints(&[
            (&format!("--as-given --min {inputs}"), lowest),
            (&format!("--as-given --max {inputs}"), highest),
            (&format!("--as-given --min --max {inputs}"), &format!("{lowest} {highest}")),
        ]);
    }
}

#[test]
fn the_manuals_rare_cases_hold() {
    assert_eq!(run("--desugar -r ^1 2.0.0", b""), (1, ">=1.0.0 <2.0.0-0".into(), String::new()));
    prints(&[("--as-given --reverse v1.0.0 1.0.0", "1.0.0 v1.0.0")]);
    assert!(run("-r 1.2.3+4+5 1.2.3", b"").2.contains("invalid range"));
}

#[test]
fn it_names_the_words_that_loose_parsing_drops() {
    let (_, output, errors) = run("--explain -l -r >=2.4.6,_<3_||_node -r <_4_*_>0 1.0.0", b"");
    assert_eq!(output, "1.0.0");
    assert_eq!(
        errors,
        "semver: loose parsing drops `>=2.4.6,`, so `>=2.4.6, <3 || node` is read as `<3`\n\
         semver: loose parsing drops `node`, so `>=2.4.6, <3 || node` is read as `<3`\n"
    );
}

#[test]
fn failures_say_why() {
    for (arguments, why) in [
        ("-r ^1_|_^2 1.0.0", "\n  ^1 | ^2\n     ^\nhelp: write `^1 || ^2`\n"),
        ("1.0.0 --\x1B[2J", r"unknown flag `--\u{1b}[2J`"),
        ("-p -r ^1_(include_prerelease) 1.0.0", "invalid range"),
        ("1.0.0 -lp", "unknown flag `-lp`"),
        ("1.0.0 --preid", "`--preid` needs a value"),
        ("-r ^1", "no version was given"),
        ("--max", "to read versions from standard input, add the operand `-`"),
        ("--desugar 1.0.0", "`--desugar` needs a range"),
        ("-i release 1.0.0", "expected a prerelease to release"),
        ("-i prerelease --preid rc 1.0.0-rc9", "cannot increment: the count needs another digit"),
        ("-i prepatch --preid a/b 1.0.0", "invalid prerelease identifier"),
        ("-i 1.0.0 2.0.0", "exactly one version and no range"),
        ("-i 1.0.0 -r ^1", "exactly one version and no range"),
        ("-i 1.0", "found no valid version"),
        ("oops", "found no valid version"),
        (
            "\"1.2.3\", oops",
            "no valid version: invalid version `\"1.2.3\",`: expected a number, found `\"`",
        ),
        ("-c oops", "no version can be coerced from `oops`"),
        ("--version", "`--version` needs a value; for the version of this program, use `-V`"),
        ("--build a 1.0.0", "`--build` needs `--increment`"),
        ("-i --build a/b 1.0.0", "invalid build metadata: expected"),
        ("-i --max --min 1.0.0 2.0.0", "or else one of `--max` and `--min`"),
        ("--prefix app/ lib/1.0.0", "no input starts with the prefix `app/`"),
        ("--prefix app/ lib/x app/y", "no valid version: invalid version `y`"),
        ("--prefix a --prefix b a1.0.0", "`--prefix` is given twice"),
        ("--diff 1.0.0", "exactly two versions, and found 1"),
        ("--diff 1.0.0 2.0.0 3.0.0", "exactly two versions, and found 3"),
        ("--diff 1.0.0 1.2 3.0.0", "exactly two versions: invalid version `1.2`"),
        ("--diff -r 1 1.0.0 2.0.0", "`--diff` cannot go with `--range`"),
        ("--diff --max 1.0.0 2.0.0", "`--diff` cannot go with `--max`"),
        ("--format {mayor} 1.0.0", "`--format` has `{mayor}`; expected {version},"),
        ("--format {major 1.0.0", "`--format` has `{major`"),
        ("--format a}b 1.0.0", "`--format` has `}`"),
        ("--format a --as-given 1.0.0", "`--format` cannot go with `--as-given`"),
        ("-i --as-given 1.0.0", "`--as-given` cannot go with `--increment`"),
    ] {
        let (status, output, errors) = run(arguments, b"");
        assert!(status == 1 && output.is_empty() && errors.contains(why), "{arguments}: {errors}");
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut child = spawn("-");
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(&b"1.0.0\n".repeat(100_000)).unwrap();
    let mut errors = String::new();
    child.stderr.take().unwrap().read_to_string(&mut errors).unwrap();
    assert_eq!((child.wait().unwrap().code(), errors.as_str()), (Some(0), ""));
}
