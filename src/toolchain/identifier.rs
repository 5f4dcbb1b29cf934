//! The names that are safe to write into Rust or C source.

/// Returns whether `name` is an ASCII identifier, which has the same form in Rust and in C.
#[inline]
pub(crate) fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}
