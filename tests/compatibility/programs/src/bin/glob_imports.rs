//! Release 14cb4f7: glob imports beside the program's own items, which have common names.

use own::*;
use static_semver::toolchain::*;
use static_semver::*;

mod own {
    macro_rules! modules {
        ($($name:ident)*) => {
            $(pub mod $name { pub const NAME: &str = stringify!($name); })*
            pub const ALL: usize = [$($name::NAME),*].len();
        };
    }

    modules!(command config docs error guide manual parse prelude set syntax);

    pub struct Header(pub &'static str);
    pub struct Library(pub Header);
    pub type Result<T> = std::result::Result<T, String>;
}

fn main() -> Result<()> {
    let modules = [command::NAME, config::NAME, docs::NAME, error::NAME, guide::NAME];
    let more = [manual::NAME, parse::NAME, prelude::NAME, set::NAME, syntax::NAME];
    assert_eq!(modules.len() + more.len(), ALL);

    let Library(Header(name)) = Library(Header("zlib.h"));
    let found = Found::new(name, version!("1.2.13"));
    println!("{} {}", found.version(), found.satisfies(&range!("^1.2")));
    Ok(())
}
