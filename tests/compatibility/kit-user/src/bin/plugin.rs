//! Release 14cb4f7: a plugin that gets the macros from a kit.

use kit::{by_version, if_current, range, Plugin, Range, Version};

struct Spelling;

impl Plugin for Spelling {
    const HOSTS: Range = range!("^1.2");
}

macro_rules! protocol {
    ($host:expr, $plugin:ty, $base:expr) => {
        by_version!(
            match $host {
                "^1" => $base + 1,
                _ => 0,
            },
            covers = $plugin::HOSTS
        )
    };
}

fn protocol_of<P: Plugin>(host: &Version) -> u64 {
    protocol!(host, P, host.minor() * 10)
}

fn main() {
    assert_eq!(protocol_of::<Spelling>(&kit::HOST), 41);
    println!("{}", if_current!(&kit::HOST, acme_semver_macros::name!(), "too old"));
}
