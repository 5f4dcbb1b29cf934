//! `VersionSet` in the `pubgrub` solver, beside brute force.

use pubgrub::{DefaultStringReporter, OfflineDependencyProvider, PubGrubError, Reporter, resolve};
use static_semver::{Range, Version, VersionSet};
use test_support::generate::Generator;
use test_support::model::Model;
use test_support::project::{Project, succeeds};
use test_support::{pre, r, v};

const VERSIONS: [&str; 7] = ["1.0.0-a", "1.0.0", "1.1.0-a", "1.1.0-b", "1.1.0", "2.0.0-a", "2.0.0"];
const RANGES: [&str; 10] = [
    "*",
    "^1",
    "^2",
    ">=1.1.0-a",
    "^1.0.0-a",
    "<2.0.0",
    "1.1.0-a || 2",
    ">1.1.0-a <1.1.0",
    "^2.0.0-0",
    "<=1.1.0-a",
];

/// The versions of each package, each with the later packages that it needs. Package 0 is the root.
type Graph = Vec<Vec<(Version, Vec<(usize, Range)>)>>;

fn graph(g: &mut Generator) -> Graph {
    let package = |index: usize| {
        let mut versions = VERSIONS.to_vec();
        versions.retain(|version| if index == 0 { *version == "1.0.0" } else { !g.one_in(3) });
        let with_needs = |version: &&str| {
            let needs: Vec<usize> = (index + 1..4).filter(|_| !g.one_in(3)).collect();
            let range = |other| (other, g.pick(&[r, r, pre])(g.pick(&RANGES)));
            (v(version), needs.into_iter().map(range).collect())
        };
        versions.iter().map(with_needs).collect()
    };
    (0..4).map(package).collect()
}

fn is_solution(graph: &Graph, chosen: &[Option<&Version>]) -> bool {
    let holds = |(other, range): &(usize, Range)| {
        chosen[*other].is_some_and(|v| Model::of(range).matches(v))
    };
    graph.iter().zip(chosen).all(|(versions, chosen)| {
        chosen.is_none_or(|chosen| {
            versions.iter().any(|(v, needs)| v == chosen && needs.iter().all(holds))
        })
    })
}

fn has_solution<'a>(graph: &'a Graph, chosen: &[Option<&'a Version>]) -> bool {
    let Some(versions) = graph.get(chosen.len()) else { return is_solution(graph, chosen) };
    let mut options = versions.iter().map(|(version, _)| Some(version)).chain([None]);
    options.any(|option| has_solution(graph, &[chosen, &[option]].concat()))
}

#[test]
fn the_solver_agrees_with_brute_force() {
    let (mut g, root) = (Generator::new(9), v("1.0.0"));
    let (mut solved, mut passed_over_a_prerelease) = (0, 0);
    for _ in 0..400 {
        let graph = graph(&mut g);
        let mut provider = OfflineDependencyProvider::<usize, VersionSet>::new();
        for (package, versions) in graph.iter().enumerate() {
            for (version, needs) in versions {
                let needs = needs.iter().map(|(other, range)| (*other, range.into()));
                provider.add_dependencies(package, version.clone(), needs);
            }
        }
        match resolve(&provider, 0, root.clone()) {
            Ok(solution) => {
                let chosen: Vec<_> =
                    (0..graph.len()).map(|package| solution.get(&package)).collect();
                assert!(chosen[0].is_some() && is_solution(&graph, &chosen), "{graph:?}");
                solved += 1;
                // The solver tries the highest version first, so a lower one shows that it has
                // backtracked.
                passed_over_a_prerelease +=
                    usize::from(graph[0][0].1.iter().any(|(other, range)| {
                        let best =
                            range.max_satisfying(graph[*other].iter().map(|(version, _)| version));
                        best.is_some_and(Version::is_prerelease) && best != chosen[*other]
                    }));
            }
            Err(PubGrubError::NoSolution(why)) => {
                assert!(!has_solution(&graph, &[Some(&root)]), "{graph:?}");
                assert!(DefaultStringReporter::report(&why).contains("depends on"));
            }
            Err(error) => panic!("{error}"),
        }
    }
    assert!(
        (100..380).contains(&solved) && passed_over_a_prerelease > 10,
        "{solved} {passed_over_a_prerelease}"
    );
}

#[test]
fn the_example_resolves_and_explains() {
    let manifest = "[dependencies]\npubgrub = '0.4'\nstatic-semver = { path = 'ROOT', features = ['pubgrub'] }";
    let project = Project::new("resolver", manifest);
    let output = succeeds(
        &mut project.write("src/main.rs", include_str!("../examples/resolver.rs")).cargo("run"),
    );
    assert!(
        output.starts_with("api 1.4.0, host 1.0.0, spelling 1.2.0, themes 3.0.0\n"),
        "{output}"
    );
    assert!(
        output.contains("depends on api ^1.2.0") && output.contains("depends on api ^2.0"),
        "{output}"
    );
    assert!(output.contains("^2.0 (include_prerelease)") && !output.contains("||"), "{output}");
}
