//! Checks plugins against a host: those that are linked in when it compiles, and the rest when it
//! runs. Change `Spelling::HOSTS` to `^2`, and this no longer compiles.

use static_semver::{Error, Range, Version, assert_satisfies, by_version, range, version};

/// A real host writes `version!(env!("CARGO_PKG_VERSION"))`, so that each new version is checked.
const HOST: Version = version!("1.4.0");

trait Plugin {
    const NAME: &str;
    /// The hosts that this plugin works with.
    const HOSTS: Range;
}

struct Spelling;

impl Plugin for Spelling {
    const NAME: &str = "spelling";
    const HOSTS: Range = range!("^1.2 || ~0.4");
}

/// The hosts whose manifests can be read. Add `^3` here, and `manifest` no longer compiles.
const KNOWN: Range = range!("^0.4 || ^1 || ^2");

fn manifest(host: &Version) -> Option<&'static str> {
    by_version!(
        match host {
            "^0.4" | ">=1 <1.3" => Some("plugin.ini"),
            "^1.3 || ^2" => Some("plugin.toml"),
            _ => None,
        },
        covers = KNOWN
    )
}

fn link<P: Plugin>() {
    assert_satisfies!(HOST, P::HOSTS);
    println!("{}: linked, since the compiler found {HOST} in {}", P::NAME, P::HOSTS);
}

fn main() -> Result<(), Error> {
    link::<Spelling>();

    // As this host would read them from its manifests.
    assert_eq!(manifest(&HOST), Some("plugin.toml"));
    for (name, hosts) in [("themes", ">=1.3 <3"), ("legacy", "~1.1"), ("preview", "^2.0.0-rc")] {
        match hosts.parse::<Range>()?.check(&HOST) {
            Ok(()) => println!("{name}: accepted"),
            Err(mismatch) => println!("{name}: refused, host {mismatch}"),
        }
    }
    Ok(())
}
