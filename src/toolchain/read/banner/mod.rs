//! Finds a program's version among the other numbers that it prints.
//!
//! ```text
//! number            →  line                 →  mentions        →  this file, or `marker`
//! what is the word?    what stands by it?      whose is it?       which is the version?
//! ```

mod clean;
mod line;
mod marker;
mod mentions;
mod number;
mod vocabulary;

use self::clean::cleaned;
use self::line::Lead;
pub(crate) use self::marker::version_after;
use self::mentions::{Doubt, Mention, mentions};
use self::number::{Form, Number};
use crate::{Level, Version};

/// Finds the version in what a program prints for `--version`, and returns its three numbers.
///
/// It returns `None` instead of guessing. It follows these rules:
///
/// 1. Paths, options, addresses, dates, hashes and revision counts are not versions. Neither is
///    anything in a command that a batch file echoes after its prompt.
/// 2. A number that belongs to something else is never chosen. That includes a number in a warning
///    or a licence, after words such as "built with", in brackets after another name, or after the
///    name of a library or a common compiler. If the program calls itself `devel` or gives a hash,
///    it includes every number after another name. It also includes the version of a suite that
///    comes before a `Component:` line.
/// 3. Of the remaining numbers, the first that stands alone is the version, as in `4.5`, `21devel`,
///    `version 21` or `12-win32`.
/// 4. A number inside a name (`jq-1.6`) or in brackets, or a bare integer after the first word, is
///    the version unless a better number follows for the same name.
/// 5. A later number on the line wins if it only adds precision (`10.0, V10.0.130`), or follows
///    `Distrib`.
///
/// Missing numbers are zero, and whatever follows the numbers is ignored.
///
/// ```
/// use static_semver::{toolchain::version_in, version};
///
/// let banner = "aarch64-linux-gnu-g++-13 (Ubuntu 13.2.0-23ubuntu4) 13.2.0";
/// assert_eq!(version_in(banner), Some(version!("13.2.0")));
/// assert_eq!(version_in("tool version N-7000-gabcdef1\nbuilt with gcc 13.2.0"), None);
/// ```
#[inline]
#[must_use]
pub fn version_in(banner: &str) -> Option<Version> {
    Some(whole_version_in(banner)?.truncate(Level::Patch))
}

/// Finds the version as [`version_in`] does, and keeps a tag such as `rc1` as the prerelease.
#[inline]
pub(crate) fn whole_version_in(banner: &str) -> Option<Version> {
    best_in(&cleaned(banner).to_ascii_lowercase())?.version()
}

/// Finds the version as [`whole_version_in`] does, but refuses a number without dots, which in a
/// header may be packed.
#[inline]
pub(crate) fn dotted_version_in(text: &str) -> Option<Version> {
    best_in(&text.to_ascii_lowercase()).filter(|number| number.digits.contains('.'))?.version()
}

#[inline]
fn best_in(banner: &str) -> Option<Number<'_>> {
    let best = |best, later| if beats(&later, &best) { later } else { best };
    Some(mentions(banner).into_iter().reduce(best)?.number)
}

/// Returns whether a `later` number is likelier to be the version than the `best` so far.
#[inline]
fn beats(later: &Mention<'_>, best: &Mention<'_>) -> bool {
    if best.doubt != Doubt::None || later.doubt != Doubt::None {
        return later.doubt < best.doubt;
    }
    let is_on_line = later.line == best.line;
    let is_alone = later.number.form == Form::Alone && later.word.depth == 0;
    let refines = later.number.refines(best.number);
    let has_same_owner = later.is_own || later.word.owner == best.word.owner;
    let is_announced = best.word.lead == Lead::Version;
    match best.number.form {
        // A fuller version may follow an integer, as in `perl 5, version 36 (v5.36.0)`.
        Form::Integer if is_on_line && !is_alone => {
            later.number.digits.split('.').any(|part| part == best.number.digits)
                || (later.word.lead == Lead::Version && has_same_owner && !is_announced)
        }
        _ if !is_alone => false,
        _ if best.word.depth > 0 => is_on_line || has_same_owner,
        Form::Alone => is_on_line && (refines || later.word.lead == Lead::Distribution),
        _ if refines => true,
        Form::Integer => has_same_owner && (is_on_line || !is_announced),
        _ if is_announced => false,
        Form::Glued => !is_on_line || has_same_owner || later.word.clause == best.word.clause,
        Form::Named => has_same_owner || (is_on_line && later.word.is_announced_with(&best.word)),
    }
}
