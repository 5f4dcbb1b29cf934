//! Slips in the arguments, which npm's command passes over, and the right calls that look like them.

mod support;

use support::{prints, refusal, run};

#[track_caller]
fn refuses(cases: &[(&str, &str)]) {
    for (arguments, why) in cases {
        let message = refusal(arguments, b"");
        assert!(message.contains(why), "{arguments}: {message}");
    }
}

#[test]
fn a_mistyped_level_is_an_error() {
    refuses(&[
        ("-i mnior 1.2.3", "`mnior` is not a level or a version; after `-i`, write major, minor,"),
        ("-i Minor 1.2.3", "write `-i minor` in lower case"),
        ("--inc=PREPATCH 1.2.3", "write `-i prepatch`"),
        ("-i Release 1.2.3-rc", "write `-i release`"),
        ("-i  1.2.3", "`` is not a level"),
        ("--inc= 1.2.3", "`` is not a level"),
        ("-i minor1 1.2.3", "`minor1` is not a level"),
        ("-i 2 1.2.3", "`2` is not a level"),
        ("-i -2 1.2.3", "`-2` is not a level"),
        ("-i inc 1.2.3", "`inc` is not a level"),
        ("-i minor=1.2.3", "no valid version or level after `-i`"),
        ("-i mnior -i minor 1.2.3", "`mnior` is not a level"),
        ("-c -i mnior 1.2.3", "`mnior` is not a level"),
        ("-r * --max -i Minor 1.2.3 sort", "write `-i minor`"),
        ("-i \x1B[2J 1.2.3", r"`\u{1b}[2J` is not a level"),
    ]);
}

#[test]
fn a_version_may_follow_the_increment_flag_if_the_call_reads_it_as_one() {
    prints(&[
        ("-i 1.2.3", "1.2.4"),
        ("-i =v1.2.3", "1.2.4"),
        ("--inc=1.2.3", "1.2.4"),
        ("-i tool-1.2 -c", "1.2.1"),
        ("-c -i -1.2", "1.2.1"),
        ("-i 01.2.3 -l", "1.2.4"),
        ("-i app/v1.2.3 --prefix app/v", "app/v1.2.4"),
        ("-i --max 1.2.3 1.0.0", "1.2.4"),
        ("-i -- 1.2.3", "1.2.4"),
    ]);
    assert_eq!(run("-i -", b"1.2.3"), (0, "1.2.4".into(), String::new()));
    refuses(&[
        ("-i 1.0", "invalid version `1.0`: expected three numbers"),
        ("-i 1.0 1.2.3", "write `1.0.0`"),
        ("-i tool-1.2 1.2.3", "invalid version `tool-1.2`"),
        ("-i 01.2.3 1.2.3", "invalid version `01.2.3`"),
        ("-i 1.2.3 app/v1.2.3 --prefix app/v", "`1.2.3` lacks the prefix"),
    ]);
}

#[test]
fn an_unknown_base_is_an_error() {
    for base in ["2", "no", "", "01", "true", "False"] {
        let why = format!("`-n` takes 0, 1 or false, and found `{base}`");
        refuses(&[(&format!("-i premajor -n {base} 1.2.3"), &why)]);
    }
    prints(&[("-i premajor -n 0 1.2.3", "2.0.0-0"), ("-i premajor -n=1 1.2.3", "2.0.0-1")]);
}

