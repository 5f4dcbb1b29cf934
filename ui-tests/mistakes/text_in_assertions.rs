use static_semver::{Range, Version, assert_satisfies, assert_subset, range, version};

const HOST: Version = version!("1.4.0");
const ALL: Range = range!("*");

const _: () = assert_satisfies!(HOST, "^1"); //~ expected a constant `Range`: write `range!("^1")`
const _: () = assert_satisfies!("1.4.0", ALL); //~ expected a constant `Version`: write `version!("1.4.0")`
const _: () = assert_subset!("^1", ALL, "a message"); //~ write `range!("^1")`

macro_rules! forward {
    ($range:expr) => {
        assert_subset!(ALL, $range, "a message",) //~ write `range!("^2")`
    };
}

fn main() {
    forward!("^2");
    assert_satisfies!(HOST, ALL);
}
