//! This crate beside its peers, on the same work.

use std::fmt::Display;
use std::hint::black_box;

use crate::Outcome;
use crate::timing::{Pass, race, time};
use crate::workload::Workload;

const ROUNDS: usize = 75;

trait Versions: 'static {
    const NAME: &str;
    type Version: Ord + Clone + Display;
    type Error;
    fn version(text: &str) -> Result<Self::Version, Self::Error>;
}

trait Ranges: Versions {
    type Range;
    type RangeError;
    fn range(text: &str) -> Result<Self::Range, Self::RangeError>;
    fn matches(range: &Self::Range, version: &Self::Version) -> bool;

    /// For crates that have no such function.
    fn max<'a>(range: &Self::Range, versions: &'a [Self::Version]) -> Option<&'a Self::Version> {
        versions.iter().filter(|version| Self::matches(range, version)).max()
    }
}

/// Wraps a crate, so that no contestant pays for a call or a conversion that the others do not.
macro_rules! contestant {
    ($name:ident $label:literal, $parse:path => $version:ty, $error:ty
     $(; $parse_range:path => $range:ty, $range_error:ty, $matches:ident $(, $max:ident)?)?) => {
        struct $name;

        impl Versions for $name {
            const NAME: &str = $label;
            type Version = $version;
            type Error = $error;
            #[inline(always)]
            fn version(text: &str) -> Result<$version, $error> {
                $parse(text)
            }
        }

        $(impl Ranges for $name {
            type Range = $range;
            type RangeError = $range_error;
            #[inline(always)]
            fn range(text: &str) -> Result<$range, $range_error> {
                $parse_range(text)
            }
            #[inline(always)]
            fn matches(range: &$range, version: &Self::Version) -> bool {
                range.$matches(version)
            }
            $(#[inline(always)]
            fn max<'a>(range: &Self::Range, versions: &'a [Self::Version]) -> Option<&'a Self::Version> {
                range.$max(versions)
            })?
        })?
    };
}

contestant!(Ours "static-semver",
    static_semver::Version::parse => static_semver::Version, static_semver::Error;
    static_semver::Range::parse => static_semver::Range, static_semver::Error,
    matches, max_satisfying);
contestant!(Js "js-semver",
    js_semver::Version::parse => js_semver::Version, js_semver::SemverError;
    js_semver::Range::parse => js_semver::Range, js_semver::SemverError,
    satisfies);
contestant!(Nodejs "nodejs-semver",
    nodejs_semver::Version::parse => nodejs_semver::Version, nodejs_semver::SemverError;
    nodejs_semver::Range::parse => nodejs_semver::Range, nodejs_semver::SemverError,
    satisfies, max_satisfying);
contestant!(Deno "deno_semver",
    deno_semver::Version::parse_from_npm => deno_semver::Version, deno_semver::npm::NpmVersionParseError;
    deno_semver::VersionReq::parse_from_npm => deno_semver::VersionReq, deno_semver::npm::NpmVersionReqParseError,
    matches);
contestant!(Cargo "semver", semver::Version::parse => semver::Version, semver::Error);

pub fn run() -> Outcome {
    let mut workload = Workload::load()?;
    let texts: Vec<String> = workload.packages.concat();
    println!(
        "{} versions and {} requests from {}",
        texts.len(),
        workload.requests.len(),
        workload.origin
    );

    let ours = sorted::<Ours>(&texts)?;
    for theirs in [
        sorted::<Js>(&texts)?,
        sorted::<Nodejs>(&texts)?,
        sorted::<Deno>(&texts)?,
        sorted::<Cargo>(&texts)?,
    ] {
        if theirs != ours {
            return Err("a peer sorts the versions in another order".into());
        }
    }
    keep_agreed::<Js>(&mut workload)?;
    keep_agreed::<Nodejs>(&mut workload)?;
    keep_agreed::<Deno>(&mut workload)?;

    let workload = &workload;
    let pairs =
        workload.requests.iter().map(|(package, _)| workload.packages[*package].len()).sum();
    let mut shuffled = texts.clone();
    fastrand::Rng::with_seed(1).shuffle(&mut shuffled);

    println!(
        "\n| ns each | {} | {} | {} | {} | {} | Ratio |",
        Ours::NAME,
        Js::NAME,
        Nodejs::NAME,
        Deno::NAME,
        Cargo::NAME
    );
    println!("|---|---|---|---|---|---|---|");
    macro_rules! row {
        ($label:literal, $count:expr, $pass:ident($input:expr) $(, $more:ty)?) => {
            row($label, $count, &mut [
                $pass::<Ours>($input)?, $pass::<Js>($input)?, $pass::<Nodejs>($input)?,
                $pass::<Deno>($input)?, $($pass::<$more>($input)?)?
            ])
        };
    }
    row!("Parse a version", texts.len(), parse_versions(&texts), Cargo);
    row!("Parse a range", workload.requests.len(), parse_ranges(workload));
    row!("Match a version", pairs, match_all(workload));
    row!("`max_satisfying`, a version", pairs, max_satisfying(workload));
    row!("Sort, a version", texts.len(), sort(&texts), Cargo);
    row!("Sort shuffled, a version", texts.len(), sort(&shuffled), Cargo);
    Ok(())
}

