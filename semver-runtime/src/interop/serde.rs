//! Versions and ranges as strings. The forms are a promise: see `docs/ecosystem.md`.

use core::fmt;

use serde_core::de::{self, Deserialize, Deserializer, Visitor};
use serde_core::ser::{self, Serialize, Serializer};

use crate::error::Error;
use crate::order::limits::MAX_RANGE_LEN;
use crate::range::Range;
use crate::text::options::Options;
use crate::version::Version;

/// Ends the text of a range that has the option. No range can end so by itself.
const INCLUDE_PRERELEASE: &str = " (include_prerelease)";

/// The printed version, with its build metadata.
impl Serialize for Version {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// The printed range, and then ` (include_prerelease)` if it has that option.
impl Serialize for Range {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // A union can outgrow the limit, and what is stored must open again.
        if self.as_str().len() > MAX_RANGE_LEN {
            return Err(ser::Error::custom("cannot serialize a range of more than 1 MiB"));
        }
        let option = if self.includes_prerelease() { INCLUDE_PRERELEASE } else { "" };
        serializer.collect_str(&format_args!("{self}{option}"))
    }
}

impl<'de> Deserialize<'de> for Version {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer
            .deserialize_str(Parser { expecting: "a version, as a string", parse: Self::parse })
    }
}

impl<'de> Deserialize<'de> for Range {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let parse = |text: &str| match text.strip_suffix(INCLUDE_PRERELEASE) {
            Some(text) => Self::parse_with(text, Options::new().include_prerelease(true)),
            None => Self::parse(text),
        };
        deserializer.deserialize_str(Parser { expecting: "a range, as a string", parse })
    }
}

struct Parser<T> {
    expecting: &'static str,
    parse: fn(&str) -> Result<T, Error>,
}

impl<T> Visitor<'_> for Parser<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expecting)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        (self.parse)(text).map_err(E::custom)
    }
}
