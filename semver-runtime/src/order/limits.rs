//! The largest inputs that are accepted.

/// The largest major, minor or patch number: 2^53 − 1, as in npm.
pub(crate) const MAX_NUMBER: u64 = (1 << 53) - 1;

/// The most bytes in a version.
pub(crate) const MAX_VERSION_LEN: usize = 256;

/// The most bytes in a range. On a 16-bit target, no text is that long.
pub(crate) const MAX_RANGE_LEN: usize = 2_usize.saturating_pow(20);
