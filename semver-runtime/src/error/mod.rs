//! The error type. None of this code runs while parsing succeeds.

mod diagnose;
mod excerpt;
mod kind;
mod repair;

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use core::{fmt, ops};

use self::excerpt::{Excerpt, escape};
pub use self::kind::ErrorKind;
use crate::order::print::pad;
use crate::text::fault::{Cause, Fault};

/// The error for text that cannot be parsed, and for an operation that has no result.
///
/// It prints as one line. The alternate form, `{:#}`, takes several lines and draws a caret under
/// the mistake. Both forms quote only the text near the mistake, and escape control characters.
///
/// ```
/// use static_semver::{ErrorKind, Range};
///
/// let error = Range::parse("^1 | ^2").unwrap_err();
/// assert_eq!((error.kind(), error.span()), (ErrorKind::Syntax, 3..4));
/// assert_eq!(
///     error.to_string(),
///     "invalid range `^1 | ^2`: expected `||` between alternatives, found `|`; write `^1 || ^2`",
/// );
/// ```
#[derive(Clone, PartialEq, Eq)]
#[doc(alias = "SemverError")]
pub struct Error(Box<Details>);

/// What the text was meant to be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Subject {
    Version,
    Range,
    Comparator,
    Identifier,
    Build,
    Level,
    Operator,
    Increment,
    SetOperation,
    Set,
    #[cfg_attr(not(feature = "semver"), allow(dead_code))]
    Requirement,
}

#[derive(Clone, PartialEq, Eq)]
struct Details {
    subject: Subject,
    cause: Cause,
    span: ops::Range<usize>,
    excerpt: Excerpt,
}

impl Error {
    #[cold]
    pub(crate) fn new(subject: Subject, text: &str, fault: Fault) -> Self {
        let fault = diagnose::refine(subject, text, fault);
        let excerpt = Excerpt::new(text, fault.span());
        Self(Box::new(Details { subject, cause: fault.cause, span: fault.span(), excerpt }))
    }

    /// Creates an error that covers all of `text`.
    pub(crate) fn whole(subject: Subject, text: &str, cause: Cause) -> Self {
        Self::new(subject, text, cause.at(0, text.len()))
    }

    /// Returns the kind of this error.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        ErrorKind::of(self.0.cause)
    }

    /// Returns the byte offsets of the mistake in the text, which are on character boundaries. The
    /// span is empty if the text ends too early.
    ///
    /// For a failed increment, the span covers the printed version. For a failed set operation, it
    /// is empty.
    #[must_use]
    pub fn span(&self) -> ops::Range<usize> {
        self.0.span.clone()
    }

    /// Returns the corrected text, if the text is short and its intent is clear. A suggestion
    /// always parses.
    ///
    /// ```
    /// # use static_semver::Version;
    /// let error = Version::parse("1.02rc1").unwrap_err();
    /// assert_eq!(error.suggestion().as_deref(), Some("1.2.0-rc1"));
    /// ```
    #[must_use]
    pub fn suggestion(&self) -> Option<String> {
        self.0.suggestion()
    }
}

impl fmt::Display for Error {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &self.0)
    }
}

impl core::error::Error for Error {}

impl fmt::Debug for Error {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("kind", &self.kind())
            .field("span", &self.span())
            .field("message", &self.to_string())
            .finish()
    }
}

impl Details {
    fn suggestion(&self) -> Option<String> {
        repair::suggest(self.subject, self.excerpt.whole()?)
    }

    fn write_reason(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.cause.is_sentence() {
            write!(f, ": {}", self.cause.text())?;
            return match self.cause {
                Cause::LetterRelease => write!(f, " {}", self.excerpt.numbers_before()),
                _ => Ok(()),
            };
        }
        write!(f, ": expected {}", self.cause.text())?;
        match (self.subject, self.cause) {
            (Subject::Increment | Subject::SetOperation, _) => Ok(()),
            (_, Cause::VersionTooLong | Cause::RangeTooLong) => f.write_str(", found a longer one"),
            _ if self.span.is_empty() => f.write_str(", found the end of the text"),
            _ => write!(f, ", found `{}`", self.excerpt.found()),
        }
    }
}

impl fmt::Display for Details {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.subject {
            Subject::Version => "invalid version",
            Subject::Range => "invalid range",
            Subject::Comparator => "invalid comparator",
            Subject::Identifier => "invalid prerelease identifier",
            Subject::Build => "invalid build metadata",
            Subject::Requirement => "Cargo has no requirement for",
            Subject::Level => "unknown level",
            Subject::Operator => "unknown operator",
            Subject::Increment => "cannot increment",
            Subject::SetOperation => "cannot combine the ranges",
            Subject::Set => "cannot write the set as a range",
        })?;
        if matches!(self.subject, Subject::SetOperation | Subject::Set) {
            return self.write_reason(f);
        }
        let (line, caret) = self.excerpt.line();
        let suggestion = self.suggestion().map(|text| escape(&text));
        if f.alternate() {
            self.write_reason(f)?;
            let (indent, width) = (caret.start, caret.end - caret.start);
            write!(f, "\n  {line}\n  {:indent$}{:^<width$}", "", "")?;
            suggestion.map_or(Ok(()), |text| write!(f, "\nhelp: write `{text}`"))
        } else {
            write!(f, " `{line}`")?;
            self.write_reason(f)?;
            suggestion.map_or(Ok(()), |text| write!(f, "; write `{text}`"))
        }
    }
}
