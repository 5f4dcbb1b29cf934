use static_semver::{range, version};

const TEXT: &str = "^1";

fn main() {
    let _ = version!(1.2);
    let _ = version!(1.2.3);
    let _ = version!(b"1.2.3");
    let _ = version!("1.2.3", include_prerelease);
    let _ = range!(^1.2);
    let _ = range!(TEXT);
    let _ = range!("^1", loose);
    let _ = range!("^1", include_prerelease, loose);
    let _ = range!(env!("NO_SUCH_VARIABLE"));
    let _ = range!(concat!("^", 1, ".0", 2));
}
