#![deny(warnings)]

use static_semver::{Range, Version, assert_satisfies, assert_subset, range, version};

const HOST: Version = version!("1.4.0");

trait Plugin {
    const NAME: &str = "spelling";
    const TEXT: &str = "1.3.0";
    const HOSTS: Range = range!("^1.3");

    fn check() {
        assert_satisfies!(version!(Self::TEXT), Self::HOSTS);
        assert_satisfies!(HOST, range!("^1"), Self::NAME);
    }
}

impl Plugin for () {}

macro_rules! hosts {
    ($plugin:ident) => {
        $plugin::HOSTS
    };
}

macro_rules! forward {
    ($inner:expr, $outer:expr) => {
        assert_subset!($inner, $outer)
    };
}

fn register<P: Plugin>() {
    const LOCAL: Range = range!("^1");
    assert_satisfies!(HOST, LOCAL, "a message",);
    assert_satisfies!(HOST, hosts!(P));
    assert_satisfies!(version!(<P as Plugin>::TEXT), <P>::HOSTS, P::NAME);
    forward!(P::HOSTS, LOCAL);
    P::check()
}

fn main() {
    const USED_ONLY_HERE: Range = range!("~1.4");
    assert_subset!(USED_ONLY_HERE, range!("^1"));
    register::<()>()
}
