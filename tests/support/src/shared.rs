//! The data in `../shared`. A test that reads it is `#[ignore]`d and named `shared_…`.

use serde_json::Value;

fn read(file: &str) -> String {
    let path = crate::root().join("../shared").join(file);
    let text = std::fs::read_to_string(&path)
        .unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    assert!(!text.is_empty(), "{} is empty", path.display());
    text
}

pub fn cases(file: &str) -> Vec<Value> {
    read(&format!("cases/{file}")).lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

pub fn rows<const N: usize>(file: &str) -> Vec<[String; N]> {
    let row =
        |line: &str| line.split('\t').map(String::from).collect::<Vec<_>>().try_into().unwrap();
    read(&format!("corpus/{file}")).lines().map(row).collect()
}
