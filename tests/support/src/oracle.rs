//! npm's own package, which `.ci/run` installs under `target/oracle`.

use std::io::{Seek, Write};
use std::process::Command;

use serde_json::Value;

/// Gives `cases` to a script in `tests/oracle`, one a line, and returns its answer to each.
pub fn ask(script: &str, cases: &[Value]) -> Vec<Value> {
    let mut input = tempfile::tempfile().unwrap();
    input
        .write_all(cases.iter().map(|case| format!("{case}\n")).collect::<String>().as_bytes())
        .unwrap();
    input.rewind().unwrap();
    let output = Command::new("node")
        .arg(crate::root().join("tests/oracle").join(script))
        .env("NODE_PATH", crate::root().join("target/oracle/node_modules"))
        .stdin(input)
        .output()
        .expect("this test needs Node.js");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let answers: Vec<Value> = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(answers.len(), cases.len());
    answers
}
