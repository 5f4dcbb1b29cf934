use static_semver::{Range, Version, by_version, range, version};

trait Plugin {
    const HOSTS: Range;
}

impl Plugin for u8 {
    const HOSTS: Range = range!("^1");
}

impl Plugin for u16 {
    const HOSTS: Range = range!("^2", include_prerelease);
}

fn accepts<P: Plugin>(v: &Version, on: bool) -> bool {
    by_version!(match v {
        P::HOSTS if on => true, //~ the named range `^1` does not
        _ => false,
    }, include_prerelease)
}

fn main() {
    accepts::<u8>(&version!("1.0.0"), false);
    accepts::<u16>(&version!("1.0.0"), false);
}
