//! Instructions to Cargo. They have one colon: Cargo refuses `cargo::` from a package that declares
//! a `rust-version` before 1.77.

use std::panic::Location;

/// The words that are no identifier in at least one edition.
const KEYWORDS: &str = "_ Self abstract as async await become box break const continue crate do dyn \
    else enum extern false final fn for gen if impl in let loop macro match mod move mut override \
    priv pub ref return self static struct super trait true try type typeof unsafe unsized use \
    virtual where while yield";

/// Declares a cfg, sets it if it `holds`, and tells whether it was set.
#[inline]
#[track_caller]
pub(super) fn emit(name: &str, holds: bool) -> bool {
    if !is_identifier(name) {
        // Not even the warning quotes the name, which could hold a line of its own.
        println!(
            "cargo:warning=the cfg name at {} is not an ASCII identifier, so it is not set",
            Location::caller()
        );
        return false;
    }
    println!("cargo:rustc-check-cfg=cfg({name})");
    if holds {
        println!("cargo:rustc-cfg={name}");
    }
    holds
}

#[inline]
fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && !KEYWORDS.split(' ').any(|keyword| keyword == name)
}
