//! Reads the name of a file from a line marker of a preprocessor.
//!
//! Every preprocessor prints these, while each has its own flags for a dependency file.

use std::path::{Path, PathBuf};

/// Returns the text between the quotes of `# 1 "zlib.h" 3` or `#line 1 "zlib.h"`.
#[inline]
pub(super) fn name_in(line: &[u8]) -> Option<&[u8]> {
    let rest = line.trim_ascii_start().strip_prefix(b"#")?.trim_ascii_start();
    let rest = rest.strip_prefix(b"line").unwrap_or(rest).trim_ascii_start();
    let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let rest = rest[digits..].trim_ascii_start().strip_prefix(b"\"").filter(|_| digits > 0)?;
    Some(&rest[..rest.iter().rposition(|&byte| byte == b'"')?])
}

/// Returns the file that a marker's `name` stands for. For a name such as `<built-in>`, that file does
/// not exist.
#[inline]
pub(super) fn file(name: &[u8], directory: &Path) -> PathBuf {
    // Not every compiler escapes a backslash.
    let (escaped, plain) = (unescaped(name), name);
    let readings = [path(&escaped), path(plain), latin_1(&escaped), latin_1(plain)];
    let existing = readings.iter().map(|name| directory.join(name)).find(|it| it.is_file());
    existing.unwrap_or_else(|| directory.join(path(name)))
}

#[inline]
fn unescaped(mut rest: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    loop {
        let (byte, len) = match *rest {
            [b'\\', a @ b'0'..=b'3', b @ b'0'..=b'7', c @ b'0'..=b'7', ..] => {
                ((a - b'0') << 6 | (b - b'0') << 3 | (c - b'0'), 4)
            }
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', byte, ..] => (byte, 2),
            [byte, ..] => (byte, 1),
            [] => return bytes,
        };
        bytes.push(byte);
        rest = &rest[len..];
    }
}

#[inline]
fn path(bytes: &[u8]) -> PathBuf {
    #[cfg(unix)]
    return <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into();
    #[cfg(not(unix))]
    String::from_utf8_lossy(bytes).into_owned().into()
}

/// On Windows, a compiler may print a path in the system's code page. For western languages, that
/// has the letters of Latin-1.
#[inline]
fn latin_1(bytes: &[u8]) -> PathBuf {
    String::from_iter(bytes.iter().copied().map(char::from)).into()
}
