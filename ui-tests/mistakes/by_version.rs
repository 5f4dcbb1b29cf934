// Each mistake is one error, and nothing that the arms use seems unused.

use std::cmp::max;

use static_semver::{Range, Version, by_version, range};

const OLD: Range = range!("<1");
const ALL: Range = range!("^1");
const TEXT: &str = "^1";

struct Codec {
    id: u8,
}

fn patterns(v: &Version, a: u8, b: u8, c: bool) {
    by_version!(match v { OLDER => max(a, 1), _ => 1 }); //~ cannot find value `OLDER`
    by_version!(match v { "^1" | _OLD => 0, _ => 1 }); //~ cannot find value `_OLD`
    by_version!(match v { "^1" => 0, self::NEW => b }); //~ cannot find value `NEW`
    by_version!(match v { "^1" => 0, config::old => 1 }); //~ `config`
    by_version!(match v { TEXT => 0, _ => 1 }); //~ mismatched types
    by_version!(match v { mut OLD => 0, _ => 1 }); //~ found `mut OLD`
    by_version!(match v { _ => 0, OLD => 1 }); //~ the earlier arm `_` takes all
    by_version!(match v { OLD if c => 0 }); //~ `*` is missing
    by_version!(match v { ref mut slot @ "^1" => *slot = v, _ => {} }); //~ `ref mut` cannot bind
    by_version!(match v { ref mut slot => *slot = v }); //~ `ref mut` cannot bind
    by_version!(match v { ALL @ "^1" => 0, _ => 1 }); //~ found `ALL @
    by_version!(match v { Some(_) if c => 0, _ => 1 }); //~ found `Some(_)`
    by_version!(match v { true => 0, _ => 1 }); //~ found `true`
    by_version!(match v { one @ "^1" | "^2" => one.major(), _ => 1 }); //~ every alternative must bind the same names
    by_version!(match v { range!("^1,") => 0, _ => 1 }); //~ invalid range
    by_version!(match v { concat!("^", TEXT) => 0, _ => 1 }); //~ `by_version!` cannot see the value
    by_version!(match v { #[cfg(all())] env!("NO_SUCH_VARIABLE") => 0, "<0.1" => 1 }); //~ cannot read `NO_SUCH_VARIABLE`
    by_version!(match v { #[cfg(all())] concat!("^", "1,") => 0, _ => 1 }, covers = ALL); //~ invalid range
    by_version!(match v { "^1" => 0, #[cfg(all())] concat!("~", 1.2) => 1, _ => 2 }); //~ the earlier arm `"^1"` takes all
    by_version!(match v { concat!("^", "1,") => 0, _ => 1 }); //~ invalid range
    by_version!(match v { env!("NO_SUCH_VARIABLE", "set it") => 0, _ => 1 }); //~ set it
    by_version!(match v { other => other.major(), "^1" => 1 }); //~ the earlier arm `other` takes all
}

fn syntax(v: &Version, [a, b, c, d, e, f]: [u8; 6], [g, h]: [bool; 2], w: &Version) -> u8 {
    by_version!(match v { "^1" => a _ => 1 }); //~ expected `,` before this arm
    by_version!(match v { "^1" => b other => other.major() as u8 }); //~ expected `,` before this arm
    by_version!(match v { "^1" => 0, "^2" -> c, _ => 1 }); //~ expected an arm
    by_version!(match v { "^1" => 0, "^2" { d } _ => 1 }); //~ expected an arm
    by_version!(match v { "^1" if g _ => 1 }); //~ expected an arm
    by_version!(match v { "^1" => 0, "^2" if h }); //~ expected an arm
    by_version!(match v { "^1" => 0, => e }); //~ expected an arm
    by_version!(match v { "^1" if => 0, _ => 1 }); //~ expected a condition
    by_version!(match v { "^1" => _ => 1 }); //~ expected an expression
    by_version!(match v { "^1" => f, _ => 0 } covers); //~ expected `match version
    by_version!(match v { "^1" => 0, _ => 0 }, covers = ALL, loose); //~ unknown option
    by_version!(match { "^1" => 0, _ => 0 }); //~ expected `match version
    let codec = by_version!(match v { "^1" => Codec { id: 1 } _ => Codec { id: 2 } }); //~ expected `,` before this arm
    let _ = || by_version!(match w); //~ expected `match version
    codec.id
}

fn main() {
    let v = Version::new(1, 0, 0);
    patterns(&v, 0, 0, OLD.matches(&v));
    syntax(&v, [0; 6], [true; 2], &v);
}
