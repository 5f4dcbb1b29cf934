//! Timing that is fair to all the contestants.

use std::hint::black_box;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

/// One pass over a workload, which reports how long the part that counts took.
pub type Pass<'a> = Box<dyn FnMut() -> Duration + 'a>;

pub fn time<T>(work: impl FnOnce() -> T) -> Duration {
    let (mut work, mut result) = (Some(work), None);
    measured(&mut || result = work.take().map(|work| black_box(work())))
}

/// A function of its own, so that callgrind can count in it alone.
#[inline(never)]
fn measured(work: &mut dyn FnMut()) -> Duration {
    let start = Instant::now();
    black_box(work)();
    start.elapsed()
}

/// Panics if the command fails, since its time would then mean nothing.
pub fn time_command(command: &mut Command) -> Duration {
    time(|| match command.stdout(Stdio::null()).status() {
        Ok(status) if status.success() => {}
        outcome => panic!("{command:?}: {outcome:?}"),
    })
}

/// The median seconds of each pass. They take turns, so that a slow moment hits all of them.
pub fn race(rounds: usize, passes: &mut [Pass<'_>]) -> Vec<f64> {
    let mut samples = vec![Vec::new(); passes.len()];
    for _ in 0..rounds {
        for (pass, samples) in passes.iter_mut().zip(&mut samples) {
            samples.push(pass());
        }
    }
    samples
        .iter_mut()
        .map(|samples| samples.select_nth_unstable(rounds / 2).1.as_secs_f64())
        .collect()
}

/// The texts lie side by side, as in a file, so that the time is not that of cache misses.
pub fn each_text<'a>(
    texts: impl Iterator<Item = &'a String>,
    parse: impl Fn(&str) + 'a,
) -> Pass<'a> {
    let file: &str = texts.flat_map(|text| [text, "\n"]).collect::<String>().leak();
    let lines: Vec<&str> = file.split_terminator('\n').collect();
    Box::new(move || time(|| lines.iter().for_each(|line| parse(black_box(line)))))
}
