//! Plain borrowed values: versions as points, their order, and the limits.

pub(crate) mod identifiers;
pub(crate) mod limits;
pub(crate) mod little_endian;
pub(crate) mod op;
pub(crate) mod point;
pub(crate) mod primitives;
pub(crate) mod print;
