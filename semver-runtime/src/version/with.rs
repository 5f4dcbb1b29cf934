//! Replaces the prerelease or the build metadata of a version.

use super::Version;
use crate::error::{Error, Subject};
use crate::order::point::{Parts, Point};
use crate::text::fault::Cause;
use crate::text::scan::check_identifiers;

/// # Changing the prerelease or the build metadata
impl Version {
    /// Returns this version with another prerelease, which is given without its `-`.
    ///
    /// An empty string removes the prerelease. The build metadata is kept.
    ///
    /// # Errors
    ///
    /// Returns an error if `prerelease` is not valid, or if the result is longer than 256 bytes.
    ///
    /// # Examples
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

    /// Returns this version with other build metadata, which is given without its `+`.
    ///
    /// An empty string removes the build metadata.
    ///
    /// # Errors
    ///
    /// Returns an error if `build` is not valid, or if the result is longer than 256 bytes.
    ///
    /// # Examples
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

    /// Returns this version without its build metadata.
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

    /// Creates the version with these `parts`, after checking `text`, the only part that is new.
    #[inline]
    fn checked(parts: Parts<'_>, subject: Subject, text: &str) -> Result<Self, Error> {
        if !text.is_empty() {
            check_identifiers(text, subject == Subject::Build)
                .map_err(|fault| Error::new(subject, text, fault))?;
        }
        Self::reparse(parts).ok_or_else(|| Error::whole(subject, text, Cause::ResultTooLong))
    }
}
