//! In a `match` with `include_prerelease`, each named range must have that option too.

use static_semver::{Range, Version, by_version, range};

const NEW: Range = range!(">=1.97.0");
const BETAS: Range = range!("~1.96", include_prerelease);
static OLD: Range = range!("<1");
const ANY: &Range = &Range::any();

pub mod kit {
    pub const TWO: static_semver::Range = static_semver::range!("^2");
}

pub const fn in_a_const_fn(v: &Version) -> &'static str {
    by_version!(match v {
        NEW => "new", //~ the `match` has the option `include_prerelease`, but the named range `>=1.97.0` does not
        _ => "old",
    }, include_prerelease)
}

pub fn patterns(v: &Version, on: bool) -> u64 {
    by_version!(match v {
        NEW if on => 0, //~ help: add the option to the constant, as in `range!(">=1.97.0", include_prerelease)`
        bound @ OLD => bound.minor(), //~ remove the option from the `match`, and write `range!("^1", include_prerelease)` in the arms
        "~1.1"
        | BETAS
        | kit::TWO => 2, //~ the named range `^2` does not
        range!("^3") => 3, //~ the named range `^3` does not
        #[cfg(all())]
        range!("^4") => 4, //~ the named range `^4` does not
        #[allow(deprecated, warnings)]
        ANY => 5, //~ the named range `*` does not
        _ => 6,
    }, include_prerelease, covers = range!("~1.1"))
}

macro_rules! pick {
    ($v:expr, $($range:pat => $value:expr),*) => {
        by_version!(match $v { $($range => $value,)* _ => 0 }, include_prerelease)
    };
}

pub fn through_a_macro(v: &Version) -> u8 {
    pick!(v,
        BETAS => 1,
        NEW => 2 //~ the named range `>=1.97.0` does not
    )
}

pub trait Plugin {
    const HOSTS: Range;
}

pub fn beside_a_generic_range<P: Plugin>(v: &Version) -> u8 {
    by_version!(match v {
        P::HOSTS => 1,
        NEW => 2, //~ the named range `>=1.97.0` does not
        _ => 0,
    }, include_prerelease)
}

pub fn other_mistakes(v: &Version) {
    const TEXT: &str = "^1";
    const BROKEN: Range = range!("^1 | ^2"); //~ expected `||`
    by_version!(match v { TEXT => 1, _ => 0 }, include_prerelease); //~ expected `&Range`
    by_version!(match v { BROKEN => 1, _ => 0 }, include_prerelease);
}

fn main() {}
