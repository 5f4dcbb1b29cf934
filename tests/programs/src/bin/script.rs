//! Stands for a build script, where a test needs its own variables, folder or output.

use std::process::Command;
use std::time::Duration;

use static_semver::toolchain::{self, Error, Tool};
use static_semver::{Version, range};

fn main() {
    let found: Result<Version, Error> = match std::env::args().nth(1).unwrap_or_default().as_str() {
        "rustc" => toolchain::rustc().map(|rustc| {
            rustc.cfg("is_new", &range!(">=1.88"));
            rustc.version().clone()
        }),
        "header" => {
            let mut command = Command::new("tcc");
            command.args(std::env::args_os().skip(2));
            toolchain::c_compiler(command)
                .and_then(|cc| cc.library("frob", "frob.h", &["FROB"]))
                .map(|found| found.rerun_if_changed().version().clone())
        }
        name => {
            let tool = Tool::new(name).target_env_override("TOOL");
            let limit = std::env::var("SECONDS_LEFT").map_or(30, |text| text.parse().unwrap_or(0));
            tool.timeout(Duration::from_secs(limit))
                .find()
                .and_then(|found| found.require(&range!("<9")).map(|()| found.version().clone()))
        }
    };
    match found {
        Ok(version) => print!("{version}"),
        Err(error) => print!("{:?}: {error}", error.kind()),
    }
}
