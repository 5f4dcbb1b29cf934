//! The C compiler that the `cc` crate picks on this system. The workflow runs this test by its name on
//! Linux, Windows and macOS.

use static_semver::toolchain::{self, Family};
use test_support::v;

#[test]
#[ignore = "needs a C compiler"]
fn the_systems_compiler_is_known_and_reads_a_header() {
    let folder = tempfile::tempdir().unwrap();
    let header =
        "#include <stddef.h>\n#define FROB_VERSION \"4.5.\" FROB_PATCH\n#define FROB_PATCH \"6\"\n";
    std::fs::write(folder.path().join("frob.h"), header).unwrap();

    // In a build script, Cargo's variables give these settings.
    let rustc = toolchain::rustc().unwrap();
    let mut build = cc::Build::new();
    build.host(rustc.host().unwrap()).target(rustc.host().unwrap()).opt_level(0).debug(true);
    let compiler = build.out_dir(&folder).cargo_metadata(false).include(&folder).get_compiler();

    let want = match () {
        () if cfg!(target_env = "msvc") => Family::Msvc,
        () if cfg!(target_os = "macos") => Family::AppleClang,
        () if compiler.is_like_clang() => Family::Clang,
        () => Family::Gcc,
    };
    let cc = toolchain::c_compiler(compiler.to_command()).unwrap();
    assert_eq!(cc.family(), want, "{cc:?}");
    assert_eq!(cc.library("frob", "frob.h", &["FROB_VERSION"]).unwrap().version(), &v("4.5.6"));
}
