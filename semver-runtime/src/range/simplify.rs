//! A shorter range for a known list of versions.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::Range;
use crate::version::Version;

impl Range {
    /// Spells the runs of `versions` that match, as npm's `simplifyRange` does.
    ///
    /// This range comes back unchanged if that is no shorter, or if nothing matches. As in npm,
    /// the runs go by order alone, so the result may differ from this range on prereleases.
    ///
    /// ```
    /// # use static_semver::{range, version};
    /// let published = [version!("1.0.0"), version!("1.1.0"), version!("1.2.0"), version!("2.0.0")];
    /// assert_eq!(range!("1.0.0 || 1.1.0 || 1.2.0").simplify(&published).as_str(), "<=1.2.0");
    /// ```
    #[must_use]
    pub fn simplify<'a>(&self, versions: impl IntoIterator<Item = &'a Version>) -> Self {
        self.shorter_than(self.as_str().len(), versions.into_iter().collect())
            .unwrap_or_else(|| self.clone())
    }

    /// The simplified range, if it has fewer than `len` bytes.
    #[inline]
    pub(crate) fn shorter_than(&self, len: usize, mut versions: Vec<&Version>) -> Option<Self> {
        versions.sort();
        let same = |a: &Version, b: &Version| a == b && a.build() == b.build();
        let mut runs: Vec<String> = Vec::new();
        let mut rest = versions.len();
        for run in versions.chunk_by(|a, b| self.matches(a) == self.matches(b)) {
            rest -= run.len();
            let (first, last) = (run[0], run[run.len() - 1]);
            if self.matches(first) {
                runs.push(match (same(first, versions[0]), rest == 0) {
                    (true, true) => "*".into(),
                    (false, true) => format!(">={first}"),
                    _ if same(first, last) => first.to_string(),
                    (true, false) => format!("<={last}"),
                    (false, false) => format!("{first} - {last}"),
                });
            }
        }
        let text = runs.join(" || ");
        if runs.is_empty() || text.len() >= len {
            return None;
        }
        Self::read(&text, self.includes_prerelease()).ok()
    }
}
