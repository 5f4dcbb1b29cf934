//! Release 4ca6042: attributes for other tools on the arms of named ranges.

use static_semver::{by_version, range, version, Range};

const LEGACY: Range = range!("^1");
const CURRENT: Range = range!("^2");

fn main() {
    for host in [version!("1.4.0"), version!("2.0.0"), version!("3.0.0")] {
        let name = by_version!(
            match &host {
                #[cfg_attr(all(), rustfmt::skip, allow(unused))]
                LEGACY => "legacy",
                #[rustfmt::skip]
            #[allow(unused)]
            CURRENT => "current",
                _ => "unknown",
            },
            covers = range!("1 - 2")
        );
        println!("{host}: {name}");
    }
}
