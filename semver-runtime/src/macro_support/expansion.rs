//! What the macros call while they expand.

use alloc::string::{String, ToString};

use crate::error::{Error, Subject};
use crate::range::Range;
use crate::range::never_matches::check_alternatives;
use crate::set::VersionSet;
use crate::text::scan;
use crate::version::Version;

/// Parses the text of `version!`. It trims the text first, so that the final newline of an included
/// file does not count towards the limit on length.
pub fn parse_version(text: &str) -> Result<Version, Error> {
    Version::parse(scan::trim(text))
}

/// Parses the text of `range!`. Unlike `Range::parse`, it refuses an alternative that can never
/// match.
pub fn parse_range(text: &str, include_prerelease: bool) -> Result<Range, Error> {
    let text = scan::trim(text);
    let range = Range::parse_strictly(text, include_prerelease)?;
    match check_alternatives(text, include_prerelease) {
        Ok(()) => Ok(range),
        Err(fault) => Err(Error::new(Subject::Range, text, fault)),
    }
}

/// Returns whether the text of a range has only white space.
pub fn is_blank(text: &str) -> bool {
    scan::trim(text).is_empty()
}

/// Returns whether an alternative in the text of a range has only white space.
pub fn has_blank_alternative(text: &str) -> bool {
    text.split("||").any(is_blank)
}

/// Writes `set` as the range of an arm. The caller must know that this is possible under the given
/// option.
pub fn write_range(set: VersionSet, include_prerelease: bool) -> String {
    Range::written(set, include_prerelease).to_string()
}
