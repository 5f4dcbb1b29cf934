//! How time and memory grow when the input grows tenfold.

use std::fmt::Write;

use static_semver::{Options, Range};

use crate::Outcome;
use crate::memory::peak;
use crate::timing::{Pass, race, time};

struct Input {
    text: String,
    sloppy: String,
    /// One set of five times as many comparators as `text` has alternatives.
    comparators: String,
    set: Range,
    /// Each alternative of `a` overlaps one of `b`, and none of `apart`.
    a: Range,
    b: Range,
    apart: Range,
    relaxed: Range,
}

impl Input {
    fn new(alternatives: usize) -> Result<Self, static_semver::Error> {
        let text = |alternative: fn(usize) -> String| {
            let mut each: Vec<String> = (0..alternatives).map(alternative).collect();
            fastrand::Rng::with_seed(1).shuffle(&mut each);
            each.join(" || ")
        };
        let comparators =
            (0..5 * alternatives).map(|major| format!(">{major} ")).collect::<String>();
        let written = text(|major| format!("~{major}.1.0-rc"));
        Ok(Self {
            sloppy: text(|major| format!("node ~0{major}.1.0rc")),
            set: comparators.parse()?,
            a: written.parse()?,
            b: text(|major| format!("^{major}.1.5")).parse()?,
            apart: text(|major| format!("~{major}.3")).parse()?,
            relaxed: Range::parse_with(
                &text(|major| format!("{major}.5.0-a")),
                Options::new().include_prerelease(true),
            )?,
            text: written,
            comparators,
        })
    }
}

type Work = fn(&Input) -> bool;

/// Each operation returns whether its result was the expected one.
const WORK: [(&str, Work); 12] = [
    ("Parse", |input| Range::parse(&input.text).is_ok()),
    ("Parse loosely", |input| Range::parse_with(&input.sloppy, Options::new().loose(true)).is_ok()),
    ("Print", |input| write!(String::new(), "{}", input.a).is_ok()),
    ("Print desugared", |input| !input.a.desugared().to_string().is_empty()),
    ("`intersects`", |input| !input.a.intersects(&input.apart)),
    ("`is_subset`", |input| input.a.is_subset(&input.a)),
    ("`intersection`", |input| !input.a.intersection(&input.b).is_empty()),
    ("`union`", |input| input.a.union(&input.apart).is_ok()),
    ("`difference`", |input| input.a.difference(&input.b).is_ok()),
    ("`union` across policies", |input| input.a.union(&input.relaxed).is_ok()),
    ("Parse one set (10,000 and 100,000 comparators)", |input| {
        Range::parse(&input.comparators).is_ok()
    }),
    ("Print that set desugared", |input| !input.set.desugared().to_string().is_empty()),
];

pub fn run() -> Outcome {
    let inputs = [Input::new(2_000)?, Input::new(20_000)?];
    println!("| Alternatives | 2,000, ms | 20,000, ms | Time | 20,000, peak KiB | Memory |");
    println!("|---|---|---|---|---|---|");
    for (label, work) in WORK {
        if !inputs.iter().all(work) {
            return Err(format!("{label} came out wrong").into());
        }
        let mut passes =
            inputs.each_ref().map(|input| -> Pass<'_> { Box::new(move || time(|| work(input))) });
        let seconds = race(21, &mut passes);
        let [small, large] = inputs.each_ref().map(|input| peak(|| work(input)));
        let growth =
            if small == 0 { "–".into() } else { format!("{:.1}×", large as f64 / small as f64) };
        println!(
            "| {label} | {:.3} | {:.3} | {:.1}× | {} | {growth} |",
            seconds[0] * 1e3,
            seconds[1] * 1e3,
            seconds[1] / seconds[0],
            large / 1024,
        );
    }

    let huge = "1 || ".repeat(20 << 20);
    let refuse = || Range::parse(&huge).is_err() && huge.parse::<static_semver::Version>().is_err();
    println!(
        "\n100 MiB is refused as a range and as a version: {}, in {:?} and {} bytes",
        refuse(),
        time(refuse),
        peak(refuse)
    );
    Ok(())
}
