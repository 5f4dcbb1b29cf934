//! The verdicts of `by_version!` on seeded arms, beside brute force.

use static_semver::{Range, Version};
use test_support::generate::Generator;
use test_support::model::{Model, witnesses};
use test_support::project::{Project, fails, succeeds};
use test_support::{pre, r, v};

const RANGES: [&str; 16] = [
    "*", "<1", ">=1", "^1", "^2", "<2", ">=2", ">=1.0.0", "~1.1", "1.1.0", "^1.1.0-a", "1.1.0-b",
    "1 || 3", ">1.1.0", "<=1.1.0", ">=3",
];

struct Arm {
    /// Empty for `_`.
    ranges: Vec<Range>,
    is_guarded: bool,
}

struct Case {
    arms: Vec<Arm>,
    include_prerelease: bool,
    covers: Option<Range>,
}

impl Arm {
    fn matches(&self, version: &Version) -> bool {
        self.ranges.is_empty() || self.ranges.iter().any(|range| Model::of(range).matches(version))
    }
}

impl Case {
    fn new(g: &mut Generator) -> Self {
        let include_prerelease = g.rng.bool();
        let parse = if include_prerelease { pre } else { r };
        let arm = |g: &mut Generator, most| Arm {
            ranges: (0..g.rng.usize(1..=2).min(most)).map(|_| parse(g.pick(&RANGES))).collect(),
            is_guarded: g.one_in(6),
        };
        let mut arms: Vec<Arm> = (0..g.rng.usize(1..4)).map(|_| arm(g, 2)).collect();
        arms.extend((!g.one_in(3)).then(|| arm(g, 0)));
        Self {
            arms,
            include_prerelease,
            covers: g
                .rng
                .bool()
                .then(|| g.pick(&[r as fn(&str) -> Range, r, pre])(g.pick(&RANGES))),
        }
    }

    /// A function on one line, which gives the index of the arm.
    fn source(&self) -> String {
        let arm = |(index, arm): (usize, &Arm)| {
            let patterns: Vec<_> = arm.ranges.iter().map(|range| format!("\"{range}\"")).collect();
            let patterns = if patterns.is_empty() { "_".into() } else { patterns.join(" | ") };
            format!(
                "{patterns}{} => {index}, ",
                if arm.is_guarded { " if v.patch() == 0" } else { "" }
            )
        };
        let option = |is_set| if is_set { ", include_prerelease" } else { "" };
        let covers = self.covers.iter().map(|range| {
            format!(", covers = range!(\"{range}\"{})", option(range.includes_prerelease()))
        });
        format!(
            "|v| by_version!(match v {{ {} }}{}{}),\n",
            self.arms.iter().enumerate().map(arm).collect::<String>(),
            option(self.include_prerelease),
            covers.collect::<String>(),
        )
    }

    fn is_taken(arms: &[Arm], version: &Version) -> bool {
        arms.iter().any(|arm| !arm.is_guarded && arm.matches(version))
    }

    fn leaves_out(&self, version: &Version) -> bool {
        self.covers.as_ref().is_some_and(|range| Model::of(range).matches(version))
            && !self
                .arms
                .iter()
                .any(|arm| !arm.is_guarded && !arm.ranges.is_empty() && arm.matches(version))
    }

    /// Returns how many arms are shadowed, whether there is a gap, and whether `covers` fails.
    fn verdict(&self, versions: &[Version]) -> [usize; 3] {
        let is_shadowed = |&index: &usize| {
            versions
                .iter()
                .all(|v| !self.arms[index].matches(v) || Self::is_taken(&self.arms[..index], v))
        };
        let has_gap = versions.iter().any(|version| !Self::is_taken(&self.arms, version));
        let is_uncovered = !has_gap && versions.iter().any(|version| self.leaves_out(version));
        [(0..self.arms.len()).filter(is_shadowed).count(), has_gap.into(), is_uncovered.into()]
    }
}

fn program(name: &str, cases: &[&Case], versions: &[Version]) -> Project {
    let project = Project::with_dependency(name);
    let functions: String = cases.iter().map(|case| case.source()).collect();
    let versions: Vec<String> = versions.iter().map(Version::to_string).collect();
    let main = format!(
        "fn main() {{ for f in ALL {{ for v in {versions:?} {{ print!(\"{{}}\", f(&v.parse().unwrap())) }} }} }}"
    );
    project.write(
        "src/main.rs",
        &format!(
            "use static_semver::*; const ALL: &[fn(&Version) -> u8] = &[\n{functions}];\n{main}"
        ),
    );
    project
}

