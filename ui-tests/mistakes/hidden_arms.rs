use static_semver::{Range, Version, by_version, range};

const SHANGHAI: Range = range!(">=0.8.20");
const CANCUN: Range = range!(">=0.8.24");
const ONE: Range = range!("^1");
const ONE_AND_BETAS: Range = range!("^1", include_prerelease);
static TWO: Range = range!("^2");
const NONE: &Range = &range!("<0.0.0");

pub mod kit {
    pub const BOTH: static_semver::Range = static_semver::range!("1 - 2");
}

pub trait Plugin {
    const HOSTS: Range;
}

pub const fn in_a_const_fn(solc: &Version) -> &'static str {
    by_version!(match solc {
        SHANGHAI => "shanghai",
        CANCUN => "cancun", //~ this arm is never reached, because earlier arms take all of its versions
        _ => "paris",
    })
}

pub fn hidden(v: &Version, on: bool) {
    by_version!(match v {
        ONE => 0,
        "~1.2" => 1, //~ earlier arms take all
        "^2" => 2,
        TWO => 3, //~ earlier arms take all
        kit::BOTH => 4, //~ earlier arms take all
        "1.5 - 2.5" => 5, //~ earlier arms take all
        ONE | NONE | "~1.1" => 6, //~ earlier arms take all
        range!("~2.2") => 7, //~ earlier arms take all
        ONE if on => 8, //~ earlier arms take all
        bound @ (ONE | TWO) => bound.major(), //~ earlier arms take all
        _ => 9,
    });
    by_version!(match v { ONE_AND_BETAS => 0, ONE => 1, _ => 2 }); //~ earlier arms take all
    by_version!(match v { "^1" => 0, ONE_AND_BETAS => 1, _ => 2 }, include_prerelease); //~ earlier arms take all
}

pub fn generic<P: Plugin>(v: &Version) {
    by_version!(match v {
        P::HOSTS | ONE => 0,
        P::HOSTS => 1,
        TWO => 2,
        "~1.1" => 3, //~ earlier arms take all
        TWO | P::HOSTS => 4,
        _ => 5,
    });
}

pub struct Fork;

impl Fork {
    const CANCUN: Range = CANCUN;
}

pub fn an_associated_constant_with_a_name_of_its_own(v: &Version) {
    const NAMED: Range = Fork::CANCUN;
    by_version!(match v { SHANGHAI => 0, NAMED => 1, _ => 2 }); //~ earlier arms take all
    by_version!(match v { NAMED => 0, "^1" => 1, _ => 2 }); //~ earlier arms take all
}

macro_rules! pick {
    ($v:expr, $($range:pat => $value:expr),*) => {
        by_version!(match $v { $($range => $value,)* _ => 0 })
    };
}

pub fn through_a_macro(v: &Version) -> u8 {
    pick!(v,
        SHANGHAI => 1,
        CANCUN => 2 //~ earlier arms take all
    )
}

#[allow(deprecated)]
pub fn lint_levels(v: &Version) {
    by_version!(match v {
        SHANGHAI => 0,
        CANCUN => 1,
        #[deny(deprecated)]
        ONE => 2, //~ earlier arms take all
        _ => 3,
    });
}

fn main() {}
