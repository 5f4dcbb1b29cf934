//! The functions over strings. `differential.rs` compares them with npm's own.

use serde_json::{Value, json};
use static_semver::{ErrorKind, Options, npm};
use test_support::cases::answer;

#[track_caller]
fn gives(op: &str, args: Value, want: Value) {
    assert_eq!(answer(&json!({ "op": op, "args": args })), want, "{op} {args}");
}

#[test]
fn versions() {
    gives("valid", json!(["v4.5.6-rc+b"]), json!("4.5.6-rc"));
    gives("valid", json!(["4.5"]), json!(null));
    gives("parse", json!(["v4.5.6+b"]), json!("4.5.6+b"));
    gives("clean", json!([" =v4.5.6 "]), json!("4.5.6"));
    gives("coerce", json!(["tool 4.5"]), json!("4.5.0"));
    gives("major", json!(["4.5.6"]), json!(4));
    gives("minor", json!(["4.5.6"]), json!(5));
    gives("patch", json!(["4.5.6"]), json!(6));
    gives("prerelease", json!(["4.5.6-rc.1"]), json!(["rc", "1"]));
    gives("prerelease", json!(["4.5.6"]), json!(null));
    gives("truncate", json!(["4.5.6", "minor"]), json!("4.5.0"));
    gives("truncate", json!(["4.5.6", "release"]), json!(null));
    gives("diff", json!(["4.5.6", "4.6.0"]), json!("minor"));
    gives("inc", json!(["4.5.6", "prepatch", "rc", "1"]), json!("4.5.7-rc.1"));
    gives("inc", json!(["4.5.6-rc2", "prerelease", "rc", null]), json!("4.5.6-rc3"));
    gives("inc", json!(["4.5.6-rc9", "prerelease", "rc", null]), json!(null));
    gives("inc", json!(["4.5.6", "prepatch", "01", null]), json!(null));
    let loose = json!({ "op": "inc", "args": ["4.5.6", "prepatch", "01", null], "loose": true });
    assert_eq!(answer(&loose), "4.5.7-1.0");
}

#[test]
fn comparisons() {
    for (op, symbol, want) in [
        ("lt", "<", [true, false, false]),
        ("lte", "<=", [true, true, false]),
        ("eq", "==", [false, true, false]),
        ("neq", "!=", [true, false, true]),
        ("gte", ">=", [false, true, true]),
        ("gt", ">", [false, false, true]),
    ] {
        for (version, want) in ["1.0.0", "v2.0.0", "3.0.0"].into_iter().zip(want) {
            gives(op, json!([version, "2.0.0"]), json!(want));
            gives("cmp", json!([version, symbol, "2.0.0"]), json!(want));
        }
    }
    gives("cmp", json!(["v2.0.0", "===", "2.0.0"]), json!(false));
    gives("cmp", json!(["v2.0.0", "!==", "2.0.0"]), json!(true));
    gives("compare", json!(["1.0.0", "2.0.0"]), json!(-1));
    gives("rcompare", json!(["1.0.0", "2.0.0"]), json!(1));
    gives("compareLoose", json!(["01.0.0", "1.0.0rc"]), json!(1));
    gives("compareBuild", json!(["1.0.0+a", "1.0.0+b"]), json!(-1));
    gives(
        "sort",
        json!([["2.0.0", "v1.0.0+b", "1.0.0+a"]]),
        json!(["1.0.0+a", "v1.0.0+b", "2.0.0"]),
    );
    gives(
        "rsort",
        json!([["1.0.0+a", "2.0.0", "1.0.0+b"]]),
        json!(["2.0.0", "1.0.0+b", "1.0.0+a"]),
    );
    let unknown = npm::cmp("1.0.0", "<>", "1.0.0", Options::new()).unwrap_err();
    assert_eq!(unknown.kind(), ErrorKind::UnknownOperator);
}

#[test]
fn ranges() {
    let list = json!(["1.5.0", "oops", "v1.9.0", "1.0.0", "2.0.0"]);
    gives("validRange", json!(["~1"]), json!(">=1.0.0 <2.0.0-0"));
    gives("toComparators", json!(["* || 1.0.0-a <2"]), json!([[""], ["1.0.0-a", "<2.0.0-0"]]));
    gives("satisfies", json!(["1.5.0", "^1"]), json!(true));
    gives("satisfies", json!(["1.5.0", "oops"]), json!(false));
    gives("maxSatisfying", json!([list, "^1"]), json!("v1.9.0"));
    gives("minSatisfying", json!([list, "^1"]), json!("1.0.0"));
    gives("minVersion", json!([">1"]), json!("2.0.0"));
    for (version, above) in [("2.0.0", true), ("0.1.0", false)] {
        gives("gtr", json!([version, "^1"]), json!(above));
        gives("ltr", json!([version, "^1"]), json!(!above));
    }
    gives("outside", json!(["2.0.0", "^1", "="]), json!(null));
    for (other, want) in [(">=1", true), ("^2", false)] {
        gives("intersects", json!(["^1", other]), json!(want));
        gives("subset", json!(["^1", other]), json!(want));
    }
    gives("simplifyRange", json!([["1.0.0", "2.0.0"], "1 || 2"]), json!("*"));
}
