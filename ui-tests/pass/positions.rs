use static_semver::{Position, Range, Version, assert_satisfies, assert_subset, range, version};

const R: Range = range!("^1.2 || ~0.4");
const V: Version = version!("1.4.0");
static NONE: [Range; 3] = [range!("<0.0.0"), range!("<0.0.0-0"), range!("<0.0.0 || <0")];

const _: () = assert!(R.matches(&V));
const _: () = assert!(matches!(R.locate(&version!("1.0.0-rc.1")), Position::Hole));
const _: () = assert!(R.intersects(&range!("1.9 - 3")) && !R.is_empty() && NONE[2].is_empty());
const _: () = assert!(range!("1.3.0").is_subset(&R) && V.compare(&version!("1.4.0+b")).is_eq());
const _: () = assert!(V.minor() == 4 && V.prerelease().is_empty() && R.as_str().len() == 12);
const _: () = assert!(range!(">1.0.0 <1.0.1", include_prerelease).matches(&version!("1.0.1-a")));
const _: () = assert!(range!(concat!("^", 1)).matches(&version!(concat!(1, ".2.3"))));
const _: () = assert_satisfies!(Version::new(1, 2, 99_999_999_999), R);
const _: () = assert_subset!(NONE[0], R,);

trait Plugin {
    const HOST: Range;
    const BUILT_WITH: Version = version!("1.3.0");
}

struct Spell;

impl Plugin for Spell {
    const HOST: Range = range!("^1.3");
}

fn register<P: Plugin>() -> &'static Range {
    assert_satisfies!(V, P::HOST);
    assert_satisfies!(P::BUILT_WITH, P::HOST);
    assert_subset!(P::HOST, R);
    const { &P::HOST }
}

const fn is_supported(version: &Version) -> bool {
    range!("^1.2.3-a.very.long.prerelease").matches(version)
}

fn main() {
    let borrowed: &'static Range = &range!("^1.3");
    assert!(register::<Spell>() == borrowed && is_supported(&V));
    for range in [range!("^1"), range!("1.4.0")] {
        assert!(range.matches(&V));
    }
    // Not taken for the body of the statement.
    if range!("^1") == range!("1.x") {
        return;
    }
    unreachable!();
}
