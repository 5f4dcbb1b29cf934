//! Loads short text into integers. This is the fast path for storing a short prerelease or range.
//!
//! `copy_from_slice` calls `memcpy`, and the processor stalls when those narrow writes are read
//! back as whole words. These functions build the words in registers instead, from overlapping
//! reads.

/// Returns the first eight bytes of `text` as a little-endian integer. Missing bytes are zero.
#[inline]
pub(crate) const fn word(text: &[u8]) -> u64 {
    let len = text.len();
    if let Some(all) = text.first_chunk() {
        u64::from_le_bytes(*all)
    } else if let (Some(low), Some(high)) = (text.first_chunk(), text.last_chunk()) {
        u32::from_le_bytes(*low) as u64 | (u32::from_le_bytes(*high) as u64) << (8 * (len - 4))
    } else if len > 0 {
        let (middle, last) = (len / 2, len - 1);
        text[0] as u64 | (text[middle] as u64) << (8 * middle) | (text[last] as u64) << (8 * last)
    } else {
        0
    }
}

/// Does the same as [`word`] for sixteen bytes.
#[inline]
pub(crate) const fn double_word(text: &[u8]) -> u128 {
    let high = if text.len() > 8 { word(text.split_at(8).1) } else { 0 };
    word(text) as u128 | (high as u128) << 64
}
