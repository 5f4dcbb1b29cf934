/// Options for parsing and coercion. Every option is off by default.
///
/// ```
/// use static_semver::{Options, Range, version};
///
/// let options = Options::new().loose(true).include_prerelease(true);
/// let range = Range::parse_with("node >= 01.2", options)?;
/// assert!(range.matches(&version!("1.5.0-beta")));
/// # Ok::<(), static_semver::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Options {
    pub(crate) loose: bool,
    pub(crate) include_prerelease: bool,
    pub(crate) right_to_left: bool,
}

impl Options {
    /// Creates the default options: strict parsing, npm's prerelease rule, and coercion from the
    /// left.
    pub const fn new() -> Self {
        Self { loose: false, include_prerelease: false, right_to_left: false }
    }

    /// Sets whether parsing accepts sloppy text, such as `01.2.3beta`, as npm's loose mode does.
    ///
    /// Note that this drops most words of a [`Range`](crate::Range) that it cannot read, such as one
    /// that ends in a comma.
    pub const fn loose(self, loose: bool) -> Self {
        Self { loose, ..self }
    }

    /// Sets whether a range matches every prerelease within its bounds, instead of following npm's
    /// prerelease rule.
    ///
    /// By that rule, a prerelease matches an alternative of a range only if one of its terms names a
    /// prerelease with the same three numbers. So `^1.2.3-beta` matches `1.2.3-rc`, but not `1.2.4-rc`.
    ///
    /// The option also makes coercion keep the prerelease and the build metadata.
    pub const fn include_prerelease(self, include_prerelease: bool) -> Self {
        Self { include_prerelease, ..self }
    }

    /// Sets whether coercion takes the last version in the text instead of the first.
    pub const fn right_to_left(self, right_to_left: bool) -> Self {
        Self { right_to_left, ..self }
    }
}
