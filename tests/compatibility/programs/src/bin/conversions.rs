//! Release 14cb4f7: conversions whose target the compiler infers, and a printed set read back.

use static_semver::{range, version, Options, Range, Version, VersionSet};

fn is_supported(set: impl Into<VersionSet>, host: &Version) -> bool {
    set.into().contains(host)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let cargo: semver::Version = version!("1.2.3-rc.1").into();
    let ours: Version = cargo.try_into()?;
    let wanted: Range = semver::VersionReq::parse(">=1.2, <3")?.try_into()?;
    println!("{ours} {wanted} {}", is_supported(range!("^1.2.3-rc"), &ours));

    let options = Options::new().include_prerelease(true);
    for set in [VersionSet::full(), range!("^1.2", include_prerelease).into()] {
        let range = Range::parse_with(&set.to_string(), options)?;
        assert_eq!(VersionSet::from(&range), set);
        println!("{range}");
    }
    Ok(())
}
