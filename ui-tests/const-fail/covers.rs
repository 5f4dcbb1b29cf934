use static_semver::{Range, Version, by_version, range};

const SUPPORTED: Range = range!("^1.2 || ^2");

mod config {
    pub const NIGHTLY: static_semver::Range = static_semver::range!("^1.2", include_prerelease);
}

pub fn never_called(v: &Version, legacy: bool) {
    by_version!(match v { "^1" => 1, _ => 0 }, covers = SUPPORTED); //~ the arms do not cover `^1.2 || ^2`: no unguarded range arm matches `2.0.0`
    by_version!(match v { "<1.5" | ">1.5.0" => 1, _ => 0 }, covers = SUPPORTED); //~ matches `1.5.0`
    by_version!(match v { "^1" if legacy => 1, "^2" => 2, _ => 0 }, covers = SUPPORTED); //~ matches `1.2.0`
    by_version!(match v { "^1" => 1, #[cfg(any())] "^2" => 2, _ => 0 }, covers = SUPPORTED); //~ matches `2.0.0`
    by_version!(match v { "^1" => 1, _ => 0 }, covers = config::NIGHTLY); //~ matches `1.2.0-0`
    by_version!(match v { "^1" => 1, _ => 0 }, covers = range!("1 || 3")); //~ matches `3.0.0`
    by_version!(match v { "^1" => 1, _ => 0 }, covers = [SUPPORTED][0]); //~ matches `2.0.0`
    by_version!(match v { "^1" => 1, other => other.major() }, covers = SUPPORTED); //~ matches `2.0.0`
    by_version!(match v { "*" => 1, #[cfg(any())] _ => 0 }); //~ in this configuration: none matches `0.0.0-0`
}

fn main() {}
