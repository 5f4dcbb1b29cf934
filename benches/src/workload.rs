//! Packages, and the ranges that ask for them.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::{fs, io};

use fastrand::Rng;

/// The root of the checkout.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("")
}

pub struct Workload {
    pub origin: String,
    /// The versions of each package.
    pub packages: Vec<Vec<String>>,
    /// The index of a package, and a range.
    pub requests: Vec<(usize, String)>,
    /// Distinct ranges.
    pub ranges: Vec<String>,
}

impl Workload {
    /// From the folder that `CORPUS` names, or else from `../shared/corpus`, or else made up.
    pub fn load() -> io::Result<Self> {
        let shared = root().join("../shared/corpus");
        match std::env::var_os("CORPUS") {
            Some(folder) => Self::read(folder.as_ref()),
            None if shared.is_dir() => Self::read(&shared),
            None => Ok(Self::seeded()),
        }
    }

    fn read(corpus: &Path) -> io::Result<Self> {
        let (mut packages, mut indexes) = (Vec::new(), HashMap::new());
        for (name, versions) in first_two_columns(&corpus.join("packages.tsv"))? {
            indexes.insert(name, packages.len());
            packages.push(versions.split_whitespace().map(String::from).collect());
        }
        let requests = first_two_columns(&corpus.join("requests.tsv"))?
            .into_iter()
            .map(|(name, range)| match indexes.get(&name) {
                Some(&index) => Ok((index, range)),
                None => Err(io::Error::other(format!("a request names no package: `{name}`"))),
            })
            .collect::<io::Result<_>>()?;
        let ranges = lines(&corpus.join("ranges.tsv"))?;
        let ranges = ranges.iter().map(|line| line.split('\t').next().unwrap_or_default().into());
        Ok(Self {
            origin: corpus.display().to_string(),
            packages,
            requests,
            ranges: ranges.collect(),
        })
    }

    /// About the size of the corpus, with its share of prereleases and of each form of range.
    fn seeded() -> Self {
        let mut rng = Rng::with_seed(1);
        let packages: Vec<Vec<String>> = (0..560)
            .map(|index| match index % 140 {
                0 => history(&mut rng, 900, 85),
                _ => {
                    let len = rng.usize(1..54);
                    history(&mut rng, len, 8)
                }
            })
            .collect();
        let mut requests: Vec<(usize, String)> = (0..7750)
            .map(|_| {
                let package =
                    if rng.u8(..10) == 0 { 140 * rng.usize(..4) } else { rng.usize(..560) };
                let version = &packages[package][rng.usize(..packages[package].len())];
                let major = version.split('.').next().unwrap_or("0");
                let range = match rng.u8(..100) {
                    _ if version.contains('-') => version.clone(),
                    0..64 => format!("^{version}"),
                    64..84 => version.clone(),
                    84..94 => format!("~{version}"),
                    94..97 => format!("{major}.x"),
                    97..99 => format!(">={version} <99"),
                    _ => format!("^{version} || ^99.0.0"),
                };
                (package, range)
            })
            .collect();
        requests.sort();
        let ranges: BTreeSet<String> = requests.iter().map(|(_, range)| range.clone()).collect();
        let origin = "a seeded workload, since there is no corpus".into();
        Self { origin, packages, requests, ranges: ranges.into_iter().collect() }
    }
}

fn first_two_columns(path: &Path) -> io::Result<Vec<(String, String)>> {
    let columns = |line: &String| {
        let mut columns = line.split('\t').map(String::from);
        let fault = || io::Error::other(format!("{}: no tab in `{line}`", path.display()));
        columns.next().zip(columns.next()).ok_or_else(fault)
    };
    lines(path)?.iter().filter(|line| !line.is_empty()).map(columns).collect()
}

fn lines(path: &Path) -> io::Result<Vec<String>> {
    match fs::read_to_string(path) {
        Ok(text) => Ok(text.trim_start_matches('\u{FEFF}').lines().map(String::from).collect()),
        Err(error) => Err(io::Error::other(format!("{}: {error}", path.display()))),
    }
}

/// Ascending versions, of which about `percent` are prereleases.
pub fn history(rng: &mut Rng, len: usize, percent: u8) -> Vec<String> {
    let ([mut major, mut minor, mut patch], mut count) = ([0, 1, 0], 0);
    let mut next = || {
        if rng.u8(..100) < percent {
            count += 1;
            return format!("{major}.{minor}.{patch}-alpha.{count}");
        }
        let release = format!("{major}.{minor}.{patch}");
        ([major, minor, patch], count) = match rng.u8(..10) {
            0 => ([major + 1, 0, 0], 0),
            1..4 => ([major, minor + 1, 0], 0),
            _ => ([major, minor, patch + 1], 0),
        };
        release
    };
    (0..len).map(|_| next()).collect()
}
