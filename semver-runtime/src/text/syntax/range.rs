//! The grammar of a range.
//!
//! ```text
//! range       = alternative {"||" alternative}
//! alternative = partial " - " partial | {term}
//! term        = ["<" | "<=" | ">" | ">=" | "=" | "~" | "~>" | "^"] partial
//! partial     = ["v"] part ["." part ["." part ["-" prerelease]]] ["+" build]
//! part        = number | "x" | "X" | "*"
//! ```

use core::fmt;

use crate::order::limits::MAX_VERSION_LEN;
use crate::order::op::Op;
use crate::order::point::Point;
use crate::text::fault::{Cause, Fault};
use crate::text::scan::{END, Scanner};

/// The operator before a partial version, or the end of a hyphen range that the version is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sigil {
    Compare(Op),
    Tilde,
    Caret,
    From,
    To,
}

/// One word of a range, such as `^1.2`, or one end of a hyphen range.
#[derive(Clone, Copy)]
pub(crate) struct Term<'a> {
    pub sigil: Sigil,
    /// The version, with zeros for the numbers that were not given.
    pub point: Point<'a>,
    /// How many numbers stand before the first wildcard.
    pub given: usize,
    /// Whether a `v` or `=` stands before the version.
    pub prefixed: bool,
}

impl fmt::Display for Term<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.sigil {
            Sigil::Compare(Op::Equal) | Sigil::From => {}
            Sigil::Compare(op) => op.fmt(f)?,
            Sigil::Tilde => f.write_str("~")?,
            Sigil::Caret => f.write_str("^")?,
            Sigil::To => f.write_str("- ")?,
        }
        match (self.given, self.point.numbers) {
            (0, _) => f.write_str("*"),
            (1, [major, ..]) => write!(f, "{major}"),
            (2, [major, minor, _]) => write!(f, "{major}.{minor}"),
            // The one place where a prefix has a meaning: see `desugar`.
            (_, [0, 0, 0]) if self.prefixed => write!(f, "v{}", self.point),
            _ => self.point.fmt(f),
        }
    }
}

/// Reads a range, a term at a time.
pub(crate) struct Terms<'a> {
    scanner: Scanner<'a>,
    previous: Option<Sigil>,
    /// The start and the end of the last term in the text.
    start: usize,
    end: usize,
}

impl<'a> Terms<'a> {
    #[inline]
    pub(crate) fn new(text: &'a str) -> Self {
        Self::at(text, 0)
    }

    /// Starts reading at the offset `at`, where an alternative must begin.
    #[inline]
    pub(crate) fn at(text: &'a str, at: usize) -> Self {
        let mut scanner = Scanner::new(text, false);
        scanner.at = at;
        scanner.skip_space();
        Self { scanner, previous: None, start: 0, end: 0 }
    }

    /// Reads the next term of the current alternative.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn next(&mut self) -> Result<Option<Term<'a>>, Fault> {
        let scanner = &mut self.scanner;
        let start = scanner.at;
        let sigil = match self.previous {
            Some(Sigil::From) => Sigil::To,
            _ if ends_alternative(scanner) => return Ok(None),
            Some(Sigil::To) => return Err(scanner.unexpected(Cause::LoneHyphen)),
            _ => sigil(scanner)?,
        };
        let (mut term, stray) = partial(scanner, sigil)?;
        (self.start, self.end) = (start, scanner.at);

        if !ends_alternative(scanner) {
            if !scanner.skip_space() {
                return Err(scanner.unexpected(Cause::TermEnd));
            }
            if scanner.peek() == b'-' {
                self.hyphen(&term)?;
                term.sigil = Sigil::From;
            }
        }
        if stray && matches!(term.sigil, Sigil::Compare(_)) {
            return Err(self.fault(Cause::AfterWildcard));
        }
        self.previous = Some(term.sigil);
        Ok(Some(term))
    }

    /// Steps over the `-` that follows `from`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn hyphen(&mut self, from: &Term<'_>) -> Result<(), Fault> {
        let scanner = &mut self.scanner;
        let has_operator = match scanner.since(self.start) {
            [b'=', ..] => from.given == 3,
            _ => from.sigil != Sigil::Compare(Op::Equal),
        };
        if has_operator || self.previous.is_some() {
            return Err(scanner.unexpected(Cause::LoneHyphen));
        }
        let unspaced = scanner.unexpected(Cause::TightHyphen);
        scanner.at += 1;
        if scanner.skip_space() || scanner.is_done() { Ok(()) } else { Err(unspaced) }
    }

    /// Steps over the `||` after an alternative's last term, if there is one.
    #[inline]
    pub(crate) fn next_alternative(&mut self) -> bool {
        if self.scanner.is_done() {
            return false;
        }
        self.scanner.at += "||".len();
        self.scanner.skip_space();
        self.previous = None;
        true
    }

    /// Returns whether the current alternative has no more terms.
    #[inline]
    pub(crate) fn ends_alternative(&self) -> bool {
        self.previous != Some(Sigil::From) && ends_alternative(&self.scanner)
    }

    /// Returns the offset of the next term, of the next `||` or of the end of the text.
    pub(crate) fn position(&self) -> usize {
        self.scanner.at
    }

    /// Creates a fault that covers the last term.
    #[inline]
    pub(crate) fn fault(&self, cause: Cause) -> Fault {
        cause.at(self.start, self.end)
    }
}

