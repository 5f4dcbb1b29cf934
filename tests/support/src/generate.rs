//! Seeded text from the grammar. Numbers are small, so that bounds collide.

use fastrand::Rng;
use static_semver::{Options, Range, Version};

use crate::MAX;

/// Both sides of each packed width, and of the limit.
const EDGE_NUMBERS: [u64; 10] = [
    65_534,
    65_535,
    65_536,
    (1 << 31) - 3,
    (1 << 31) - 2,
    (1 << 31) - 1,
    1 << 31,
    1 << 32,
    MAX - 1,
    MAX,
];

/// Every level, and a word that is none.
pub const LEVELS: [&str; 9] = [
    "major",
    "minor",
    "patch",
    "premajor",
    "preminor",
    "prepatch",
    "prerelease",
    "release",
    "huge",
];

const IDENTIFIERS: [&str; 20] = [
    "0",
    "0",
    "0",
    "1",
    "1",
    "a",
    "a",
    "b",
    "rc",
    "-",
    "0a",
    "10",
    "255",
    "256",
    "alpha",
    "x",
    "dev",
    "1e5",
    "candidate",
    "20240101123",
];

const NOISE: [&str; 36] = [
    " ", " ", " ", ".", ".", "-", " - ", "+", "|", "||", "<", ">", "=", ">=", "~", "~>", "^", "*",
    "x", "v", "0", "00", "1", "12", "a", "+b", ",", "&&", "\t", "\u{A0}", "\u{FEFF}", "\u{85}",
    "–", "\0", "١", "😀",
];

pub struct Generator {
    pub rng: Rng,
    /// Whether to write what only loose parsing accepts.
    pub sloppy: bool,
}

impl Generator {
    pub fn new(seed: u64) -> Self {
        Self { rng: Rng::with_seed(seed), sloppy: false }
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.rng.usize(..items.len())].clone()
    }

    pub fn one_in(&mut self, count: u32) -> bool {
        self.rng.u32(..count) == 0
    }

    /// From one to `most` pieces.
    pub fn several(&mut self, most: usize, piece: impl Fn(&mut Self) -> String) -> Vec<String> {
        (0..self.rng.usize(1..=most)).map(|_| piece(self)).collect()
    }

    fn number(&mut self) -> String {
        let number = if self.one_in(40) { self.pick(&EDGE_NUMBERS) } else { self.rng.u64(..3) };
        let pad = self.sloppy && number > 0 && self.one_in(10);
        format!("{}{number}", if pad { "0" } else { "" })
    }

    pub fn identifiers(&mut self) -> String {
        let most = self.pick(&[1, 1, 2, 4]);
        self.several(most, |g| {
            if g.sloppy && g.one_in(10) { "01" } else { g.pick(&IDENTIFIERS) }.into()
        })
        .join(".")
    }

    /// With no prefix and no padding.
    pub fn bare_version(&mut self) -> String {
        let mut text = [self.number(), self.number(), self.number()].join(".");
        if self.one_in(3) {
            text += if self.sloppy && self.one_in(4) { "beta." } else { "-" };
            text += &self.identifiers();
        }
        if self.one_in(10) {
            text = format!("{text}+{}", self.identifiers());
        }
        text
    }

    pub fn version_text(&mut self) -> String {
        let prefix = match self.one_in(6) {
            true if self.sloppy => self.pick(&["v ", "= v", "vv", "=="]),
            true => self.pick(&["v", "=", " ", "=v", "\u{3000}"]),
            false => "",
        };
        format!("{prefix}{}{}", self.bare_version(), if self.one_in(20) { "\n" } else { "" })
    }

    pub fn version(&mut self) -> Version {
        self.bare_version().parse().unwrap()
    }

    fn partial(&mut self) -> String {
        let (major, minor, wild) = (self.number(), self.number(), self.pick(&["x", "X", "*"]));
        let text = match self.rng.u8(..24) {
            0 => wild.into(),
            1..=3 => major,
            4..=6 => format!("{major}.{minor}"),
            7 => format!("{major}.{wild}"),
            8 => format!("{major}.{wild}.{wild}"),
            9 => format!("{major}.{minor}.{wild}"),
            10 if self.one_in(4) => format!("{major}.{wild}.{minor}"),
            11 if self.one_in(2) => format!("{major}.{minor}.{wild}-a+b"),
            _ => self.bare_version(),
        };
        if self.one_in(20) { format!("v{text}") } else { text }
    }

    fn term(&mut self) -> String {
        if self.sloppy && self.one_in(8) {
            return self
                .pick(&[
                    "node",
                    "&&",
                    "latest",
                    ">=",
                    "1.2.3.4",
                    "^1,",
                    "-",
                    "xy",
                    "12345678901234567890f",
                ])
                .into();
        }
        let sigil = self.pick(&["", "", "=", "<", "<=", ">", ">=", ">=", "~", "~>", "^", "^"]);
        let space = if !sigil.is_empty() && self.one_in(8) { " " } else { "" };
        format!("{sigil}{space}{}", self.partial())
    }

    fn alternative(&mut self) -> String {
        match self.rng.u8(..40) {
            0 => String::new(),
            1..=5 => format!("{} - {}", self.partial(), self.partial()),
            6..=22 => self.term(),
            _ => self.several(3, Self::term).join(self.pick(&[" ", " ", "  ", "\t"])),
        }
    }

    /// Now and then it is not valid: it may have `1.x.2`, or a bound over the limit.
    pub fn range_text(&mut self) -> String {
        let most = self.pick(&[1, 1, 2, 5]);
        self.several(most, Self::alternative).join(self.pick(&[" || ", "||"]))
    }

    pub fn range(&mut self, include_prerelease: bool) -> Range {
        let options = Options::new().include_prerelease(include_prerelease);
        std::iter::repeat_with(|| Range::parse_with(&self.range_text(), options))
            .flatten()
            .next()
            .unwrap()
    }

    /// A range under either prerelease policy.
    pub fn any_range(&mut self) -> Range {
        let include_prerelease = self.rng.bool();
        self.range(include_prerelease)
    }

    /// `text` with a few characters put in, taken out or replaced.
    pub fn mutate(&mut self, text: &str) -> String {
        let mut pieces: Vec<String> = text.chars().map(String::from).collect();
        for _ in 0..self.rng.u8(1..=3) {
            let at = self.rng.usize(..=pieces.len());
            let end = (at + self.rng.usize(..2)).min(pieces.len());
            let noise = (!self.one_in(4)).then(|| self.pick(&NOISE).into());
            pieces.splice(at..end, noise);
        }
        pieces.concat()
    }
}
