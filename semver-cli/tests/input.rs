//! How the command reads standard input.

mod support;

use support::{refusal, run};

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[track_caller]
fn is_damaged(arguments: &str, input: &[u8], why: &str) {
    let message = refusal(arguments, input);
    let encodings = "UTF-8, or in UTF-16 with a byte-order mark";
    assert!(message.contains(why) && message.contains(encodings), "{message}");
}

#[test]
fn standard_input_may_be_saved_in_many_ways() {
    let (padding, junk) = (" ".repeat(200_000), "9".repeat(200_000));
    for input in [
        b"2.0.0\nv1.0.0".to_vec(),
        b"\xEF\xBB\xBF2.0.0\r\n\r\n \t1.0.0\xC2\xA0\r\n".to_vec(),
        b"2.0.0\r1.0.0\r".to_vec(),
        b"2.0.0\n3.0.0\xFF\n3.0.0\xEF\xBF\xBD\n1.0.0\n".to_vec(),
        format!("{padding}2.0.0{padding}\n3.0.0{padding}x\n{junk}\n1.0.0").into_bytes(),
        utf16("\u{FEFF}2.0.0\r\n😀\r\n1.0.0\r\n", u16::to_le_bytes),
        utf16("\u{FEFF}2.0.0\r\n1.0.0", u16::to_be_bytes),
        b"2.0.0\n1.0.0\n3.0.0\xE2\x82".to_vec(),
    ] {
        assert_eq!(run("1.5.0 -", &input), (0, "1.0.0 1.5.0 2.0.0".into(), String::new()));
    }
    assert!(refusal("-", b"").contains("the input is empty"));
    assert_eq!(run("-", b"\xEF\xBB\xBF"), run("-", b""));
    for mark in [b"\xFF\xFE", b"\xFE\xFF"] {
        assert!(refusal("-", mark).contains("found no valid version"));
    }
}

#[test]
fn utf16_keeps_every_whole_character() {
    // `H` and `L` stand for a lone high half and a lone low half of a surrogate pair.
    let unit = |unit| match u8::try_from(unit) {
        Ok(b'H') => 0xD83C,
        Ok(b'L') => 0xDF89,
        _ => unit,
    };
    // These lines are longer than a buffer, and each has its pairs at another offset.
    let long = (0..4).map(|offset| format!("{}{} v1.2.3", "a".repeat(offset), "🎉".repeat(5000)));
    let short = ["🎉 v1.2.3", "H1.2.3", "L1.2.3", "HH🎉L 1.2.3", "1.2.3 H\n2.0.0", "1.2.3 H\n"];
    for text in short.map(String::from).into_iter().chain(long) {
        let want = text.replace(['H', 'L'], "\u{FFFD}").trim_end().replace('\n', " ");
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let units = [0xFEFF].into_iter().chain(text.encode_utf16().map(unit));
            let input: Vec<u8> = units.flat_map(bytes).collect();
            assert_eq!(run("-c --as-given -", &input), (0, want.clone(), String::new()));
        }
    }
}

#[test]
fn a_zero_byte_is_an_error() {
    let why = "it has a zero byte";
    for text in ["v1.22.3", "é 1.2.3", "2.0.0\n1.0.0\n"] {
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            is_damaged("-c -", &utf16(text, bytes), why);
        }
    }
    for text in ["v1.22.3", "\u{FEFF}v1.22.3", "\u{FEFF}"] {
        for bytes in [u32::to_le_bytes, u32::to_be_bytes] {
            let input: Vec<u8> = text.chars().map(u32::from).flat_map(bytes).collect();
            is_damaged("-c -", &input, why);
        }
    }
    for appended in ["2.0.0\r\n", "\u{FEFF}2.0.0\r\n"] {
        is_damaged("--max -", &[b"1.0.0\n", &*utf16(appended, u16::to_le_bytes)].concat(), why);
    }
    is_damaged("-c --max -", b"1.0.0\x003.0.0\x002.0.0\0", why);
    // The zero byte is in a line that is too long.
    is_damaged("--max 2.0.0 -", ("1.0.0,".repeat(20_000) + "\0").as_bytes(), why);
}

#[test]
fn a_line_that_is_not_utf8_is_skipped_after_a_byte_order_mark_too() {
    assert_eq!(run("-c -", b"\xEF\xBB\xBF1.0.0\n2.0.0\xFF\n").1, "1.0.0");
}

#[test]
fn utf16_that_is_cut_inside_a_character_is_an_error() {
    let why = "it ends inside a character";
    // The longer texts end at each place around the end of a buffer.
    for padding in [0].into_iter().chain(4080..4090).map(|len| " ".repeat(len)) {
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            // `head -n 2` cuts little-endian text in the first of these ways.
            for (end, lost) in [("\n", 1), ("4", 1), (" 🎉", 1), (" 🎉", 2), (" 🎉", 3)] {
                let input = utf16(&format!("\u{FEFF}{padding}1.0.0\n2.0.3{end}"), bytes);
                is_damaged("--max -", &input[..input.len() - lost], why);
            }
        }
    }
}

#[test]
fn a_replacement_character_at_the_end_of_one_read_is_no_damage() {
    // The line is longer than a read, and in UTF-8 one of the paddings makes a read end on a whole character.
    for padding in ["", " ", "  "] {
        let text = format!("\u{FEFF}1.0.0\n{padding}{}\n2.0.0", "\u{FFFD}".repeat(10_000));
        for input in [utf16(&text, u16::to_le_bytes), text.into_bytes()] {
            assert_eq!(run("-", &input), (0, "1.0.0 2.0.0".into(), String::new()));
        }
    }
}

#[test]
#[cfg(target_os = "linux")]
fn memory_does_not_grow_with_what_is_left_out() {
    use std::process::Command;

    let script = "{ head -c 100000000 /dev/zero | tr -c x x; echo; yes 1.0.0 | head -n 1000000; echo 2.0.0; } |
        (ulimit -v 30000; \"$0\" --max -)";
    let output =
        Command::new("sh").args(["-c", script, env!("CARGO_BIN_EXE_semver")]).output().unwrap();
    assert_eq!(output.stdout, b"2.0.0\n");
    let script = script.replace("1.0.0", "a1.0.0").replace("--max", "--max --prefix a -i");
    let output =
        Command::new("sh").args(["-c", &script, env!("CARGO_BIN_EXE_semver")]).output().unwrap();
    assert_eq!(output.stdout, b"a1.0.1\n");
}

#[test]
#[cfg(target_os = "linux")]
fn memory_does_not_grow_with_a_utf16_stream() {
    use std::io::Write;
    use std::process::{Command, Stdio};

    let script = "ulimit -v 30000; exec \"$0\" --max -";
    let mut command = Command::new("sh");
    command.args(["-c", script, env!("CARGO_BIN_EXE_semver")]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    // The stream has 40 MB, and 60 MB once it is decoded.
    let lines = utf16(&format!("1.0.0\n{}\n", "€".repeat(5000)), u16::to_le_bytes);
    let mut input = child.stdin.take().unwrap();
    input.write_all(b"\xFF\xFE").unwrap();
    (0..4000).for_each(|_| input.write_all(&lines).unwrap());
    input.write_all(&utf16("2.0.0", u16::to_le_bytes)).unwrap();
    drop(input);
    assert_eq!(child.wait_with_output().unwrap().stdout, b"2.0.0\n");
}
