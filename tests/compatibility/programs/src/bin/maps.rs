//! Release a016709: versions and ranges as keys, in sorted lists and in stored JSON.

use std::collections::{BTreeMap, HashMap, HashSet};

use static_semver::{range, version, Error, Range, Version};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let notes = HashMap::from([(version!("1.0.0"), "first"), (version!("1.1.0"), "second")]);
    println!("{:?}", notes.get(&"1.1.0".parse()?));

    let ranges = HashSet::from([range!("^1"), range!("1.x"), range!("~2.1")]);
    println!("{} {}", ranges.len(), ranges.contains(&"2.1.x".parse()?));

    let mut tags = ["1.10.0", "1.2.0", "1.2.0-rc.1"]
        .into_iter()
        .map(str::parse)
        .collect::<Result<Vec<Version>, Error>>()?;
    tags.sort();
    println!("{:?} {}", tags.binary_search(&"1.2.0".parse()?), tags[2] == "1.10.0".parse()?);

    let stored = r#"{"1.0.0+linux":"^1.2 || ~0.4","2.0.0-rc.1":"^2 (include_prerelease)"}"#;
    let hosts: BTreeMap<Version, Range> = serde_json::from_str(stored)?;
    assert_eq!(serde_json::to_string(&hosts)?, stored);
    println!("{:?}", hosts.range(version!("1.5.0")..).map(|(_, range)| range.as_str()).next());
    Ok(())
}
