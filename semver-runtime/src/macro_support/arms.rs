//! What `by_version!` calls.

use super::message::Message;
use crate::order::point::Point;
use crate::range::Range;
use crate::set::VersionSet;
use crate::set::edges::{Edge, Edges};
use crate::version::Version;

/// Coerces the scrutinee to a `&Version`.
#[inline(always)]
pub const fn scrutinee(version: &Version) -> &Version {
    version
}

/// Tests the pattern `_`. After a plain `true`, the compiler would treat the rest of the `match` as
/// dead code, and would skip the checks there in a function for which it generates no code.
#[inline(always)]
pub const fn any(_: &Version) -> bool {
    true
}

/// Returns the versions that a named range matches.
#[inline(always)]
pub const fn set_of(range: &Range) -> &VersionSet {
    range.set()
}

/// Calls a macro with each token of each list in brackets: see `fragments.rs` in `semver-macros`.
#[macro_export]
#[doc(hidden)]
macro_rules! __bracket_each {
    (($($callback:tt)*) ($($first:tt)*) $([$($token:tt)*])*) => {
        $($callback)*!($($first)* [@ $([$([$token])*])*])
    };
}

/// Fills the last arm, which the other arms were proved to leave no version for.
#[inline]
pub const fn covered() -> ! {
    panic!("the arms of `by_version!` cover every version")
}

/// Checks a named range in a `match` with `include_prerelease`.
#[inline]
#[track_caller]
pub const fn assert_has_option(range: &Range) {
    if !range.includes_prerelease() {
        let mut message = Message::new();
        message.push("the `match` has the option `include_prerelease`, but the named range `");
        message.quote(range.as_str()).push("` does not");
        message.push("\nhelp: add the option to the constant, as in `range!(\"");
        message.quote(range.as_str()).push("\", include_prerelease)`");
        message.push(
            "\nhelp: to mix the two policies on purpose, remove the option from the `match`, and write \
             `range!(\"^1\", include_prerelease)` in the arms that need it",
        );
        message.fail()
    }
}

/// Checks the option `covers`.
#[inline]
#[track_caller]
pub const fn assert_covers(range: &Range, arms: &[&VersionSet]) {
    if let Some(version) = left_out(range.set(), arms) {
        let mut message = Message::new();
        message.push("the arms do not cover `").quote(range.as_str());
        message.push("`: no unguarded range arm matches `").point(version).push("`");
        if version.is_prerelease() {
            message.push(PRERELEASE_RULE).push("\nhelp: add an arm for it, or ").push(THE_OPTION);
        }
        message.fail()
    }
}

/// Checks that the arms are exhaustive, when that depends on `#[cfg]` or on named ranges.
#[inline]
#[track_caller]
pub const fn assert_exhaustive(all: &VersionSet, arms: &[&VersionSet], has_cfg: bool) {
    if let Some(version) = left_out(all, arms) {
        let mut message = Message::new();
        message.push("the arms do not cover every version");
        message.push(if has_cfg { " in this configuration" } else { "" }).push(": none matches `");
        message.point(version).push("`");
        match version.is_prerelease() {
            true => message.push(PRERELEASE_RULE).push("\nhelp: add `_`, or ").push(THE_OPTION),
            false => message.push("\nhelp: add an arm for it, or `_`"),
        }
        .fail()
    }
}

const PRERELEASE_RULE: &str = "\nnote: only prereleases are missing, which npm's rule leaves out of \
                               a range without `include_prerelease`";
const THE_OPTION: &str = "the option `include_prerelease`. For a named range, the option must be on \
                          the constant itself, as in `range!(\"<2\", include_prerelease)`";

/// An arm, and whether earlier arms hide it: see `hidden.rs` in `semver-macros`.
pub struct Arm<const IS_HIDDEN: bool>;

impl Arm<true> {
    /// Its note is the warning.
    #[deprecated = "this arm is never reached, because earlier arms take all of its versions; \
                    move it before them, or remove it"]
    pub const __HIDDEN_BY_EARLIER_ARMS: () = ();
}

/// Gives every [`Arm`] a constant, since rust-analyzer cannot choose between two inherent ones.
pub trait Verdict {
    /// It gives no warning, and is used only where the inherent constant does not exist.
    const __HIDDEN_BY_EARLIER_ARMS: () = ();
}

impl<const IS_HIDDEN: bool> Verdict for Arm<IS_HIDDEN> {}

/// Returns whether the sets of an arm have a version, and the `earlier` sets have every such version.
#[inline]
pub const fn is_hidden(mut sets: &[&VersionSet], earlier: &[&VersionSet]) -> bool {
    let mut has_version = false;
    while let [set, rest @ ..] = sets {
        if left_out(set, earlier).is_some() {
            return false;
        }
        has_version |= !set.is_empty();
        sets = rest;
    }
    has_version
}

/// Returns `&sets[start..end]`, which cannot be written so in a constant.
#[inline]
pub const fn slice<'a>(
    sets: &'a [&'a VersionSet],
    start: usize,
    end: usize,
) -> &'a [&'a VersionSet] {
    sets.split_at(end).0.split_at(start).1
}

/// Returns a version of `set` that no arm has. It prefers a release.
#[inline]
const fn left_out<'a>(set: &'a VersionSet, arms: &[&'a VersionSet]) -> Option<Point<'a>> {
    match left_out_of_kind(set, arms, false) {
        None => left_out_of_kind(set, arms, true),
        release => release,
    }
}

#[inline]
const fn left_out_of_kind<'a>(
    set: &'a VersionSet,
    arms: &[&'a VersionSet],
    is_prerelease: bool,
) -> Option<Point<'a>> {
    let wanted = edges(set, is_prerelease);
    let mut next = wanted.get(0);
    while let Some(version) = next {
        // Skip to the end of an arm that has this version, and from there to the next version of
        // `set`.
        let Some(end) = end_of_arm_at(version, arms, is_prerelease) else {
            return Some(version.point());
        };
        let Some(end) = end else { break };
        let crossed = wanted.count_up_to(end);
        next = if crossed % 2 == 1 { Some(end) } else { wanted.get(crossed) };
    }
    None
}

/// Returns the end of an arm's interval that has `version`. It is `None` if no arm has that
/// version, and `Some(None)` if the interval is unbounded.
#[inline]
const fn end_of_arm_at<'a>(
    version: Edge<'_>,
    mut arms: &[&'a VersionSet],
    is_prerelease: bool,
) -> Option<Option<Edge<'a>>> {
    while let [arm, rest @ ..] = arms {
        let edges = edges(arm, is_prerelease);
        let crossed = edges.count_up_to(version);
        if crossed % 2 == 1 {
            return Some(edges.get(crossed));
        }
        arms = rest;
    }
    None
}

#[inline]
const fn edges(set: &VersionSet, is_prerelease: bool) -> Edges<'_> {
    if is_prerelease { set.prereleases() } else { set.releases() }
}
