//! Parsing the distinct ranges, shape by shape.

use std::hint::black_box;

use static_semver::{Options, Range, Version};

use crate::Outcome;
use crate::contestants::{Js, Nodejs, Ours, Ranges, Versions};
use crate::table::{header, row};
use crate::timing::{Pass, each_text};
use crate::workload::Workload;

const SHAPES: [&str; 5] = [
    "`^1.2.3`, `~1.2.3` or `1.2.3`",
    "One prerelease",
    "Other single terms",
    "One set of several comparators",
    "With `\\|\\|`",
];

/// An index into `SHAPES`.
fn shape(range: &str) -> usize {
    let terms = range.split_whitespace().filter(|word| word.contains(char::is_alphanumeric));
    match Version::parse(range.trim_start_matches(['^', '~'])) {
        _ if range.contains("||") => 4,
        _ if terms.count() > 1 => 3,
        Ok(version) if !version.is_prerelease() => 0,
        Ok(_) if !range.starts_with(['^', '~']) => 1,
        _ => 2,
    }
}

/// The distinct ranges that every contestant takes.
pub fn accepted() -> std::io::Result<Vec<String>> {
    let mut ranges = Workload::load()?.ranges;
    ranges.retain(|text| {
        Ours::range(text).is_ok() && Js::range(text).is_ok() && Nodejs::range(text).is_ok()
    });
    Ok(ranges)
}

pub fn run() -> Outcome {
    let ranges = accepted()?;
    header(&[Ours::NAME, Js::NAME, Nodejs::NAME]);
    for (index, name) in SHAPES.iter().enumerate() {
        let texts: Vec<String> =
            ranges.iter().filter(|text| shape(text) == index).cloned().collect();
        let passes = [parse::<Ours>(&texts), parse::<Js>(&texts), parse::<Nodejs>(&texts)];
        row(&format!("{name} ({})", texts.len()), texts.len(), passes.map(Some));
    }
    let options = Options::new().include_prerelease(true);
    let ours = each_text(ranges.iter(), |text| _ = black_box(&Range::parse_with(text, options)));
    row(
        &format!("All, and ours with `include_prerelease` ({})", ranges.len()),
        ranges.len(),
        [ours, parse::<Js>(&ranges), parse::<Nodejs>(&ranges)].map(Some),
    );
    Ok(())
}

fn parse<C: Ranges>(texts: &[String]) -> Pass<'_> {
    each_text(texts.iter(), |text| _ = black_box(&C::range(text)))
}
