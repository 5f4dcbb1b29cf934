//! Release 4ca6042: ordinary checks, headers that need C++, and flags that write files.

use probes::{ordinary, Folder};
use static_semver::Version;

fn main() {
    let folder = Folder::create();
    ordinary::run(&folder);

    folder.compilers([
        "gcc -P -C -ox.o",
        "gcc -o test -MF true",
        "gcc -Xpreprocessor -MD -Xpreprocessor out.d -Xlinker -M",
        "gcc -MMD --param ssp-buffer-size=4 -P",
        "clang -Xclang -ftime-trace -frewrite-includes",
        "clang -MD -target x86_64-linux-gnu -P",
        "clang --target=x86_64-apple-macos13 -P -arch x86_64",
        "clang -stdlib=libstdc++",
        "nice -n 10 tcc -O2 -MD",
        "env -u UNSET timeout -k 5 60 pcc -O",
        "avr-gcc -mmcu=atmega328p -MMD",
    ]);

    let version = "#ifdef __cplusplus\n#define FROB \"4.5.6\"\n#endif\n";
    folder.write("build/include/frob.h", &format!("#include <string>\n{version}"));
    folder.write("include/guarded.h", &format!("#include <stdbool.h>\n{version}"));
    folder.write("include/numeric.h", &format!("#include <tgmath.h>\n{version}"));
    folder.write("only-cpp/frob.h", version);
    for compiler in ["gcc", "clang", "ccache cc", "g++"] {
        folder.headers(
            &format!("CPLUS_INCLUDE_PATH=only-cpp {compiler} -I include"),
            &[
                "rocksdb/version.h ROCKSDB_MAJOR ROCKSDB_MINOR ROCKSDB_PATCH",
                "cstddef _GLIBCXX_RELEASE __GLIBCXX__",
                "stdlib.h _GLIBCXX_RELEASE __GLIBCXX__",
                "guarded.h FROB",
                "numeric.h FROB",
                "frob.h FROB",
                "jconfig.h LIBJPEG_TURBO_VERSION",
                "lua5.4/lua.h LUA_VERSION_MAJOR LUA_VERSION_MINOR LUA_VERSION_RELEASE",
            ],
        );
        folder.headers(&format!("env --chdir=build {compiler} -I include"), &["frob.h FROB"]);
        for (header, name) in [
            ("boost/version.hpp", "BOOST_VERSION"),
            ("boost/asio/version.hpp", "BOOST_ASIO_VERSION"),
            ("google/protobuf/stubs/common.h", "GOOGLE_PROTOBUF_VERSION"),
            ("librdkafka/rdkafkacpp.h", "RD_KAFKA_VERSION"),
            ("magic.h", "MAGIC_VERSION"),
        ] {
            let cc = folder.compiler(compiler);
            let found = cc.library_with("library", header, name, |n| Version::new(n, 0, 0));
            println!("{compiler}: {header}: {}", found.unwrap().version());
        }
    }
}
