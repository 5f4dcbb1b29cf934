//! Reads C literals, as a macro expands to them. Anything else gives `None`, and is never
//! evaluated.

/// Reads an integer literal such as `7`, `(2)`, `7U`, `0x10` or `010`.
#[inline]
pub(crate) fn integer(value: &str) -> Option<u64> {
    let literal = unbracketed(value).to_ascii_lowercase().replace('\'', "");
    let literal = literal.trim_end_matches(['u', 'l']);
    let (digits, radix) = match literal.split_at_checked(2) {
        Some(("0x", digits)) => (digits, 16),
        Some(("0b", digits)) => (digits, 2),
        _ => (literal, if literal.starts_with('0') { 8 } else { 10 }),
    };
    // Rust's parser would accept a leading `+`, and the quotes of a character such as `'1'` were
    // removed above.
    let is_plain = unbracketed(value).starts_with(|first: char| first.is_ascii_digit())
        && digits.chars().all(|digit| digit.is_digit(radix));
    u64::from_str_radix(digits, radix).ok().filter(|_| is_plain)
}

/// Reads decimal digits and nothing else. Unlike in C, a leading zero does not make them octal.
#[inline]
pub(crate) fn decimal(digits: &str) -> Option<u64> {
    digits.parse().ok().filter(|_| !digits.starts_with('+'))
}

/// Reads the first three numbers of `2.1.5` or `2.1.5.1`. Two numbers would be a float, which cannot
/// tell `1.10` from `1.1`. If the numbers come from other macros, the preprocessor prints spaces
/// around the dots.
#[inline]
pub(crate) fn dotted(value: &str) -> Option<[u64; 3]> {
    let numbers: Option<Vec<u64>> =
        unbracketed(value).split('.').map(str::trim).map(decimal).collect();
    numbers?.first_chunk().copied()
}

/// Reads a string literal such as `"1.2"`, or adjacent pieces such as `"1" "." "2"`.
#[inline]
pub(crate) fn string(value: &str) -> Option<String> {
    let (mut rest, mut text) = (unbracketed(value), String::new());
    loop {
        let mut characters =
            ["\"", "L\"", "u8\""].iter().find_map(|it| rest.strip_prefix(it))?.chars();
        loop {
            text.push(match characters.next()? {
                '"' => break,
                '\\' => match characters.next()? {
                    'n' => '\n',
                    'r' | 't' => ' ',
                    character @ ('"' | '\'' | '\\') => character,
                    _ => return None,
                },
                character => character,
            });
        }
        rest = characters.as_str().trim_start();
        if rest.is_empty() {
            return Some(text);
        }
    }
}

#[inline]
fn unbracketed(mut value: &str) -> &str {
    while let Some(inner) = value.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        value = inner.trim();
    }
    value
}
