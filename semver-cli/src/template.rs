//! The template of `--format`.

use std::io::{self, Write};
use std::str::FromStr;

use semver_runtime::Version;

use crate::failure::Failure;

pub struct Template(Vec<Piece>);

enum Piece {
    Text(String),
    Version,
    Major,
    Minor,
    Patch,
    Prerelease,
    Build,
}

impl FromStr for Template {
    type Err = Failure;

    fn from_str(mut rest: &str) -> Result<Self, Failure> {
        let mut pieces = Vec::new();
        while let Some(at) = rest.find(['{', '}']) {
            let (text, braced) = rest.split_at(at);
            let (piece, len) = match braced.as_bytes() {
                [first, second, ..] if first == second => (Piece::Text(braced[..1].into()), 2),
                _ => {
                    let name = braced.split_inclusive('}').next().unwrap_or_default();
                    (
                        Piece::named(name).ok_or_else(|| Failure::UnknownName(name.into()))?,
                        name.len(),
                    )
                }
            };
            pieces.extend([Piece::Text(text.into()), piece]);
            rest = &braced[len..];
        }
        pieces.push(Piece::Text(rest.into()));
        Ok(Self(pieces))
    }
}

impl Piece {
    fn named(name: &str) -> Option<Self> {
        Some(match name {
            "{version}" => Self::Version,
            "{major}" => Self::Major,
            "{minor}" => Self::Minor,
            "{patch}" => Self::Patch,
            "{prerelease}" => Self::Prerelease,
            "{build}" => Self::Build,
            _ => return None,
        })
    }
}

impl Template {
    /// Writes one line for `version`. `printed` is the form that it would have without a template.
    pub fn fill(
        &self,
        version: &Version,
        printed: &Version,
        out: &mut impl Write,
    ) -> io::Result<()> {
        self.0.iter().try_for_each(|piece| match piece {
            Piece::Text(text) => write!(out, "{text}"),
            Piece::Version => write!(out, "{printed}"),
            Piece::Major => write!(out, "{}", version.major()),
            Piece::Minor => write!(out, "{}", version.minor()),
            Piece::Patch => write!(out, "{}", version.patch()),
            Piece::Prerelease => write!(out, "{}", version.prerelease()),
            Piece::Build => write!(out, "{}", version.build()),
        })?;
        writeln!(out)
    }
}
