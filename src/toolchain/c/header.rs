//! A library's version, from the macros of its header.

use super::preprocessor::Preprocessor;
use super::value::{integer, string};
use crate::Version;
use crate::toolchain::banner::dotted_version_in;
use crate::toolchain::error::{Error, ErrorKind, quote};
use crate::toolchain::found::Found;

const ADVICE: &str = "pass one macro that is a string such as \"1.2.3\", or those of the major, \
                      minor and patch numbers";

#[inline]
pub(super) fn library(
    preprocessor: &Preprocessor,
    name: &str,
    header: &str,
    macros: &[&str],
) -> Result<Found, Error> {
    let error = |kind, problem: String| Error::new(kind, format!("{} {problem}", quote(name)));
    if let Some(fault) = fault_in(header, macros) {
        return Err(error(ErrorKind::Failed, format!("cannot be checked: {fault}")));
    }
    let values = preprocessor.named(name).values(Some(header), macros)?;
    let no_version = |at: usize, what: &str| {
        let is = values.of(macros[at]).map_or("is not defined".into(), |value| match value {
            "" => "is empty".into(),
            _ => format!("is `{}`, {what}", quote(value)),
        });
        let problem = format!("gave no version: `{}` in <{header}> {is}; {ADVICE}", macros[at]);
        error(ErrorKind::NoVersion, problem)
    };
    let version = if let [only] = macros {
        let value = values.of(only).unwrap_or_default();
        match string(value) {
            Some(text) => dotted_version_in(&text)
                .ok_or_else(|| no_version(0, "which has no version with dots"))?,
            None if integer(value).is_some() => {
                return Err(no_version(0, "one number, which each library packs in its own way"));
            }
            None => return Err(no_version(0, "which is no plain string")),
        }
    } else {
        let mut numbers = [0; 3];
        for (at, name) in macros.iter().enumerate() {
            let number = values.of(name).and_then(integer);
            numbers[at] = number
                .filter(|&number| Version::try_new(number, 0, 0).is_ok())
                .ok_or_else(|| no_version(at, "which is no plain integer of a version"))?;
        }
        Version::new(numbers[0], numbers[1], numbers[2])
    };
    Ok(Found::of_header(name, version, format!("{} in <{header}>", macros.join(", "))))
}

/// Why these cannot stand in a C source as names, and as nothing more.
#[inline]
fn fault_in(header: &str, macros: &[&str]) -> Option<String> {
    let is_in_path = |sign: char| sign.is_alphanumeric() || " _-./\\:+~@=,()".contains(sign);
    if header.trim().is_empty() || !header.chars().all(is_in_path) {
        return Some(format!("expected a header such as `zlib.h`, found `{}`", quote(header)));
    }
    if !(1..=3).contains(&macros.len()) {
        return Some(format!("expected one to three macros, found {}", macros.len()));
    }
    let other = macros.iter().find(|name| !crate::toolchain::cargo::is_identifier(name))?;
    Some(format!("expected the name of a macro, found `{}`", quote(other)))
}
