//! The version that a banner gives for the program that was run, on every system.

mod support;

use std::process::Command;

use static_semver::toolchain::{ErrorKind, Tool};
use support::{ACT, Folder};
use test_support::{laws, shared, v};

/// Returns the version that a program prints when it is run by `line`, or nothing if there is none.
#[track_caller]
fn version(line: &str, banner: &str) -> String {
    let (folder, words) = (Folder::new(), line.split(' ').collect::<Vec<_>>());
    folder.file("banner", banner);
    folder.program(words[0], &format!("show\n{}\nexit\n0", folder.join("banner").display()));
    match Tool::new(folder.join(words[0])).args(&words[1..]).find() {
        Ok(found) => {
            laws::own_version(&found);
            found.version().to_string()
        }
        Err(error) if error.kind() == ErrorKind::NoVersion => String::new(),
        Err(error) => panic!("{error}"),
    }
}

#[track_caller]
fn finds(cases: &[(&str, &str, &str)]) {
    for (line, banner, want) in cases {
        assert_eq!(version(line, banner), *want, "{line}: {banner:?}");
    }
}

#[test]
fn the_version_for_the_name_that_was_run_comes_first() {
    finds(&[
        ("frob", "frob [core 4.5.6]\n  templates version = 7.8", "4.5.6"),
        ("frob", "frob [core 4.5.6]\nA note on\nFrob 7.8. It is long.", "4.5.6"),
        ("frob", "Machine/VM 27 [vm-7.8] [source-abc1234]\n\nFrob 4.5.6", "4.5.6"),
        ("frob", "frob-driver version: 7.8 Vendor Frob version 4.5 (kit-9.1)", "4.5.0"),
        ("frob", "Frob code runner version: 7.8\nFrob version (default): 4.5", "4.5.0"),
        ("frob", "launcher 7.8\nfrob (Suite 9.1) 4.5 compiled on Monday", "4.5.0"),
        ("frob", "launcher, version 7.8\nfrob/4.5.6 zlib/9.1", "4.5.6"),
        ("frob", "launcher 7.8\nfrob Ver 9.1, Distrib 4.5.6", "4.5.6"),
        ("frob", "GNU frob (FROB) Some Vendor Linux 4.5-20.v8", "4.5.0"),
        ("arm-none-frob", "GNU frob (FROB) Fedora 4.5-1.v38", "4.5.0"),
        ("frob-license", "frob-license 4.5", "4.5.0"),
        ("frob license", "frob-license 4.5", "4.5.0"),
        ("FROB version --short", "launcher 7.8\nfrob 4.5", "4.5.0"),
    ]);
}

#[test]
fn a_mention_of_the_name_is_not_its_version() {
    finds(&[
        ("frob", "4.5\nLatest frob version: 7.8", "4.5.0"),
        ("frob", "Frob CLI 4.5\nUpdate available: frob 7.8", "4.5.0"),
        ("frob", "Kit 4.5\nfrob 7.8 is available", "4.5.0"),
        ("frob", "Kit 4.5 (frob 7.8)\n[Frob 9.1 with GCC]", "4.5.0"),
        ("frob", "Kit 4.5\nbuilt with frob 7.8\nwarning: frob 9.1", "4.5.0"),
        ("frob", "Kit 4.5\nfrob-plugin 7.8", "4.5.0"),
        ("frob", "frob (Kit 7.8)", ""),
        ("frob", "frob [GCC 7.8]", ""),
        ("frob", "frob [with 7.8]", ""),
        ("frob", "frob [protocol 7.8]", ""),
        ("frob", "frob [kit 7]", ""),
        ("frob", "frob (build 7) Linux 7.8", ""),
        ("license", "License: GPL 3.0", ""),
    ]);
}

#[test]
fn a_wrapper_or_an_interpreter_is_not_the_program() {
    finds(&[
        ("lang -m frob", "frob 4.5\nLang 7.8", "4.5.0"),
        ("lang lib/frob.pkg", "Lang 7.8\nFrob version 4.5", "4.5.0"),
        ("lang -jar app.jar", "Frob 4.5\nLang version: 7.8", "4.5.0"),
    ]);

    let folder = Folder::new();
    folder.program("frob", "say\nfrob [core 4.5]").program("other", "say\nother [core 6.7]");
    let mut wrapped = Command::new(ACT);
    wrapped.arg("pass").arg(folder.join("frob"));
    assert_eq!(Tool::from(wrapped).find().unwrap().version(), &v("4.5.0"));
    let chosen = folder.script("./frob").env("TOOL", "./other").output().unwrap();
    assert_eq!(chosen.stdout, b"6.7.0");
}

#[test]
#[ignore = "needs ../shared"]
fn shared_banners_give_their_version_under_the_name_of_their_program() {
    let files = ["", "-2", "-3", "-4"].map(|part| format!("tool-banners{part}.jsonl"));
    for case in files.iter().flat_map(|file| shared::cases(file)) {
        let name = case["tool"].as_str().unwrap().replace(' ', "_");
        let found = version(&name, case["args"][0].as_str().unwrap());
        assert_eq!(found, case["want"].as_str().unwrap_or_default(), "{case}");
    }
}

#[test]
#[ignore = "needs Ansible, Elixir and Icinga"]
#[cfg(unix)]
fn real_programs_give_the_version_of_their_package() {
    // Another copy, which is not the package's, may come first on the `PATH`.
    let packaged = |name| Tool::new(format!("/usr/bin/{name}"));
    for (name, package) in [
        ("ansible", "ansible-core"),
        ("ansible-playbook", "ansible-core"),
        ("mix", "elixir"),
        ("elixir", "elixir"),
    ] {
        let found = packaged(name).env("LC_ALL", "C.UTF-8").find().unwrap();
        assert_eq!(found.version(), &test_support::debian_version(package), "{name}");
    }
    let icinga = Tool::new("/usr/sbin/icinga2").find().unwrap();
    assert_eq!(icinga.version(), &test_support::debian_version("icinga2-bin"));
    assert_eq!(laws::own_version(&icinga), 1);
    let error = packaged("ansible").find().unwrap_err();
    assert!(error.kind() == ErrorKind::Failed && error.to_string().contains("UTF-8"), "{error}");
}
