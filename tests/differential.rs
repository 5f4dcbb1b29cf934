//! Every function beside npm's own, on seeded cases.

use serde_json::{Value, json};
use static_semver::{Range, npm};
use test_support::generate::{Generator, LEVELS};
use test_support::{cases, oracle, shared};

/// Each function with the kinds of its arguments: see `argument`.
const FUNCTIONS: &str = "valid:v parse:v clean:v major:v minor:v patch:v prerelease:v coerce:t \
    coerce:t coerceBuild:t truncate:vl diff:vv inc:vlib inc:vlib inc:vlib gt:vv gte:vv lt:vv lte:vv \
    eq:vv neq:vv cmp:vov compare:vv rcompare:vv compareBuild:vv compareLoose:vv sort:L rsort:L \
    comparator:c comparatorTest:cv comparatorsIntersect:cc";
const RANGE_FUNCTIONS: &str = "validRange:r validRange:r toComparators:r satisfies:vr satisfies:vr \
    maxSatisfying:Lr minSatisfying:Lr minVersion:r gtr:vr ltr:vr outside:vrd intersects:rr subset:rr \
    simplifyRange:Sr";

fn argument(g: &mut Generator, kind: char) -> Value {
    match kind {
        'v' if g.one_in(10) => {
            let text = g.version_text();
            json!(g.mutate(&text))
        }
        'v' => json!(g.version_text()),
        'r' => json!(g.range_text()),
        'L' => json!(g.several(6, Generator::version_text)),
        'S' => {
            g.sloppy = false;
            json!(g.several(8, Generator::bare_version))
        }
        'c' => json!(format!("{}{}", g.pick(&["", "=", "<", "<= ", ">", ">=v"]), g.bare_version())),
        't' => {
            let text = g.several(3, Generator::version_text).join(g.pick(&[
                " ",
                ".",
                "/",
                "-",
                "12345678901234567",
            ]));
            json!(g.mutate(&text))
        }
        'l' => json!(g.pick(&LEVELS)),
        'i' if g.rng.bool() => json!(g.identifiers()),
        'i' => g.pick(&[json!(null), json!(null), json!(""), json!("a/b"), json!("a.")]),
        'b' => g.pick(&[json!(null), json!("0"), json!("1"), json!(false)]),
        'o' => json!(g.pick(&["", "=", "==", "!=", "===", "!==", "<", "<=", ">", ">=", "=>"])),
        'd' => json!(g.pick(&["<", ">", "<", ">", "="])),
        _ => unreachable!(),
    }
}

fn case(g: &mut Generator, functions: &str) -> Value {
    let (op, kinds) = g.pick(&functions.split(' ').collect::<Vec<_>>()).split_once(':').unwrap();
    let loose = g.one_in(3);
    g.sloppy = g.one_in(if loose { 2 } else { 20 });
    let args: Vec<Value> = kinds.chars().map(|kind| argument(g, kind)).collect();
    json!({ "op": op, "args": args, "loose": loose, "includePrerelease": g.one_in(3), "rtl": g.rng.bool() })
}

/// A case whose last range is `mutant`.
fn mutant_case(g: &mut Generator, original: &str) -> Value {
    let mut case =
        case(g, "validRange:r validRange:r validRange:r satisfies:vr minVersion:r subset:rr");
    case["mutant"] = json!(g.mutate(original));
    *case["args"].as_array_mut().unwrap().last_mut().unwrap() = case["mutant"].clone();
    case
}

/// Whether `ours` is a range that matches just the `matching` versions of the case's list.
fn mends_simplify(case: &Value, ours: &Value, matching: &Value) -> bool {
    let (Some(range), Some(matching)) = (ours.as_str(), matching.as_array()) else { return false };
    case["args"][0].as_array().unwrap().iter().all(|version| {
        npm::satisfies(version.as_str().unwrap(), range, cases::options(case))
            == matching.contains(version)
    })
}

fn compare(cases: &[Value]) {
    let (mut differences, mut refused, mut answered) = (Vec::new(), 0, 0);
    for (case, npm) in cases.iter().zip(oracle::ask("functions.js", cases)) {
        let ours = cases::answer(case);
        answered += usize::from(!ours.is_null());
        if ours == npm["want"] || mends_simplify(case, &ours, &npm["want"]["matching"]) {
            continue;
        }
        let is_refused = |text| Range::parse_with(text, cases::options(case)).is_err();
        if npm["outsideGrammar"] == true && case["mutant"].as_str().is_some_and(is_refused) {
            refused += 1;
        } else {
            differences.push(format!("{case}\n   ours {ours}, npm {}", npm["want"]));
        }
    }
    println!("{} cases, {answered} with an answer, {refused} accidents refused", cases.len());
    differences.sort_by_key(String::len);
    assert!(
        differences.is_empty(),
        "{} differ:\n{}",
        differences.len(),
        differences[..differences.len().min(30)].join("\n")
    );
    assert!(answered > cases.len() / 4 && refused < cases.len() / 50);
}

#[test]
#[ignore = "needs Node.js and npm's semver"]
fn version_functions_agree_with_npm() {
    let mut g = Generator::new(1);
    compare(&(0..100_000).map(|_| case(&mut g, FUNCTIONS)).collect::<Vec<_>>());
}

#[test]
#[ignore = "needs Node.js and npm's semver"]
fn only_a_count_without_a_dot_is_incremented_otherwise_than_by_npm() {
    let mut g = Generator::new(5);
    let names = ["rc", "rc", "rc", "r", "rc1", "rc-", "a.rc", ""];
    let mut case = || {
        let joint = g.pick(&["", "", "-", "--", "."]);
        let count = g.pick(&["", "0", "1", "9", "09", "12", "199", "99", "2.1", "2a"]);
        let version = format!("1.2.0-{}{joint}{count}", g.pick(&names));
        let level = if g.rng.bool() { "prerelease" } else { g.pick(&LEVELS) };
        json!({ "op": "inc", "args": [version, level, g.pick(&names), argument(&mut g, 'b')] })
    };
    compare(&(0..10_000).map(|_| case()).collect::<Vec<_>>());
}

#[test]
#[ignore = "needs Node.js and npm's semver"]
fn range_functions_agree_with_npm() {
    let mut g = Generator::new(2);
    compare(&(0..120_000).map(|_| case(&mut g, RANGE_FUNCTIONS)).collect::<Vec<_>>());
}

#[test]
#[ignore = "needs Node.js and npm's semver"]
fn mutated_ranges_mean_what_they_do_to_npm() {
    let mut g = Generator::new(3);
    let originals: Vec<String> = (0..80_000).map(|_| g.range_text()).collect();
    compare(&originals.iter().map(|range| mutant_case(&mut g, range)).collect::<Vec<_>>());
}

#[test]
#[ignore = "needs Node.js, npm's semver and ../shared"]
fn shared_ranges_when_mutated_mean_what_they_do_to_npm() {
    let mut g = Generator::new(4);
    let rows = shared::rows::<5>("ranges.tsv");
    let originals = rows.iter().cycle().take(60_000);
    compare(&originals.map(|[range, ..]| mutant_case(&mut g, range)).collect::<Vec<_>>());
}
