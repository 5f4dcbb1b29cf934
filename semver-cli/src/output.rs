//! What goes to standard output.

use std::io::{self, Write};

use crate::failure::{excerpt, warn};
use crate::query::Query;
use crate::selection::Entry;

pub fn print(entry: &Entry, query: &Query, out: &mut impl Write) -> io::Result<()> {
    let Entry { version, given, .. } = entry;
    // As in npm, build metadata is not printed, unless it comes from `--build`.
    let drops_build = !version.build().is_empty() && query.build.is_none();
    let printed = if drops_build { &version.without_build() } else { version };
    match (given, &query.format, &query.prefix) {
        (Some(text), ..) => writeln!(out, "{}", harmless(text)),
        (None, Some(template), _) => template.fill(version, printed, out),
        (None, None, Some(prefix)) => writeln!(out, "{}{printed}", harmless(prefix)),
        (None, None, None) => writeln!(out, "{printed}"),
    }
}

/// Warns if a result is printed with the prefix but without the `v` that followed it, since such a
/// result looks like a tag and is not one.
pub fn warn_of_lost_v(entries: &[Entry], query: &Query) {
    let prefix = query.prefix.as_deref().filter(|_| !query.as_given && query.format.is_none());
    if let Some(prefix) = prefix.filter(|_| entries.iter().any(|entry| entry.had_v)).map(excerpt) {
        warn(format_args!(
            "the `v` after the prefix `{prefix}` is not printed; to keep it, write `--prefix {prefix}v`"
        ));
    }
}

/// Escapes the characters that a terminal would interpret. It does so in a pipe too, which may end
/// at a terminal. A tab is kept, for `cut`.
fn harmless(text: &str) -> String {
    let mut harmless = String::with_capacity(text.len());
    for character in text.chars() {
        let reorders = matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        if reorders || (character.is_control() && character != '\t') {
            harmless.extend(character.escape_default());
        } else {
            harmless.push(character);
        }
    }
    harmless
}
