//! A range as npm sees it: sets of comparators.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::fmt;

use super::Range;
use super::packed_comparators::sets;
use crate::order::op::Op;
use crate::order::print::Padded;
use crate::range::Comparator;

impl Range {
    /// Returns the comparators of each alternative, as npm's `toComparators` does. An alternative
    /// without comparators is `*`.
    ///
    /// ```
    /// # use static_semver::{Op, range, version};
    /// let sets = range!("^1.2 || 3.0.0").comparator_sets();
    /// assert_eq!(sets[0][1].op(), Op::Less);
    /// assert_eq!(sets[1][0].version(), &version!("3.0.0"));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("toComparators", "comparators"))]
    pub fn comparator_sets(&self) -> Vec<Vec<Comparator>> {
        let packed = self.__source.comparators(false);
        sets(&packed)
            .map(|set| set.map(|(op, point)| Comparator::of(op, point)).collect())
            .collect()
    }

    /// Returns a value that prints the range as plain comparators, as npm's `validRange` does.
    ///
    /// ```
    /// # use static_semver::range;
    /// assert_eq!(range!("^1.2 || 3.0.0").desugared().to_string(), ">=1.2.0 <2.0.0-0||3.0.0");
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "validRange")]
    pub fn desugared(&self) -> impl fmt::Display + use<> {
        Padded(Desugared(self.__source.comparators(false)))
    }
}

struct Desugared(Cow<'static, [u8]>);

impl fmt::Display for Desugared {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, set) in sets(&self.0).enumerate() {
            f.write_str(if index == 0 { "" } else { "||" })?;
            let mut space = "";
            for (op, point) in set {
                match op {
                    Op::Equal => write!(f, "{space}{point}")?,
                    _ => write!(f, "{space}{op}{point}")?,
                }
                space = " ";
            }
            if space.is_empty() {
                f.write_str("*")?;
            }
        }
        Ok(())
    }
}
