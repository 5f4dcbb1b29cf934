use static_semver::{range, version};

const TEXT: &str = "1.2";

fn main() {
    let _ = range!(concat!("1.0.0-", 1E3)); //~ the compiler reads `1.0.0-1E3` here, but `range!` read `1.0.0-1e3`
    let _ = range!(env!("NO_SUCH_VARIABLE", "run the build script")); //~ run the build script
    let _ = version!(env!("NO_SUCH_VARIABLE", "run the build script")); //~ run the build script
    let _ = version!(concat!("1.", 2)); //~ help: write `1.2.0`
    let _ = version!(TEXT); //~ expected three numbers

    macro_rules! env {
        ($name:literal) => {
            "^7"
        };
    }
    let _ = range!(env!("CARGO_PKG_VERSION")); //~ help: write the range as a string literal
    let _ = version!(env!("CARGO_PKG_VERSION")); //~ invalid version
    static_semver::by_version!(match &version!("7.0.0") { env!("CARGO_PKG_VERSION") => 1, _ => 0 }); //~ the compiler reads `^7` here, but `by_version!` read `0.0.0`
}
