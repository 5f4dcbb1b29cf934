//! Set operations on neighbouring requests for one package.

use std::hint::black_box;
use std::ops::Bound;

use static_semver::{Op, Range, Version, VersionSet};
use version_ranges::Ranges;

use crate::Outcome;
use crate::table::{header, row};
use crate::timing::{Pass, time};
use crate::workload::Workload;

pub fn run() -> Outcome {
    let requests = Workload::load()?.requests;
    let (mut ours, mut nodejs) = (Vec::new(), Vec::new());
    for pair in requests.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
        let [a, b] = [&pair[0].1, &pair[1].1];
        let theirs = (nodejs_semver::Range::parse(a), nodejs_semver::Range::parse(b));
        if let ((Ok(a), Ok(b)), (Ok(x), Ok(y))) = ((Range::parse(a), Range::parse(b)), theirs) {
            ours.push([a, b]);
            nodejs.push([x, y]);
        }
    }
    let sets = converted(&ours, |range| VersionSet::from(range));
    let bounds = converted(&ours, |range| two_bounds(range, |v| semver::Version::from(v)));
    let own_bounds = converted(&ours, |range| two_bounds(range, Version::clone));
    println!("{} pairs\n", ours.len());

    header(&["static-semver", "nodejs-semver", "version-ranges"]);
    // The second table gives the peer our `Version`, which compares faster than any peer's own.
    let mut beside_our_order = Vec::new();
    macro_rules! rows {
        ($($label:literal: $pairs:ident.$ours:ident, $nodejs:expr, $bounds:ident;)*) => {$(
            let own = || each(&$pairs, |a, b| a.$ours(b));
            row($label, ours.len(), [own(), $nodejs, each(&bounds, |a, b| a.$bounds(b))]);
            beside_our_order.push(($label, [own(), each(&own_bounds, |a, b| a.$bounds(b))]));
        )*};
    }
    rows! {
        "`VersionSet::intersection`": sets.intersection, each(&nodejs, |a, b| a.intersect(b)), intersection;
        "`VersionSet::union`": sets.union, None, union;
        "`VersionSet::is_subset`": sets.is_subset, each(&nodejs, |a, b| b.allows_all(a)), subset_of;
        "`Range::intersection`": ours.intersection, each(&nodejs, |a, b| a.intersect(b)), intersection;
        "`Range::union`": ours.union, None, union;
        "`Range::is_subset`": ours.is_subset, each(&nodejs, |a, b| b.allows_all(a)), subset_of;
    }
    if crate::instructions::is_counting() {
        return Ok(());
    }
    println!();
    header(&["static-semver", "version-ranges over our `Version`"]);
    for (label, passes) in beside_our_order {
        row(label, ours.len(), passes);
    }
    Ok(())
}

fn converted<T>(pairs: &[[Range; 2]], convert: impl Fn(&Range) -> T) -> Vec<[T; 2]> {
    pairs.iter().map(|pair| pair.each_ref().map(&convert)).collect()
}

/// One interval from the lowest bound to the highest. It has no holes and no prerelease rule, so
/// the peer has the easier job.
fn two_bounds<V: Ord + Clone>(range: &Range, convert: fn(&Version) -> V) -> Ranges<V> {
    let is_exact =
        matches!(&range.comparator_sets().concat()[..], [only] if only.op() == Op::Equal);
    match (range.min_version(), range.upper_bound()) {
        (Some(only), _) if is_exact => Ranges::singleton(convert(&only)),
        (Some(low), Some(high)) => {
            let bounds = (Bound::Included(convert(&low)), high.as_ref().map(convert));
            Ranges::from_range_bounds::<_, V>(bounds)
        }
        _ => Ranges::empty(),
    }
}

fn each<'a, T, R>(pairs: &'a [[T; 2]], operation: impl Fn(&T, &T) -> R + 'a) -> Option<Pass<'a>> {
    let once = move |[a, b]: &[T; 2]| _ = black_box(&operation(black_box(a), black_box(b)));
    Some(Box::new(move || time(|| pairs.iter().for_each(&once))))
}
