use static_semver::{by_version, version};

fn main() {
    let is_old = std::env::args().count() > 1;
    by_version!(match &version!("1.0.0") {
        "^1" => {}
        "^2"
        | "^1.5" //~ unreachable pattern
        | "^3" => {}
        "^4" | "~4.1" => {} //~ unreachable pattern
        "~5.1" | "^5" => {}
        "^6" | "~1.2" if is_old => {} //~ unreachable pattern
        "^6" | "~6.1" if is_old => {}
        "^6" | "<0.0.0" => {} //~ unreachable pattern
        #[allow(unreachable_patterns)]
        "^1" | "^7" => {}
        #[cfg(all())]
        "^8" => {}
        "^8" | "^9" => {}
        unused @ "^10" => {} //~ unused variable: `unused`
        _ | "^11" => {} //~ unreachable pattern
    });
    // The same in a plain `match`.
    match 6 {
        6..=7 | 6 if is_old => {}
        6..=7 | 6 => {} //~ unreachable pattern
        _ => {}
    }
}
