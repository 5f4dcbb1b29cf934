//! The source that a preprocessor is given, and what its output says.

use super::output::Output;

/// The name of the source file, without its extension.
pub(super) const STEM: &str = "version-probe";

/// The word that separates the macros' values in the output. The source has it only inside a
/// `#define`, so a program that merely repeats its input gives no values.
const MARK: &str = "static_semver_mark";
const UNDEFINED: &str = "static_semver_undefined";
const NO_HEADER: &str = "static_semver_no_header";

/// Writes a source that includes `header`, and then expands each of the macros `names`.
#[inline]
pub(super) fn source(header: Option<&str>, names: &[&str]) -> String {
    let mut source = format!("#define STATIC_SEMVER_NEXT {MARK}\n");
    if let Some(header) = header {
        // Between `<` and `>`, an older gcc would expand the `linux` of `linux/version.h` to `1`.
        source += &format!(
            "#ifdef __has_include\n#if !__has_include(\"{header}\")\n\
             #define STATIC_SEMVER_ABSENT {NO_HEADER}\nSTATIC_SEMVER_ABSENT\n#endif\n#endif\n\
             #ifndef STATIC_SEMVER_ABSENT\n#include <{header}>\n#endif\n"
        );
    }
    for name in names {
        source +=
            &format!("STATIC_SEMVER_NEXT\n#ifdef {name}\n{name}\n#else\n{UNDEFINED}\n#endif\n");
    }
    source + "STATIC_SEMVER_NEXT\n"
}

/// Returns the text of each macro, if the output has exactly `count` of them. An undefined macro has
/// no text.
#[inline]
pub(super) fn texts(output: &Output, count: usize) -> Option<Vec<Option<String>>> {
    let code = output.stdout.lines().filter(|line| !line.trim_start().starts_with('#'));
    let code = code.map(str::trim).collect::<Vec<_>>().join(" ");
    let texts = code.split(MARK).skip(1).map(str::trim);
    let mut texts: Vec<_> = texts.map(|text| (text != UNDEFINED).then(|| text.into())).collect();
    texts.pop()?;
    (texts.len() == count).then_some(texts)
}

/// Returns whether `header` itself is missing.
#[inline]
pub(super) fn finds_no_header(output: &Output, header: &str) -> bool {
    // A compiler without `__has_include` reports an error instead. A missing nested header is
    // reported on a line that does not name our file.
    let is_ours = |line: &str| line.contains(STEM) && line.contains(header);
    let says_missing = |line: &str| {
        ["not found", "No such file", "cannot open", "cannot find", "C1083"]
            .iter()
            .any(|it| line.contains(it))
    };
    let is_reported = || output.stderr.lines().any(|line| is_ours(line) && says_missing(line));
    let is_marked = |line: &str| line.contains(NO_HEADER) && !line.trim_start().starts_with('#');
    output.stdout.lines().any(is_marked) || (!output.status.success() && is_reported())
}

/// Cuts the output down to its first error. A message quotes only the start of the output, and a
/// long chain of "included from" lines could fill that.
#[inline]
pub(super) fn from_first_error(output: Output) -> Output {
    let Some(error) = output.stderr.find("error") else { return output };
    let line = output.stderr[..error].rfind('\n').map_or(0, |newline| newline + 1);
    let start =
        output.stderr[line..error].rfind(['/', '\\']).map_or(line, |slash| line + slash + 1);
    Output { stderr: output.stderr[start..].into(), stdout: String::new(), ..output }
}
