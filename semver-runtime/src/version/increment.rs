//! Increments a version.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::{Level, Version};
use crate::error::{Error, Subject};
use crate::order::identifiers::{add_one, is_numeric};
use crate::order::limits::MAX_NUMBER;
use crate::order::point::{Parts, Point};
use crate::order::primitives::as_text;
use crate::text::desugar::bump;
use crate::text::fault::Cause;
use crate::text::scan::check_identifiers;

/// The number that a new prerelease starts from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Base {
    /// Starts from 0, as in `1.2.4-beta.0`.
    #[default]
    Zero,
    /// Starts from 1, as in `1.2.4-beta.1`.
    One,
    /// Adds no number, as in `1.2.4-beta`.
    Omitted,
}

/// # Incrementing
impl Version {
    /// Returns the next version at `level`, without build metadata.
    ///
    /// A prerelease becomes its own release if that is already a change of this level. So the next
    /// minor version after `1.3.0-rc` is `1.3.0`.
    ///
    /// # Errors
    ///
    /// Returns an error if the result exceeds a limit, or if `level` is `Release` and this version
    /// is not a prerelease.
    ///
    /// # Examples
    ///
    /// ```
    /// # use static_semver::{Level, version};
    /// assert_eq!(version!("1.2.3").increment(Level::Minor)?, version!("1.3.0"));
    /// assert_eq!(version!("1.3.0-rc.1").increment(Level::Minor)?, version!("1.3.0"));
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    #[doc(alias = "inc")]
    pub fn increment(&self, level: Level) -> Result<Self, Error> {
        self.increment_with(level, None, Base::Zero)
    }

    /// Returns the next version at `level`, with a chosen name and first number for its prerelease.
    ///
    /// `identifier` is the name. It may contain dots, and an empty one counts as `None`. A level
    /// whose result is a release ignores both `identifier` and `base`.
    ///
    /// `Level::Prerelease` continues the count of a prerelease that has this name, so `rc.2` becomes
    /// `rc.3`. Unlike npm, it also continues a count without a dot, if the whole prerelease is the
    /// name, an optional `-` and all of its final digits. So `rc2` becomes `rc3`, and `beta-09`
    /// becomes `beta-10`. Such a count keeps its number of digits, and `base` has no effect on it.
    ///
    /// If the prerelease has another name, the count restarts, as it does in npm. The result can
    /// then be lower than the version, as with `alpha` after `2.0.0-rc.1`.
    ///
    /// # Errors
    ///
    /// Fails where [`increment`](Self::increment) does, and if `identifier` is not a valid
    /// prerelease. With `Base::Omitted`, it also fails if `identifier` is missing or would leave
    /// the version unchanged.
    ///
    /// Fails with [`ErrorKind::Increment`](crate::ErrorKind::Increment) if a count without a dot
    /// needs another digit, because SemVer sorts `rc10` before `rc9`. To go on from `rc9`, pass
    /// `None` as the identifier, which gives `rc9.0`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use static_semver::{Base, Level, Version, version};
    /// let beta = version!("1.2.3").increment_with(Level::Preminor, Some("beta"), Base::One)?;
    /// assert_eq!(beta, version!("1.3.0-beta.1"));
    ///
    /// let next = |old: Version, name| old.increment_with(Level::Prerelease, name, Base::Zero);
    /// assert_eq!(next(version!("2.0.0-rc.2"), Some("rc"))?, version!("2.0.0-rc.3"));
    /// assert_eq!(next(version!("2.0.0-rc2"), Some("rc"))?, version!("2.0.0-rc3"));
    /// assert_eq!(next(version!("2.0.0-rc.1"), Some("alpha"))?, version!("2.0.0-alpha.0"));
    ///
    /// assert!(next(version!("2.0.0-rc9"), Some("rc")).is_err());
    /// assert_eq!(next(version!("2.0.0-rc9"), None)?, version!("2.0.0-rc9.0"));
    /// # Ok::<(), static_semver::Error>(())
    /// ```
    #[inline]
    pub fn increment_with(
        &self,
        level: Level,
        identifier: Option<&str>,
        base: Base,
    ) -> Result<Self, Error> {
        let identifier = identifier.filter(|name| level.is_pre() && !name.is_empty());
        if let Some(name) = identifier {
            check_identifiers(name, false)
                .map_err(|fault| Error::new(Subject::Identifier, name, fault))?;
        }
        self.next(level, identifier, base)
            .map_err(|cause| Error::whole(Subject::Increment, &self.to_string(), cause))
    }

