use static_semver::{range, toolchain};

fn main() -> Result<(), toolchain::Error> {
    let rustc = toolchain::rustc()?;
    rustc.require(&range!("<1.91 || >=1.91.1"))?;
    rustc.cfg("is_supported", &range!("^1.85"));
    println!("cargo:rustc-env=RUSTC_VERSION={}", rustc.version());
    Ok(())
}
