//! A library's version, from the macros of its header.

use super::banner::dotted_version_in;
use super::literal::{integer, string};
use crate::Version;
use crate::toolchain::error::quote;
use crate::toolchain::run::preprocessor::Values;

const ADVICE: &str = "pass one macro that is a string such as \"1.2.3\", or those of the major, \
                      minor and patch numbers";

/// The version in the `values` of these `macros`, or else why there is none.
#[inline]
pub(crate) fn version(
    values: &Values<'_>,
    header: &str,
    macros: &[&str],
) -> Result<Version, String> {
    let no_version = |at: usize, what: &str| {
        let is = values.of(macros[at]).map_or("is not defined".into(), |value| match value {
            "" => "is empty".into(),
            _ => format!("is `{}`, {what}", quote(value)),
        });
        format!("gave no version: `{}` in <{header}> {is}; {ADVICE}", macros[at])
    };
    if let [only] = macros {
        let value = values.of(only).unwrap_or_default();
        let text = string(value).ok_or_else(|| match integer(value) {
            Some(_) => no_version(0, "one number, which each library packs in its own way"),
            None => no_version(0, "which is no plain string"),
        })?;
        return dotted_version_in(&text)
            .ok_or_else(|| no_version(0, "which has no version with dots"));
    }
    let mut numbers = [0; 3];
    for (at, name) in macros.iter().enumerate() {
        let number = values.of(name).and_then(integer);
        numbers[at] = number
            .filter(|&number| Version::try_new(number, 0, 0).is_ok())
            .ok_or_else(|| no_version(at, "which is no plain integer of a version"))?;
    }
    Ok(Version::new(numbers[0], numbers[1], numbers[2]))
}

/// Why these cannot stand in a C source as names, and as nothing more.
#[inline]
pub(crate) fn fault_in(header: &str, macros: &[&str]) -> Option<String> {
    let is_in_path = |sign: char| sign.is_alphanumeric() || " _-./\\:+~@=,()".contains(sign);
    if header.trim().is_empty() || !header.chars().all(is_in_path) {
        return Some(format!("expected a header such as `zlib.h`, found `{}`", quote(header)));
    }
    if !(1..=3).contains(&macros.len()) {
        return Some(format!("expected one to three macros, found {}", macros.len()));
    }
    let other = macros.iter().find(|name| !is_identifier(name))?;
    Some(format!("expected the name of a macro, found `{}`", quote(other)))
}

/// The same in Rust and in C.
#[inline]
pub(crate) fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}
