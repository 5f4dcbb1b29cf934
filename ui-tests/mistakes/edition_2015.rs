extern crate static_semver;

use static_semver::{assert_subset, by_version, range, version};

fn main() {
    let v = version!("1.2"); //~ expected three numbers
    let _ = range!("^1,"); //~ invalid range
    by_version!(match &v { "^1" => 1, "~1.2" => 2, _ => 3 }); //~ never reached
    assert_subset!(range!("^1")); //~ expected two constants
}
