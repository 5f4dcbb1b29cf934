//! The words that say what a number is, in lower case.

/// The word "version", including the translations that MSVC and others print.
pub(super) const VERSION: &str = "v ver versie versio version versione versión versão";

/// Tags that mark a prerelease. They also make a single number a version, as in `21devel`.
pub(super) const TAGS: &str =
    "alpha beta dev devel ea git internal nightly pre preview rc snapshot svn";

/// Words that a build without a version uses in place of one.
pub(super) const NO_VERSION: &str =
    "dev devel development git head main master nightly snapshot standalone svn trunk unknown";

/// Words after which an integer is a count.
pub(super) const COUNTS: &str = "build changeset commit patch rev revision subversion";

/// Words after which the rest of the line, or of the brackets, is about something other than the
/// program.
const OTHER_MATTERS: &str = "against based built bundled compiled configured default dependencies \
    deprecated includes libraries linked picked powered requires under uses using \
    warn warning with compiler: error: host: note: os: platform: runtime: target:";

/// The labels of a line about a suite, and of a line about the part of it that was run.
pub(super) const SUITES: &str =
    "bundle: distribution: package: product: sdk: suite: toolchain: toolkit:";
pub(super) const PARTS: &str = "component: program: tool:";

/// Words that follow a number and a hyphen in ordinary text, as in `64-bit`. They are not a
/// vendor's suffix.
pub(super) const UNITS: &str = "bit bits byte clause core d day digit pass way zip";

/// Things that have their own version number in any program.
pub(super) const INTERFACES: &str = "abi api kernel protocol schema";

/// Libraries and compilers that programs often list after their own version. Any name that starts
/// with `lib` counts too.
const COMMON: &str = "boost boringssl bzip2 c++ clang curl debian expat fedora ffmpeg g++ gcc ghc \
    glib glibc gmp gnutls go golang gtk icu java jdk jemalloc jre jvm linux llvm lua luajit lz4 \
    mbedtls mpfr msvc musl ncurses nghttp2 node ocaml openssl pcre pcre2 perl python qt readline \
    ruby rust rustc sdl sqlite tcl ubuntu wolfssl zlib zstd";

const LICENCE: &str = "agpl gpl lgpl licença licence licencia license licensed licenza lizenz mpl";

/// Full names of licences, since `apache` alone is also a program.
const LICENCE_NAMES: &str = "apache-2.0 artistic-2.0 bsl-1.0 cc-by-4.0 cc0-1.0 epl-1.0 epl-2.0";

#[inline]
pub(super) fn is_one_of(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// Returns `word` without the punctuation around it.
#[inline]
pub(super) fn bare(word: &str) -> &str {
    word.trim_matches(|c: char| !c.is_alphanumeric() && c != '+')
}

/// Returns whether `name` is that of a library or of a common compiler.
#[inline]
pub(super) fn is_common(name: &str) -> bool {
    name.starts_with("lib") || is_one_of(name, COMMON)
}

#[inline]
pub(super) fn opens_other_matter(word: &str) -> bool {
    is_one_of(bare(word), OTHER_MATTERS) || is_one_of(word, OTHER_MATTERS) || is_licence(word)
}

/// Returns whether `word` is the word "licence" itself, in any listed language.
#[inline]
pub(super) fn says_licence(word: &str) -> bool {
    word.starts_with("li") && is_one_of(bare(word), LICENCE)
}

/// Returns whether `word` refers to a licence, as `lgplv2.1+` and `spdx-license-identifier:` do.
#[inline]
pub(super) fn is_licence(word: &str) -> bool {
    let start = bare(word).split(|c: char| c.is_ascii_digit()).next().unwrap_or_default();
    start.split(['-', ':']).any(|part| is_one_of(part.trim_end_matches('v'), LICENCE))
        || is_one_of(bare(word), LICENCE_NAMES)
}
