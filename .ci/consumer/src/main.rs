use static_semver::{Error, Range, Version, assert_satisfies, assert_subset, range, version};

const HOST: Version = version!(include_str!("host.txt"));
const SUPPORTED: Range = range!("^1.2.0-rc || ~0.4");
const _: () = assert!(SUPPORTED.matches(&HOST) && cfg!(is_supported));

trait Plugin {
    const HOSTS: Range;
}

impl Plugin for () {
    const HOSTS: Range = range!(concat!("^", 1.3));
}

fn link<P: Plugin>() -> Range {
    assert_satisfies!(HOST, P::HOSTS);
    assert_subset!(P::HOSTS, SUPPORTED);
    P::HOSTS
}

fn main() -> Result<(), Error> {
    let common = link::<()>().intersection(&">=1.4".parse()?);
    println!("{} {common}", version!(env!("RUSTC_VERSION")));
    Ok(())
}
