//! Release 14cb4f7: the program's own macros around ours, and guards that move.

use static_semver::{by_version, range, version, Range, Version};

trait Plugin {
    const HOSTS: Range;

    fn accepts(host: &Version) -> bool;
}

macro_rules! accepts {
    ($host:expr, $plugin:path) => {
        by_version!(
            match $host {
                "^1" | "^2" => true,
                _ => false,
            },
            covers = $plugin::HOSTS
        )
    };
}

impl Plugin for () {
    const HOSTS: Range = range!("^1.2");

    fn accepts(host: &Version) -> bool {
        accepts!(host, Self)
    }
}

macro_rules! count {
    ($host:expr;) => { 0 };
    ($host:expr; $first:tt $($rest:tt)*) => {
        by_version!(match $host { "^1" => 1 + count!($host; $($rest)*), _ => 0 })
    };
}

fn is_enabled(flag: String) -> bool {
    flag.into_bytes() == b"on"
}

fn main() {
    let (host, flag) = (version!("1.4.0"), "on".to_string());
    let depth = count!(&host; a b c d e f g h i j a b c d e f g h i j a b c d e f g h i j a b c d e f g h i j);
    let codec = by_version!(match &host {
        "^2" => "binary",
        #[allow(unreachable_patterns)]
        "^1" | "^2" if is_enabled(flag) => "text",
        _ => "none",
    });
    println!("{} {depth} {codec}", <()>::accepts(&host));
}
