//! Finds the version of a C compiler in its banner, for a compiler whose macros do not give it.

use super::error::{Error, ErrorKind};
use super::judge::found::Found;
use super::read::family::{self, Family};
use super::run::preprocessor::Preprocessor;
use super::tool::Tool;

/// Asks for the banner in several ways: no flag is known to all compilers, and some take it only
/// when there is no other flag.
#[inline]
pub(super) fn find(whole: &Preprocessor) -> Result<Found, Error> {
    // Of `nice -n 10 tcc -O2`, the start `nice` is only a wrapper and `nice -n 10 tcc` is the compiler.
    let (macros, mut wrappers, mut bare) = (family::macros(), Vec::new(), None);
    for start in whole.starts() {
        match start.predefined(&macros).map(|values| family::identify(&values).0) {
            Ok(Family::Other) => {
                bare = Some(start);
                break;
            }
            Ok(_) => {}
            Err(error) if error.kind() == ErrorKind::TimedOut => return Err(error),
            Err(_) => wrappers.push(start),
        }
    }
    let error = match ask(whole, "--version", &wrappers) {
        Err(error) if error.kind() != ErrorKind::TimedOut => error,
        answer => return answer,
    };
    let bare = bare.as_ref().unwrap_or(whole);
    let others = [(bare, "--version"), (bare, "-v"), (whole, "-v"), (bare, "-V")];
    others.into_iter().find_map(|(command, flag)| ask(command, flag, &wrappers).ok()).ok_or(error)
}

/// Runs `command` with `flag`, and fails if the answer is that of one of the `wrappers`.
#[inline]
fn ask(command: &Preprocessor, flag: &str, wrappers: &[Preprocessor]) -> Result<Found, Error> {
    let tool = |command: &Preprocessor| Tool::of(command.invocation()).arg(flag);
    let found = tool(command).find()?;
    if wrappers.iter().flat_map(|it| tool(it).find()).any(|own| own.banner() == found.banner()) {
        let problem = "answers with its wrapper's version, and not with its own";
        return Err(tool(command).invocation().error(ErrorKind::NoVersion, problem));
    }
    Ok(found)
}