#[test]
fn verdicts_and_results_are_those_of_brute_force() {
    let mut g = Generator::new(10);
    let cases: Vec<Case> = (0..300).map(|_| Case::new(&mut g)).collect();
    let all: Vec<Range> = RANGES.iter().flat_map(|text| [r(text), pre(text)]).collect();
    let versions = witnesses(&all.iter().collect::<Vec<_>>());

    let errors =
        program("seeded-arms", &cases.iter().collect::<Vec<_>>(), &versions).errors("check");
    let (mut totals, mut accepted) = ([0; 3], Vec::new());
    for (line, case) in (2..).zip(&cases) {
        let errors: Vec<&str> =
            errors.iter().filter(|error| error.0 == line).map(|error| &*error.1).collect();
        let verdict = ["never reached", "do not cover every version", "no unguarded range arm"]
            .map(|words| errors.iter().filter(|error| error.contains(words)).count());
        assert_eq!(
            (verdict, errors.len()),
            (case.verdict(&versions), verdict.iter().sum()),
            "{}",
            case.source()
        );
        for named in errors.iter().filter_map(|error| error.split_once("range arm matches `")) {
            assert!(case.leaves_out(&v(named.1.split('`').next().unwrap())), "{}", case.source());
        }
        totals = [0, 1, 2].map(|kind| totals[kind] + verdict[kind]);
        accepted.extend(errors.is_empty().then_some(case));
    }
    assert!(totals.iter().all(|&total| total > 20) && accepted.len() > 50, "{totals:?}");

    let first = |case: &Case, v: &Version| {
        case.arms
            .iter()
            .position(|arm| arm.matches(v) && (!arm.is_guarded || v.patch() == 0))
            .unwrap()
            .to_string()
    };
    let want: String =
        accepted.iter().flat_map(|case| versions.iter().map(|v| first(case, v))).collect();
    assert_eq!(succeeds(&mut program("accepted-arms", &accepted, &versions).cargo("run")), want);
}

