use static_semver::{Range, Version, assert_satisfies, assert_subset, range, version};

const HOST: Version = version!("2.5.0");
const WHY: &str = "port it";
static OLD: Range = range!("^1.2");

pub fn generic<T>() {
    assert_satisfies!(HOST, OLD); //~ (too new)
}

fn main() {
    assert_satisfies!(version!("2.5.0"), range!("^1.2")); //~ version `2.5.0` does not satisfy `^1.2` (too new)
    assert_satisfies!(version!("9.0.0-rc.1"), OLD,); //~ (too new)
    assert_satisfies!(static_semver::version!("1.3.0-rc"), crate::OLD); //~ (a prerelease needs
    assert_satisfies!(version!(env!("CARGO_PKG_VERSION")), self::OLD); //~ (too old)
    assert_satisfies!(HOST, ::static_semver::range!("<0", include_prerelease)); //~ which matches nothing
    assert_satisfies!(HOST, OLD, "port it"); //~ port it: version `2.5.0`
    assert_subset!(range!(">=1.2"), OLD, WHY,); //~ port it: range `>=1.2` is not a subset of `^1.2`: only the first has `2.0.0`
    assert_subset!(range!("^1.3.0-rc"), OLD, concat!("a", "b")); //~ only the first has `1.3.0-rc`
    assert_subset!(OLD); //~ expected two constants
}
