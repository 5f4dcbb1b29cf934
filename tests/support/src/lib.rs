//! What the tests and the fuzzers share.

pub mod cases;
pub mod generate;
pub mod laws;
pub mod manual;
pub mod model;
pub mod oracle;
pub mod project;
mod set_laws;
pub mod shared;

use std::path::{Path, PathBuf};
use std::process::Command;

use static_semver::{Options, Range, Version, toolchain};

pub const LOOSE: Options = Options::new().loose(true);
pub const PRE: Options = Options::new().include_prerelease(true);

/// The largest number, 2^53 − 1.
pub const MAX: u64 = (1 << 53) - 1;

#[track_caller]
pub fn v(text: &str) -> Version {
    Version::parse(&with_max(text)).unwrap()
}

#[track_caller]
pub fn r(text: &str) -> Range {
    Range::parse(&with_max(text)).unwrap()
}

/// A range with `include_prerelease`.
#[track_caller]
pub fn pre(text: &str) -> Range {
    Range::parse_with(&with_max(text), PRE).unwrap()
}

/// Replaces `MAX` in a test case with the largest number.
pub fn with_max(text: &str) -> String {
    text.replace("MAX", &MAX.to_string())
}

/// Returns the name that Debian gives to `clang-cl`.
pub fn clang_cl() -> String {
    let version = project::succeeds(Command::new("clang").arg("-dumpversion"));
    format!("clang-cl-{}", Version::coerce(&version).unwrap().major())
}

/// Returns the version of an installed Debian package, without its epoch and its revision.
pub fn debian_version(package: &str) -> Version {
    Version::coerce(&debian_version_text(package)).unwrap()
}

/// Returns the version of an installed Debian package as Debian writes it, without its epoch.
pub fn debian_version_text(package: &str) -> String {
    let text = project::succeeds(Command::new("dpkg-query").args(["-Wf${Version}", package]));
    text.split_once(':').map_or(&*text, |(_, version)| version).into()
}

/// Returns whether the compiler has all that a release of Rust, such as `1.88`, has.
pub fn has_rust(release: &str) -> bool {
    toolchain::rustc().unwrap().last_release().satisfies(&r(&format!(">={release}")))
}

/// Returns the files with this extension in `folder` and below it, in order. It skips what systems and
/// editors leave in a folder, such as `.DS_Store` and `._lib.rs`.
pub fn files(folder: impl AsRef<Path>, extension: &str) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for entry in std::fs::read_dir(folder).unwrap().map(Result::unwrap) {
        match entry.path() {
            _ if entry.file_name().as_encoded_bytes().starts_with(b".") => {}
            path if path.is_dir() => found.extend(files(path, extension)),
            path if path.extension() == Some(extension.as_ref()) => found.push(path),
            _ => {}
        }
    }
    found.sort();
    found
}

/// The root of the checkout.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap().into()
}
