#![deny(warnings)]

use std::future::Future;
use std::task::{Context, Poll, Waker};

use static_semver::{Range, Version, by_version, range, version};

const SUPPORTED: Range = range!("^1.2 || ^2");

mod config {
    pub const HOSTS: static_semver::Range = static_semver::range!("^1");
}

const fn codec(host: &Version, legacy: bool) -> Result<u8, ()> {
    let codec = by_version!(match host {
        "^2" => 2,
        ">=1.2 <1.7" if legacy || cfg!(any()) => 0,
        "^1.2" | "~0.4" => 1,
        _ => return Err(()),
    }, covers = SUPPORTED);
    Ok(codec)
}

const _: () = assert!(matches!(codec(&version!("1.3.0"), true), Ok(0)));
const IS_NEW: bool = by_version!(match &version!("2.0.0-rc") {
    "<2" => false,
    ">=2" => true
}, include_prerelease, covers = config::HOSTS,);

fn pair<A: Default, B>(_: B) -> A {
    A::default()
}

fn bodies(version: &Version, text: &str) -> Result<u8, std::num::ParseIntError> {
    Ok(by_version!(match version {
        "1" => {
            1
        }
        | "2" => if text.is_empty() { 0 } else { 2 }
        ("3" | "4") if pair::<bool, u8>(0) || { text.len() < 9 } => match text {
            "^9" => 9,
            _ => 3,
        }
        #[allow(clippy::all)]
        r"5" => pair::<u8, _>(|a: u8, _: u8| a) + 5,
        "6" => text.parse()?,
        _ if text == "x" => 7,
        "8" | _ => { 8 }
    }))
}

fn configured(version: &Version) -> u8 {
    by_version!(match version {
        #[cfg(any())]
        "<2" => no_such_function(),
        #[cfg(not(any()))]
        "<2" => 1,
        #[cfg_attr(all(), cfg(all()))]
        ">=2" => 2,
        #[cfg(any())]
        _ => 3,
    }, include_prerelease, covers = SUPPORTED)
}

trait Plugin {
    const HOSTS: Range;

    fn is_known(host: &Version) -> bool {
        by_version!(match host { "^1" => true, _ => false }, covers = Self::HOSTS)
    }
}

impl Plugin for () {
    const HOSTS: Range = range!("~1.4");
}

macro_rules! table {
    ($version:expr; $($(#[$meta:meta])* $range:pat => $body:block)*) => {
        by_version!(match $version { $($(#[$meta])* $range => $body)* })
    };
    ($whole:expr) => {
        by_version!($whole)
    };
}

async fn waits(version: Version) -> u8 {
    by_version!(match &version {
        "^1" => async { 1 }.await,
        _ => 0,
    })
}

fn main() {
    let hosts = ["2.1.0", "1.3.0", "1.9.0", "0.4.1", "1.3.0-rc"].map(|text| text.parse().unwrap());
    assert_eq!(hosts.each_ref().map(|host| codec(host, true)), [Ok(2), Ok(0), Ok(1), Ok(1), Err(())]);
    assert!(IS_NEW && <()>::is_known(&hosts[1]));

    let major = |major| Version::new(major, 0, 0);
    assert_eq!([1, 2, 4, 5, 6, 9].map(|number| bodies(&major(number), "66").unwrap()), [1, 2, 3, 5, 66, 8]);
    assert!(bodies(&major(6), "x").is_err() && bodies(&major(9), "x") == Ok(7));
    assert_eq!([1, 2].map(|number| configured(&major(number))), [1, 2]);

    let mut calls = 0;
    for number in 1.. {
        by_version!(match &{ calls += 1; major(number) } {
            "1" | "2" => continue,
            "3" => {}
            _ => break,
        });
    }
    assert_eq!(calls, 4);

    assert_eq!(table!(&Box::new(major(3)); #[cfg(any())] "3" => { 0 } "1" | "3" => { 1 } _ => { 2 }), 1);
    assert_eq!(table!(match &major(1) { "1" => 1, _ => 0 }), 1);
    let poll = std::pin::pin!(waits(major(1))).poll(&mut Context::from_waker(Waker::noop()));
    assert_eq!(poll, Poll::Ready(1));
}
