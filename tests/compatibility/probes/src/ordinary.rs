//! The checks that every release since b03b47a gets right.

use crate::Folder;

const WRAPPERS: &[&str] = &[
    "ccache",
    "nice",
    "nice -n 5",
    "env",
    "env -u UNSET A=b",
    "env --chdir=build",
    "timeout -k 5 60",
    "stdbuf -oL",
    "stdbuf -o0 -eL",
    "nice -n5 ccache",
];

const FLAGS: &[&str] = &[
    "-O2 -g -fPIC -ffunction-sections -fdata-sections -m64 -Wall -Wextra",
    "-std=c11 -pedantic -Werror -pthread",
    "-MD",
    "-MMD -MP -MF out.d -MT test -I build",
    "-Wp,-MD,out.d -Wp,-D_FORTIFY_SOURCE=2",
    "-I build -isystem build -include stdio.h -D A -U B",
    "-Wl,-z,now -L build -lm -flto",
    "-c -o out.o",
    "-x c",
    "--sysroot /",
];

const OTHER_COMPILERS: &[&str] = &[
    "cc",
    "c++",
    "g++ -std=c++17",
    "gcc -x c++",
    "clang++ -std=gnu++20 -Werror",
    "clang -std=c++17",
    "clang --target=arm64-apple-macos13 -arch arm64",
    "clang -target aarch64-linux-android21",
    "clang --target=wasm32-unknown-unknown",
    "clang --driver-mode=cl -nologo -MD -W4",
    "x86_64-w64-mingw32-gcc",
    "s390x-linux-gnu-gcc -march=z10",
    "tcc",
    "tcc -O2 -Wall",
    "ccache tcc",
];

const HEADERS: &[&str] = &[
    "zlib.h ZLIB_VERSION",
    "zlib.h ZLIB_VER_MAJOR ZLIB_VER_MINOR ZLIB_VER_REVISION",
    "openssl/opensslv.h OPENSSL_VERSION_MAJOR OPENSSL_VERSION_MINOR OPENSSL_VERSION_PATCH",
    "openssl/ssl.h OPENSSL_VERSION_TEXT",
    "zstd.h ZSTD_VERSION_STRING",
    "lz4.h LZ4_VERSION_MAJOR LZ4_VERSION_MINOR LZ4_VERSION_RELEASE",
    "lua5.4/lua.h LUA_RELEASE",
    "stdio.h __GLIBC__ __GLIBC_MINOR__",
];

const REFUSED_HEADERS: &[&str] = &[
    "absent.h VERSION",
    "zlib.h UNDEFINED",
    "zlib.h ZLIB_VERNUM",
    "openssl/opensslv.h OPENSSL_VERSION_NUMBER",
];

const TOOLS: &[&str] = &[
    "bash --version",
    "cargo --version",
    "cargo clippy --version",
    "ccache --version",
    "ccache gcc --version",
    "clang --version",
    "gcc -dumpfullversion",
    "gcc -v",
    "git version",
    "ld --version",
    "nasm -v",
    "nice -n 5 gcc --version",
    "perl --version",
    "pkg-config --modversion zlib",
    "rustc -vV",
    "tar --version",
    "tcc -v",
];

