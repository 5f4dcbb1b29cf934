//! The command beside npm's own, on seeded arguments.

use std::process::Command;

use semver_runtime::{Options, Range, Version, npm};
use serde_json::{Value, json};
use test_support::generate::{Generator, LEVELS};
use test_support::{LOOSE, oracle};

fn option(g: &mut Generator, flags: &[&str], value: &str) -> Vec<String> {
    let flag = g.pick(flags);
    if g.one_in(3) { vec![format!("{flag}={value}")] } else { vec![flag.into(), value.into()] }
}

/// Generates a range, but none in which npm would let `*` swallow a prerelease.
fn range(g: &mut Generator) -> String {
    let is_swallowed = |text: &str| {
        let sets =
            Range::parse_with(text, LOOSE).map_or(Vec::new(), |range| range.comparator_sets());
        sets.len() > 1 && sets.iter().any(Vec::is_empty)
    };
    std::iter::repeat_with(|| g.range_text()).find(|text| !is_swallowed(text)).unwrap()
}

fn arguments(g: &mut Generator) -> Vec<String> {
    g.sloppy = g.one_in(4);
    let increments = g.one_in(3);
    let mut groups: Vec<Vec<String>> = Vec::new();
    for _ in 0..if increments && !g.one_in(8) { 1 } else { g.rng.u8(1..12) } {
        groups.push(match g.rng.u8(..12) {
            0 => vec![g.pick(&["oops", "tool-1.2/3.4-rc", "-1.2", "tag=1.0.0", ""]).into()],
            1 => {
                let version = g.bare_version();
                option(g, &["-v", "--version"], &version)
            }
            _ => vec![g.version_text()],
        });
    }
    if increments {
        let level = g.pick(&LEVELS);
        let (name, base) =
            (g.pick(&["rc", "a", "a.b", "", "a/b"]), g.pick(&["0", "1", "false", "2", "no"]));
        groups.push(if g.one_in(8) {
            vec!["-i".into()]
        } else {
            option(g, &["-i", "--inc", "--increment"], level)
        });
        groups.extend(g.rng.bool().then(|| option(g, &["--preid"], name)));
        groups.extend(g.rng.bool().then(|| option(g, &["-n"], base)));
    }
    for _ in 0..if increments { g.one_in(10).into() } else { g.rng.u8(..3) } {
        let range = range(g);
        groups.push(option(g, &["-r", "--range"], &range));
    }
    for flags in [
        &["-l", "--loose"][..],
        &["-p", "--include-prerelease"],
        &["--rtl", "--ltr"],
        &["-rv", "-rev", "--rev", "--reverse"],
    ] {
        groups.extend(g.one_in(3).then(|| vec![g.pick(flags).into()]));
    }
    // npm coerces no number with a leading zero.
    groups.extend((!g.sloppy && g.one_in(4)).then(|| vec![g.pick(&["-c", "--coerce"]).into()]));
    g.rng.shuffle(&mut groups);
    groups.concat()
}

/// Returns whether `list` has a slip that npm passes over: an unknown value for `-n`, or a word after
/// `-i` that is no level, flag or version.
fn has_slip(list: &[String]) -> bool {
    let has = |flags: [&str; 2]| list.iter().any(|word| flags.contains(&word.as_str()));
    let options = Options::new().loose(has(["-l", "--loose"]));
    let is_version = |word: &str| {
        npm::valid(word, options).is_some()
            || (has(["-c", "--coerce"]) && Version::coerce(word).is_some())
    };
    let is_flag = |word: &str| word.starts_with('-') && word != "-1.2";
    let is_level = |word: &str| word != "huge" && LEVELS.contains(&word);
    list.iter().enumerate().any(|(at, word)| {
        match word.split_once('=').or_else(|| Some((word, list.get(at + 1)?))) {
            Some(("-n", base)) => !matches!(base, "0" | "1" | "false"),
            Some(("-i" | "--inc" | "--increment", next)) => {
                !is_level(next) && !is_flag(next) && !is_version(next)
            }
            _ => false,
        }
    })
}

#[test]
#[ignore = "needs Node.js and npm's semver"]
fn the_command_agrees_with_npms() {
    let mut g = Generator::new(9);
    let lists: Vec<Vec<String>> = (0..10_000).map(|_| arguments(&mut g)).collect();
    let answers =
        oracle::ask("command.js", &lists.iter().map(|list| json!(list)).collect::<Vec<Value>>());
    let mut successes = 0;
    for (list, npm) in lists.iter().zip(answers) {
        // For a failed increment npm prints `null`, or a version over the limit.
        let has_failed =
            npm["stdout"].as_str().unwrap().lines().any(|line| Version::parse(line).is_err());
        let want =
            if has_failed || has_slip(list) { json!({ "status": 1, "stdout": "" }) } else { npm };
        let output = Command::new(env!("CARGO_BIN_EXE_semver")).args(list).output().unwrap();
        let ours = json!({ "status": output.status.code(), "stdout": String::from_utf8(output.stdout).unwrap() });
        assert_eq!(ours, want, "{list:?}");
        successes += usize::from(output.status.success());
    }
    let slips = lists.iter().filter(|list| has_slip(list)).count();
    println!("{} argument lists, {successes} successful and {slips} with a slip", lists.len());
    assert!(successes > lists.len() / 2 && slips > 0);
}
