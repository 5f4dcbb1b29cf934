//! Release b03b47a: a `<` that compares, in the body of an arm and in `covers`.

use static_semver::{by_version, range, version, Range};

#[derive(PartialEq, PartialOrd)]
struct Point {
    x: u8,
}

const N: usize = 1;
const A: Range = range!("^1");
const B: Range = range!("^2");

fn main() {
    let p = Point { x: 2 };
    for host in [version!("0.1.0"), version!("1.5.0-rc"), version!("1.5.0"), version!("2.0.0")] {
        let is_less = by_version!(match &host {
            "^1" => Point { x: 1 } < p,
            v if v.major() > ::std::primitive::u64::MIN => true,
            _ => false,
        });
        let arm = by_version!(
            match &host {
                "^1" => 1,
                _ => 0,
            },
            include_prerelease,
            covers = if N < 2 { A } else { B }
        );
        println!("{is_less} {arm}");
    }
}
