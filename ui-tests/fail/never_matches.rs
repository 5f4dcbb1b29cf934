use static_semver::range;

fn main() {
    let _ = range!(">2 <1");
    let _ = range!("^1 ^2");
    let _ = range!("^3 || 2 - 1 || ^4");
    let _ = range!(">1.0.0 <1.0.1");
    let _ = range!("<0.0.0 >=1");
    let _ = range!("<*", include_prerelease);
}
