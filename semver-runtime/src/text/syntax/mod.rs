//! The grammar.

mod range;
mod version;

pub(crate) use self::range::{Sigil, Term, Terms, partial, sigil};
pub(crate) use self::version::{last_suffix, numbers, version};
