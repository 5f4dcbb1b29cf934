//! How the parser fails: cheaply, and in a `const fn`. An `Error` is made from this afterwards.

use core::ops::Range;

use crate::ErrorKind;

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

/// Declares each cause with its public kind and the words that follow "expected".
macro_rules! causes {
    ($($cause:ident: $kind:ident, $expected:literal;)*) => {
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Cause {
            $($cause,)*
        }

        impl Cause {
            pub(crate) const fn kind(self) -> ErrorKind {
                match self {
                    $(Self::$cause => ErrorKind::$kind,)*
                }
            }

            pub(crate) const fn expected(self) -> &'static str {
                match self {
                    $(Self::$cause => $expected,)*
                }
            }
        }
    };
}

causes! {
    Number: Syntax, "a number";
    Partial: Syntax, "a number, `x` or `*`";
    Incomplete: Incomplete, "three numbers (major.minor.patch)";
    Identifier: Identifier, "an identifier of ASCII letters, digits and hyphens";
    LeadingZero: LeadingZero, "a number without a leading zero";
    VersionEnd: Syntax, "the end of the version";
    TermEnd: Syntax, "a space, `||` or the end of the range";
    Prefix: Syntax, "at most one `v` before the version";
    AfterWildcard: Syntax, "only wildcards after a wildcard";
    LoneHyphen: Syntax, "a hyphen range to stand alone, as in `1.2 - 3.4`";
    Ambiguous: Syntax, "a comparator or a word that can safely be dropped";

    NumberTooLarge: NumberTooLarge, "a number of at most 9007199254740991 (2^53 - 1)";
    BoundTooLarge: NumberTooLarge, "bounds with numbers of at most 9007199254740991 (2^53 - 1)";
    VersionTooLong: TooLong, "a version of at most 256 bytes";
    RangeTooLong: TooLong, "a range of at most 1 MiB (1048576 bytes)";

    // Found by the diagnosis, where the parser saw only an unexpected character.
    MissingHyphen: Syntax, "`-` before the prerelease";
    MissingSpace: Syntax, "a space between comparators";
    Comma: Syntax, "a space between comparators (the comma is Cargo's syntax)";
    Ampersand: Syntax, "a space between comparators that must all hold";
    SinglePipe: Syntax, "`||` between alternatives";
    ReversedOperator: Syntax, "`>=` or `<=`, with the `=` last";
    TypographicDash: Syntax, "an ASCII hyphen `-` and not a typographic dash";
    TightHyphen: Syntax, "a space on each side of the `-` of a hyphen range";
    RangeAsVersion: RangeAsVersion, "a single version and not a range";

    NeverMatches: NeverMatches, "comparators with a version in common (these can never match)";
    Level: UnknownLevel,
        "`major`, `minor`, `patch`, `premajor`, `preminor`, `prepatch`, `prerelease` or `release`";
    Operator: UnknownOperator, "`<`, `<=`, `>`, `>=`, `=`, `==`, `!=`, `===` or `!==`";
    Direction: UnknownOperator, "`<` or `>`";
    Overflow: NumberTooLarge, "room below the largest number, 9007199254740991 (2^53 - 1)";
    ResultTooLong: TooLong, "room for a result of at most 256 bytes";
    NotPrerelease: Increment, "a prerelease to release";
    NoIdentifier: Increment, "an identifier, since the number is omitted";
    SameIdentifier: Increment, "a new identifier, since the number is omitted";
    Unspellable: Unspellable,
        "a result that one range can spell (only one operand has `include_prerelease`)";
}

impl Cause {
    #[inline]
    pub(crate) const fn at(self, start: usize, end: usize) -> Fault {
        Fault { cause: self, start, end }
    }
}
