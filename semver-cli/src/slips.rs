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
    names: Vec<Name>,
}

/// An operand that names a function, an operator or a level.
struct Name {
    word: String,
    advice: String,
    is_after_dashes: bool,
}

impl Suspects {
    /// Notes `operand` if it names a function, an operator or a level, and returns whether it does.
    pub fn note(&mut self, operand: &str, is_after_dashes: bool) -> bool {
        let Some(advice) = advice::instead_of(operand) else { return false };
        self.names.push(Name { word: operand.into(), advice, is_after_dashes });
        true
    }

    /// Fails on the first slip. If there is none, it warns of each name that will be ignored.
    pub fn judge(&self, query: &Query) -> Result<(), Failure> {
        let version_in = |word: &str| query.version_in(query.after_prefix(word)?);
        if let Some(word) = self.after_increment.iter().find(|word| version_in(word).is_none()) {
            // A word with a dot was probably meant as the version, and any other as the level.
            return Err(if word.contains('.') {
                Failure::NoVersionToIncrement(query.refusal_of(word))
            } else {
                Failure::UnknownLevel { word: word.clone(), advice: advice::on_level(word) }
            });
        }
        // With `-r` or `-c`, the operands are often a list of tags or the words of a banner.
        let takes_any_word = query.coerce || !query.ranges.is_empty();
        let is_slip = |name: &&Name| {
            let is_harmless = HARMLESS.iter().any(|word| word.eq_ignore_ascii_case(&name.word));
            !(takes_any_word || name.is_after_dashes || is_harmless)
        };
        if let Some(Name { word, advice, .. }) = self.names.iter().find(is_slip) {
            return Err(Failure::NameAsOperand { word: word.clone(), advice: advice.clone() });
        }
        for Name { word, advice, .. } in &self.names {
            warn(format_args!("`{word}` is not a version, and is ignored; {advice}"));
        }
        Ok(())
    }
}
