use static_semver::{Range, Version, assert_satisfies, assert_subset, range, version};

macro_rules! supports {
    ($text:expr) => {
        range!($text)
    };
}

const HOST: Version = version!("1.2");
static SUPPORTED: [Range; 2] = [range!("^1"), supports!("^2,")];
const _: () = assert!(range!("^1").matches(&HOST));
const BROKEN: Range = range!("1 2");
const _: () = assert!(BROKEN.matches(&version!("1.0.0")) && BROKEN.is_empty());
const _: () = assert_satisfies!(HOST, range!("^1"));
const _: () = assert_subset!(range!("~1.x.2 1.x.2"), range!("^1"));

fn main() {
    println!("{}", SUPPORTED[1].matches(&HOST) && range!("^1 |").is_empty());
}
