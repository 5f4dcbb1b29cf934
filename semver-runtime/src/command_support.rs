//! The code that only the `semver` command uses. This is not API, and may change in any release.

use alloc::vec::Vec;

use crate::error::Error;
use crate::range::Range;
use crate::text::desugar::is_range;
use crate::text::loose::tidy;
use crate::text::options::Options;

/// Parses a range, and refuses the mark ` (include_prerelease)` as npm's command does.
#[inline]
pub fn parse_npm_range(text: &str, options: Options) -> Result<Range, Error> {
    Range::parse_as_npm(text, options)
}

/// Returns the words that loose parsing drops from a range, for `--explain`.
#[inline]
pub fn dropped_words(text: &str, options: Options) -> Vec<&str> {
    let mut dropped = Vec::new();
    if is_range(text, options.include_prerelease) {
        return dropped;
    }
    tidy(text, options.include_prerelease, &mut dropped).map_or(Vec::new(), |_| dropped)
}
