use static_semver::{assert_satisfies, assert_subset};

assert_satisfies!(HOST, SUPPORTED); //~ macro expansion ignores `{`
assert_subset!(SUPPORTED, SUPPORTED, "a message"); //~ macro expansion ignores `{`

fn main() {}
