#![allow(dead_code)]

use std::io::Write;
use std::process::{Child, Command, Stdio};

pub fn spawn(arguments: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_semver"));
    command.args(arguments.split_terminator(' ').map(|argument| argument.replace('_', " ")));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

/// The exit status, the lines of standard output with spaces between them, and standard error.
/// In `arguments`, `_` is a space within an argument.
pub fn run(arguments: &str, input: &[u8]) -> (i32, String, String) {
    let mut child = spawn(arguments);
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout).trim_end().replace('\n', " "),
        text(output.stderr),
    )
}

#[track_caller]
pub fn prints(cases: &[(&str, &str)]) {
    for &(arguments, want) in cases {
        assert_eq!(
            run(arguments, b""),
            (want.is_empty().into(), want.into(), String::new()),
            "{arguments}"
        );
    }
}

/// Returns the one message of a call that must fail and print nothing.
#[track_caller]
pub fn refusal(arguments: &str, input: &[u8]) -> String {
    let (status, output, errors) = run(arguments, input);
    assert_eq!((status, &*output, errors.lines().count()), (1, "", 1), "{arguments}: {errors}");
    errors
}
