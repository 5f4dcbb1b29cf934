//! The bytes that the versions and the distinct ranges take.

use crate::contestants::{Cargo, Js, Nodejs, Ours, Ranges, Versions};
use crate::memory::held;
use crate::workload::Workload;
use crate::{Outcome, shapes};

pub fn run() -> Outcome {
    let (versions, ranges) = (Workload::load()?.packages.concat(), shapes::accepted()?);
    println!(
        "| Bytes each, inline + heap | {} | {} | {} | {} |",
        Ours::NAME,
        Js::NAME,
        Nodejs::NAME,
        Cargo::NAME
    );
    println!("|---|---|---|---|---|");
    println!(
        "| Version | {} | {} | {} | {} |",
        mean(&versions, Ours::version),
        mean(&versions, Js::version),
        mean(&versions, Nodejs::version),
        mean(&versions, Cargo::version),
    );
    println!(
        "| Range | {} | {} | {} | – |",
        mean(&ranges, Ours::range),
        mean(&ranges, Js::range),
        mean(&ranges, Nodejs::range),
    );
    Ok(())
}

fn mean<T, E>(texts: &[String], parse: fn(&str) -> Result<T, E>) -> String {
    let heap: isize = texts.iter().map(|text| held(|| parse(text).ok())).sum();
    format!("{} + {:.1}", size_of::<T>(), heap as f64 / texts.len() as f64)
}
