//! Release b03b47a: the macros under Clippy's pedantic lints.

#![deny(clippy::pedantic)]

use static_semver::{assert_satisfies, assert_subset, by_version, range, version, Range, Version};

const HOST: Version = version!("1.4.0");
const SUPPORTED: Range = range!("^1");

fn main() {
    let argument = std::env::args().nth(1);
    match &argument {
        Some(text) => println!("{text}"),
        None => assert_satisfies!(HOST, SUPPORTED),
    }
    match argument.as_deref() {
        Some("subset") => println!("subset"),
        _ => assert_subset!(SUPPORTED, range!("*")),
    }
    by_version!(match &HOST {
        "^2" => println!("two"),
        _ => assert_satisfies!(HOST, SUPPORTED),
    });

    #[allow(unreachable_patterns)]
    let name = by_version!(match &HOST {
        "^1" | "~1.4" => "one",
        "^1.2" | "^2" => "two",
        _ => "other",
    });
    println!("{name}");
}
