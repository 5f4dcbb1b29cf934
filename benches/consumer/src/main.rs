//! Parses versions and ranges, as a small program does. The compiler inlines other
//! functions here than in the large benchmark program.
//!
//! The arguments are two files: one with a version on each line, and one with a range on each line.

use std::hint::black_box;
use std::{env, fs};

use static_semver::{Range, Version};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let files: Vec<String> =
        env::args().skip(1).map(fs::read_to_string).collect::<Result<_, _>>()?;
    let [versions, ranges] = &files[..] else { return Err("expected two files".into()) };
    let [versions, ranges] = [versions, ranges].map(|file| Vec::from_iter(file.lines()));

    row("Parse a version", versions.len(), &|| {
        versions.iter().for_each(|text| _ = black_box(&Version::parse(black_box(text))));
    });
    row("Parse a range", ranges.len(), &|| {
        ranges.iter().for_each(|text| _ = black_box(&Range::parse(black_box(text))));
    });
    Ok(())
}

fn row(label: &str, count: usize, work: &dyn Fn()) {
    measured(work);
    println!("counted\t{label}, in a plain program\t{count}");
}

/// A function of its own, so that callgrind can count in it alone.
#[inline(never)]
fn measured(work: &dyn Fn()) {
    black_box(work)();
    // Without this, the call would be a jump, and callgrind would not see this function end.
    black_box(());
}
