#![deny(warnings)]

use static_semver::{Range, Version, by_version, range, version};

const ONE: &Version = &version!("1.0.0");

struct Boxed<T> {
    value: T,
}

macro_rules! one {
    ($($body:tt)*) => {
        by_version!(match ONE { "^1" => $($body)*, _ => unreachable!() })
    };
}

macro_rules! with {
    (expr $e:expr) => { one!($e * 2) };
    (alone $e:expr) => { one!($e) };
    (guard $c:expr) => { by_version!(match ONE { "^1" if !$c => 1, _ if $c => 2, _ => 3 }) };
    (scrutinee $all:expr) => { by_version!(match $all[1] { "^1" => 1, _ => 0 }) };
    (covers $all:expr) => { by_version!(match ONE { "^1" => 1, _ => 0 }, covers = $all[1]) };
    (literal $l:literal) => { one!($l.abs()) };
    (ty $t:ty) => { one!(<$t>::default() as $t < 1) };
    (path $p:path) => { one!($p { value: 4 }.value) };
    (call $p:path) => { one!($p(4_i8)) };
    (pat $p:pat) => { one!(if let n @ $p = 2 { n } else { 0 }) };
    (block $b:block) => { one!(if ONE.major() == 1 $b else $b) };
    (lifetime $l:lifetime) => { one!($l: loop { break $l 5 }) };
    (stmt $s:stmt) => { one!($s) };
    (whole $e:expr) => { with!(match match ONE { "^1" => $e * 2, _ => 0 }) };
    (match $m:expr) => { by_version!($m) };
    (version $all:expr) => { version!($all[1],) };
}

fn main() {
    const RANGES: [Range; 2] = [range!("^9"), range!("^1")];
    let (yes, zero) = (ONE.major() == 1, Version::default());
    assert_eq!([with!(expr 1 + 2), with!(expr 3), with!(whole 1 + 2)], [6; 3]);
    assert_eq!([with!(alone 1 + 2), with!(alone { 1 } + 2), with!(alone if yes { 1 } else { 0 } + 2)], [3; 3]);
    assert_eq!(with!(guard yes || yes), 2);
    assert_eq!([with!(scrutinee &[&zero, ONE]), with!(covers &RANGES)], [1; 2]);
    assert_eq!([with!(literal -3_i8), with!(path self::Boxed::<i8>), with!(call std::convert::identity<i8>), with!(pat 1 | 2)], [3, 4, 4, 2]);
    assert_eq!([with!(block { 7 }), with!(lifetime 'out), with!(stmt u8::max(1, 2))], [7, 5, 2]);
    assert!(with!(ty std::primitive::u8) && with!(ty u8));
    assert_eq!(with!(version &["1.0.0", "2.0.0"]).major(), 2);

    // No guard lets in a version that its pattern refuses.
    assert!(by_version!(match ONE { "^9" if yes || if let 1 = ONE.major() { yes } else { false } => false, _ => true }));
}
