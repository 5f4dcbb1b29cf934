use static_semver::{range, version};

const _: () = assert!(range!(concat!("^", env!("CARGO_PKG_VERSION"))).matches(&version!(env!("CARGO_PKG_VERSION"))));

fn main() {
    assert_eq!(version!(concat!("1.0.0-", 1E3)).prerelease(), "1E3");

    macro_rules! env {
        ($name:literal) => {
            "7.0.0"
        };
    }
    let shadowed = [version!(env!("CARGO_PKG_VERSION")), version!(env!("CARGO_PKG_NAME")), version!(env!("UNSET"))];
    assert_eq!(shadowed.map(|version| version.major()), [7; 3]);
}
