//! A small crate that depends on this one, built by a real Cargo.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

pub struct Project {
    pub dir: PathBuf,
}

impl Project {
    /// `manifest` follows the `[package]` table. In it, `ROOT` is the path of the checkout.
    pub fn new(name: &str, manifest: &str) -> Self {
        let project = Self { dir: projects().join(name) };
        let manifest = manifest.replace("ROOT", &crate::root().to_string_lossy());
        project.write(
            "Cargo.toml",
            &format!("[workspace]\n[package]\nname = '{name}'\nedition = '2021'\n{manifest}"),
        );
        // The same versions as the workspace, so that nothing needs the network.
        project.write("Cargo.lock", &fs::read_to_string(crate::root().join("Cargo.lock")).unwrap());
        project
    }

    /// A project with the usual dependency on this crate.
    pub fn with_dependency(name: &str) -> Self {
        Self::new(name, "[dependencies]\nstatic-semver.path = 'ROOT'")
    }

    /// Takes this edition in place of 2021.
    pub fn edition(self, year: u16) -> Self {
        let manifest = fs::read_to_string(self.dir.join("Cargo.toml")).unwrap();
        self.write("Cargo.toml", &manifest.replace("'2021'", &format!("'{year}'")));
        self
    }

    /// A program that checks literals against their run-time parse, and prints how many.
    pub fn of_literals(name: &str, ranges: &[(String, bool)], versions: &[String]) -> Self {
        let range = |(text, pre): &(String, bool)| {
            format!(
                "({text:?}, {pre}, range!({text:?}{})),\n",
                if *pre { ", include_prerelease" } else { "" }
            )
        };
        let ranges: String = ranges.iter().map(range).collect();
        let version = |text: &String| {
            format!(
                "({text:?}, version!({text:?}), {{ const TEXT: &str = {text:?}; version!(TEXT) }}),\n"
            )
        };
        let versions: String = versions.iter().map(version).collect();
        let program = include_str!("literals.rs.in")
            .replace("/* ranges */", &ranges)
            .replace("/* versions */", &versions);
        let project = Self::with_dependency(name);
        project.write("src/main.rs", &program);
        project
    }

    /// Replaces the file in one step, since tests in other processes may be using it.
    pub fn write(&self, file: impl AsRef<Path>, text: &str) -> &Self {
        let path = self.dir.join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        let draft = tempfile::NamedTempFile::new_in(&self.dir).unwrap().into_temp_path();
        fs::write(&draft, text).unwrap();
        #[cfg(unix)]
        if text.starts_with("#!/") {
            fs::set_permissions(&draft, std::os::unix::fs::PermissionsExt::from_mode(0o755))
                .unwrap();
        }
        if !fs::read_to_string(&path).is_ok_and(|old| old == text) {
            draft.persist(path).unwrap();
        }
        self
    }

    /// The errors of a Cargo command: the line of `src/main.rs` that each is on, and its text.
    pub fn errors(&self, command: &str) -> Vec<(usize, String)> {
        self.diagnostics(command, &["error"])
    }

    /// As `errors`, for those of these `levels`.
    pub fn diagnostics(&self, command: &str, levels: &[&str]) -> Vec<(usize, String)> {
        let place_and_text = |message: &Value| {
            let mut spans = message["spans"].as_array().unwrap().iter().collect::<Vec<_>>();
            spans.sort_by_key(|span| span["is_primary"] != true);
            let in_main = spans.iter().map(|span| in_main(span)).find(|span| !span.is_null());
            let span = in_main.unwrap_or(&Value::Null);
            let text = format!(
                "{}\n{}",
                message["message"].as_str().unwrap(),
                spans.iter().flat_map(|span| span["label"].as_str()).collect::<String>()
            );
            (span["line_start"].as_u64().unwrap_or(0) as usize, text)
        };
        let has_level = |message: &&Value| levels.iter().any(|level| message["level"] == *level);
        self.messages(command).iter().filter(has_level).map(place_and_text).collect()
    }

    /// The compiler's messages about this project, as JSON. Those about its dependencies are left out,
    /// since a newer compiler may warn about our own crates.
    pub fn messages(&self, command: &str) -> Vec<Value> {
        let output = self.cargo(command).arg("--message-format=json").output().unwrap();
        let lines =
            output.stdout.split(|&byte| byte == b'\n').flat_map(serde_json::from_slice::<Value>);
        let name = self.dir.file_name().unwrap().to_str().unwrap().replace('-', "_");
        let is_own = |line: &Value| {
            line["target"]["name"].as_str().is_some_and(|target| target.replace('-', "_") == name)
        };
        let mut messages: Vec<Value> =
            lines.filter(is_own).map(|line| line["message"].clone()).collect();
        // Cargo shows a diagnostic only once, though the JSON has it for each copy of a pattern.
        let mut shown = HashSet::new();
        messages.retain(|it| it["rendered"].as_str().is_some_and(|it| shown.insert(it.to_owned())));
        assert_eq!(
            output.status.success(),
            !messages.iter().any(|message| message["level"] == "error"),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        messages
    }

    pub fn cargo(&self, arguments: &str) -> Command {
        let mut command = Command::new("cargo");
        command.args(arguments.split(' ')).current_dir(&self.dir);
        command
            .env("CARGO_TARGET_DIR", target())
            .env("CARGO_TERM_QUIET", "true")
            .env("CARGO_TERM_COLOR", "never");
        command
    }

    /// Returns a Unix `PATH` that has this folder of the project before the usual ones.
    pub fn path_with(&self, folder: &str) -> String {
        format!("{}:{}", self.dir.join(folder).display(), std::env::var("PATH").unwrap())
    }
}

/// The span itself, or that of the macro call in `src/main.rs` that it comes from.
fn in_main(mut span: &Value) -> &Value {
    while !span.is_null()
        && span["file_name"].as_str().map(Path::new) != Some("src/main.rs".as_ref())
    {
        span = &span["expansion"]["span"];
    }
    span
}

fn projects() -> PathBuf {
    crate::root().join("target/projects")
}

/// Where all the projects are built.
pub fn target() -> PathBuf {
    projects().join("target")
}

/// The standard output of a command that must succeed.
#[track_caller]
pub fn succeeds(command: &mut Command) -> String {
    let Output { status, stdout, stderr } = command.output().unwrap();
    assert!(status.success(), "{command:?}\n{}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap()
}

/// The standard error of a command that must fail.
#[track_caller]
pub fn fails(command: &mut Command) -> String {
    let Output { status, stderr, .. } = command.output().unwrap();
    assert!(!status.success(), "{command:?} did not fail");
    String::from_utf8(stderr).unwrap()
}
