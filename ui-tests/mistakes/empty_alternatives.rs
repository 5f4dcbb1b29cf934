use static_semver::{Range, Version, assert_satisfies, by_version, range, version};

const _: () = assert_satisfies!(version!("9.0.0"), range!("^1.2 ||")); //~ matches every release; remove the `||`, or write `*`

// Cargo sets these variables, and leaves them empty for this package.
const WARNED: [Range; 6] = [
    range!("|| ^1"), //~ has an empty alternative
    range!("^1 || \u{A0} || ^2", include_prerelease), //~ has an empty alternative
    range!("||"), //~ has an empty alternative
    range!(concat!("^1 || ", env!("CARGO_PKG_VERSION_PRE"))), //~ has an empty alternative
    range!(env!("CARGO_PKG_VERSION_PRE")), //~ is empty, so it matches every release
    range!(concat!(" ", ::core::env!("CARGO_PKG_HOMEPAGE"), "\n")), //~ is empty
];
const QUIET: [Range; 5] = [
    range!(""),
    range!(" "),
    range!(concat!("", "")),
    range!("^1 || *"),
    range!(concat!("^1", env!("CARGO_PKG_VERSION_PRE"))),
];
#[allow(deprecated)]
const ALLOWED: Range = range!("^1 ||");

macro_rules! wrapped {
    ($text:expr) => {
        range!($text)
    };
}

fn arms(v: &Version, on: bool) -> u8 {
    by_version!(match v {
        "^1" if on => 0,
        "^2"
        | "^3 ||" if on => 1, //~ has an empty alternative
        env!("CARGO_PKG_VERSION_PRE") if on => 2, //~ is empty
        #[allow(deprecated)]
        "^4 ||" if on => 3,
        #[expect(deprecated)]
        "^5 ||" if on => 4,
        #[cfg(any())]
        "^6 ||" => 5,
        "" => 6,
        _ => 7,
    }, covers = range!("^1"))
}

fn main() {
    let _: &'static Range = &wrapped!("^1 ||"); //~ has an empty alternative
    let _ = (WARNED, QUIET, ALLOWED, arms(&version!("1.0.0"), true));
}