    #[inline]
    fn next(&self, level: Level, identifier: Option<&str>, base: Base) -> Result<Self, Cause> {
        let is_prerelease = self.is_prerelease();
        let kept = match (level, self.numbers()) {
            (Level::Release, _) if !is_prerelease => return Err(Cause::NotPrerelease),
            (Level::Major, [_, 0, 0])
            | (Level::Minor, [_, _, 0])
            | (Level::Patch | Level::Prerelease | Level::Release, _)
                if is_prerelease =>
            {
                None
            }
            (Level::Major | Level::Premajor, _) => Some(1),
            (Level::Minor | Level::Preminor, _) => Some(2),
            _ => Some(3),
        };
        let (numbers, current) = match kept {
            Some(kept) => (bump(self.numbers(), kept).ok_or(Cause::Overflow)?, ""),
            None => (self.numbers(), self.prerelease()),
        };
        if !level.is_pre() {
            return Ok(Self::from_numbers(numbers));
        }
        let prerelease = next_prerelease(current, identifier, base)?;
        let point = Point { numbers, prerelease: prerelease.as_bytes() };
        Self::reparse(Parts { point, build: b"" }).ok_or(Cause::ResultTooLong)
    }
}

#[inline]
fn next_prerelease(current: &str, identifier: Option<&str>, base: Base) -> Result<String, Cause> {
    if let Some((label, count)) = identifier.and_then(|name| split_undotted(current, name)) {
        let mut digits = Vec::from(count);
        if !add_one(&mut digits) {
            return Err(Cause::LongerCount);
        }
        return Ok(format!("{label}{}", as_text(&digits)));
    }
    let first = if base == Base::One { "1" } else { "0" };
    let counted = count_up(current);
    if base == Base::Omitted {
        match identifier {
            None => return Err(Cause::NoIdentifier),
            Some(name) if name == current && counted.is_none() => {
                return Err(Cause::SameIdentifier);
            }
            Some(_) => {}
        }
    }
    let next = counted.unwrap_or_else(|| match current {
        "" => first.into(),
        _ => format!("{current}.{first}"),
    });
    let Some(name) = identifier else { return Ok(next) };

    let after_name = next.strip_prefix(name).and_then(|rest| rest.strip_prefix('.'));
    if after_name.and_then(|rest| rest.split('.').next()).is_some_and(is_javascript_number) {
        Ok(next)
    } else if base == Base::Omitted {
        Ok(name.into())
    } else {
        Ok(format!("{name}.{first}"))
    }
}

/// Splits a prerelease such as `rc2` or `rc-2` before its final digits, if `name` is its name.
#[inline]
fn split_undotted<'a>(prerelease: &'a str, name: &str) -> Option<(&'a str, &'a str)> {
    let label = prerelease.trim_end_matches(|last: char| last.is_ascii_digit());
    let count = &prerelease[label.len()..];
    let has_name = matches!(label.strip_prefix(name), Some("" | "-"));
    (has_name && !count.is_empty()).then_some((label, count))
}

/// Adds one to the last numeric identifier. As in npm, a number that has reached the limit is
/// treated as a word.
#[inline]
fn count_up(prerelease: &str) -> Option<String> {
    let mut identifiers: Vec<&str> = prerelease.split('.').collect();
    let (index, number) =
        identifiers.iter().enumerate().rev().find_map(|(index, identifier)| {
            Some((index, identifier.parse().ok().filter(|&number: &u64| number < MAX_NUMBER)?))
        })?;
    let number = (number + 1).to_string();
    identifiers[index] = &number;
    Some(identifiers.join("."))
}

/// Returns whether JavaScript reads `identifier` as a number, as it does `1e5` and `0x1F`. npm
/// continues a series of prereleases only if such a number follows the name.
#[inline]
fn is_javascript_number(identifier: &str) -> bool {
    let radix = match identifier.as_bytes() {
        [b'0', b'x' | b'X', _, ..] => 16,
        [b'0', b'o' | b'O', _, ..] => 8,
        [b'0', b'b' | b'B', _, ..] => 2,
        _ => {
            let is_digits = |text: &str| {
                let digits = text.strip_prefix('-').unwrap_or(text);
                !digits.is_empty() && is_numeric(digits.as_bytes())
            };
            return matches!(identifier, "Infinity" | "-Infinity")
                || identifier.splitn(2, ['e', 'E']).all(is_digits);
        }
    };
    identifier[2..].chars().all(|digit| digit.is_digit(radix))
}
