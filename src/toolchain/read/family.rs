//! Identifies a C compiler by its predefined macros.

use std::fmt;

use super::literal::integer;
use crate::Version;
use crate::toolchain::macro_values::MacroValues;

/// A family of C compilers that share their version numbers.
///
/// ```
/// assert_eq!(static_semver::toolchain::Family::AppleClang.to_string(), "Apple clang");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Family {
    /// GCC, including MinGW and cross compilers.
    Gcc,
    /// Clang and the compilers that are built on it, such as Emscripten, `zig cc`, `clang-cl` and
    /// the Android NDK.
    Clang,
    /// Apple's clang, which has its own version numbers.
    AppleClang,
    /// Microsoft's `cl`, with a version such as 19.38.33135.
    Msvc,
    /// Any other compiler, including one that imitates gcc or MSVC. Its version comes from its
    /// banner.
    Other,
}

impl fmt::Display for Family {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Gcc => "gcc",
            Self::Clang => "clang",
            Self::AppleClang => "Apple clang",
            Self::Msvc => "MSVC",
            Self::Other => "other",
        })
    }
}

const CLANG: [&str; 3] = ["__clang_major__", "__clang_minor__", "__clang_patchlevel__"];
const GCC: [&str; 3] = ["__GNUC__", "__GNUC_MINOR__", "__GNUC_PATCHLEVEL__"];
const APPLE: &str = "__apple_build_version__";
const MSVC: &str = "_MSC_FULL_VER";

/// Macros that identify compilers that may imitate any family, including clang.
const IMITATE_ALL: &[&str] = &["__INTEL_COMPILER", "__NVCOMPILER", "__PGI", "__NVCC__", "__EDG__"];

/// Macros that identify compilers that imitate gcc or MSVC. These are tested after clang's macros,
/// because some vendors keep theirs in a successor that is built on clang.
#[rustfmt::skip]
const IMITATE_SOME: &[&str] = &[
    "__TINYC__", "__PCC__", "__LCC__", "__POCC__", "__COMPCERT__", "__chibicc__", "__ARMCC_VERSION",
    "__IBMC__", "__IBMCPP__", "__xlC__", "__ibmxl__", "_CRAYC", "__SUNPRO_C", "__SUNPRO_CC", "__NEC__",
    "__FUJITSU", "__TI_COMPILER_VERSION__", "__IAR_SYSTEMS_ICC__", "__ghs__", "__DCC__", "__OPEN64__",
];

/// Returns the macros that [`identify`] needs.
#[inline]
pub(crate) fn macros() -> Vec<&'static str> {
    [&CLANG, &GCC, &[APPLE, MSVC][..], IMITATE_ALL, IMITATE_SOME].concat()
}

/// Returns the family, and the version if the macros give one.
#[inline]
pub(crate) fn identify(values: &MacroValues<'_>) -> (Family, Option<Version>) {
    let has_any = |names: &[&str]| names.iter().any(|name| values.of(name).is_some());
    match () {
        () if has_any(IMITATE_ALL) => (Family::Other, None),
        () if has_any(&CLANG) && has_any(&[APPLE]) => (Family::AppleClang, triple(values, CLANG)),
        () if has_any(&CLANG) => (Family::Clang, triple(values, CLANG)),
        () if has_any(IMITATE_SOME) => (Family::Other, None),
        () if has_any(&GCC) => (Family::Gcc, triple(values, GCC)),
        () if has_any(&[MSVC]) => (Family::Msvc, values.of(MSVC).and_then(integer).and_then(msvc)),
        () => (Family::Other, None),
    }
}

#[inline]
fn triple(values: &MacroValues<'_>, names: [&str; 3]) -> Option<Version> {
    let [major, minor, patch] = names.map(|name| values.of(name).and_then(integer));
    Version::try_new(major?, minor?, patch?).ok()
}

/// Splits `_MSC_FULL_VER`, where `193833135` is 19.38.33135. Before version 14.0, the last number
/// had four digits.
#[inline]
fn msvc(full: u64) -> Option<Version> {
    let scale = if full < 100_000_000 { 10_000 } else { 100_000 };
    Version::try_new(full / scale / 100, full / scale % 100, full % scale).ok()
}
