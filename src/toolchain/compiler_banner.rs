//! The version of a C compiler that has none in its macros, taken from its banner.

use super::error::{Error, ErrorKind};
use super::judge::found::Found;
use super::read::family::{self, Family};
use super::run::preprocessor::Preprocessor;
use super::tool::Tool;

/// Asks for the banner in several ways: no flag is known to all compilers, and some take it only
/// when there is no other flag.
#[inline]
pub(super) fn find(whole: &Preprocessor) -> Result<Found, Error> {
    let error = match ask(whole, "--version") {
        Err(error) if error.kind() != ErrorKind::TimedOut => error,
        answer => return answer,
    };
    // A wrapper may have flags too, so `nice -n 10 tcc -O2` must be cut after `tcc`, not after `nice`.
    let bare = whole.cuts_before_flags().find(is_the_compiler);
    let bare = bare.as_ref().unwrap_or(whole);
    let others = [(bare, "--version"), (bare, "-v"), (whole, "-v"), (bare, "-V")];
    others.into_iter().find_map(|(command, flag)| ask(command, flag).ok()).ok_or(error)
}

/// Runs `command` with `flag`, and fails if a wrapper has answered for itself.
#[inline]
fn ask(command: &Preprocessor, flag: &str) -> Result<Found, Error> {
    let run = |command: &Preprocessor| Tool::of(command.invocation()).arg(flag).find();
    let found = run(command)?;
    let is_wrappers = |first: Preprocessor| {
        run(&first).is_ok_and(|own| own.banner() == found.banner()) && !is_the_compiler(&first)
    };
    if command.first_of_several_words().is_some_and(is_wrappers) {
        let problem = format!("answers `{flag}` with its wrapper's version, and not with its own");
        return Err(command.invocation().error(ErrorKind::NoVersion, &problem));
    }
    Ok(found)
}

/// Returns whether `command` is a C compiler, and of no family that has its version in its macros.
#[inline]
fn is_the_compiler(command: &Preprocessor) -> bool {
    let macros = family::macros();
    command.predefined(&macros).is_ok_and(|values| family::identify(&values).0 == Family::Other)
}
