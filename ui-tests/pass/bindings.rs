#![deny(warnings)]

use static_semver::{Range, Version, by_version, range, version};

const ALL: [Range; 2] = [range!("^1"), range!("~1.4")];

const fn name(host: &Version) -> u64 {
    by_version!(match host {
        concat!("=", env!("CARGO_PKG_VERSION")) => 0,
        one @ "^1" if one.minor() > 4 => one.minor(),
        v @ ("^1" | ::core::concat!("^", 2)) => v.patch(),
        v @ "^3" | v @ "^4" => { 100 * v.major() }
        ref borrowed @ "^5" => (**borrowed).minor(),
        early if early.is_prerelease() => 1000,
        other => other.major(),
    })
}

fn is_known<const N: usize>(host: &Version) -> bool {
    by_version!(match host { "^1" => true, _rest => false }, covers = ALL[N])
}

macro_rules! named {
    ($host:expr, $name:ident @ $text:expr => $body:expr) => {
        by_version!(match $host { $name @ $text => $body, _ => 0 })
    };
}

fn main() {
    let hosts = ["0.0.0", "1.7.2", "1.2.3", "2.0.4", "4.0.0", "5.6.0", "9.0.0-rc", "9.0.0"];
    assert_eq!(hosts.map(|text| name(&text.parse().unwrap())), [0, 7, 3, 4, 400, 6, 1000, 9]);
    assert!(is_known::<0>(&version!("1.0.0")) && !is_known::<1>(&version!("2.0.0")));
    assert_eq!(named!(&version!("1.8.0"), v @ concat!("^", "1") => v.minor()), 8);

    // The version outlives the `match` as it would a plain one.
    let minor = by_version!(match &Version::new(1, 2, 3) { mut v @ "^1" => { v = v.max(v); v } v => v }).minor();
    assert_eq!(minor, 2);
}
