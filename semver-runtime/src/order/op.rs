//! The `Op` type.

use core::cmp::Ordering;
use core::fmt;

/// The operator of a [`Comparator`](crate::Comparator). It prints as its symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// The operator `<`.
    Less,
    /// The operator `<=`.
    LessOrEqual,
    /// The operator `=`, which is also meant where there is none.
    Equal,
    /// The operator `>=`.
    GreaterOrEqual,
    /// The operator `>`.
    Greater,
}

impl Op {
    /// Returns whether a version satisfies this operator, given its `order` relative to the
    /// comparator's version.
    #[inline]
    pub(crate) const fn holds(self, order: Ordering) -> bool {
        match self {
            Self::Less => order.is_lt(),
            Self::LessOrEqual => order.is_le(),
            Self::Equal => order.is_eq(),
            Self::GreaterOrEqual => order.is_ge(),
            Self::Greater => order.is_gt(),
        }
    }
}

impl fmt::Display for Op {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Equal => "=",
            Self::GreaterOrEqual => ">=",
            Self::Greater => ">",
        })
    }
}
