use static_semver::{Version, range, version};

macro_rules! forward {
    (tt $($text:tt)*) => { range!($($text)*) };
    (expr $text:expr, $option:expr) => { range!($text, $option) };
    (literal $major:literal) => { range!(concat!("^", $major)) };
    (version $text:expr) => { version!($text) };
}

macro_rules! own_text {
    () => {
        "3.0.0"
    };
}

const TEXT: &str = " v2.0.0-rc.1+a.long.piece.of.metadata\n";
const _: () = assert!(range!("^2.0.0-rc").matches(&version!(TEXT)));

struct Pair<A, B>(A, B);

impl<A, B> Pair<A, B> {
    const TEXT: &str = "70000.0.0";
    const VERSION: Version = version!(Self::TEXT);
}

fn main() {
    assert_eq!(range!(r#"^1"#,).as_str(), "^1");
    assert_eq!(range!("\x5E1\u{2E}2").as_str(), "^1.2");
    assert_eq!(range!(concat!('^', 1, ".", 2.3, "-", true, stringify!(a))).as_str(), "^1.2.3-truea");
    assert_eq!(range!(::core::concat!("~", std::env!("CARGO_PKG_VERSION", "unset"))).as_str(), "~0.0.0");
    assert_eq!(version!(include_str!("version.txt")).to_string(), "1.4.0");

    assert!(forward!(tt "^1", include_prerelease).includes_prerelease());
    assert!(forward!(expr concat!("^", "1"), include_prerelease).includes_prerelease());
    assert_eq!(forward!(literal 7).as_str(), "^7");
    assert_eq!(forward!(version env!("CARGO_PKG_VERSION")), version!("0.0.0"));

    assert_eq!(forward!(version TEXT).to_string(), "2.0.0-rc.1+a.long.piece.of.metadata");
    assert_eq!(version!(own_text!()).major(), 3);
    assert_eq!(version!(Pair::<u8, u16>::TEXT,), Pair::<(), ()>::VERSION);
}
