//! A plugin kit that uses the two inner crates and hands their macros on to its users.

pub use semver_macros::{by_version, range, version};
pub use semver_runtime::{Range, Version};

pub const HOST: Version = version!("1.4.0");

pub trait Plugin {
    const HOSTS: Range;
}

#[macro_export]
macro_rules! if_current {
    ($host:expr, $then:expr, $otherwise:expr) => {
        $crate::by_version!(match $host {
            "^1.4" => $then.to_string(),
            _ => $otherwise.to_string(),
        })
    };
}
