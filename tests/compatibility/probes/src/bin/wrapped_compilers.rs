//! Release b03b47a: ordinary checks, the flags of wrappers, and a header that only C finds.

use probes::{ordinary, Folder};

fn main() {
    let folder = Folder::create();
    ordinary::run(&folder);

    folder.script("build/cc", "exec clang \"$@\"");
    folder.compilers([
        "env -C build gcc",
        "env -C build ./cc -O2 -MMD -I .",
        "nice -n 5 env -C build env -C .. clang",
        "stdbuf -o4K gcc",
        "stdbuf -o4K env -C build g++ -MD",
    ]);

    // This stands in for nvcc on Windows, and hands its host's flags to the real clang-cl.
    let forward = r#"for word; do shift; [ "$word" = -Xcompiler ] || set -- "$@" "$word"; done"#;
    folder.script("nvcc", &format!("{forward}\nexec clang --driver-mode=cl \"$@\""));
    folder.headers("./nvcc -Xcompiler -nologo -Xcompiler -MD", &["stddef.h _MT _DLL"]);

    folder.write("old/openssl/opensslv.h", "#define OPENSSL_VERSION_TEXT \"OpenSSL 1.1.1w\"\n");
    folder.write("include/wrapper.h", "#include <openssl/opensslv.h>\n");
    for line in ["C_INCLUDE_PATH=old gcc -I include", "C_INCLUDE_PATH=old clang -I include"] {
        folder.headers(line, &["openssl/opensslv.h OPENSSL_VERSION_TEXT"]);
        folder.refused_headers(
            line,
            &[
                "openssl/opensslv.h OPENSSL_VERSION_MAJOR OPENSSL_VERSION_MINOR",
                "wrapper.h OPENSSL_VERSION_MAJOR OPENSSL_VERSION_MINOR",
            ],
        );
    }
}
