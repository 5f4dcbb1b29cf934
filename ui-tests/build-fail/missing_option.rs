use static_semver::{Range, Version, by_version, range, version};

struct Fork;

impl Fork {
    const CANCUN: Range = range!(">=0.8.24");

    fn is_cancun(v: &Version) -> bool {
        by_version!(match v {
            Self::CANCUN => true, //~ the named range `>=0.8.24` does not
            _ => false,
        }, include_prerelease)
    }
}

macro_rules! is_in {
    ($v:expr, $range:expr) => {
        by_version!(match $v { $range => true, _ => false }, include_prerelease)
    };
}

fn main() {
    let host = version!("1.0.0");
    Fork::is_cancun(&host);
    is_in!(
        &host,
        Fork::CANCUN //~ the named range `>=0.8.24` does not
    );
}
