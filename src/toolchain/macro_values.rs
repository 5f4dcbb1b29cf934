//! What a preprocessor reports, which `run` produces and `read` takes versions from.

use std::path::PathBuf;

/// The text that each of some macros expands to.
pub(crate) struct MacroValues<'a> {
    pub names: &'a [&'a str],
    /// One text for each name, or `None` for a macro that is not defined.
    pub texts: Vec<Option<String>>,
    /// The headers that the compiler read.
    pub files: Vec<PathBuf>,
}

impl MacroValues<'_> {
    /// Returns the text of the macro `name`, or `None` if it is not defined.
    #[inline]
    pub(crate) fn of(&self, name: &str) -> Option<&str> {
        self.texts[self.names.iter().position(|known| *known == name)?].as_deref()
    }

    #[inline]
    pub(crate) fn are_all_defined(&self) -> bool {
        self.texts.iter().all(Option::is_some)
    }
}
