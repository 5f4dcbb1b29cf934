//! The host with its example plugins, built and loaded as shared libraries.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::path::Path;
use std::process::Command;

use test_support::project::{fails, succeeds, target};

#[test]
fn the_host_runs_the_newest_compatible_plugin() {
    let mut cargo = Command::new("cargo");
    succeeds(cargo.args(["build", "--examples", "--target-dir"]).arg(target()));
    let plugin = |version| {
        target().join(format!("debug/examples/{DLL_PREFIX}greeter_{version}{DLL_SUFFIX}"))
    };
    let plugins = ["1_0", "1_2", "2_0", "1_1"].map(plugin);
    let host = || Command::new(env!("CARGO_BIN_EXE_host"));

    let output = succeeds(host().args(&plugins).arg(Path::new("Cargo.toml")));
    let lines: Vec<&str> = output.lines().collect();
    assert_eq!(
        lines[0],
        format!("refused {}: host 1.4.0 is too new for ~1.1", plugins[0].display())
    );
    assert_eq!(lines[1], format!("refused {}: host 1.4.0 is too old for ^2", plugins[2].display()));
    assert!(lines[2].starts_with("refused Cargo.toml: "));
    assert_eq!(lines[3..], ["passed over 1.1.0: 1.2.0 is newer", "running 1.2.0: Hello again"]);

    assert_eq!(fails(host().arg(&plugins[0])), "no plugin works with this host\n");
}
