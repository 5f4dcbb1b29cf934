//! The parser's own error, which is cheap and works in a `const fn`. An `Error` is built from it
//! afterwards.

use core::ops::Range;

#[derive(Clone, Copy)]
pub(crate) struct Fault {
    pub cause: Cause,
    pub start: usize,
    pub end: usize,
}

impl Fault {
    pub(crate) const fn span(self) -> Range<usize> {
        self.start..self.end
    }
}

/// Declares each cause with the text that describes it. In a parse error, that text follows the
/// word "expected".
macro_rules! causes {
    ($($(#[$attribute:meta])* $cause:ident: $text:literal;)*) => {
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Cause {
            $($(#[$attribute])* $cause,)*
        }

        impl Cause {
            pub(crate) const fn text(self) -> &'static str {
                match self {
                    $(Self::$cause => $text,)*
                }
            }
        }
    };
}

causes! {
    Number: "a number";
    Partial: "a number, `x` or `*`";
    Incomplete: "three numbers (major.minor.patch)";
    Identifier: "an identifier of ASCII letters, digits and hyphens";
    LeadingZero: "a number without a leading zero";
    VersionEnd: "the end of the version";
    TermEnd: "a space, `||` or the end of the range";
    Prefix: "at most one `v` before the version";
    AfterWildcard: "only wildcards after a wildcard";
    LoneHyphen: "a hyphen range to stand alone, as in `1.2 - 3.4`";
    Ambiguous: "a comparator or a word that can safely be dropped";

    NumberTooLarge: "a number of at most 9007199254740991 (2^53 - 1)";
    BoundTooLarge: "bounds with numbers of at most 9007199254740991 (2^53 - 1)";
    VersionTooLong: "a version of at most 256 bytes";
    RangeTooLong: "a range of at most 1 MiB (1048576 bytes)";

    // The parser sees only an unexpected character for these. `error/diagnose.rs` tells them apart.
    MissingHyphen: "`-` before the prerelease";
    MissingSpace: "a space between comparators";
    Comma: "a space between comparators (the comma is Cargo's syntax)";
    Ampersand: "a space between comparators that must all hold";
    SinglePipe: "`||` between alternatives";
    ReversedOperator: "`>=` or `<=`, with the `=` last";
    TypographicDash: "an ASCII hyphen `-` and not a typographic dash";
    TightHyphen: "a space on each side of the `-` of a hyphen range";
    DoubledEquals: "a version after the operator (the `=` is doubled)";
    EqualsAfterHyphen: "a version without `=` at the end of a hyphen range";
    RangeAsVersion: "a single version and not a range";

    NoVersion: "text with a number in it, of at most 9007199254740991 (2^53 - 1)";
    NeverMatches: "comparators with a version in common (these can never match)";
    Level:
        "`major`, `minor`, `patch`, `premajor`, `preminor`, `prepatch`, `prerelease` or `release`";
    Operator: "`<`, `<=`, `>`, `>=`, `=`, `==`, `!=`, `===` or `!==`";
    Direction: "`<` or `>`";
    NotPrerelease: "a prerelease to release";
    Unspellable:
        "a result that one range can spell (only one operand has `include_prerelease`); \
         a `VersionSet` can hold any result";

    // These are whole sentences: see `is_sentence`.
    Overflow: "a number would exceed 9007199254740991 (2^53 - 1)";
    ResultTooLong: "the version would be longer than 256 bytes";
    // The message ends with the three numbers of the version.
    LetterRelease:
        "SemVer has no letter releases, and with a `-` the version would be a prerelease \
         that comes before";
    NoIdentifier: "a prerelease without a number needs an identifier";
    SameIdentifier: "without a number, this identifier would leave the version unchanged";
    LongerCount:
        "the count needs another digit, and SemVer sorts such a count lower, as it sorts `rc10` \
         before `rc9`; leave out the prerelease identifier to go on from `rc9` to `rc9.0`";
    #[cfg_attr(not(feature = "semver"), allow(dead_code))]
    NoRequirement: "a `VersionReq` can only be one interval under npm's prerelease rule";
    UnspellableSet:
        "no single range matches both its releases and its prereleases; keep it as a `VersionSet`";
}

impl Cause {
    /// Returns whether the text of this cause stands alone, without the word "expected" before it.
    #[inline]
    pub(crate) const fn is_sentence(self) -> bool {
        use Cause::*;
        matches!(
            self,
            Overflow
                | ResultTooLong
                | LetterRelease
                | NoIdentifier
                | SameIdentifier
                | LongerCount
                | NoRequirement
                | UnspellableSet
        )
    }

    #[inline]
    pub(crate) const fn at(self, start: usize, end: usize) -> Fault {
        Fault { cause: self, start, end }
    }
}
