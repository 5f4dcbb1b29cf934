//! The lines that `Found::rerun_if_changed` prints for a header, on every system.

mod support;

use support::Folder;
use test_support::project::succeeds;

/// On Windows, `tcc` prints a path in the system's code page, which must be 1252 here. That has `é`
/// where Latin-1 has it, and `Š` elsewhere.
#[test]
#[ignore = "needs tcc"]
fn a_header_under_any_path_is_watched_or_named_in_a_warning() {
    for (name, is_watched) in [("Jose", true), ("José", true), ("Šárka", !cfg!(windows))] {
        let folder = Folder::new();
        folder.file("include/frob.h", "#include <nested.h>\n#line 1 \"gone.y\"\n");
        folder.file(&format!("{name}/nested.h"), "#define FROB \"4.5.6\"\n");
        let output = succeeds(folder.script("header").args(["-I", "include", "-I", name]));
        let lines: Vec<&str> = output.lines().collect();
        assert_eq!((lines.len(), lines.last()), (3, Some(&"4.5.6")), "{output}");

        let line = lines.iter().find(|line| line.contains("nested.h")).unwrap();
        match line.strip_prefix("cargo:rerun-if-changed=") {
            Some(file) => assert!(is_watched && std::path::Path::new(file).is_file(), "{line}"),
            None => assert!(!is_watched && line.starts_with("cargo:warning=Cargo cannot watch")),
        }
    }
}
