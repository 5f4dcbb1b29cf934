//! Release 14cb4f7: the program's own traits, on our types and on every type.

use static_semver::{assert_satisfies, assert_subset, by_version, range, version, Range, Version};

trait Swap: Sized {
    fn swap<T>(self, other: T) -> (T, Self) {
        println!("swapped");
        (other, self)
    }
}

impl<T> Swap for T {}

trait Label {
    fn label(&self) -> String;
}

impl Label for Version {
    fn label(&self) -> String {
        format!("v{}.{}", self.major(), self.minor())
    }
}

impl Label for Range {
    fn label(&self) -> String {
        format!("hosts {self}")
    }
}

const HOST: Version = version!("1.4.0");
const SUPPORTED: Range = range!("^1.2");
const _: () = assert_satisfies!(HOST, SUPPORTED);

fn main() {
    assert_subset!(SUPPORTED, range!("^1"));
    let (range, host) = HOST.swap(SUPPORTED);
    let label = by_version!(match &host {
        "^1" => host.label(),
        _ => range.label(),
    });
    println!("{label}");
}
