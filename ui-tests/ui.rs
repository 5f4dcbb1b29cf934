//! Run with `TRYBUILD=overwrite` to write the snapshots again.
//!
//! The snapshots hold only our own errors. A failed const evaluation is worded by the compiler, so
//! `renamed.rs` and `tests/assertions.rs` look for our sentence in it instead.

#[test]
fn ui() {
    let cases = trybuild::TestCases::new();
    cases.pass("pass/*.rs");
    cases.compile_fail("fail/*.rs");
}
