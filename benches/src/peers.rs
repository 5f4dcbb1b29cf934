//! This crate beside its peers, on the same work.

use std::fmt::Write;
use std::hint::black_box;

use crate::Outcome;
use crate::contestants::{Cargo, Deno, Js, Nodejs, Ours, Ranges, Versions};
use crate::table::{header, row};
use crate::timing::{Pass, each_text, time};
use crate::workload::Workload;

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

    println!();
    header(&[Ours::NAME, Js::NAME, Nodejs::NAME, Deno::NAME, Cargo::NAME]);
    macro_rules! row {
        ($label:literal, $count:expr, $pass:ident($input:expr) $(, $more:ty)?) => {
            row($label, $count, [
                Some($pass::<Ours>($input)?), Some($pass::<Js>($input)?),
                Some($pass::<Nodejs>($input)?), Some($pass::<Deno>($input)?),
                None$(.or(Some($pass::<$more>($input)?)))?
            ])
        };
    }
    row!("Parse a version", texts.len(), parse_versions(&texts), Cargo);
    row!("Print a version", texts.len(), print_versions(&texts), Cargo);
    row!("Print to a new `String`", texts.len(), to_strings(&texts), Cargo);
    row!("Parse a range", workload.requests.len(), parse_ranges(workload));
    row!("Match a version", pairs, match_all(workload));
    row!("`max_satisfying`, a version", pairs, max_satisfying(workload));
    row!("Sort, a version", texts.len(), sort(&texts), Cargo);
    row!("Sort shuffled, a version", texts.len(), sort(&shuffled), Cargo);
    Ok(())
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

/// Leaves out the requests to which this peer gives another answer, so that all do the same work.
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

fn print_versions<C: Versions>(texts: &[String]) -> Result<Pass<'_>, String> {
    let (versions, mut line) = (parse_all::<C>(texts)?, String::with_capacity(256));
    let mut print = move |version: &C::Version| {
        line.clear();
        _ = black_box(write!(line, "{}", black_box(version)));
    };
    Ok(Box::new(move || time(|| versions.iter().for_each(&mut print))))
}

fn to_strings<C: Versions>(texts: &[String]) -> Result<Pass<'_>, String> {
    let versions = parse_all::<C>(texts)?;
    Ok(Box::new(move || time(|| versions.iter().for_each(|v| _ = black_box(v.to_string())))))
}

fn parse_ranges<C: Ranges>(workload: &Workload) -> Result<Pass<'_>, String> {
    let texts = workload.requests.iter().map(|(_, text)| text);
    Ok(each_text(texts, |text| _ = black_box(&C::range(text))))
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