/// Each row is a command without its version flag, and a made-up banner in the shape that the real
/// program prints.
const BANNERS: &[(&str, &str)] = &[
    ("ansible", "ansible 2.9.6\n  config file = None\n  python version = 3.8.2 [GCC 9.3.0]"),
    ("awk", "GNU Awk 5.1.0, API: 3.0 (GNU MPFR 4.1.0, GNU MP 6.2.1)"),
    ("cargo clippy", "clippy 0.1.80 (1a2b3c4d 2031-01-02)"),
    ("curl", "curl 8.1.2 (x86_64-pc-linux-gnu) libcurl/8.1.2 OpenSSL/3.1.1 zlib/1.2.13"),
    ("docker compose", "Docker Compose version v2.20.1"),
    ("elixir", "Erlang/OTP 26 [erts-14.1] [source] [64-bit]\n\nElixir 1.15.2"),
    ("ffmpeg", "ffmpeg version N-7000-gabcdef1\nbuilt with gcc 7.8.9 (GCC)"),
    ("gcc", "Apple clang version 14.0.3 (clang-1403.0.22.14.1)\nTarget: arm64-apple-darwin22.5.0"),
    ("gdb", "GNU gdb (Ubuntu 12.1-0ubuntu1) 12.1"),
    ("gdb", "GNU gdb (GDB) 14.2"),
    ("go", "go version go1.20.4 linux/arm64"),
    ("java", "openjdk version \"21\" 2031-09-19\nOpenJDK Runtime Environment (build 21+35)"),
    ("java -jar app.jar", "Frob 4.5.6\nJava version: 17.0.2"),
    ("jq", "jq-1.7"),
    ("mvn", "Apache Maven 3.9.2\nJava version: 17.0.7, vendor: Frob"),
    ("mysql", "mysql  Ver 14.14 Distrib 5.7.30, for Linux (x86_64) using  EditLine wrapper"),
    ("perl", "This is perl 5, version 30, subversion 3 (v5.30.3) built for darwin"),
    ("php composer.phar", "Composer version 2.7.1 2031-02-09\nPHP version 8.3.3 (/usr/bin/php)"),
    ("pypy", "Python 2.7.18 (1a2b3c4d, Jun 1 2031)\n[PyPy 7.3.12 with GCC 10.2.1]"),
    ("python -m pip", "pip 23.1 from /usr/lib/python3/pip (python 3.11)"),
    ("ssh", "OpenSSH_9.0p1, LibreSSL 3.3.6"),
    ("tar", "bsdtar 3.5.3 - libarchive 3.5.3 zlib/1.2.11"),
    ("tool", "tool (Frob 7.8)"),
    ("tool", "tool (build 7000) OpenSSL 7.8.9"),
    ("tool", "Tool CLI 4.5\nUpdate available: tool 7.8"),
    ("tool", "Frob 4.5\ntool 7.8 is available"),
    ("yarn", "1.22.19\nLatest yarn version: 4.0.2"),
];

const TAGS: &[(&str, &[&str])] = &[
    ("PHP 8.3.0RC1", &[">=8.3", "8.3.0-rc1", ">=8.3.0-rc2", "<8.3"]),
    ("tool 4.5.0-rc3-dirty", &["4.5.0-rc3", ">=4.5.0-rc2", ">=4.5.0-rc4"]),
    ("tool 4.5.0-beta.2", &[">=4.5.0-alpha", ">=4.5.0-beta.10", "^4.5.0-beta.1", "^4"]),
    ("Maven 4.0.0-alpha-8", &[">=4.0.0-alpha-10", ">=4.0.0-beta-1", ">=4"]),
    ("10.11.6-MariaDB", &["10.11.6", ">=10.11.6-rc.1", ">=10.11.6-0", "<10.11.6-rc.1"]),
    ("tool 13.1-3", &["13.1.0", ">=13.1.0-rc.1", ">=13.1.0-0 <13.1.0"]),
];

pub fn run(folder: &Folder) {
    for compiler in ["gcc", "clang"] {
        folder.compilers(WRAPPERS.iter().map(|wrapper| format!("{wrapper} {compiler} -MMD")));
        folder.compilers(FLAGS.iter().map(|flags| format!("{compiler} {flags}")));
    }
    folder.compilers(OTHER_COMPILERS);
    for compiler in ["gcc", "g++", "clang", "tcc"] {
        folder.headers(compiler, HEADERS);
        folder.refused_headers(compiler, REFUSED_HEADERS);
    }
    folder.tools(TOOLS);
    folder.banners(BANNERS);
    folder.tags(TAGS);
}
