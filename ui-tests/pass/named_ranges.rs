#![deny(warnings)]

use std::marker::PhantomData;

use static_semver::{Range, Version, by_version, range, version};

const LEGACY: Range = range!("^1");
static NIGHTLY: Range = range!("^2", include_prerelease);
const BORROWED: &Range = &range!("^3");
const SUPPORTED: Range = range!("1 - 6");

mod kit {
    pub const FOUR: static_semver::Range = static_semver::range!("^4");
}

trait Plugin {
    const HOSTS: Range;

    fn accepts(host: &Version) -> bool {
        by_version!(match host { Self::HOSTS => true, _ => false }, covers = Self::HOSTS)
    }
}

struct Pair<A, B>(PhantomData<(A, B)>);

impl<A, B> Plugin for Pair<A, B> {
    const HOSTS: Range = range!("^5");
}

const fn name<P: Plugin>(host: &Version, on: bool) -> u64 {
    by_version!(match host {
        LEGACY if on => 100,
        v @ (LEGACY | NIGHTLY) => { v.major() }
        BORROWED | crate::kit::FOUR => 34,
        <P as Plugin>::HOSTS if on => { 50 }
        Pair::<u8, fn() -> u8>::HOSTS if host.minor() == 1 => { 51 }
        <P>::HOSTS if host.minor() == 2 => 52,
        v @ P::HOSTS | v @ "^6" => v.major(),
        // An arm that a constant hides gets only a warning.
        #[allow(deprecated)]
        LEGACY | "^1" => 999,
        ::static_semver::range!("^7", include_prerelease) => 7,
        _ => 0,
    }, covers = SUPPORTED)
}

fn is_new(host: &Version) -> bool {
    const OLD: Range = range!("<2", include_prerelease);
    by_version!(match host { OLD => false, range!(">=2", include_prerelease) => true })
}

macro_rules! takes {
    ($host:expr, $kind:ident $($range:tt)*) => {{
        macro_rules! inner {
            ($fragment:$kind) => { by_version!(match $host { $fragment => true, _ => false }, covers = range!("<0")) };
        }
        inner!($($range)*)
    }};
}

macro_rules! hosts {
    (ty $host:expr, $plugin:ty) => { by_version!(match $host { $plugin::HOSTS => true, _ => false }, covers = $plugin::HOSTS) };
    (path $host:expr, $plugin:path) => { by_version!(match $host { "^5" => true, _ => false }, covers = $plugin::HOSTS) };
    (angle $host:expr, $plugin:ty) => { by_version!(match $host { <$plugin>::HOSTS => true, _ => false }) };
}

fn through_macros<P: Plugin>(host: &Version) -> [bool; 7] {
    [
        hosts!(ty host, P),
        hosts!(path host, P),
        hosts!(angle host, Pair<P, P>),
        takes!(host, expr P::HOSTS),
        takes!(host, pat LEGACY | P::HOSTS),
        takes!(host, path Pair<P, u8>::HOSTS),
        takes!(host, expr range!("^5")),
    ]
}

trait Checked: Plugin {
    fn check(host: &Version) -> bool {
        hosts!(ty host, Self) && hosts!(path host, Self)
    }
}

impl<P: Plugin> Checked for P {}

fn main() {
    type Five = Pair<(), ()>;
    let hosts = ["1.0.0", "1.1.0-rc", "2.1.0-rc", "3.0.0", "4.0.0", "5.0.0", "5.1.0", "5.2.0", "6.0.0", "7.1.0-rc"];
    let names = |on| hosts.map(|text| name::<Five>(&text.parse().unwrap(), on));
    assert_eq!(names(false), [1, 0, 2, 34, 34, 5, 51, 52, 6, 7]);
    assert_eq!(names(true), [100, 0, 2, 34, 34, 50, 50, 50, 6, 7]);
    assert!(is_new(&version!("2.0.0-rc")) && !is_new(&version!("1.9.0-rc")));
    for (host, is_five) in [(version!("5.0.0"), true), (version!("6.0.0"), false)] {
        assert_eq!(through_macros::<Five>(&host), [is_five; 7]);
        assert_eq!([Five::accepts(&host), Five::check(&host)], [is_five; 2]);
    }

    // A `<` that compares does not hide the comma after it.
    const N: usize = 1;
    assert!(by_version!(match &version!("1.1.0-rc") { "^1" => true, _ => false }, covers = if N < 2 { LEGACY } else { range!("^2") }, include_prerelease));
}
