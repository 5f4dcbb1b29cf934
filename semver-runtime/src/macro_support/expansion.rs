//! What the macros call while they expand.

use alloc::string::{String, ToString};

use crate::error::{Error, Subject};
use crate::range::Range;
use crate::range::never_matches::check_alternatives;
use crate::set::VersionSet;
use crate::text::scan;
use crate::version::Version;

/// The newline that ends an included file does not count towards the limit on length.
pub fn parse_version(text: &str) -> Result<Version, Error> {
    Version::parse(scan::trim(text))
}

/// Unlike `Range::parse`, refuses an alternative that can never match.
pub fn parse_range(text: &str, include_prerelease: bool) -> Result<Range, Error> {
    let text = scan::trim(text);
    let range = Range::parse_strictly(text, include_prerelease)?;
    match check_alternatives(text, include_prerelease) {
        Ok(()) => Ok(range),
        Err(fault) => Err(Error::new(Subject::Range, text, fault)),
    }
}

/// The text of an arm for `set`, which must be one that this option can spell.
pub fn spell(set: VersionSet, include_prerelease: bool) -> String {
    Range::spelled(set, include_prerelease).to_string()
}
