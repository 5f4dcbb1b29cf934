//! Release b03b47a: loose ranges that end in the words of the mark, and the stored forms beside them.

use static_semver::{version, Loose, Options, Range};

fn main() -> Result<(), serde_json::Error> {
    let show = |range: Range| (range.to_string(), range.matches(&version!("9.0.0")));
    let options = Options::new().include_prerelease(true);
    for text in
        ["^1 || (include_prerelease)", "^1 ||  (include_prerelease)", " (include_prerelease)"]
    {
        println!("{:?}", Range::parse_with(text, options.loose(true)).ok().map(show));
        println!("{:?}", Range::parse_with(text, options).ok().map(show));
        println!("{:?}", text.parse::<Loose<Range>>().ok().map(|range| show(range.0)));
        println!("{:?}", show(serde_json::from_str(&format!("{text:?}"))?));
    }
    Ok(())
}
