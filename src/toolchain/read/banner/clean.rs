//! Removes terminal escapes and echoed commands from a banner.

#[inline]
pub(super) fn cleaned(banner: &str) -> String {
    without_colours(banner).split_inclusive('\n').filter(|line| !is_echoed(line)).collect()
}

/// Removes terminal escapes such as `ESC [ 1 ; 32 m`.
#[inline]
fn without_colours(text: &str) -> String {
    let mut pieces = text.split("\x1B[");
    let start = pieces.next().unwrap_or_default();
    let texts = pieces.map(|piece| {
        piece.split_once(|c: char| c.is_ascii_alphabetic()).map_or("", |(_, text)| text)
    });
    texts.fold(start.into(), |plain: String, text| plain + text)
}

/// Returns whether a line starts with a Windows prompt, such as `C:\work>` or `(venv) C:\work>`.
#[inline]
fn is_echoed(line: &str) -> bool {
    let Some((prompt, _)) = line.split_once('>') else { return false };
    let prompt = match prompt.strip_prefix('(') {
        Some(named) => named.split_once(") ").map_or(prompt, |(_, path)| path),
        None => prompt.strip_prefix("PS ").unwrap_or(prompt),
    };
    // No path has these characters, but a line such as `C:\tool.exe 4.5 <mail@example.org>` does.
    matches!(prompt.as_bytes(), [_, b':', b'\\', ..] | [b'\\', b'\\', ..])
        && !prompt.contains(['<', '"', '|'])
        && !prompt.ends_with([' ', '='])
        && !prompt.ends_with(" -")
}
