//! A version with another prerelease, or other build metadata.

use super::Version;
use crate::error::{Error, Subject};
use crate::order::point::{Parts, Point};
use crate::text::fault::Cause;
use crate::text::scan::check_identifiers;

impl Version {
    /// This version with another prerelease, given without its `-`. Empty text removes it. The
    /// build metadata stays.
    ///
    /// # Errors
    ///
    /// If `prerelease` is not valid, or the result has more than 256 bytes.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert_eq!(version!("1.2.3+linux").with_prerelease("rc.1")?.to_string(), "1.2.3-rc.1+linux");
    /// assert!(version!("1.2.3").with_prerelease("rc.01").is_err());
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    pub fn with_prerelease(&self, prerelease: &str) -> Result<Self, Error> {
        let point = Point { prerelease: prerelease.as_bytes(), ..self.point() };
        Self::checked(Parts { point, ..self.parts() }, Subject::Identifier, prerelease)
    }

    /// This version with other build metadata, given without its `+`. Empty text removes it.
    ///
    /// # Errors
    ///
    /// If `build` is not valid, or the result has more than 256 bytes.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert_eq!(version!("1.2.3-rc+a").with_build("ci.007")?.to_string(), "1.2.3-rc+ci.007");
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    pub fn with_build(&self, build: &str) -> Result<Self, Error> {
        Self::checked(Parts { build: build.as_bytes(), ..self.parts() }, Subject::Build, build)
    }

    /// This version without its build metadata.
    ///
    /// ```
    /// # use static_semver::version;
    /// assert_eq!(version!("1.2.3-rc+linux").without_build().to_string(), "1.2.3-rc");
    /// ```
    #[inline]
    #[must_use]
    pub fn without_build(&self) -> Self {
        Self::from_point(self.point())
    }

    /// The version for `parts`, of which only `text` is new.
    #[inline]
    fn checked(parts: Parts<'_>, subject: Subject, text: &str) -> Result<Self, Error> {
        if !text.is_empty() {
            check_identifiers(text, subject == Subject::Build)
                .map_err(|fault| Error::new(subject, text, fault))?;
        }
        Self::respell(parts).ok_or_else(|| Error::whole(subject, text, Cause::ResultTooLong))
    }
}
