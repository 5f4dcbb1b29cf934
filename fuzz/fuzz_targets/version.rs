#![no_main]

use static_semver::Version;
use test_support::laws;

// Two versions with a comma between them are also compared.
libfuzzer_sys::fuzz_target!(|text: &str| {
    let (a, b) = text.split_once(',').unwrap_or((text, text));
    laws::version_text(a);
    if let (Ok(a), Ok(b)) = (Version::parse(a), Version::parse(b)) {
        laws::order(&a, &b);
    }
});