#[test]
fn the_name_of_a_function_an_operator_or_a_level_is_an_error() {
    refuses(&[
        ("gt 1.0.0 2.0.0", "`gt` is not a version; to ask if A > B, write `semver -p -r \">B\" A`"),
        ("1.0.0 > 2.0.0", "`semver -p -r \">B\" A`"),
        ("1.0.0 >= 2.0.0", "`semver -p -r \">=B\" A`"),
        ("1.0.0 == 2.0.0", "`semver -p -r B A`"),
        ("1.0.0 !== 2.0.0", "--diff"),
        ("1.0.0 maxSatisfying 2.0.0", "--max"),
        ("truncate 1.2.3", "--format"),
        ("minor 1.2.3", "write `-i minor`; to print that part of it, write `--format \"{minor}\"`"),
        ("Patch 1.2.3", "write `-i patch`"),
        ("preminor 1.2.3", "write `-i preminor`"),
        ("-i -l minor 1.2.3", "write `-i minor`"),
        ("-v gt 1.0.0 2.0.0", "`gt` is not a version"),
        ("sort gt lt 1.0.0 -- 2.0.0", "`gt` is not a version"),
    ]);
}

#[test]
fn a_name_that_may_be_meant_is_ignored_aloud() {
    for (arguments, advice) in [
        ("gt 1.2.3 -r *", "`semver -p -r \">B\" A`"),
        ("--range=^1 minor 1.2.3", "write `-i minor`"),
        ("patch 1.2.3 -c", "write `-i patch`"),
        ("1.2.3 -- satisfies", "-r RANGE"),
        ("1.2.3 -- Prerelease", "write `-i prerelease`"),
        ("release 1.2.3", "write `-i release`"),
        ("Release 1.2.3", "write `-i release`"),
        ("prerelease 1.2.3", "write `-i prerelease`"),
        ("valid 1.2.3", "`semver VERSION`"),
        ("parse 1.2.3", "`semver VERSION`"),
        ("clean v1.2.3", "`semver VERSION`"),
        ("sort 1.2.3", "`semver VERSION...`"),
    ] {
        let (status, output, errors) = run(arguments, b"");
        assert_eq!((status, &*output, errors.lines().count()), (0, "1.2.3", 1), "{arguments}");
        assert!(errors.contains("is ignored") && errors.contains(advice), "{errors}");
    }
    let (status, output, errors) = run("-r ^2 -- 1.2.3 release", b"");
    assert!(status == 1 && output.is_empty() && errors.contains("is ignored"), "{errors}");
    // A line of input or a flag's value may have such a name.
    assert_eq!(
        run("-i prepatch --preid gt -", b"patch\ngt\n>\n1.0.0"),
        (0, "1.0.1-gt.0".into(), String::new())
    );
}

#[test]
fn a_range_among_the_operands_is_an_error() {
    for (arguments, piece) in [
        ("-r >=1.0.0 <2.0.0 2.5.0", "<2.0.0"),
        ("-r >=2.0.0 <=3.0.0 1.2.3", "<=3.0.0"),
        ("-r >=1.0.0 < 2.0.0 2.5.0", "<"),
        ("-r <3 >= 2.0.0 1.0.0", ">="),
        ("-r ^1 || ^2 2.5.0", "||"),
        ("-r ^1 ||^2 2.5.0", "||^2"),
        ("1.2.3 ^2", "^2"),
        ("~2.1 1.2.3", "~2.1"),
        ("--max >=18.0.0 16.0.0", ">=18.0.0"),
        ("-l 1.2.3 >=2.0.0_<3", ">=2.0.0 <3"),
        ("1.2.3 -v >2", ">2"),
        ("- ^2", "^2"),
        ("--desugar -r >=1 <2", "<2"),
        ("--prefix ^ ^1.2.3 ~2.0.0", "~2.0.0"),
        ("1.2.3 ^\x1B[2J", r"^\u{1b}[2J"),
        ("-c -r >=1.0.0 <2.0.0 tool_2.5", "<2.0.0"),
        ("--range=>=1.0.0 <=2.0.0 tool_2.5 -c", "<=2.0.0"),
        ("-c -r >=1.0.0 < 2.0.0 tool_2.5", "<"),
        ("-c -r ^1 || ^2 tool_2.5", "||"),
    ] {
        let why = format!(
            "`{piece}` looks like a range or a piece of one; give the whole range to `-r`, in quotes"
        );
        refuses(&[(arguments, &why)]);
    }
}

