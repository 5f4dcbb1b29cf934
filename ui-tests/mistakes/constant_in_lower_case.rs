#![allow(non_upper_case_globals)]

use static_semver::{Version, by_version, version};

const _first: &Version = &version!("1.0.0");

fn main() {
    by_version!(match _first { "^2" => 0, _first => 1 }); //~ cannot shadow constants
}
