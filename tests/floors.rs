//! Each folder of the runtime imports only from those below it: see `docs/architecture.md`.

use std::fs;
use std::path::{Path, PathBuf};

const FLOORS: [&[&str]; 7] = [
    &["order"],
    &["text"],
    &["error"],
    &["version"],
    &["set"],
    &["range"],
    &["interop", "macro_support", "npm"],
];

fn files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.into()],
    }
}

#[test]
fn imports_go_down() {
    let source = test_support::root().join("semver-runtime/src");
    let mut seen = 1;
    for (floor, folders) in FLOORS.iter().enumerate() {
        for (folder, file) in folders
            .iter()
            .flat_map(|f| files(&source.join(f)).into_iter().map(move |file| (f, file)))
        {
            seen += 1;
            let text = fs::read_to_string(&file).unwrap();
            let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
            for path in code.flat_map(|line| line.split("crate::").skip(1)) {
                let to = path.split("::").next().unwrap();
                // A suggestion asks the parsers whether it is valid.
                let is_allowed = to == *folder
                    || to.starts_with("__")
                    || FLOORS[..floor].concat().contains(&to)
                    || file.ends_with("error/repair.rs");
                assert!(is_allowed, "{} imports crate::{path}", file.display());
            }
        }
    }
    assert_eq!(seen, files(&source).len(), "only lib.rs is outside the floors");
}
