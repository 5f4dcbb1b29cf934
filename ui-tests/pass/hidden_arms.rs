//! Arms that look hidden, and get no warning.

#![deny(warnings)]

use static_semver::{Range, Version, by_version, range, version};

const ONE: Range = range!("^1");
const ONE_AND_BETAS: Range = range!("^1", include_prerelease);
const TWO: Range = range!("^2");
const ALL: Range = range!("*", include_prerelease);
const NONE: Range = range!("<0.0.0");

trait Plugin {
    const HOSTS: Range = ONE;
}

impl Plugin for () {}

struct Fork;

impl Fork {
    const NEW: Range = ONE;

    #[forbid(deprecated, warnings)]
    fn quiet(v: &Version) -> [u64; 2] {
        [
            by_version!(match v { ALL => 1, Self::NEW => 0, Fork::NEW => 0, _ => 9 }),
            by_version!(match v { Fork::NEW => 1, ONE => 0, _ => 9 }),
        ]
    }
}

#[forbid(deprecated, warnings)]
fn quiet<P: Plugin>(v: &Version, on: bool) -> [u64; 13] {
    [
        by_version!(match v { TWO => 0, ONE => 1, _ => 9 }, covers = range!("1 - 2")),
        // Only a part of the arm is hidden.
        by_version!(match v { TWO => 0, TWO | ONE => 1, _ => 9 }),
        by_version!(match v { TWO => 0, "^2" | "^1" => 1, _ => 9 }),
        by_version!(match v { ONE => 1, ONE_AND_BETAS => 0, _ => 9 }),
        // An arm may not be taken, or may not be compiled in.
        by_version!(match v { ONE if on => 0, ONE => 1, _ => 9 }),
        by_version!(match v { #[cfg(all())] ONE => 1, ONE => 0, _ => 9 }),
        by_version!(match v { ONE => 1, #[cfg(all())] ONE => 0, #[cfg(any())] MISSING => 0, _ => 9 }),
        // A range may depend on a generic parameter.
        by_version!(match v { P::HOSTS => 1, ONE => 0, _ => 9 }),
        by_version!(match v { ALL => 1, P::HOSTS => 0, _ => 9 }),
        // These arms have no range, or an empty one.
        by_version!(match v { ALL => 1, _ => 9 }),
        by_version!(match v { ALL => 1, other => other.minor() }),
        by_version!(match v { ALL => 1, ONE | _ => 9 }),
        by_version!(match v { ONE => 1, NONE => 0, _ => 9 }),
    ]
}

fn main() {
    let host = version!("1.0.0");
    assert_eq!(quiet::<()>(&host, false), [1; 13]);
    assert_eq!(Fork::quiet(&host), [1; 2]);
    let allowed = by_version!(match &host {
        ONE => 1,
        #[allow(deprecated)]
        "~1.1" => 0,
        #[cfg_attr(all(), allow(deprecated))]
        ONE if host.minor() == 0 => 0,
        _ => 9,
    });
    assert_eq!(allowed, 1);
}
