use static_semver::range;

fn main() {
    assert_eq!(range!(include_str!("../range.txt")), range!("^1.2 || ~0.4"));
}