#[test]
fn a_hundred_arms_compile() {
    let arms: String =
        (0..100).map(|minor| format!("\"~1.{}.0-rc\" => {minor},", 2 * minor)).collect();
    let program = format!(
        "use static_semver::*;
        fn main() {{ print!(\"{{}}\", by_version!(match &version!(\"1.198.3\") {{ {arms} _ => -1 }}, covers = range!(\"1.50 || 1.198\"))) }}"
    );
    assert_eq!(
        succeeds(
            &mut Project::with_dependency("hundred-arms")
                .write("src/main.rs", &program)
                .cargo("run")
        ),
        "99"
    );
}

#[test]
fn a_hundred_guarded_arms_compile() {
    let arms: String =
        (0..100).map(|minor| format!("\">=1.{minor}\" if least <= {minor} => {minor},")).collect();
    let program = format!(
        "use static_semver::*;
        fn main() {{ let least = 70; print!(\"{{}}\", by_version!(match &version!(\"1.80.0\") {{ {arms} _ => -1 }})) }}"
    );
    let project = Project::with_dependency("guarded-arms");
    assert_eq!(succeeds(&mut project.write("src/main.rs", &program).cargo("run")), "70");
}

#[test]
#[ignore = "needs rustfmt"]
fn rustfmt_formats_the_arms() {
    let project = Project::with_dependency("formatted-arms");
    project.write(
        "src/main.rs",
        "fn main() { by_version!(match v { \"^1\"|\"^2\"=>1, _=>0 }, covers=ALL); }",
    );
    succeeds(&mut project.cargo("fmt"));
    let text = std::fs::read_to_string(project.dir.join("src/main.rs")).unwrap();
    assert!(text.contains("  \"^1\" | \"^2\" => 1,\n") && text.contains("covers = ALL"), "{text}");
}

#[test]
fn a_library_fails_its_own_build_for_a_false_covers() {
    let call = r#"by_version!(match v { "^1" => 1, _ => 0 }, covers = Kit::HOSTS)"#;
    let named = "by_version!(match v { Kit::HOSTS => 1 })";
    for (function, message) in [
        (format!("#[inline] pub fn f(v: &Version) -> u8 {{ {call} }}"), "do not cover `^2`"),
        (format!("pub fn f() -> impl Fn(&Version) -> u8 {{ |v| {call} }}"), "do not cover `^2`"),
        (format!("#[inline] fn _unused(v: &Version) -> u8 {{ {call} }}"), "do not cover `^2`"),
        (format!("#[inline] pub fn f(v: &Version) -> u8 {{ {named} }}"), "none matches `0.0.0`"),
    ] {
        let library = format!(
            r#"use static_semver::*;
            pub struct Kit;
            impl Kit {{ pub const HOSTS: Range = range!("^2"); }}
            {function}"#
        );
        let project = Project::with_dependency("false-covers");
        let errors = fails(&mut project.write("src/lib.rs", &library).cargo("build"));
        assert!(errors.contains(message), "{function}\n{errors}");
    }
}

#[test]
fn a_hundred_named_ranges_are_proved_in_either_order() {
    let constants: String =
        (0..100).map(|n| format!("const R{n}: Range = range!(\"{n}.x\");\n")).collect();
    let arms: Vec<String> = (0..100).map(|n| format!("R{n} => {n},")).collect();
    let calls = [arms.concat(), arms.iter().rev().cloned().collect()].map(|arms| {
        format!(
            r#"by_version!(match &version!("57.1.0") {{ {arms} _ => 0 }}, covers = range!("<100"))"#
        )
    });
    let program = format!(
        "use static_semver::*;\n{constants}fn main() {{ print!(\"{{}} {{}}\", {}) }}",
        calls.join(", ")
    );
    let project = Project::with_dependency("hundred-named");
    assert_eq!(succeeds(&mut project.write("src/main.rs", &program).cargo("run")), "57 57");
}

#[test]
fn warnings_of_hidden_arms_are_those_of_brute_force() {
    let mut g = Generator::new(49);
    let all: Vec<Range> = RANGES.iter().flat_map(|text| [r(text), pre(text)]).collect();
    let versions = witnesses(&all.iter().collect::<Vec<_>>());
    let mut source = "use static_semver::*; fn main() {}".to_string();
    for (index, range) in all.iter().enumerate() {
        let option = if range.includes_prerelease() { ", include_prerelease" } else { "" };
        source += &format!("pub const R{index}: Range = range!(\"{range}\"{option});");
    }
    // Each arm has a line of its own.
    let mut want = Vec::new();
    for case in 0..100 {
        source += &format!("pub fn f{case}(v: &Version) {{ by_version!(match v {{");
        let mut arms = Vec::new();
        for _ in 0..4 {
            let picks: Vec<_> = (0..g.rng.u8(1..3)).map(|_| g.rng.usize(..all.len())).collect();
            let ranges = picks.iter().map(|&index| all[index].clone()).collect();
            let arm = Arm { ranges, is_guarded: g.one_in(4) };
            let names: Vec<String> = picks.iter().map(|index| format!("R{index}")).collect();
            let guard = if arm.is_guarded { "if v.patch() == 0" } else { "" };
            source += &format!("\n{} {guard} => (),", names.join(" | "));
            if versions.iter().all(|v| !arm.matches(v) || Case::is_taken(&arms, v)) {
                want.push(source.lines().count());
            }
            arms.push(arm);
        }
        source += "_ => () }) }";
    }
    assert!((50..250).contains(&want.len()), "{}", want.len());
    assert_eq!(lines_with_hidden_arms("seeded-named-arms", &source), want);
}

#[test]
fn only_the_first_fifty_arms_are_checked_for_being_hidden() {
    let source = format!(
        "use static_semver::*; const ONE: Range = range!(\"1\");\
        fn main() {{ by_version!(match &version!(\"1.0.0\") {{ {} _ => () }}) }}",
        "ONE => (),\n".repeat(60)
    );
    assert_eq!(lines_with_hidden_arms("sixty-named-arms", &source), Vec::from_iter(2..=50));
}

fn lines_with_hidden_arms(name: &str, source: &str) -> Vec<usize> {
    let project = Project::with_dependency(name);
    let mut warnings =
        project.write("src/main.rs", source).diagnostics("check", &["error", "warning"]);
    assert!(warnings.iter().all(|(_, text)| text.contains("earlier arms take")), "{warnings:?}");
    warnings.sort();
    warnings.into_iter().map(|(line, _)| line).collect()
}
