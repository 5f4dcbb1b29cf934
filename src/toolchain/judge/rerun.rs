//! Tells Cargo which files to watch.

use std::collections::BTreeSet;
use std::env;
use std::path::{self, Path, PathBuf};
use std::time::{Duration, SystemTime};

/// Prints `cargo:rerun-if-changed` for each of the `files` that gave the version of `name`, except
/// for those that would make Cargo run the script on every build.
#[inline]
pub(super) fn watch(name: &str, files: &[PathBuf]) {
    if files.is_empty() {
        println!("cargo:warning=Cargo cannot watch {name}, because its files are not known");
    }
    let out_dir = env::var_os("OUT_DIR").and_then(|folder| Path::new(&folder).canonicalize().ok());
    let files: BTreeSet<PathBuf> = files.iter().flat_map(path::absolute).collect();
    for file in files {
        let real = file.canonicalize().unwrap_or_default();
        if out_dir.as_ref().is_some_and(|folder| real.starts_with(folder)) {
            continue;
        }
        match instruction_for(&file) {
            Ok(text) => println!("cargo:rerun-if-changed={text}"),
            Err(why) => println!("cargo:warning=Cargo cannot watch {file:?}, because {why}"),
        }
    }
}

/// Returns the text that names `file` to Cargo, or the reason why Cargo cannot watch it.
#[inline]
fn instruction_for(file: &Path) -> Result<&str, &'static str> {
    // Cargo takes a missing file for a changed one.
    let data = file.metadata().map_err(|_| "no file was found at that path")?;
    // A clock that is a little ahead, as a file server's may be, causes only a few more runs.
    let far_ahead = SystemTime::now() + Duration::from_secs(60 * 60);
    if data.modified().is_ok_and(|time| time > far_ahead) {
        return Err("its modification time is in the future");
    }
    let is_one_line = |text: &&str| !text.contains(['\n', '\r']) && text.trim_end() == *text;
    file.to_str().filter(is_one_line).ok_or("its path cannot be written as a line of UTF-8")
}
