//! Release b03b47a: the wrappers as keys, and the patterns that bind.

use std::collections::HashMap;

use static_semver::{by_version, version, Coerced, Error, Loose, Version};

fn main() -> Result<(), Error> {
    let published = HashMap::from([("1.0.0beta".parse::<Loose<Version>>()?, "next")]);
    println!("{}", published[&version!("1.0.0-beta")]);
    println!("{:?}", published.get(&"1.0.0-beta".parse::<Version>()?));

    let runtime: Version = "PHP 5.6".parse::<Coerced>()?.into();
    let note = by_version!(match &runtime {
        concat!("^", 7) => "current".to_string(),
        old @ ("^4" | "^5") if old.minor() > 3 => format!("{old} is old"),
        other => format!("{other} is unknown"),
    });
    println!("{note}");
    Ok(())
}