#[test]
fn an_operand_may_start_like_a_range_where_that_is_meant() {
    prints(&[
        ("-c ^8.6.0", "8.6.0"),
        ("-c <2.1", "2.1.0"),
        ("-c --max >=18.0.0 16.0.0", "18.0.0"),
        ("-c -p --max >=18.0.0-rc.1 16.0.0", "18.0.0-rc.1"),
        ("--max -- >=18.0.0 16.0.0", "16.0.0"),
        ("-c -r ^2 >=2.1.0", "2.1.0"),
        ("-c -r ^2 ~2.1", "2.1.0"),
        ("-r ^2 -c <2.1", "2.1.0"),
        ("-c -r ^2 tool_2.5 <bugs@example.invalid>", "2.5.0"),
        ("--prefix ^ -i minor ^1.2.3", "^1.3.0"),
        ("~1.2.3 --prefix ~", "~1.2.3"),
        ("--range=>=1.0.0_<=2 1.2.3", "1.2.3"),
        ("1.2.3 |", "1.2.3"),
        ("-r ^1 -- <2.0.0 ^2 1.2.3", "1.2.3"),
        ("-c -r ^2 -- <2.1", "2.1.0"),
    ]);
    assert_eq!(run("-r ^1 -", b"<2.0.0\n||\n^2\n1.2.3"), (0, "1.2.3".into(), String::new()));
}

#[test]
fn a_level_apart_from_its_flag_is_an_error() {
    refuses(&[
        (
            "-i 1.2.3-rc.1 prerelease",
            "`prerelease` is not a version, and `-i` has no level; write `-i prerelease`",
        ),
        ("-i -c minor 1.2.3", "write `-i minor`"),
        ("release 1.2.3-rc.1 --inc", "write `-i release`"),
        ("-r ^1 -i --max 1.2.3 Major", "write `-i major`"),
        ("-i - -v premajor -c", "write `-i premajor`"),
        ("-i minor -i 1.2.3 release", "write `-i release`"),
    ]);
}

#[test]
fn a_tag_may_have_the_name_of_a_level_beside_an_increment() {
    for (arguments, want) in [
        ("--max -i minor v1.2.3 release", "1.3.0"),
        ("-i -c -i minor 1.2.3 patch", "1.3.0"),
        ("-i -- 1.2.3 minor", "1.2.4"),
        ("-i 1.2.3 sort", "1.2.4"),
    ] {
        let (status, output, errors) = run(arguments, b"");
        assert_eq!((status, &*output), (0, want), "{arguments}");
        assert!(errors.contains("is ignored"), "{errors}");
    }
    assert_eq!(run("-i -", b"minor\n1.2.3"), (0, "1.2.4".into(), String::new()));
}

#[test]
fn a_flag_is_not_the_name_of_a_prerelease_or_a_build() {
    refuses(&[
        (
            "-i prerelease --preid -n 1 1.2.3",
            "`--preid` needs a value, and found `-n`, which looks like a flag; put a variable that may be empty in quotes, as in `--preid \"$NAME\"`",
        ),
        ("-i minor --build --max 1.2.3", "`--build` needs a value, and found `--max`"),
        ("-i prerelease --preid -- 1.2.3", "`--preid` needs a value, and found `--`"),
        ("-i minor --build=-x 1.2.3", "`--build` needs a value, and found `-x`"),
        ("-i minor --build -\x1B[2J 1.2.3", r"found `-\u{1b}[2J`"),
    ]);
    prints(&[
        // These two have an empty variable in quotes.
        ("-i prerelease --preid  -n 1 1.2.3", "1.2.4-1"),
        ("-i minor --build  --max 1.2.3", "1.3.0"),
        ("-i prerelease --preid -1 1.2.3", "1.2.4--1.0"),
        ("--format --tag_{version} 1.2.3", "--tag 1.2.3"),
        ("--prefix --v -- --v1.2.3", "--v1.2.3"),
    ]);
}
