//! Printing.

use alloc::string::ToString;
use core::fmt;

/// Writes `value` as one piece, so that the formatter's width and precision apply to all of it.
#[inline]
pub(crate) fn pad(f: &mut fmt::Formatter<'_>, value: &dyn fmt::Display) -> fmt::Result {
    if f.width().is_none() && f.precision().is_none() {
        return value.fmt(f);
    }
    f.pad(&value.to_string())
}
