//! Refuses the slips in the arguments that npm's command passes over.
//!
//! There, `semver gt A B` ignores `gt` and exits with 0, which a script reads as "true".

use crate::advice;
use crate::failure::{Failure, warn};
use crate::query::Query;

/// Names that are also ordinary tags, or without which the command gives the answer that was meant.
const HARMLESS: [&str; 6] = ["release", "prerelease", "valid", "parse", "clean", "sort"];

/// The words that may be slips. They are judged last, because a later flag can make them right.
#[derive(Default)]
pub struct Suspects {
    /// The words that follow `-i`, and are neither a level, a flag nor `-`.
    pub after_increment: Vec<String>,
    /// Whether the last `-i` was given no level.
    pub lacks_level: bool,
    names: Vec<Name>,
    range_pieces: Vec<RangePiece>,
}

/// Where an operand stands among the arguments.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    /// Directly after the value of `-r`.
    AfterRange,
    /// Anywhere after `--`.
    AfterDashes,
    Elsewhere,
}

/// An operand that names a function, an operator or a level.
struct Name {
    word: String,
    advice: String,
    place: Place,
}

/// An operand that starts like a range, or like the rest of one that the shell has split.
struct RangePiece {
    word: String,
    place: Place,
}

impl Suspects {
    /// Notes `operand` if it may be a slip. Returns whether it names a function, an operator or a level.
    pub fn note(&mut self, operand: &str, place: Place) -> bool {
        if operand.starts_with(['<', '>', '^', '~']) || operand.starts_with("||") {
            self.range_pieces.push(RangePiece { word: operand.into(), place });
        }
        let Some(advice) = advice::instead_of(operand) else { return false };
        self.names.push(Name { word: operand.into(), advice, place });
        true
    }

    /// Fails on the first slip. If there is none, it warns of each name that will be ignored.
    pub fn judge(&self, query: &Query) -> Result<(), Failure> {
        if let Some(word) = self.after_increment.iter().find(|word| !query.gives_version(word)) {
            // A word with a dot was probably meant as the version, and any other as the level.
            return Err(if word.contains('.') {
                Failure::NoVersionToIncrement(query.refusal_of(word))
            } else {
                Failure::UnknownLevel { word: word.clone(), advice: advice::on_level(word) }
            });
        }
        // The names come first, so that `semver A ">" B` gets the advice for a comparison.
        self.names.iter().try_for_each(|name| name.check(query, self.lacks_level))?;
        if let Some(piece) = self.range_pieces.iter().find(|piece| piece.is_slip(query)) {
            return Err(Failure::RangeAsOperand(piece.word.clone()));
        }
        for Name { word, advice, .. } in &self.names {
            warn(format_args!("`{word}` is not a version, and is ignored; {advice}"));
        }
        Ok(())
    }
}

impl Name {
    fn check(&self, query: &Query, lacks_level: bool) -> Result<(), Failure> {
        if self.place == Place::AfterDashes {
            return Ok(());
        }
        if let Some(level) = advice::level_in_any_case(&self.word).filter(|_| lacks_level) {
            return Err(Failure::LevelAsOperand { word: self.word.clone(), level });
        }
        // With `-r` or `-c`, the operands are often a list of tags or the words of a banner.
        let takes_any_word = query.coerce || !query.ranges.is_empty();
        if takes_any_word || HARMLESS.iter().any(|word| word.eq_ignore_ascii_case(&self.word)) {
            return Ok(());
        }
        Err(Failure::NameAsOperand { word: self.word.clone(), advice: self.advice.clone() })
    }
}

impl RangePiece {
    fn is_slip(&self, query: &Query) -> bool {
        match self.place {
            Place::AfterDashes => false,
            // People coerce ranges such as `^8.6.0` on purpose, and those seldom start with `<` or `||`.
            place if query.coerce => {
                place == Place::AfterRange && self.word.starts_with(['<', '|'])
            }
            _ => !query.gives_version(&self.word),
        }
    }
}
