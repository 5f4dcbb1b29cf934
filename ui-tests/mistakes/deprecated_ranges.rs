#![deny(deprecated)]

use static_semver::{Range, Version, by_version, range, version};

#[deprecated]
const LEGACY: Range = range!("<2", include_prerelease);
const CURRENT: Range = range!(">=2", include_prerelease);

macro_rules! with {
    (#[$attribute:meta] $v:expr) => {
        by_version!(match $v { #[$attribute] LEGACY => 1, CURRENT => 2 }, covers = range!("1 - 3"))
    };
}

fn arms(v: &Version) -> u8 {
    with!(#[allow(deprecated)] v)
        + with!(#[expect(deprecated)] v)
        + with!(#[cfg_attr(all(), expect(deprecated, reason = "old hosts"))] v)
        + with!(#[cfg_attr(all(), rustfmt::skip, allow(deprecated))] v)
        + with!(#[cfg_attr(not(any()), cfg_attr(all(), expect(deprecated), rustfmt::skip,), rustfmt::skip)] v)
        + by_version!(match v {
            #[cfg_attr(all(), rustfmt::skip, allow(unused), allow(deprecated))]
            LEGACY => 1,
            // Neither of these has a lint level, though each has the name of one.
            #[cfg_attr(all(), rustfmt::skip::macros(warn))]
            #[rustfmt::skip::macros(expect)]
            CURRENT => 2,
        })
        + by_version!(match v {
            #[allow(deprecated)]
            #[expect(unused_variables)]
            unused @ LEGACY => 1,
            CURRENT => 2,
        }, covers = range!("1 - 3"))
}

#[warn(deprecated)]
fn main() {
    by_version!(match &version!("1.0.0") {
        LEGACY => arms(&version!("1.0.0")), //~ use of deprecated constant `LEGACY`
        _ => 0,
    });
}
