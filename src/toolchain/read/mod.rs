//! Reads a version from text. It runs nothing, and knows nothing of ranges.

pub(super) mod banner;
pub(super) mod family;
pub(super) mod header;
mod literal;
pub(super) mod release;
