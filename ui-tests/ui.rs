//! Run with `TRYBUILD=overwrite` to write the snapshots again.
//!
//! The snapshots hold only our own errors. A failed const evaluation is worded by the compiler, so
//! `renamed.rs` and `tests/assertions.rs` look for our sentence in it instead.

#[test]
fn ui() {
    let cases = trybuild::TestCases::new();
    cases.pass("pass/*.rs");
    if test_support::has_rust("1.88") {
        cases.pass("pass/since-1.88/*.rs");
    }
    cases.compile_fail("fail/*.rs");
}

/// The compiler's own errors have a code, and their wording changes from one release to the next.
#[test]
fn no_snapshot_has_an_error_of_the_compiler() {
    let snapshots = test_support::files("fail", "stderr");
    assert!(!snapshots.is_empty());
    for file in snapshots {
        assert!(!std::fs::read_to_string(&file).unwrap().contains("error["), "{file:?}");
    }
}
