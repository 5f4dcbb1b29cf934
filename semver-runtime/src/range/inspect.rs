//! The text of a range, and the comparators that it desugars to.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::fmt;

use super::Range;
use super::comparator_table::sets;
use crate::order::op::Op;
use crate::order::print::Padded;
use crate::range::Comparator;

/// # Reading the text and the comparators
impl Range {
    /// Returns the text of the range as it was written, without the white space around it.
    ///
    /// Text that only loose parsing accepts is returned in strict form.
    #[must_use]
    pub const fn as_str(&self) -> &str {
        self.__source.text()
    }

    /// Returns whether this range was made with
    /// [`include_prerelease`](crate::Options::include_prerelease).
    ///
    /// The text of a range does not show the option, so pass it again when you parse that text.
    #[inline]
    #[must_use]
    pub const fn includes_prerelease(&self) -> bool {
        self.__source.includes_prerelease()
    }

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
        let table = self.__source.comparators(false);
        sets(&table).map(|set| set.map(|(op, point)| Comparator::of(op, point)).collect()).collect()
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
