//! A program that does as it is told: by its arguments, or by the lines of a file beside it with
//! the extension `script`.

use std::io::{self, Write};
use std::process::{self, Command};
use std::time::Duration;
use std::{env, fs, thread};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (this, mut out) = (env::current_exe()?, io::stdout());
    let script = fs::read_to_string(this.with_extension("script")).unwrap_or_default();
    let mut words = script.lines().map(String::from).chain(env::args().skip(1));
    while let Some(verb) = words.next() {
        let mut object = || words.next().ok_or("a word is missing");
        match verb.as_str() {
            "say" => println!("{}", object()?),
            "warn" => eprintln!("{}", object()?),
            "variable" => println!("{}", env::var(object()?).unwrap_or_default()),
            "show" => out.write_all(&fs::read(object()?)?)?,
            "hex" => {
                let digits = object()?;
                for at in (0..digits.len()).step_by(2) {
                    out.write_all(&[u8::from_str_radix(&digits[at..at + 2], 16)?])?;
                }
            }
            "flood" => {
                for _ in 0..object()?.parse::<u64>()? / 10_000 {
                    out.write_all(&[0; 10_000])?;
                }
            }
            "flood-errors" => io::stderr().write_all(&vec![0; object()?.parse()?])?,
            "touch" => fs::write(object()?, "")?,
            "listen" => _ = io::copy(&mut io::stdin(), &mut io::sink())?,
            "sleep" => thread::sleep(Duration::from_millis(object()?.parse()?)),
            // A child that outlives this program.
            "leave" => _ = Command::new(&this).args(["sleep", &object()?]).spawn()?,
            // A child that outlives this program, and follows the remaining words.
            "detach" => _ = Command::new(&this).args(words.by_ref()).spawn()?,
            "exit" => process::exit(object()?.parse()?),
            "rest" => println!("{}", words.by_ref().collect::<Vec<_>>().join(" ")),
            // As a wrapper does.
            "pass" => _ = Command::new(object()?).args(words.by_ref()).status()?,
            _ => {}
        }
    }
    Ok(out.flush()?)
}
