#![no_main]

use static_semver::{Options, Range};
use test_support::{PRE, laws};

// Two ranges with a comma between them, under each pair of prerelease policies.
libfuzzer_sys::fuzz_target!(|text: &str| {
    let Some((a, b)) = text.split_once(',') else { return };
    let both = |text| [Options::new(), PRE].map(|options| Range::parse_with(text, options));
    let (a, b) = (both(a), both(b));
    for a in a.iter().flatten() {
        for b in b.iter().flatten() {
            laws::algebra(a, b);
            laws::sets(a, b);
        }
    }
});
