//! The accessors of a version.

use super::Version;
use crate::order::identifiers::identifiers;
use crate::order::primitives::as_text;

/// # Reading the parts
impl Version {
    /// Returns the major, minor and patch numbers as a tuple, which suits a `match`.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert!(matches!(version!("1.2.3-rc").triple(), (1, 2.., _)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn triple(&self) -> (u64, u64, u64) {
        let [major, minor, patch] = self.numbers();
        (major, minor, patch)
    }

    /// Returns the major number, which is the `1` of `1.2.3`.
    #[inline]
    #[must_use]
    pub const fn major(&self) -> u64 {
        self.numbers()[0]
    }

    /// Returns the minor number, which is the `2` of `1.2.3`.
    #[inline]
    #[must_use]
    pub const fn minor(&self) -> u64 {
        self.numbers()[1]
    }

    /// Returns the patch number, which is the `3` of `1.2.3`.
    #[inline]
    #[must_use]
    pub const fn patch(&self) -> u64 {
        self.numbers()[2]
    }

    /// Returns whether this version is a prerelease, such as `1.2.3-rc.1`.
    #[inline]
    #[must_use]
    pub const fn is_prerelease(&self) -> bool {
        self.key().is_prerelease()
    }

    /// Returns the prerelease without its `-`, or an empty string for a release.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert_eq!(version!("1.2.3-rc.1+linux").prerelease(), "rc.1");
    /// ```
    #[must_use]
    #[doc(alias("pre", "pre_release"))]
    pub const fn prerelease(&self) -> &str {
        as_text(self.point().prerelease)
    }

    /// Returns the build metadata without its `+`, or an empty string if there is none.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert_eq!(version!("1.2.3-rc.1+linux").build(), "linux");
    /// ```
    #[must_use]
    pub const fn build(&self) -> &str {
        as_text(self.parts().build)
    }

    /// Returns the identifiers of the prerelease, which are the parts between its dots.
    ///
    /// Numeric identifiers are strings too, because they may exceed any integer type.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert!(version!("1.2.3-rc.1").prerelease_identifiers().eq(["rc", "1"]));
    /// ```
    #[inline]
    pub fn prerelease_identifiers(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        identifiers(self.point().prerelease)
    }

    /// Returns the identifiers of the build metadata, which are the parts between its dots.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert!(version!("1.2.3+linux.007").build_identifiers().eq(["linux", "007"]));
    /// ```
    #[inline]
    pub fn build_identifiers(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        identifiers(self.parts().build)
    }
}
