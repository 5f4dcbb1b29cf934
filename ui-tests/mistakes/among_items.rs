use static_semver::{assert_satisfies, assert_subset};

assert_satisfies!(HOST, SUPPORTED); //~ write `const _: () = assert_satisfies!(..);`
assert_subset!(SUPPORTED, SUPPORTED, "a message"); //~ write `const _: () = assert_subset!(..);`

fn main() {}
