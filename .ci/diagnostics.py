"""Checks that rust-analyzer itself reports nothing in right calls of the macros, and one error for each mistake.

`.ci/editor` runs it from the root of the checkout. As in `ui-tests/`, a line that must have an error ends in
`//~` and a part of the message.
"""
import sys

import analyzer

HINT = 4

# Its one mistake shows that rust-analyzer has expanded the macro, and has looked for the kind of error that a
# wrong expansion gives.
RIGHT = """
use static_semver::{Range, Version, by_version, range, version};

const HOST: Version = version!(include_str!("version.txt"));
const HOSTS: Range = range!(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/hosts.txt")));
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
        CANCUN => Version::MISTAKE, //~ no such associated item
        SHANGHAI => 1,
        _ => 0,
    })
}

fn main() {}
"""

MISTAKES = """
use static_semver::{Range, Version, assert_satisfies, assert_subset, by_version, range, version};

const HOST: Version = version!("1.4.0");
const SHORT: Version = version!("1.2"); //~ expected three numbers
const COMMA: Range = range!(">=1.2, <2"); //~ the comma is Cargo's syntax
const HOSTS: Range = range!(include_str!("hosts.txt")); //~ concat!(env!("CARGO_MANIFEST_DIR"), "/src/hosts.txt")

const _: () = assert_satisfies!(HOST, range!("^1 | ^2")); //~ expected `||`
const _: () = assert_satisfies!(HOST, "^1"); //~ expected a constant `Range`
const _: () = assert_subset!(COMMA, range!("^1 ^2")); //~ these can never match
const _: () = assert_subset!(COMMA); //~ expected two constants

pub fn in_a_function(host: &Version) -> u8 {
    let _ = version!("1.02.3").major(); //~ without a leading zero
    let _ = range!("^1", loose).matches(host); //~ unknown option `loose`
    assert_satisfies!("1.4.0", COMMA); //~ expected a constant `Version`
    assert_subset!("^1", COMMA); //~ expected a constant `Range`
    by_version!(match host {}); //~ `*` is missing
    let hidden: u8 = by_version!(match host { "^1" => 1, "~1.2" => 2, _ => 0 }); //~ never reached
    let gap: u8 = by_version!(match host { "<1" => 0, ">=2" => 2 }); //~ do not cover every version
    hidden + gap + by_version!(match host {
        "^1," => 1, //~ invalid range
        "^2 ^3" => 2, //~ these can never match
        #[cfg(all())]
        env!("NO_SUCH_VARIABLE") => 3, //~ cannot read `NO_SUCH_VARIABLE`
        _ => 0,
    })
}

fn main() {}
"""


def has_marked_errors(server: analyzer.Server, source: str) -> bool:
    lines = source.split("\n")
    # A hint is no error: one greys out each arm under a false `#[cfg]`.
    items = [it for it in server.ask_about(source, "textDocument/diagnostic") if it["severity"] != HINT]
    found = sorted((item["range"]["start"]["line"], item["message"]) for item in items)
    marks = [(number, line.split("//~ ")[1]) for number, line in enumerate(lines) if "//~ " in line]
    if len(found) == len(marks) and all(a[0] == b[0] and b[1] in a[1] for a, b in zip(found, marks)):
        print(f"rust-analyzer reports only the marked errors ({len(marks)})")
        return True
    print(f"expected the {len(marks)} marked errors, and found these {len(found)}:")
    for number, message in found:
        print(f"{lines[number].strip()}\n    {message}")
    return False


def main() -> int:
    with analyzer.started() as server:
        return not all([has_marked_errors(server, source) for source in [RIGHT, MISTAKES]])


if __name__ == "__main__":
    sys.exit(main())
