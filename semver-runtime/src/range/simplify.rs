//! Shortens a range, given the list of versions that exist.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::Range;
use crate::version::Version;

/// # Simplifying
impl Range {
    /// Returns a shorter range that matches the same members of `versions` as this one.
    ///
    /// As npm's `simplifyRange` does, it writes one alternative for each run of matching versions.
    /// Unlike npm, it corrects the result if that would lose or gain a prerelease. It returns this
    /// range unchanged if the result is no shorter, or if none of the versions matches.
    ///
    /// ```
    /// # use static_semver::{range, version};
    /// let published = [version!("1.0.0"), version!("1.1.0"), version!("1.2.0"), version!("2.0.0")];
    /// assert_eq!(range!("1.0.0 || 1.1.0 || 1.2.0").simplify(&published).as_str(), "<=1.2.0");
    /// ```
    #[must_use]
    #[doc(alias = "simplifyRange")]
    pub fn simplify<'a>(&self, versions: impl IntoIterator<Item = &'a Version>) -> Self {
        self.shorter_than(self.as_str().len(), versions.into_iter().collect())
            .unwrap_or_else(|| self.clone())
    }

    /// Returns the simplified range, if it has fewer than `len` bytes.
    #[inline]
    pub(crate) fn shorter_than(&self, len: usize, mut versions: Vec<&Version>) -> Option<Self> {
        versions.sort();
        let read = |alternatives: &[String]| {
            let text =
                Some(alternatives.join(" || ")).filter(|text| (1..len).contains(&text.len()))?;
            Self::read(&text, self.includes_prerelease()).ok()
        };
        let is_right = |range: &Self| versions.iter().all(|v| range.matches(v) == self.matches(v));

        let mut alternatives = self.runs(&versions, hyphen);
        let npms = read(&alternatives)?;
        if is_right(&npms) {
            return Some(npms);
        }
        if self.includes_prerelease() {
            // A hyphen range would start at the prereleases of its first version.
            alternatives = self.runs(&versions, |first, last| format!(">={first} <={last}"));
        } else {
            let is_lost = |version: &Version| self.matches(version) && !npms.matches(version);
            let runs =
                versions.chunk_by(|a, b| a.triple() == b.triple() && is_lost(a) == is_lost(b));
            alternatives.extend(runs.filter(|run| is_lost(run[0])).map(|run| match run {
                [first, .., last] if first != last => hyphen(first, last),
                _ => run[0].to_string(),
            }));
        }
        read(&alternatives).filter(is_right)
    }

    /// Writes one alternative for each run of matching versions in the sorted `versions`.
    #[inline]
    fn runs(
        &self,
        versions: &[&Version],
        between: fn(&Version, &Version) -> String,
    ) -> Vec<String> {
        let same = |a: &Version, b: &Version| a == b && a.build() == b.build();
        let (mut runs, mut rest) = (Vec::new(), versions.len());
        for run in versions.chunk_by(|a, b| self.matches(a) == self.matches(b)) {
            rest -= run.len();
            let (first, last) = (run[0], run[run.len() - 1]);
            if self.matches(first) {
                runs.push(match (same(first, versions[0]), rest == 0) {
                    (true, true) => "*".into(),
                    (false, true) => format!(">={first}"),
                    _ if same(first, last) => first.to_string(),
                    (true, false) => format!("<={last}"),
                    (false, false) => between(first, last),
                });
            }
        }
        runs
    }
}

#[inline]
fn hyphen(first: &Version, last: &Version) -> String {
    format!("{first} - {last}")
}
