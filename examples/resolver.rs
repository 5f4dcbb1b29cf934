//! Resolves the plugins of a host with `pubgrub`, and explains a conflict.
//!
//! `cargo run --example resolver --features pubgrub`

use std::sync::Arc;

use pubgrub::{
    DefaultStringReporter, DerivationTree, External, OfflineDependencyProvider, PubGrubError,
    Reporter, Term, resolve,
};
use static_semver::{Range, Version, VersionSet, range, version};

/// A package, one of its versions, and what that needs.
type Published = (&'static str, Version, &'static [(&'static str, Range)]);

static REGISTRY: [Published; 9] = [
    ("api", version!("1.4.0"), &[]),
    ("api", version!("2.0.0-rc.1"), &[]),
    ("spelling", version!("1.0.0"), &[("api", range!("^1.2"))]),
    ("spelling", version!("1.1.0"), &[("api", range!("^1.2"))]),
    ("spelling", version!("1.2.0"), &[("api", range!("^1.2"))]),
    ("themes", version!("3.0.0"), &[("api", range!(">=1.3 <3"))]),
    ("themes", version!("3.1.0"), &[("api", range!("^2.0.0-rc"))]),
    ("preview", version!("0.9.0"), &[("api", range!("^2", include_prerelease))]),
    ("preview", version!("1.0.0-beta"), &[("api", range!("^1"))]),
];

/// The solver names the versions that it tried one by one. Only the
/// published ones matter to a reader. What a package asks for stays as it was written.
fn shorten(why: &mut DerivationTree<&str, VersionSet, String>) {
    let simplify = |package: &str, set: &mut VersionSet| {
        *set = set.simplify(REGISTRY.iter().filter(|it| it.0 == package).map(|it| &it.1));
    };
    match why {
        DerivationTree::External(External::FromDependencyOf(package, set, ..)) => {
            simplify(package, set)
        }
        DerivationTree::External(_) => {}
        DerivationTree::Derived(derived) => {
            for (package, Term::Positive(set) | Term::Negative(set)) in &mut derived.terms {
                simplify(package, set);
            }
            shorten(Arc::make_mut(&mut derived.cause1));
            shorten(Arc::make_mut(&mut derived.cause2));
        }
    }
}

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
            shorten(&mut why);
            println!("{}", DefaultStringReporter::report(&why));
        }
        Err(error) => println!("{error}"),
    }
}

fn main() {
    install(&[("spelling", range!("^1")), ("themes", range!("^3"))]);
    install(&[("spelling", range!("^1")), ("preview", range!("*"))]);
}
