use static_semver::{by_version, version};

fn main() {
    let name = String::new();
    by_version!(match &version!("1.0.0") { "^2" => name. _ => name }); //~ unexpected token
}
