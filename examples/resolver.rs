//! Resolves the plugins of a host with `pubgrub`, and explains a conflict.
//!
//! `cargo run --example resolver --features pubgrub`

use pubgrub::{DefaultStringReporter, OfflineDependencyProvider, PubGrubError, Reporter, resolve};
use static_semver::{Range, Version, VersionSet, range, version};

/// A package, one of its versions, and what that needs.
type Published = (&'static str, Version, &'static [(&'static str, Range)]);

static REGISTRY: [Published; 7] = [
    ("api", version!("1.4.0"), &[]),
    ("api", version!("2.0.0-rc.1"), &[]),
    ("spelling", version!("1.2.0"), &[("api", range!("^1.2"))]),
    ("themes", version!("3.0.0"), &[("api", range!(">=1.3 <3"))]),
    ("themes", version!("3.1.0"), &[("api", range!("^2.0.0-rc"))]),
    ("preview", version!("0.9.0"), &[("api", range!("^2", include_prerelease))]),
    ("preview", version!("1.0.0-beta"), &[("api", range!("^1"))]),
];

fn install(plugins: &[(&'static str, Range)]) {
    let host = ("host", version!("1.0.0"), plugins);
    let mut provider = OfflineDependencyProvider::<&str, VersionSet>::new();
    for (name, version, needs) in REGISTRY.iter().chain([&host]) {
        let needs = needs.iter().map(|(name, range)| (*name, range.into()));
        provider.add_dependencies(*name, version.clone(), needs);
    }
    match resolve(&provider, host.0, host.1) {
        Ok(chosen) => {
            let mut chosen: Vec<String> =
                chosen.into_iter().map(|(name, version)| format!("{name} {version}")).collect();
            chosen.sort();
            println!("{}", chosen.join(", "));
        }
        Err(PubGrubError::NoSolution(mut why)) => {
            why.collapse_no_versions();
            println!("{}", DefaultStringReporter::report(&why));
        }
        Err(error) => println!("{error}"),
    }
}

fn main() {
    install(&[("spelling", range!("^1")), ("themes", range!("^3"))]);
    install(&[("spelling", range!("^1")), ("preview", range!("*"))]);
}
