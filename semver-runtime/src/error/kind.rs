//! The kinds of error that callers can tell apart.

use crate::text::fault::Cause;

/// The kind of an [`Error`](crate::Error).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Something stands where the grammar does not allow it, or the text ends early.
    #[error("syntax error")]
    Syntax,
    /// A version has fewer than three numbers.
    #[error("incomplete version")]
    Incomplete,
    /// A number, or a numeric identifier of a prerelease, starts with a needless zero.
    #[error("leading zero")]
    LeadingZero,
    /// An identifier is empty or has a character that is not allowed.
    #[error("invalid identifier")]
    Identifier,
    /// A range stands where a version was expected.
    #[error("range instead of a version")]
    RangeAsVersion,
    /// A number is, or would be, over 2^53 − 1.
    #[error("number too large")]
    NumberTooLarge,
    /// A version is over 256 bytes, or a range over 1 MiB.
    #[error("too long")]
    TooLong,
    /// An alternative of a `range!` literal matches no version.
    #[error("alternative that never matches")]
    NeverMatches,
    /// Text is not the name of a [`Level`](crate::Level).
    #[error("unknown level")]
    UnknownLevel,
    /// Text is not an operator.
    #[error("unknown operator")]
    UnknownOperator,
    /// A version has no increment of the kind that was asked for.
    #[error("impossible increment")]
    Increment,
    /// No single range matches exactly the result of a set operation, or a
    /// [`VersionSet`](crate::VersionSet).
    #[error("result that no range can spell")]
    Unspellable,
}

impl ErrorKind {
    pub(super) const fn of(cause: Cause) -> Self {
        match cause {
            Cause::Number
            | Cause::Partial
            | Cause::VersionEnd
            | Cause::TermEnd
            | Cause::Prefix
            | Cause::AfterWildcard
            | Cause::LoneHyphen
            | Cause::Ambiguous
            | Cause::MissingHyphen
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
            Cause::NotPrerelease | Cause::NoIdentifier | Cause::SameIdentifier => Self::Increment,
            Cause::Unspellable | Cause::UnspellableSet => Self::Unspellable,
        }
    }
}
