//! Loads the libraries that it is given, and runs the newest that works with this host.

use std::error::Error;
use std::ffi::CStr;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use libloading::Library;
use loaded_plugins::TextFn;
use static_semver::{Range, Version, version};

/// A real host writes `version!(env!("CARGO_PKG_VERSION"))`, so that each new version is checked.
const HOST: Version = version!("1.4.0");

struct Plugin {
    library: Library,
    version: Version,
}

fn text(library: &Library, name: &str) -> Result<String, Box<dyn Error>> {
    // SAFETY: a plugin promises that this symbol is a `TextFn`.
    let pointer = unsafe { library.get::<TextFn>(name.as_bytes())?() };
    if pointer.is_null() {
        return Err(format!("`{name}` gave no text").into());
    }
    // SAFETY: it also promises a C string that lives as long as the library.
    Ok(unsafe { CStr::from_ptr(pointer) }.to_str()?.into())
}

fn load(path: &Path) -> Result<Plugin, Box<dyn Error>> {
    // SAFETY: loading runs the library's code, so the user must trust the files that they name.
    let library = unsafe { Library::new(path)? };
    let hosts: Range = text(&library, "plugin_hosts")?.parse()?;
    hosts.check(&HOST).map_err(|mismatch| format!("host {mismatch}"))?;
    Ok(Plugin { version: text(&library, "plugin_version")?.parse()?, library })
}

fn run() -> Result<(), Box<dyn Error>> {
    let mut compatible = Vec::new();
    for path in std::env::args_os().skip(1).map(PathBuf::from) {
        match load(&path) {
            Ok(plugin) => compatible.push(plugin),
            Err(why) => println!("refused {}: {why}", path.display()),
        }
    }
    compatible.sort_by(|a, b| a.version.cmp(&b.version));
    let newest = compatible.pop().ok_or("no plugin works with this host")?;
    for older in compatible {
        println!("passed over {}: {} is newer", older.version, newest.version);
    }
    println!("running {}: {}", newest.version, text(&newest.library, "plugin_greeting")?);
    Ok(())
}

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
