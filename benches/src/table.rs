//! Markdown tables in which the first contestant is ours.

use crate::instructions;
use crate::timing::{Pass, race};

const ROUNDS: usize = 75;

pub fn header(names: &[&str]) {
    println!(
        "| ns each | {} | Ratio |\n|---|---|{}",
        names.join(" | "),
        "---|".repeat(names.len())
    );
}

/// Times passes over `count` items. A contestant that does not do the job has none.
pub fn row<const N: usize>(label: &str, count: usize, mut passes: [Option<Pass<'_>>; N]) {
    if count == 0 {
        return println!("| {label} | nothing to measure |");
    }
    if let (true, Some(Some(ours))) = (instructions::is_counting(), passes.first_mut()) {
        ours();
        return instructions::report(label, count);
    }
    // Each contestant runs twice in its turn. The first run only warms the caches.
    let mut warmed: Vec<Pass<'_>> = passes
        .iter_mut()
        .flatten()
        .map(|pass| -> Pass<'_> { Box::new(|| (pass(), pass()).1) })
        .collect();
    let seconds = race(ROUNDS, &mut warmed);
    drop(warmed);
    let mut nanos = seconds.iter().map(|total| format!("{:.1}", total * 1e9 / count as f64));
    let cells = passes.map(|pass| pass.and_then(|_| nanos.next()).unwrap_or("–".into()));
    let best_peer = seconds[1..].iter().copied().fold(f64::INFINITY, f64::min);
    println!("| {label} | {} | {:.2}× |", cells.join(" | "), best_peer / seconds[0]);
}
