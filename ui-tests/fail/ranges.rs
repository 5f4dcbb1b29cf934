use static_semver::range;

fn main() {
    let _ = range!(">=1.2, <2");
    let _ = range!(">=1.2 && <2");
    let _ = range!("^1 | ^2");
    let _ = range!("=>1.2");
    let _ = range!(">=1.2<2");
    let _ = range!("1.2 – 2.3");
    let _ = range!("^01.2");
    let _ = range!("^9007199254740991");
    let _ = range!("latest");
    let _ = range!(">=1.1.1d");
}
