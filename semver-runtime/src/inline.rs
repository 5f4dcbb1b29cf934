//! Short text as integers.
//!
//! `copy_from_slice` calls `memcpy`, and the processor stalls when its narrow writes are read back
//! as whole words. These build the words in registers, from reads that overlap.

/// The first eight bytes of `text`, little-endian, with zeros for those that it lacks.
#[inline(always)]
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

/// As [`word`], for sixteen bytes.
#[inline(always)]
pub(crate) const fn double_word(text: &[u8]) -> u128 {
    match text.split_at_checked(8) {
        Some((low, high)) => word(low) as u128 | (word(high) as u128) << 64,
        None => word(text) as u128,
    }
}
