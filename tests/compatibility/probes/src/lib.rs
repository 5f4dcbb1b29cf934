//! Runs tables of toolchain checks, and prints a line for each result.
//!
//! A row that must work panics if it fails. Otherwise a missing compiler would give the same error
//! in two releases, and the comparison would pass.

pub mod ordinary;

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use static_semver::toolchain::{c_compiler, version_in, CCompiler, Error, Found, Tool};
use static_semver::Range;

/// A folder in which the commands run. It has the folder `build`, and is removed afterwards.
pub struct Folder(PathBuf);

impl Folder {
    pub fn create() -> Self {
        let path = std::env::temp_dir().join(format!("semver-probes-{}", std::process::id()));
        fs::create_dir_all(path.join("build")).unwrap();
        Self(path)
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.0.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// Returns the text of a file, or `None` if there is no such file.
    pub fn read(&self, name: &str) -> Option<String> {
        fs::read_to_string(self.0.join(name)).ok()
    }

    pub fn script(&self, name: &str, body: &str) {
        self.write(name, &format!("#!/bin/sh\n{body}\n"));
        assert!(self.command(&format!("chmod +x {name}")).status().unwrap().success());
    }

    /// Builds a command as a shell does, with any `NAME=value` words at the start as variables.
    pub fn command(&self, line: &str) -> Command {
        let words: Vec<&str> = line.split(' ').collect();
        let program = words.iter().position(|word| !word.contains('=')).unwrap();
        let mut command = Command::new(words[program]);
        command.args(&words[program + 1..]).current_dir(&self.0).env("CCACHE_DISABLE", "1");
        command.envs(words[..program].iter().flat_map(|word| word.split_once('=')));
        command
    }

    pub fn compiler(&self, line: &str) -> CCompiler {
        c_compiler(self.command(line)).unwrap_or_else(|error| panic!("{line}: {error}"))
    }

    /// Prints the family and the version of each compiler, and the value that it gives to `X`.
    pub fn compilers(&self, lines: impl IntoIterator<Item = impl AsRef<str>>) {
        for line in lines {
            let line = format!("{} -DX=7", line.as_ref());
            let cc = self.compiler(&line);
            let x = cc.library("x", "stddef.h", &["X", "X"]).unwrap();
            println!("{line}: {} {} {}", cc.family(), cc.version(), x.version());
        }
    }

    /// Prints the version of each header. A row is a header and its macros.
    pub fn headers(&self, line: &str, rows: &[&str]) {
        for row in rows {
            println!("{line}: {row}: {}", self.header(line, row).unwrap().version());
        }
    }

    /// Prints why each header gives no version.
    pub fn refused_headers(&self, line: &str, rows: &[&str]) {
        for row in rows {
            println!("{line}: {row}: {:?}", self.header(line, row).unwrap_err().kind());
        }
    }

    fn header(&self, line: &str, row: &str) -> Result<Found, Error> {
        let words: Vec<&str> = row.split(' ').collect();
        self.compiler(line).library("library", words[0], &words[1..])
    }

    /// Prints the version of each installed program. A row is a whole command.
    pub fn tools(&self, lines: &[&str]) {
        for line in lines {
            let found = Tool::from(self.command(line)).no_args().find().unwrap();
            println!("{line}: {}", found.version());
        }
    }

    /// Prints the version in each banner, as a program that is run by the given command prints it.
    pub fn banners(&self, rows: &[(&str, &str)]) {
        for (line, banner) in rows {
            let found = self.print(line, banner).map(|found| found.version().to_string());
            let found = found.map_err(|error| error.kind());
            println!("{line}: {banner:?}: {found:?} {:?}", version_in(banner));
        }
    }

    /// Prints whether each banner satisfies each of its ranges.
    pub fn tags(&self, rows: &[(&str, &[&str])]) {
        for (banner, ranges) in rows {
            let found = self.print("tool", banner).unwrap();
            for range in *ranges {
                println!("{banner}: {range}: {}", found.satisfies(&Range::parse(range).unwrap()));
            }
        }
    }

    fn print(&self, line: &str, banner: &str) -> Result<Found, Error> {
        self.write("banner", banner);
        self.script(&format!("bin/{}", line.split(' ').next().unwrap()), "cat banner");
        Tool::from(self.command(&format!("bin/{line}"))).find()
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}
