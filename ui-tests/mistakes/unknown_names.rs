use static_semver::{Version, by_version};

pub fn never_called(v: &Version) {
    by_version!(match v { OLD => 0, _ => 1 }); //~ cannot find value `OLD`
    by_version!(match v { "1" => 0, Other => 1 }); //~ cannot find value `Other`
}

fn main() {}
