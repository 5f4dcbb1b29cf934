//! The kinds of error that callers can tell apart.

use core::fmt;

use crate::text::fault::Cause;

/// The kind of an [`Error`](crate::Error).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text has something that the grammar does not allow there, or ends too early.
    Syntax,
    /// A version has fewer than three numbers.
    Incomplete,
    /// A number, or a numeric identifier of a prerelease, has a leading zero.
    LeadingZero,
    /// An identifier is empty or has a character that is not allowed.
    Identifier,
    /// The text is a range, but a version was expected.
    RangeAsVersion,
    /// A number exceeds 2^53 − 1, or the result of the operation would.
    NumberTooLarge,
    /// A version is longer than 256 bytes, or a range is longer than 1 MiB.
    TooLong,
    /// An alternative of a `range!` literal matches no version.
    NeverMatches,
    /// The text is not the name of a [`Level`](crate::Level).
    UnknownLevel,
    /// The text is not an operator.
    UnknownOperator,
    /// The version cannot be incremented in the way that was asked for.
    Increment,
    /// A [`VersionSet`](crate::VersionSet), or the result of a set operation, cannot be written as
    /// one range. This is also the kind for a range that cannot be converted to Cargo's
    /// `VersionReq`.
    Unspellable,
}

impl ErrorKind {
    pub(super) const fn of(cause: Cause) -> Self {
        match cause {
            Cause::Number
            | Cause::NoVersion
            | Cause::Partial
            | Cause::VersionEnd
            | Cause::TermEnd
            | Cause::Prefix
            | Cause::DoubledEquals
            | Cause::EqualsAfterHyphen
            | Cause::AfterWildcard
            | Cause::LoneHyphen
            | Cause::Ambiguous
            | Cause::MissingHyphen
            | Cause::LetterRelease
            | Cause::MissingSpace
            | Cause::Comma
            | Cause::Ampersand
            | Cause::SinglePipe
            | Cause::ReversedOperator
            | Cause::TypographicDash
            | Cause::TightHyphen => Self::Syntax,
            Cause::Incomplete => Self::Incomplete,
            Cause::Identifier => Self::Identifier,
            Cause::LeadingZero => Self::LeadingZero,
            Cause::NumberTooLarge | Cause::BoundTooLarge | Cause::Overflow => Self::NumberTooLarge,
            Cause::VersionTooLong | Cause::RangeTooLong | Cause::ResultTooLong => Self::TooLong,
            Cause::RangeAsVersion => Self::RangeAsVersion,
            Cause::NeverMatches => Self::NeverMatches,
            Cause::Level => Self::UnknownLevel,
            Cause::Operator | Cause::Direction => Self::UnknownOperator,
            Cause::NotPrerelease
            | Cause::NoIdentifier
            | Cause::SameIdentifier
            | Cause::LongerCount => Self::Increment,
            Cause::NoRequirement | Cause::Unspellable | Cause::UnspellableSet => Self::Unspellable,
        }
    }
}

impl fmt::Display for ErrorKind {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Syntax => "syntax error",
            Self::Incomplete => "incomplete version",
            Self::LeadingZero => "leading zero",
            Self::Identifier => "invalid identifier",
            Self::RangeAsVersion => "range instead of a version",
            Self::NumberTooLarge => "number too large",
            Self::TooLong => "too long",
            Self::NeverMatches => "alternative that never matches",
            Self::UnknownLevel => "unknown level",
            Self::UnknownOperator => "unknown operator",
            Self::Increment => "impossible increment",
            Self::Unspellable => "result that cannot be written as a range",
        })
    }
}

impl core::error::Error for ErrorKind {}
