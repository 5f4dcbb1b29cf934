#![allow(dead_code)]

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

pub const ACT: &str = env!("CARGO_BIN_EXE_act");

pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap())
    }

    pub fn join(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn file(&self, name: &str, text: &str) -> &Self {
        fs::create_dir_all(self.join(name).parent().unwrap()).unwrap();
        fs::write(self.join(name), text).unwrap();
        self
    }

    /// A real program that follows `script`.
    pub fn program(&self, name: &str, script: &str) -> &Self {
        self.file(&format!("{name}.script"), script);
        let program = self.join(&format!("{name}{EXE_SUFFIX}"));
        if cfg!(target_os = "macos") {
            // macOS sometimes kills a program that is run through a fresh hard link (rust-lang/cargo#10060).
            fs::copy(ACT, program).unwrap();
        } else {
            // A fresh copy may still be open in another test's child, and then cannot be run.
            fs::hard_link(ACT, program).unwrap();
        }
        self
    }

    /// The build script, about to check `name` from this folder.
    pub fn script(&self, name: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_script"));
        command.arg(name).current_dir(&self.0);
        command.env_remove("RUSTC_WRAPPER").env_remove("RUSTC_WORKSPACE_WRAPPER");
        command
    }
}
