//! Instructions to Cargo. They have one colon: Cargo refuses `cargo::` from a package that declares
//! a `rust-version` before 1.77.

use std::ffi::OsStr;
use std::panic::Location;

/// The words that are no identifier in at least one edition.
const KEYWORDS: &str = "_ Self abstract as async await become box break const continue crate do dyn \
    else enum extern false final fn for gen if impl in let loop macro match mod move mut override \
    priv pub ref return self static struct super trait true try type typeof unsafe unsized use \
    virtual where while yield";

/// Declares a cfg, sets it if it `holds`, and tells whether it was set.
#[inline]
#[track_caller]
pub(super) fn cfg(name: &str, holds: bool) -> bool {
    if let Some(fault) = fault_in(name) {
        println!("cargo:warning=the cfg name at {} {fault}, so it is not set", Location::caller());
        return false;
    }
    println!("cargo:rustc-check-cfg=cfg({name})");
    if holds {
        println!("cargo:rustc-cfg={name}");
    }
    holds
}

#[inline]
fn fault_in(name: &str) -> Option<String> {
    if KEYWORDS.split(' ').any(|keyword| keyword == name) {
        return Some(format!("is `{name}`, a keyword of Rust"));
    }
    // This does not quote the name, which could hold a line of its own.
    (!is_identifier(name)).then(|| "is not an ASCII identifier".into())
}

/// The same in Rust and in C.
#[inline]
pub(super) fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

#[inline]
pub(super) fn rerun_if_env_changed(variable: &OsStr) {
    match variable.to_str().filter(|name| !name.contains(char::is_control)) {
        Some(name) => println!("cargo:rerun-if-env-changed={name}"),
        None => println!("cargo:warning=Cargo cannot watch a variable named {variable:?}"),
    }
}
