use static_semver::{Range, Version, by_version, range, version};

const TEXT: &str = "^1";
const FIRST: Version = version!("1.0.0");
const SUPPORTED: Range = range!("^1");

pub fn wrong_types(v: &Version) {
    by_version!(match v {
        "^2" => 2,
        TEXT => 1, //~ expected `&Range`, found `&&str`
        _ => 0,
    });
    by_version!(match v {
        "^2" => 2,
        SUPPORTED
        | self::FIRST => 1, //~ expected `&Range`, found `&Version`
        _ => 0,
    });
    by_version!(match v {
        "^1" => 1,
        _ => 0,
    }, covers = TEXT); //~ expected `&Range`, found `&&str`
}

fn main() {}
