//! Versions and ranges as strings. The forms are a promise: see `docs/ecosystem.md`.

use core::fmt;

use serde_core::de::{self, Deserialize, Deserializer, Visitor};
use serde_core::ser::{self, Serialize, Serializer};

use super::{Coerced, Loose};
use crate::error::Error;
use crate::order::limits::MAX_RANGE_LEN;
use crate::range::{OPTION_MARK, Range};
use crate::text::options::Options;
use crate::version::Version;

/// Serializes as the printed version, with its build metadata.
#[cfg(feature = "serde")]
impl Serialize for Version {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// Serializes as the printed range, followed by ` (include_prerelease)` if the range has that
/// option.
#[cfg(feature = "serde")]
impl Serialize for Range {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // A union can exceed the limit on length, and such text could not be deserialized again.
        if self.as_str().len() > MAX_RANGE_LEN {
            return Err(ser::Error::custom("cannot serialize a range of more than 1 MiB"));
        }
        let option = if self.includes_prerelease() { OPTION_MARK } else { "" };
        serializer.collect_str(&format_args!("{self}{option}"))
    }
}

/// Serializes the wrapped value, in strict form.
#[cfg(feature = "serde")]
impl<T: Serialize> Serialize for Loose<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

/// Serializes the wrapped version, in strict form.
#[cfg(feature = "serde")]
impl Serialize for Coerced {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

macro_rules! deserialize {
    ($($type:ty: $expecting:literal, $parse:expr;)*) => {$(
        #[cfg(feature = "serde")]
        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_str(Parser { expecting: $expecting, parse: $parse })
            }
        }
    )*};
}

deserialize! {
    Version: "a version, as a string", str::parse;
    Loose<Version>: "a version, as a string", str::parse;
    // A number is refused, because it cannot tell `5.10` from `5.1`.
    Coerced: "a version, as a string", str::parse;
    Range: "a range, as a string", |text| Range::parse_stored(text, Options::new());
    Loose<Range>: "a range, as a string",
        |text| Range::parse_stored(text, Options::new().loose(true)).map(Loose);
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
