//! The command's increments.

mod support;

use support::{prints, refusal, run};
use test_support::generate::Generator;
use test_support::v;

#[test]
fn it_increments() {
    prints(&[
        ("-i 1.2.3", "1.2.4"),
        ("1.2.3 --inc", "1.2.4"),
        ("--increment=minor 1.2.3 oops", "1.3.0"),
        ("-i release 1.2.3-rc", "1.2.3"),
        ("-i premajor --preid rc -n 1 1.2.3", "2.0.0-rc.1"),
        ("-i prepatch --preid rc -n false 1.2.3", "1.2.4-rc"),
        ("-i minor --build ci.007 1.2.3+old", "1.3.0+ci.007"),
        ("-i prerelease --preid rc --build=a 1.2.3", "1.2.4-rc.0+a"),
        ("-l -i prepatch --preid 01 1.2.3", "1.2.4-1.0"),
    ]);
}

#[test]
fn it_continues_a_count_without_a_dot() {
    prints(&[
        ("-i prerelease --preid rc 1.0.0-rc2", "1.0.0-rc3"),
        ("-i prerelease --preid rc -n false 1.0.0-rc2", "1.0.0-rc3"),
        ("-i prerelease --preid alpha 1.1.0-alpha-1", "1.1.0-alpha-2"),
        ("-i prerelease --preid beta -n 1 2.0.0-beta09", "2.0.0-beta10"),
        ("-i prerelease 1.0.0-rc2", "1.0.0-rc2.0"),
        ("-i prerelease --preid pr1 1.0.0-pr12", "1.0.0-pr1.0"),
        ("-i prerelease --preid alpha 2.0.0-rc.1", "2.0.0-alpha.0"),
    ]);
}

#[test]
fn it_increments_the_highest_or_the_lowest() {
    prints(&[
        ("--max -i major 1.0.0 3.1.0 2.0.0", "4.0.0"),
        ("--min -r >1 -i 1.0.0 3.1.0 2.0.0", "2.0.1"),
        ("--min --max -i 1.0.0", "1.0.1"),
    ]);
}

#[test]
fn an_increment_of_the_highest_fails_unless_it_is_higher() {
    for (arguments, highest, next) in [
        ("--preid alpha 1.0.0-beta.0", "1.0.0-beta.0", "1.0.0-alpha.0"),
        ("--preid alpha v1.0.0-alpha.0 v1.0.0-beta.0", "1.0.0-beta.0", "1.0.0-alpha.0"),
        ("--preid alpha --min 1.0.0-beta.0", "1.0.0-beta.0", "1.0.0-alpha.0"),
        ("--preid rc --prefix a/ --format {major} a/1.0.0-rc2.1", "1.0.0-rc2.1", "1.0.0-rc.0"),
        ("--preid rc.4 -n false 1.0.0-rc.4", "1.0.0-rc.4", "1.0.0-rc.4"),
        ("--preid rc.4 -n false --build b 1.0.0-rc.4+a", "1.0.0-rc.4+a", "1.0.0-rc.4+b"),
    ] {
        let message = refusal(&format!("--max -i prerelease {arguments}"), b"");
        let why = format!("`--max` picked {highest}, and its increment {next} is not higher");
        assert!(message.contains(&why), "{message}");
    }
    prints(&[
        ("--max -i prerelease 1.0.0-beta.0", "1.0.0-beta.1"),
        ("--max -i prerelease --preid rc 1.0.0-beta.0", "1.0.0-rc.0"),
        ("--max -i prerelease --preid rc v1.0.0-rc1 v1.0.0-rc2", "1.0.0-rc3"),
        ("--max -p -r 1.0 -i prerelease --preid alpha 1.0.0-alpha.0 2.0.0", "1.0.0-alpha.1"),
        ("-i prerelease --preid alpha 1.0.0-beta.0", "1.0.0-alpha.0"),
        ("--min -i prerelease --preid alpha 1.0.0-beta.0 2.0.0", "1.0.0-alpha.0"),
    ]);
}

#[test]
fn an_increment_under_max_is_higher_than_every_input_or_fails() {
    let mut g = Generator::new(58);
    let names = ["alpha", "rc", "rc", "rc1", "rc.1"];
    let (mut higher, mut refused) = (0, 0);
    for _ in 0..300 {
        let tags = g.several(3, |g| {
            let count = g.pick(&["", "1", "9", "09", "-2", ".1", ".10", "2.1", ".1+b"]);
            if g.one_in(6) { g.bare_version() } else { format!("1.0.0-{}{count}", g.pick(&names)) }
        });
        let level = g.pick(&["prerelease", "prerelease", "prerelease", "preminor", "patch"]);
        let (name, base) = (g.pick(&names), g.pick(&["0", "1", "false"]));
        let flags = format!("-i {level} --preid {name} -n {base}");
        let highest = tags.iter().map(|tag| v(tag)).max().unwrap();

        let (status, output, errors) = run(&format!("--max {flags} {}", tags.join(" ")), b"");
        if status == 0 {
            assert!(v(&output) > highest, "{flags} {tags:?}: {output}");
            higher += 1;
        } else {
            assert!(output.is_empty() && !errors.is_empty(), "{flags} {tags:?}");
            let (status, alone, _) = run(&format!("{flags} {highest}"), b"");
            assert!(status == 1 || v(&alone) <= highest, "{flags} {tags:?}: {errors}");
            refused += usize::from(status == 0);
        }
    }
    assert!(higher > 100 && refused > 30, "{higher} {refused}");
}
