#![deny(warnings)]

use static_semver::{Version, assert_satisfies, assert_subset, by_version, range, version};

// No expansion may call a method, since a trait in scope could supply it.
#[allow(dead_code)]
trait Capture: Sized {
    fn len(self) -> ! {
        panic!()
    }
    fn swap(self, _: usize, _: usize) {
        panic!()
    }
    fn contains(self, _: &Version) -> bool {
        panic!()
    }
    fn matches(self, _: &Version) -> bool {
        panic!()
    }
}

impl<T> Capture for T {}

fn take(text: String) -> bool {
    text.is_empty()
}

fn moves_in_a_guard(host: &Version, text: String) -> u8 {
    by_version!(match host {
        "^2" => 2,
        #[allow(unreachable_patterns)]
        "^1" | "^2" if take(text) => 1,
        _ => 0,
    })
}

fn assigns_in_a_guard(host: &Version) -> u64 {
    let minor;
    by_version!(match host { "^1" if { minor = host.minor(); minor > 5 } || minor == 0 => minor, _ => 9 })
}

fn compiled_out(host: &Version) -> u8 {
    by_version!(match host {
        "^1" => 1,
        #[cfg(any())]
        env!("NO_SUCH_VARIABLE") | include_str!("no-such-file") | include_str!("/no/such/file") => 2,
        #[cfg(any())]
        range!(env!("NO_SUCH_VARIABLE")) | NO_SUCH_CONSTANT => 3,
        #[cfg_attr(all(), cfg(any()))]
        env!("CARGO_PKG_NAME") if true => 4,
        #[cfg(any())]
        concat!("~", 1.2) => 5,
        _ => 0,
    }, covers = range!("^1"))
}

// Each level takes three of the compiler's 128 steps of recursion.
macro_rules! nested {
    ($host:expr, $range:pat, $guard:expr, $body:expr;) => { $body };
    ($host:expr, $range:pat, $guard:expr, $body:expr; $level:tt $($rest:tt)*) => {
        by_version!(match $host {
            $range if $guard => 1 + nested!($host, $range, $guard, $body; $($rest)*),
            _ => $body,
        })
    };
}

fn main() {
    assert_satisfies!(version!("1.0.0"), range!("^1"));
    assert_subset!(range!("~1.1"), range!("^1"));
    let one = version!("1.0.0");
    assert_eq!([moves_in_a_guard(&one, String::new()), compiled_out(&one)], [1, 1]);
    assert_eq!([assigns_in_a_guard(&one), assigns_in_a_guard(&version!("2.0.0"))], [0, 9]);

    let depth = nested!(&one, "^1" | "^2", one.minor() < 1, if one.patch() == 0 { 0 } else { 50 } + 0;
        0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0);
    assert_eq!(depth, 41);
}
