//! The code that only the macros use.

mod arms;
mod assert;
#[cfg(feature = "__macros")]
mod expansion;
mod literal;
mod message;

/// The items that the macros expand to. This is not API, and may change in any release.
///
/// A `Version` or `Range` may own heap data, and const evaluation refuses to drop such a value
/// (E0493) unless it can see that the value owns nothing. It can see that for a struct literal but
/// not for a call, so the macros must be able to name every field.
#[doc(hidden)]
pub mod exports {
    pub use crate::__bracket_each as bracket_each;
    pub use crate::macro_support::arms::{
        Arm, Verdict, any, assert_covers, assert_exhaustive, assert_has_option, covered, is_hidden,
        scrutinee, set_of, slice,
    };
    pub use crate::macro_support::assert::{assert_satisfies, assert_subset};
    #[cfg(feature = "__macros")]
    pub use crate::macro_support::expansion::{
        has_blank_alternative, is_blank, parse_range, parse_version, write_range,
    };
    pub use crate::macro_support::literal::{confirm, parse_const, parse_doubtful, spans};
    pub use crate::order::point::{Parts, Point};
    pub use crate::range::Range;
    pub use crate::range::comparator_table::table_of;
    pub use crate::range::source::Source;
    pub use crate::set::VersionSet;
    pub use crate::set::storage::{Lists, Spans};
    pub use crate::version::Version;
    pub use crate::version::key::Key;
    pub use crate::version::storage::{Plain, Tail};

    // The compiler resolves these faster than associated constants.
    pub const NO_LISTS: Lists = Lists::NONE;
    pub const NO_TAIL: Tail = Tail::EMPTY;

    // An expansion uses one of these to give a warning: see `warning.rs` in `semver-macros`.
    #[deprecated = "this range has an empty alternative, so it matches every release; \
                    remove the `||`, or write `*` if that is what you mean"]
    pub const EMPTY_ALTERNATIVE: () = ();
    #[deprecated = "this range is empty, so it matches every release; \
                    put a range in the variable or the file, or write `*` if that is what you mean"]
    pub const EMPTY_RANGE: () = ();
}
