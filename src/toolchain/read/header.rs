//! Reads a library's version from the macros of its header.

use super::banner::dotted_reading_in;
use super::literal::{decimal, dotted, integer, string};
use crate::Version;
use crate::toolchain::error::quote;
use crate::toolchain::identifier::is_identifier;
use crate::toolchain::macro_values::MacroValues;
use crate::toolchain::reading::Reading;

const ADVICE: &str = "pass one macro that is a version such as \"1.2.3\", or the macros of the \
                      major, minor and patch numbers";

/// Returns the version in the `values` of a header's macros, or else the reason why there is none.
#[inline]
pub(crate) fn version(values: &MacroValues<'_>, header: &str) -> Result<Reading, String> {
    let refuse =
        |name: &str, what: &str| format!("{}; {ADVICE}", no_version(values, header, name, what));
    if let [only] = values.names {
        let value = values.of(only).unwrap_or_default();
        if let Some(text) = string(value) {
            return dotted_reading_in(&text)
                .ok_or_else(|| refuse(only, "which has no version with dots"));
        }
        if integer(value).is_some() {
            let problem = refuse(only, "one number, which each library packs in its own way");
            return Err(problem + ", or unpack this number with `library_with`");
        }
        let version = dotted(value).and_then(|[x, y, z]| Version::try_new(x, y, z).ok());
        return version
            .map(Reading::exact)
            .ok_or_else(|| refuse(only, "which is no plain string and not three dotted numbers"));
    }
    let mut numbers = [0; 3];
    for (at, name) in values.names.iter().enumerate() {
        let number =
            values.of(name).and_then(|value| integer(value).or_else(|| decimal(&string(value)?)));
        numbers[at] = number
            .filter(|&number| Version::try_new(number, 0, 0).is_ok())
            .ok_or_else(|| refuse(name, "which is no plain integer of a version"))?;
    }
    Ok(Reading::exact(Version::new(numbers[0], numbers[1], numbers[2])))
}

/// Returns the integer that the macro `name` expands to, or else the reason why there is none.
#[inline]
pub(crate) fn one_integer(
    values: &MacroValues<'_>,
    header: &str,
    name: &str,
) -> Result<u64, String> {
    values.of(name).and_then(integer).ok_or_else(|| {
        let problem = no_version(values, header, name, "which is no plain integer");
        format!("{problem}; pass a macro that is one integer, or use `library`")
    })
}

/// Says what is wrong with the macro `name`. `what` describes its value, if it has one.
#[inline]
fn no_version(values: &MacroValues<'_>, header: &str, name: &str, what: &str) -> String {
    let is = match values.of(name) {
        None => "is not defined".into(),
        Some("") => "is empty".into(),
        Some(value) => format!("is `{}`, {what}", quote(value)),
    };
    format!("gave no version: `{name}` in <{header}> {is}")
}

/// Returns why `header` or `macros` cannot safely be written into a C source as plain names, if
/// they cannot.
#[inline]
pub(crate) fn fault_in(header: &str, macros: &[&str]) -> Option<String> {
    let is_in_path =
        |character: char| character.is_alphanumeric() || " _-./\\:+~@=,()".contains(character);
    if header.trim().is_empty() || !header.chars().all(is_in_path) {
        return Some(format!("expected a header such as `zlib.h`, found `{}`", quote(header)));
    }
    if !(1..=3).contains(&macros.len()) {
        return Some(format!("expected one to three macros, found {}", macros.len()));
    }
    let other = macros.iter().find(|name| !is_identifier(name))?;
    Some(format!("expected the name of a macro, found `{}`", quote(other)))
}
