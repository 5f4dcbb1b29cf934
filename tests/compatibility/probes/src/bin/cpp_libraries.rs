//! Release 4ca6042: C++ libraries under a C compiler's name, and commands that must write no file.

use probes::Folder;
use static_semver::toolchain::c_compiler;
use static_semver::Version;

fn main() {
    let folder = Folder::create();
    for compiler in ["gcc", "clang"] {
        folder.headers(
            compiler,
            &[
                "msgpack.hpp MSGPACK_VERSION_MAJOR MSGPACK_VERSION_MINOR MSGPACK_VERSION_REVISION",
                "ncurses.h NCURSES_VERSION_MAJOR __cplusplus",
            ],
        );
        let cc = folder.compiler(compiler);
        let asio = cc.library_with("Asio", "asio.hpp", "ASIO_VERSION", |n| Version::new(n, 0, 0));
        println!("{compiler}: asio.hpp: {}", asio.unwrap().version());
    }

    folder.write("dep.d", "the user's own");
    folder.write("inc/config.h", "");
    folder.compilers([
        "gcc -Wp,-MMD,dep.d -MP -z now",
        "clang -Wp,-MMD,dep.d -MP -z now",
        "ccache gcc -Xpreprocessor -MD -Xpreprocessor dep.d -MP -z now",
        "gcc -include config.h -o out.o -I inc -T link.ld",
        "nice -n 5 clang -include config.h -o out.o -I inc -T link.ld",
    ]);
    println!("{:?} {:?}", folder.read("dep.d"), folder.read("out.o"));
    println!("{:?}", c_compiler(folder.command("stdbuf -oL no-such-cc")).unwrap_err().kind());

    folder.tags(&[("julia version 1.11.0-beta1", &[">=1.11.0-DEV.1000", "<1.11.0-DEV"])]);
}
