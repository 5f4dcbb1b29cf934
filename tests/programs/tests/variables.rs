//! The variables that choose a program, on every system.

mod support;

use support::Folder;
use test_support::project::succeeds;

#[test]
fn an_override_is_a_path_or_words_and_may_be_quoted() {
    let folder = Folder::new();
    folder
        .program("default", "say\n1.0")
        .program("silent", "")
        .program("my tools/cc", "")
        .program("my tools/ld", "say\n7.8");
    let [cc, ld] =
        ["my tools/cc", "my tools/ld"].map(|name| folder.join(name).display().to_string());
    for (value, want) in [
        ("".into(), "1.0.0"),
        (" ".into(), "1.0.0"),
        ("./my tools/ld".into(), "7.8.0"),
        ("./silent say  4.5".into(), "4.5.0"),
        (
            "./silent".into(),
            "NoVersion: ./silent gave no version, and printed nothing (ran `./silent --version`)",
        ),
        (format!(" {ld} "), "7.8.0"),
        (format!("\"{ld}\""), "7.8.0"),
        (format!("'{ld}'"), "7.8.0"),
        (format!(" \"{cc}\"  say 4.5"), "4.5.0"),
        (format!("\"{cc}\" pass \"{ld}\""), "7.8.0"),
        // Elsewhere, quotes are passed on.
        ("./default exit \"0\"".into(), "Failed"),
        (format!("\"{ld}"), "NotInstalled|Failed"),
        (
            "\"no such/tool\" -m64".into(),
            "NotInstalled: no such/tool -m64 could not be run: `no such/tool`",
        ),
    ] {
        let output = succeeds(folder.script("./default").env("TOOL", &value));
        assert!(want.split('|').any(|want| output.starts_with(want)), "{value}: {output}");
    }
}

#[test]
fn a_message_names_the_variable_that_chose_the_program() {
    let folder = Folder::new();
    folder.program("other", "say\n9.1");
    let mut script = folder.script("default");
    script.env("TARGET", "a-b").env("TOOL", "absent").env("TOOL_a_b", "./other");
    assert_eq!(
        succeeds(&mut script),
        "WrongVersion: ./other 9.1.0 is too new: this build needs <9 (ran `./other --version`), chosen by TOOL_a_b"
    );
    assert!(succeeds(script.env_remove("TOOL_a_b")).ends_with("chosen by TOOL"));
    assert!(!succeeds(script.env_remove("TOOL")).contains("chosen by"));
}

#[test]
fn rustc_is_asked_through_its_wrappers() {
    let folder = Folder::new();
    folder.program("my rustc", "say\nrelease: 1.88.0-nightly").program("cache", "pass");
    folder.program("linter", "say\nlinter 0.1.95\nexit\n0").program("broken", "exit\n3");
    let through = |wrapper: &str| {
        let mut script = folder.script("rustc");
        succeeds(script.env("RUSTC", folder.join("my rustc")).env("RUSTC_WRAPPER", wrapper))
    };
    for wrapper in ["", "./cache", "./linter"] {
        let want = "cargo:rustc-check-cfg=cfg(is_new)\ncargo:rustc-cfg=is_new\n1.88.0-nightly";
        assert_eq!(through(wrapper), want);
    }
    let error = through("./broken");
    assert!(
        error.starts_with("Failed") && error.ends_with("by RUSTC_WRAPPER and RUSTC"),
        "{error}"
    );
}
