//! Named ranges that are right beside the option `include_prerelease`.

#![deny(warnings)]

use static_semver::{Range, Version, by_version, range, version};

const NEW: Range = range!(">=1.97.0", include_prerelease);
const STABLE: Range = range!("^1");
#[deprecated]
const OLD: Range = range!("<1", include_prerelease);

trait Plugin {
    const HOSTS: Range = NEW;
}

impl Plugin for () {}

macro_rules! is_in {
    ($v:expr, $range:pat) => {
        by_version!(match $v { $range => 1, _ => 0 }, include_prerelease)
    };
}

const fn quiet<P: Plugin>(v: &Version) -> [u8; 10] {
    [
        by_version!(match v { NEW => 1, _ => 0 }, include_prerelease),
        by_version!(match v { range!("^1", include_prerelease) => 1, _ => 0 }, include_prerelease),
        by_version!(match v { P::HOSTS if v.major() == 1 => 1, _ => 0 }, include_prerelease),
        is_in!(v, NEW | P::HOSTS),
        by_version!(match v { #[allow(deprecated)] OLD => 0, _ => 1 }, include_prerelease),
        by_version!(match v { #[expect(deprecated)] OLD | P::HOSTS => 1, _ => 0 }, include_prerelease),
        // An arm that is compiled out is not checked, and neither is the range of `covers`.
        by_version!(match v { #[cfg(any())] STABLE | Missing::RANGE => 0, _ => 1 }, include_prerelease),
        by_version!(match v { #[cfg_attr(all(), cfg(any()))] STABLE => 0, _ => 1 }, include_prerelease),
        by_version!(match v { "^1" => 1, _ => 0 }, include_prerelease, covers = STABLE),
        // Without the option, a `match` may mix the two policies.
        by_version!(match v { STABLE => 0, range!("^1", include_prerelease) => 1, _ => 0 }),
    ]
}

fn main() {
    assert_eq!(quiet::<()>(&version!("1.99.0-nightly")), [1; 10]);
}
