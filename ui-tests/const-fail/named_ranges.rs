use static_semver::{Range, Version, by_version, range};

const LEGACY: Range = range!("^1");
const CURRENT: Range = range!("^2", include_prerelease);
const SUPPORTED: Range = range!("1 - 3");

pub fn never_called(v: &Version, on: bool) {
    by_version!(match v { LEGACY => 1, CURRENT => 2, _ => 0 }, covers = SUPPORTED); //~ no unguarded range arm matches `3.0.0`
    by_version!(match v { LEGACY if on => 1, CURRENT | "^3" => 2, _ => 0 }, covers = SUPPORTED); //~ matches `1.0.0`
    by_version!(match v { #[cfg(any())] LEGACY => 1, range!(">=2") => 2, _ => 0 }, covers = SUPPORTED); //~ matches `1.0.0`
    by_version!(match v { LEGACY => 1, self::CURRENT => 2 }); //~ the arms do not cover every version: none matches `0.0.0`
    by_version!(match v { "<2" | ">=3.0.0" => 0, CURRENT => 1 }, include_prerelease); //~ none matches `3.0.0-0`
}

const OLD: Range = range!("<2");
const NEW: Range = range!(">=2");

pub fn prereleases(v: &Version) {
    by_version!(match v { OLD => 1, NEW => 2 }); //~ only prereleases are missing, which npm's rule leaves out
    by_version!(match v { OLD => 1, NEW => 2 }); //~ the option must be on the constant itself
    by_version!(match v { NEW => 2, _ => 0 }, covers = CURRENT); //~ the option must be on the constant itself
}

fn main() {}
