//! Sets a cfg.
//!
//! Instructions to Cargo are written with one colon, because Cargo refuses `cargo::` from a package
//! that declares a `rust-version` before 1.77.

use std::panic::Location;

use crate::toolchain::identifier::is_identifier;

/// The words that are not identifiers in at least one edition.
const KEYWORDS: &str = "_ Self abstract as async await become box break const continue crate do dyn \
    else enum extern false final fn for gen if impl in let loop macro match mod move mut override \
    priv pub ref return self static struct super trait true try type typeof unsafe unsized use \
    virtual where while yield";

/// Declares a cfg, sets it if `holds` is true, and returns whether it was set.
#[inline]
#[track_caller]
pub(crate) fn cfg(name: &str, holds: bool) -> bool {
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
    // Do not quote the name. It could contain a newline, and so start another instruction to Cargo.
    (!is_identifier(name)).then(|| "is not an ASCII identifier".into())
}
