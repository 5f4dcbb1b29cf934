#![no_implicit_prelude]
#![allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]

mod core {}
mod static_semver {}
mod semver_runtime {}
struct Range;
struct Version;
struct Option;
struct Some;
struct Result;
struct Box;
struct str;
struct u64;
struct u8;
struct bool;
const parsed: () = ();

macro_rules! assert {
    () => {};
}
macro_rules! panic {
    () => {};
}

const TEXT: &::core::primitive::str = "1.2.3-rc+build";
const R: ::static_semver::Range = ::static_semver::range!(::core::concat!("^1.2.3-", "a"));
const _: () = ::static_semver::assert_satisfies!(::static_semver::version!("1.2.3-b+c"), R);
const _: () = ::static_semver::assert_satisfies!(::static_semver::version!(TEXT), R);

fn main() {}
