"""Checks that rust-analyzer itself reports nothing in a right `by_version!` with named ranges.

`.ci/editor` runs it from the root of the checkout. The file has one real mistake, which shows that
rust-analyzer has expanded the macro and has looked for the kind of error that a wrong expansion gives.
"""
import sys

import analyzer

SOURCE = """
use static_semver::{Range, Version, by_version, range};

const SHANGHAI: Range = range!(">=0.8.20");
const CANCUN: Range = range!(">=0.8.24");

pub fn right(solc: &Version, on: bool) -> u64 {
    by_version!(match solc {
        "^1" => 4,
        CANCUN if on => 3,
        v @ CANCUN => v.minor(),
        SHANGHAI | "0.7" => 1,
        _ => 0,
    })
}

pub struct Fork;

impl Fork {
    const PRAGUE: Range = range!(">=0.8.30", include_prerelease);
}

pub fn right_with_the_option(solc: &Version, on: bool) -> u64 {
    const NIGHTLY: Range = range!(">=0.8.24", include_prerelease);
    by_version!(match solc {
        Fork::PRAGUE if on => 3,
        v @ NIGHTLY => v.minor(),
        range!("0.7", include_prerelease) | "0.6" => 1,
        #[cfg(any())]
        SHANGHAI => 2,
        _ => 0,
    }, include_prerelease, covers = CANCUN)
}

pub fn wrong(solc: &Version) -> u64 {
    by_version!(match solc {
        CANCUN => Version::MISTAKE,
        SHANGHAI => 1,
        _ => 0,
    })
}

fn main() {}
"""


def main() -> int:
    with analyzer.started() as server:
        items = server.ask_about(SOURCE, "textDocument/diagnostic")
    found = [(SOURCE.split("\n")[item["range"]["start"]["line"]].strip(), item["code"]) for item in items]
    print(f"rust-analyzer reports {found}")
    return found != [("CANCUN => Version::MISTAKE,", "E0599")]


if __name__ == "__main__":
    sys.exit(main())