#[inline]
fn ends_alternative(scanner: &Scanner<'_>) -> bool {
    scanner.peek() == END || (scanner.peek() == b'|' && scanner.peek_at(1) == b'|')
}

/// Reads an operator, if there is one, and the space after it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn sigil(scanner: &mut Scanner<'_>) -> Result<Sigil, Fault> {
    let (sigil, len) = match (scanner.peek(), scanner.peek_at(1)) {
        (b'^', _) => (Sigil::Caret, 1),
        (b'~', b'>') => (Sigil::Tilde, 2),
        (b'~', _) => (Sigil::Tilde, 1),
        (b'>', b'=') => (Sigil::Compare(Op::GreaterOrEqual), 2),
        (b'>', _) => (Sigil::Compare(Op::Greater), 1),
        (b'<', b'=') => (Sigil::Compare(Op::LessOrEqual), 2),
        (b'<', _) => (Sigil::Compare(Op::Less), 1),
        (b'=', _) => (Sigil::Compare(Op::Equal), 1),
        _ => return Ok(Sigil::Compare(Op::Equal)),
    };
    scanner.at += len;
    // npm reads `> =1` as `>=1`, so this `=` must not be taken for a prefix of the version.
    if scanner.skip_space()
        && scanner.peek() == b'='
        && matches!(sigil, Sigil::Compare(Op::Less | Op::Greater))
    {
        return Err(scanner.unexpected(Cause::Partial));
    }
    Ok(sigil)
}

/// Reads a partial version. Also returns whether a number follows a wildcard, as in `1.x.3`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn partial<'a>(
    scanner: &mut Scanner<'a>,
    sigil: Sigil,
) -> Result<(Term<'a>, bool), Fault> {
    let prefix_start = scanner.at;
    while !scanner.peek().is_ascii_digit() && matches!(scanner.peek(), b'v' | b'=') {
        scanner.at += 1;
    }
    let start = scanner.at;
    let prefixed = start > prefix_start;

    let major = part(scanner)?;
    let (mut minor, mut patch, mut prerelease) = (WILDCARD, WILDCARD, &b""[..]);
    if scanner.eat(b'.') {
        minor = part(scanner)?;
        if scanner.eat(b'.') {
            patch = part(scanner)?;
            prerelease = scanner.prerelease()?;
        }
    }
    if scanner.at - start > MAX_VERSION_LEN {
        return Err(Cause::VersionTooLong.at(start, scanner.at));
    }
    scanner.build()?;

    let (given, point, stray) = match (major, minor, patch) {
        (WILDCARD, ..) => (0, Point::release([0; 3]), minor & patch != WILDCARD),
        (_, WILDCARD, _) => (1, Point::release([major, 0, 0]), patch != WILDCARD),
        (.., WILDCARD) => (2, Point::release([major, minor, 0]), false),
        _ => (3, Point { numbers: [major, minor, patch], prerelease }, false),
    };
    // npm accepts any run of `v` and `=`, except before a full version that needs no desugaring.
    if prefixed
        && given == 3
        && (start > prefix_start + 1 || scanner.since(prefix_start)[0] != b'v')
        && !scanner.loose
        && !matches!(sigil, Sigil::Tilde | Sigil::Caret)
    {
        return Err(Cause::Prefix.at(prefix_start, start));
    }
    Ok((Term { sigil, point, given, prefixed }, stray))
}

/// The value that [`part`] returns for `x`, `X` or `*`. No valid number is this large.
const WILDCARD: u64 = u64::MAX;

#[cfg_attr(not(debug_assertions), inline(always))]
fn part(scanner: &mut Scanner<'_>) -> Result<u64, Fault> {
    if !scanner.peek().is_ascii_digit() && matches!(scanner.peek(), b'x' | b'X' | b'*') {
        scanner.at += 1;
        return Ok(WILDCARD);
    }
    scanner.number(Cause::Partial)
}
