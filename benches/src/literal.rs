//! The macros beside the same tests written by hand.

use std::hint::black_box;

use static_semver::{Version, by_version, range};

use crate::Outcome;
use crate::timing::{Pass, race, time};
use crate::workload::Workload;

pub fn run() -> Outcome {
    let parsed =
        Workload::load()?.packages.concat().into_iter().map(|text| text.parse::<Version>());
    let mut versions = parsed.collect::<Result<Vec<_>, _>>()?;
    // Use only releases, since the hand-written test of three integers cannot express a prerelease.
    versions.retain(|version| !version.is_prerelease());
    let triples: Vec<[u64; 3]> =
        versions.iter().map(|v| [v.major(), v.minor(), v.patch()]).collect();

    let literal = |version: &Version| range!("^1.2 || ~0.4").matches(version);
    let by_hand =
        |&[major, minor, _]: &[u64; 3]| (major == 1 && minor >= 2) || (major == 0 && minor == 4);
    if !versions.iter().map(literal).eq(triples.iter().map(by_hand)) {
        return Err("the two tests disagree".into());
    }

    let by_arms = |version: &Version| {
        by_version!(match version {
            "^2" => 2,
            "^1.2" | "~0.4" => 1,
            _ => 0,
        })
    };
    let by_calls = |version: &Version| match version {
        _ if range!("^2").matches(version) => 2,
        _ if range!("^1.2").matches(version) || range!("~0.4").matches(version) => 1,
        _ => 0,
    };

    println!("| ns a release | The macro | By hand | Ratio |\n|---|---|---|---|");
    for (label, mut passes) in [
        ("`range!`, counted in a loop", [count(&versions, literal), count(&triples, by_hand)]),
        ("`range!`, one at a time", [singly(&versions, literal), singly(&triples, by_hand)]),
        (
            "`by_version!` beside `matches`",
            [singly(&versions, by_arms), singly(&versions, by_calls)],
        ),
    ] {
        let nanos: Vec<f64> = race(1001, &mut passes)
            .iter()
            .map(|total| total * 1e9 / versions.len() as f64)
            .collect();
        println!(
            "| {label} | {:.2} | {:.2} | {:.2}× the time |",
            nanos[0],
            nanos[1],
            nanos[0] / nanos[1]
        );
    }
    Ok(())
}

fn count<'a, T>(items: &'a [T], test: impl Fn(&T) -> bool + 'a) -> Pass<'a> {
    Box::new(move || time(|| black_box(items).iter().filter(|item| test(item)).count()))
}

fn singly<'a, T, R>(items: &'a [T], test: impl Fn(&T) -> R + 'a) -> Pass<'a> {
    Box::new(move || time(|| items.iter().for_each(|item| _ = black_box(test(black_box(item))))))
}
