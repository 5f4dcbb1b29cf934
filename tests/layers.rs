//! Each layer imports only what `docs/architecture.md` allows it to.

use std::fs;

/// The layers of the runtime, from the bottom.
const RUNTIME: [&[&str]; 7] = [
    &["order"],
    &["text"],
    &["error"],
    &["version"],
    &["set"],
    &["range"],
    &["command_support", "interop", "macro_support", "npm"],
];

/// The modules at the bottom of `toolchain`, which every layer may import.
const SHARED: [&str; 4] = ["error", "identifier", "macro_values", "reading"];

/// Returns each path in `code` that starts with `crate` or `super`, as seen from the crate's root.
fn paths(code: &str, module: &[&str]) -> Vec<Vec<String>> {
    let pattern = regex_lite::Regex::new(r"\b(crate|super)((?:::\w+)*)(?:::\{([^;]*)\})?").unwrap();
    let lines = code.lines().filter(|line| !line.trim_start().starts_with("//"));
    let code = lines.take_while(|line| *line != "#[cfg(test)]").collect::<Vec<_>>().join(" ");
    let mut paths = Vec::new();
    for found in pattern.captures_iter(&code).filter(|found| found[0].contains("::")) {
        for end in found.get(3).map_or("", |list| list.as_str()).split(',') {
            let mut path: Vec<String> = module.iter().map(|name| name.to_string()).collect();
            for name in format!("{}{}::{}", &found[1], &found[2], end.trim()).split("::") {
                match name {
                    "crate" => path.clear(),
                    "super" => _ = path.pop(),
                    "" => {}
                    _ => path.push(name.into()),
                }
            }
            paths.extend((!path.is_empty()).then_some(path));
        }
    }
    paths
}

/// Checks each import of each file under `folder`, a folder of `source`. Returns how many it saw.
fn check(source: &str, folder: &str, allows: impl Fn(&[&str], &[&str]) -> bool) -> usize {
    let (source, mut count) = (test_support::root().join(source), 0);
    for file in test_support::files(source.join(folder), "rs") {
        let name = file.strip_prefix(&source).unwrap().with_extension("");
        let module = name.iter().map(|part| part.to_str().unwrap());
        let module: Vec<&str> = module.filter(|part| !matches!(*part, "mod" | "lib")).collect();
        for path in paths(&fs::read_to_string(&file).unwrap(), &module) {
            let path: Vec<&str> = path.iter().map(String::as_str).collect();
            assert!(allows(&module, &path), "{} imports {}", file.display(), path.join("::"));
            count += 1;
        }
    }
    count
}

#[test]
fn every_form_of_path_is_seen() {
    let code = "use super::super::run::X;\n// crate::no\npub(super) use crate::{\nA, b::C,\n};";
    let paths = paths(code, &["toolchain", "read", "header"]);
    assert_eq!(
        paths.iter().map(|path| path.join("::")).collect::<Vec<_>>(),
        ["toolchain::run::X", "A", "b::C"]
    );
}

#[test]
fn the_runtime_imports_only_from_lower_layers() {
    let layer = |name: &str| RUNTIME.iter().position(|names| names.contains(&name));
    let count = check("semver-runtime/src", "", |module, path| match (module, path) {
        // A suggestion asks the parsers whether it is valid.
        ([] | ["error", "repair"], _) => true,
        ([from, ..], [to, ..]) if from == to || to.starts_with("__") => layer(from).is_some(),
        ([from, ..], [to, ..]) => layer(to).is_some_and(|to| Some(to) < layer(from)),
        _ => false,
    });
    assert!(count > 100, "{count}");
}

#[test]
fn running_reading_and_judging_stay_apart() {
    let count = check("src", "toolchain", |module, path| match (module.get(1).copied(), path) {
        (_, ["toolchain", to, ..]) if SHARED.contains(to) => true,
        (Some(from), ["toolchain", to, ..]) if from == *to => true,
        (Some("run"), _) => false,
        (Some("read"), path) => matches!(path, ["Version" | "Level", ..]),
        // A result keeps the command that gave it, for its messages.
        (Some("judge"), ["toolchain", rest @ ..]) => rest.starts_with(&["run", "invocation"]),
        (Some("reading"), ["Version"]) => true,
        (from, _) => from.is_none_or(|from| !SHARED.contains(&from)),
    });
    assert!(count > 50, "{count}");
}

#[test]
fn stray_files_are_not_taken_for_source() {
    let root = tempfile::tempdir().unwrap();
    fs::create_dir(root.path().join("set")).unwrap();
    for name in ["lib.rs", "set/mod.rs", ".DS_Store", "set/._mod.rs", "lib.rs~", "Thumbs.db"] {
        fs::write(root.path().join(name), "").unwrap();
    }
    let want = ["lib.rs", "set/mod.rs"].map(|name| root.path().join(name));
    assert_eq!(test_support::files(&root, "rs"), want);
}
