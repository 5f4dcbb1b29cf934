//! A panic would be a trap, which fails the caller.

use std::process::Command;

use static_semver::toolchain::{self, ErrorKind, Tool};
use static_semver::{Range, range};

#[unsafe(no_mangle)]
extern "C" fn check() -> u32 {
    assert_eq!(Range::parse("^1.2.3-rc || 70000").unwrap(), range!("^1.2.3-rc || 70000"));
    let errors = [
        Tool::new("cmake").target_env_override("CMAKE").find().err(),
        toolchain::rustc().err(),
        toolchain::c_compiler(Command::new("cc")).err(),
    ];
    errors.iter().flatten().filter(|error| error.kind() == ErrorKind::Failed).count() as u32
}