fn row(label: &str, count: usize, passes: &mut [Pass<'_>]) {
    // Each runs twice in its turn, and the first only warms what the others have left cold.
    let mut passes = passes
        .iter_mut()
        .map(|pass| -> Pass<'_> { Box::new(|| (pass(), pass()).1) })
        .collect::<Vec<_>>();
    let seconds = race(ROUNDS, &mut passes);
    let mut cells: Vec<String> =
        seconds.iter().map(|total| format!("{:.2}", total * 1e9 / count as f64)).collect();
    cells.resize(5, "–".into());
    let best_peer = seconds[1..].iter().copied().fold(f64::INFINITY, f64::min);
    println!("| {label} | {} | {:.1}× |", cells.join(" | "), best_peer / seconds[0]);
}

fn parse_all<C: Versions>(texts: &[String]) -> Result<Vec<C::Version>, String> {
    texts
        .iter()
        .map(|text| C::version(text).map_err(|_| format!("{} refuses {text}", C::NAME)))
        .collect()
}

fn sorted<C: Versions>(texts: &[String]) -> Result<Vec<String>, String> {
    let mut versions = parse_all::<C>(texts)?;
    versions.sort();
    Ok(versions.iter().map(ToString::to_string).collect())
}

/// Leaves out the requests that this peer answers otherwise, so that all do the same work.
fn keep_agreed<C: Ranges>(workload: &mut Workload) -> Result<(), String> {
    let (ours, theirs) = (answers::<Ours>(workload)?, answers::<C>(workload)?);
    let mut agreed =
        ours.iter().zip(&theirs).map(|(ours, theirs)| ours.is_some() && ours == theirs);
    workload.requests.retain(|_| agreed.next() == Some(true));
    println!("{} agrees on {} of {} requests", C::NAME, workload.requests.len(), ours.len());
    Ok(())
}

/// Which versions match, and the highest. `None` for a range that is refused.
type Answer = Option<(Vec<bool>, Option<String>)>;

fn answers<C: Ranges>(workload: &Workload) -> Result<Vec<Answer>, String> {
    let packages = packages::<C>(workload)?;
    let answer = |(package, range): &(usize, String)| {
        let (range, versions) = (C::range(range).ok()?, &packages[*package]);
        let matching = versions.iter().map(|version| C::matches(&range, version)).collect();
        Some((matching, C::max(&range, versions).map(ToString::to_string)))
    };
    Ok(workload.requests.iter().map(answer).collect())
}

fn packages<C: Versions>(workload: &Workload) -> Result<Vec<Vec<C::Version>>, String> {
    workload.packages.iter().map(|texts| parse_all::<C>(texts)).collect()
}

fn parse_versions<C: Versions>(texts: &[String]) -> Result<Pass<'_>, String> {
    Ok(each_text(texts.iter(), |text| _ = black_box(&C::version(text))))
}

fn parse_ranges<C: Ranges>(workload: &Workload) -> Result<Pass<'_>, String> {
    let texts = workload.requests.iter().map(|(_, text)| text);
    Ok(each_text(texts, |text| _ = black_box(&C::range(text))))
}

/// The texts lie side by side, as in a file, so that the time is not that of cache misses.
fn each_text<'a>(texts: impl Iterator<Item = &'a String>, parse: impl Fn(&str) + 'a) -> Pass<'a> {
    let file: &str = texts.flat_map(|text| [text, "\n"]).collect::<String>().leak();
    let lines: Vec<&str> = file.lines().collect();
    Box::new(move || time(|| lines.iter().for_each(|line| parse(black_box(line)))))
}

fn match_all<C: Ranges>(workload: &Workload) -> Result<Pass<'_>, String> {
    each_request::<C>(workload, |range, versions| {
        black_box(versions.iter().filter(|version| C::matches(range, version)).count());
    })
}

fn max_satisfying<C: Ranges>(workload: &Workload) -> Result<Pass<'_>, String> {
    each_request::<C>(workload, |range, versions| _ = black_box(C::max(range, versions)))
}

fn each_request<C: Ranges>(
    workload: &Workload,
    ask: impl Fn(&C::Range, &[C::Version]) + 'static,
) -> Result<Pass<'_>, String> {
    let packages = packages::<C>(workload)?;
    let requests: Vec<(usize, C::Range)> = workload
        .requests
        .iter()
        .filter_map(|(package, text)| Some((*package, C::range(text).ok()?)))
        .collect();
    Ok(Box::new(move || {
        time(|| {
            requests.iter().for_each(|(package, range)| ask(black_box(range), &packages[*package]))
        })
    }))
}

fn sort<C: Versions>(texts: &[String]) -> Result<Pass<'_>, String> {
    let versions = parse_all::<C>(texts)?;
    Ok(Box::new(move || {
        let mut versions = versions.clone();
        time(|| black_box(&mut versions).sort())
    }))
}
