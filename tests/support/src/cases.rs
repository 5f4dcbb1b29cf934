//! Answers a question in the form of `../shared/cases`: a function of npm's and its arguments.

use std::cmp::Ordering;

use serde_json::{Value, json};
use static_semver::{Base, Comparator, Error, Options, Version, npm};

pub fn options(case: &Value) -> Options {
    Options::new()
        .loose(case["loose"] == true)
        .include_prerelease(case["includePrerelease"] == true)
        .right_to_left(case["rtl"] == true)
}

/// An error is `null`.
pub fn answer(case: &Value) -> Value {
    try_answer(case).unwrap_or(Value::Null)
}

fn try_answer(case: &Value) -> Result<Value, Error> {
    let args = &case["args"];
    let [a, b, c] = [0, 1, 2].map(|index| args[index].as_str().unwrap_or_default());
    let list = || args[0].as_array().unwrap().iter().map(|version| version.as_str().unwrap());
    let o = options(case);
    let order = |order: Ordering| json!(order as i8);
    let bare =
        |version: Option<Version>| json!(version.and_then(|v| npm::valid(&v.to_string(), o)));
    let comparator = |text| Comparator::parse_with(text, o);

    Ok(match case["op"].as_str().unwrap() {
        "valid" => json!(npm::valid(a, o)),
        "parse" => json!(npm::parse(a, o).map(|version| version.to_string())),
        "clean" => json!(npm::clean(a, o)),
        "coerce" => bare(npm::coerce(a, o)),
        "coerceBuild" => json!(npm::coerce(a, o).map(|version| version.build().to_owned())),
        "major" => json!(npm::major(a, o)?),
        "minor" => json!(npm::minor(a, o)?),
        "patch" => json!(npm::patch(a, o)?),
        "prerelease" => json!(npm::prerelease(a, o)),
        "truncate" => json!(npm::truncate(a, b, o)),
        "diff" => json!(npm::diff(a, b)?.map(|level| level.to_string())),
        "inc" => json!(npm::inc(a, b, o, args[2].as_str(), base(&args[3]))),
        "gt" => json!(npm::gt(a, b, o)?),
        "gte" => json!(npm::gte(a, b, o)?),
        "lt" => json!(npm::lt(a, b, o)?),
        "lte" => json!(npm::lte(a, b, o)?),
        "eq" => json!(npm::eq(a, b, o)?),
        "neq" => json!(npm::neq(a, b, o)?),
        "cmp" => json!(npm::cmp(a, b, c, o)?),
        "compare" => order(npm::compare(a, b, o)?),
        "rcompare" => order(npm::rcompare(a, b, o)?),
        "compareBuild" => order(npm::compare_build(a, b, o)?),
        "compareLoose" => order(npm::compare_loose(a, b)?),
        "sort" => json!(npm::sort(list(), o)?),
        "rsort" => json!(npm::rsort(list(), o)?),
        "validRange" => json!(npm::valid_range(a, o)),
        "toComparators" => json!(npm::to_comparators(a, o)?),
        "satisfies" => json!(npm::satisfies(a, b, o)),
        "maxSatisfying" => json!(npm::max_satisfying(list(), b, o)),
        "minSatisfying" => json!(npm::min_satisfying(list(), b, o)),
        "minVersion" => bare(npm::min_version(a, o)?),
        "gtr" => json!(npm::gtr(a, b, o)?),
        "ltr" => json!(npm::ltr(a, b, o)?),
        "outside" => json!(npm::outside(a, b, c, o)?),
        "intersects" => json!(npm::intersects(a, b, o)?),
        "subset" => json!(npm::subset(a, b, o)?),
        "simplifyRange" => json!(npm::simplify_range(list(), b, o)?),
        "comparator" => json!(comparator(a)?.to_string()),
        "comparatorTest" => json!(comparator(a)?.matches(&Version::parse_with(b, o)?)),
        "comparatorsIntersect" => json!(comparator(a)?.intersects(&comparator(b)?)),
        op => panic!("unknown op {op}"),
    })
}

fn base(base: &Value) -> Base {
    match base {
        Value::Bool(false) => Base::Omitted,
        _ if base == "1" || base == 1 => Base::One,
        _ => Base::Zero,
    }
}
