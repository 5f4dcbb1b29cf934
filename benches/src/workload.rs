//! Packages, and the ranges that ask for them.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use fastrand::Rng;

/// The root of the checkout.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("")
}

pub struct Workload {
    pub origin: &'static str,
    /// The versions of each package.
    pub packages: Vec<Vec<String>>,
    /// The index of a package, and a range.
    pub requests: Vec<(usize, String)>,
}

impl Workload {
    pub fn load() -> io::Result<Self> {
        let corpus = root().join("../shared/corpus");
        if corpus.is_dir() { Self::read(&corpus) } else { Ok(Self::seeded()) }
    }

    fn read(corpus: &Path) -> io::Result<Self> {
        let (mut packages, mut indexes) = (Vec::new(), HashMap::new());
        for (name, versions) in first_two_columns(&corpus.join("packages.tsv"))? {
            indexes.insert(name, packages.len());
            packages.push(versions.split(' ').map(String::from).collect());
        }
        let requests = first_two_columns(&corpus.join("requests.tsv"))?
            .into_iter()
            .map(|(name, range)| match indexes.get(&name) {
                Some(&index) => Ok((index, range)),
                None => Err(io::Error::other(format!("a request names no package: `{name}`"))),
            })
            .collect::<io::Result<_>>()?;
        Ok(Self { origin: "../shared/corpus", packages, requests })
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
        let requests = (0..7750)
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
        Self { origin: "a seeded workload, since there is no ../shared/corpus", packages, requests }
    }
}

fn first_two_columns(path: &Path) -> io::Result<Vec<(String, String)>> {
    let columns = |line: &str| {
        let mut columns = line.split('\t').map(String::from);
        columns.next().zip(columns.next())
    };
    Ok(fs::read_to_string(path)?.lines().filter_map(columns).collect())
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
