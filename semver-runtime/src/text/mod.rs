//! Turns text into intervals. Each stage knows only the stages before it:
//!
//! ```text
//! scan  →  syntax  →  desugar
//! bytes    terms      intervals
//! ```
//!
//! `loose` rewrites sloppy text as strict text, with the same scanner and syntax.

/// Works as `?` does, which a `const fn` cannot use.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(fault) => return Err(fault),
        }
    };
}

pub(crate) mod desugar;
pub(crate) mod fault;
pub(crate) mod loose;
pub(crate) mod options;
pub(crate) mod scan;
pub(crate) mod syntax;
