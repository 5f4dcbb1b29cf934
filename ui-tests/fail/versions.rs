use static_semver::{Version, version};

const SHORT: Version = version!("1.2");
const PADDED_NUMBER: Version = version!("1.02.3");
const PADDED_IDENTIFIER: Version = version!("1.2.3-rc.01");
const NO_HYPHEN: Version = version!("1.2.3rc1");
const DASH: Version = version!("1.2.3–rc.1");
const RANGE: Version = version!("^1.2");
const TOO_LARGE: Version = version!("1.9007199254740992.0");
const EMPTY: Version = version!("");

fn main() {
    let _ = [SHORT, PADDED_NUMBER, PADDED_IDENTIFIER, NO_HYPHEN, DASH, RANGE, TOO_LARGE, EMPTY];
}
