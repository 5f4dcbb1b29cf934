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
mod program;
mod suffix;
mod vocabulary;

use self::clean::cleaned;
use self::line::{Lead, Word};
pub(crate) use self::marker::version_after;
use self::mentions::{Doubt, Mention, mentions};
use self::number::{Form, Number};
use self::program::Program;
use crate::toolchain::reading::Reading;
use crate::{Level, Version};

/// Finds the version in what a program prints for `--version`, and returns its three numbers.
///
/// It returns `None` instead of guessing. It follows these rules:
///
/// 1. Paths, options, addresses, dates, hashes and revision counts are not versions. Neither is
///    anything in a command that a batch file echoes after its prompt.
/// 2. The version of something else is never chosen. These numbers belong to something else:
///    - one in a warning or in a licence notice;
///    - one after words such as "built with";
///    - one in brackets after another name, such as the first number of `gcc (Ubuntu 9.4) 9.5`;
///    - one after the name of a well-known library or compiler, once the program has named itself;
///    - one after any other name, if the program gives `devel` or a hash as its own version;
///    - the version of a suite, if a `Component:` line follows it.
/// 3. Of the remaining numbers, the first that stands alone is the version, as in `4.5`, `v4.5`,
///    `r4.5`, `21devel`, `version 21` or `12-win32`.
/// 4. A number inside a name (`jq-1.6`) or in brackets, or a bare integer after the first word, is
///    the version unless a better number follows for the same name.
/// 5. A later number on the line wins if it only adds precision (`10.0, V10.0.130`), or follows
///    `Distrib`. A number in brackets does not win in this way, so `tool 1.9 (1.9.2609)` is 1.9.0.
///
/// Missing numbers are zero, and whatever follows the numbers is ignored.
///
/// ```
/// use static_semver::{toolchain::version_in, version};
///
/// let banner = "aarch64-linux-gnu-g++-13 (Ubuntu 13.2.0-23ubuntu4) 13.2.0";
/// assert_eq!(version_in(banner), Some(version!("13.2.0")));
/// assert_eq!(version_in("tool version N-7000-gabcdef1\nbuilt with gcc 13.2.0"), None);
/// assert_eq!(version_in("tool 1.9 (1.9.2609)"), Some(version!("1.9.0")));
/// ```
#[inline]
#[must_use]
pub fn version_in(banner: &str) -> Option<Version> {
    Some(reading_in(banner, &[])?.whole.truncate(Level::Patch))
}

/// Finds the version as [`version_in`] does, and keeps a tag such as `rc1`. A version that the banner
/// states for one of the program's `names`, which are in lower case, comes first.
#[inline]
pub(crate) fn reading_in(banner: &str, names: &[String]) -> Option<Reading> {
    best_in(&cleaned(banner).to_ascii_lowercase(), Program(names))?.reading()
}

/// Finds the version as [`reading_in`] does, but refuses a number without dots, which in a
/// header may hold all three numbers.
#[inline]
pub(crate) fn dotted_reading_in(text: &str) -> Option<Reading> {
    let text = text.to_ascii_lowercase();
    best_in(&text, Program::default()).filter(|number| number.digits.contains('.'))?.reading()
}

#[inline]
fn best_in<'a>(banner: &'a str, program: Program<'a>) -> Option<Number<'a>> {
    let mentions = mentions(banner, program);
    // The numbers of other names are skipped, up to the first that is stated for the program. One that
    // has no name or the program's is not skipped, since what follows it may announce an update.
    let is_sure = |it: &Mention<'_>| it.doubt == Doubt::None && it.word.depth == 0;
    let is_nameless = |word: &Word<'_>| word.owner.is_empty() && word.clause == 0;
    let first = mentions
        .iter()
        .position(|it| is_sure(it) && (is_nameless(&it.word) || program.is_called(it.word.owner)));
    let start = first.filter(|&at| mentions[at].is_stated).unwrap_or(0);
    let best = |best, later| if beats(&later, &best) { later } else { best };
    Some(mentions.into_iter().skip(start).reduce(best)?.number)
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
