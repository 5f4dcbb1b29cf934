//! Picks the highest or the lowest matching version from a list.

use super::Range;
use crate::version::Version;

/// # Picking from a list
impl Range {
    /// Returns the highest of `versions` that matches. If several are equal, it returns the first.
    ///
    /// ```
    /// # use static_semver::{range, version};
    /// let published = [version!("1.2.0"), version!("1.9.1"), version!("2.0.0")];
    /// assert_eq!(range!("^1").max_satisfying(&published), Some(&published[1]));
    /// ```
    #[doc(alias = "maxSatisfying")]
    pub fn max_satisfying<'a>(
        &self,
        versions: impl IntoIterator<Item = &'a Version>,
    ) -> Option<&'a Version> {
        self.max_satisfying_by_key(versions, |version| version)
    }

    /// Returns the lowest of `versions` that matches. If several are equal, it returns the first.
    ///
    /// ```
    /// # use static_semver::{range, version};
    /// let published = [version!("0.9.0"), version!("1.2.0"), version!("1.9.1")];
    /// assert_eq!(range!("^1").min_satisfying(&published), Some(&published[1]));
    /// ```
    #[doc(alias = "minSatisfying")]
    pub fn min_satisfying<'a>(
        &self,
        versions: impl IntoIterator<Item = &'a Version>,
    ) -> Option<&'a Version> {
        self.min_satisfying_by_key(versions, |version| version)
    }

    /// Returns the item with the highest matching version, where `key` gives the version of an
    /// item. If several are equal, it returns the first.
    ///
    /// ```
    /// # use static_semver::{range, version};
    /// let tags = [("old", version!("1.2.0")), ("lts", version!("1.9.1")), ("next", version!("2.0.0"))];
    /// assert_eq!(range!("^1").max_satisfying_by_key(&tags, |tag| &tag.1).unwrap().0, "lts");
    /// ```
    pub fn max_satisfying_by_key<Item>(
        &self,
        items: impl IntoIterator<Item = Item>,
        key: impl FnMut(&Item) -> &Version,
    ) -> Option<Item> {
        self.best(items, key, |version, best| best < version)
    }

    /// Returns the item with the lowest matching version, where `key` gives the version of an item.
    /// If several are equal, it returns the first.
    ///
    /// ```
    /// # use static_semver::{range, version};
    /// let tags = vec![("lts", version!("1.9.1")), ("old", version!("1.2.0"))];
    /// assert_eq!(range!("^1").min_satisfying_by_key(tags, |tag| &tag.1).unwrap().0, "old");
    /// ```
    pub fn min_satisfying_by_key<Item>(
        &self,
        items: impl IntoIterator<Item = Item>,
        key: impl FnMut(&Item) -> &Version,
    ) -> Option<Item> {
        self.best(items, key, |version, best| version < best)
    }

    #[inline]
    fn best<Item>(
        &self,
        items: impl IntoIterator<Item = Item>,
        mut key: impl FnMut(&Item) -> &Version,
        beats: impl Fn(&Version, &Version) -> bool,
    ) -> Option<Item> {
        let mut items = items.into_iter();
        let first = items.find(|item| self.matches(key(item)))?;
        Some(items.fold(first, |best, item| {
            let version = key(&item);
            if self.matches(version) && beats(version, key(&best)) { item } else { best }
        }))
    }
}
