use static_semver::{Version, by_version};

fn shadowed(v: &Version, legacy: bool) {
    by_version!(match v {
        "^1" => {}
        "^5" => {}
        "^2" | "^3" => {}
        "^4" if legacy => {}
        "~1.4" if legacy => {} //~ the earlier arm `"^1"` takes all
        "1.5 - 2.5" => {} //~ the earlier arms `"^1"` and `"^2" | "^3"` take all
        "^4" => {}
        "<0.0.0" => {} //~ it matches no version
        _ => {}
        "^9" => {} //~ the earlier arm `_` takes all
    });
    by_version!(match v { "*" => 1, _ => 2 }, include_prerelease); //~ the earlier arm `"*"`
}

fn gaps(v: &Version, legacy: bool) {
    by_version!(match v { "<1" => 0, ">=2" => 2 }); //~ `^1.0.0` is missing, and so are prereleases
    by_version!(match v { "<1" => 0, ">=1" => 1 }); //~ only prereleases are missing
    by_version!(match v { "<1" => 0, ">=2" => 2 }, include_prerelease); //~ `^1.0` is missing
    by_version!(match v { "<1" => 0, ">=1.0.0" => 1 }, include_prerelease); //~ only prereleases are missing, `>=1.0 <1.0.0`
    by_version!(match v { "<1" => 0, _ if legacy => 1 }, include_prerelease); //~ `>=1.0` is missing
    by_version!(match v {}); //~ `*` is missing
}

fn bad_ranges(v: &Version, used: u8) {
    by_version!(match v {
        ">=1.2, <2" => used, //~ write `>=1.2 <2`
        "^3" | "^1 ^2" => 1, //~ these can never match
        1.2 => 2, //~ expected a string in quotes, found `1.2`
    });
}

fn bad_syntax(v: &Version) {
    by_version!(); //~ expected `match version
    by_version!(v { _ => 0 }); //~ expected `match version
    by_version!(match v { "1" => v.major() "2" => 1 }); //~ expected `,` before this arm
    by_version!(match v { "1" => , _ => 1 }); //~ expected an expression
    by_version!(match v { "1" }); //~ expected an arm
    by_version!(match v { _ => 0 }, loose); //~ unknown option `loose`
    by_version!(match v { _ => 0 }, covers = "^1"); //~ write `covers = range!("^1")`
    by_version!(match v { _ => 0 }, include_prerelease, include_prerelease); //~ given twice
}

fn main() {
    let v = Version::new(1, 0, 0);
    (shadowed(&v, true), gaps(&v, true), bad_ranges(&v, 0), bad_syntax(&v));
}
