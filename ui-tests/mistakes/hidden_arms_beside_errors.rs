//! A mistake that is an error gets no warning about a hidden arm as well.

use static_semver::{Range, Version, by_version, range};

const ONE: Range = range!("^1");
const TEXT: &str = "^1";
const BROKEN: Range = range!("^1 | ^2"); //~ expected `||`

pub fn mistakes(v: &Version) {
    by_version!(match v { ONE => 0, "^1" => 1, "~1.1" => 2, _ => 3 }); //~ this arm is never reached
    by_version!(match v { ONE => 0, _ => 1, ONE => 2 }); //~ this arm is never reached
    by_version!(match v { ONE => 0, ONE => 1, "^2," => 2, _ => 3 }); //~ invalid range
    by_version!(match v { ONE => 0, ONE => 1 _ => 3 }); //~ expected `,`
    by_version!(match v { ONE => 0, TEXT => 1, _ => 2 }); //~ expected `&Range`
    by_version!(match v { ONE => 0, UNKNOWN => 1, _ => 2 }); //~ cannot find value
    by_version!(match v { BROKEN => 0, ONE => 1, _ => 2 });
}

fn main() {}
