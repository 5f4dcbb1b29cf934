//! JSON Schemas of the serde forms.

use alloc::borrow::Cow;
use alloc::format;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::{Coerced, Loose};
use crate::order::limits::MAX_VERSION_LEN;
use crate::range::Range;
use crate::version::Version;

macro_rules! string_schema {
    ($type:ty, $name:literal, $description:literal $(, $key:literal: $value:expr)*) => {
        #[doc = concat!("A string: ", $description)]
        #[cfg(feature = "schemars")]
        impl JsonSchema for $type {
            fn schema_name() -> Cow<'static, str> {
                $name.into()
            }

            fn schema_id() -> Cow<'static, str> {
                concat!("static_semver::", $name).into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                json_schema!({ "type": "string", "description": $description $(, $key: $value)* })
            }
        }
    };
}

string_schema!(
    Version, "Version", "A semantic version, such as `1.2.3` or `1.2.3-rc.1+linux`.",
    "pattern": version_pattern(), "maxLength": MAX_VERSION_LEN
);
string_schema!(
    Range,
    "VersionRange",
    "A range of versions in npm's syntax, such as `^1.2 || ~0.4`."
);
string_schema!(
    Loose<Version>,
    "LooseVersion",
    "A semantic version, read loosely: `1.2.3beta` will do."
);
string_schema!(
    Loose<Range>,
    "LooseVersionRange",
    "A range of versions in npm's syntax, read loosely."
);
string_schema!(Coerced, "CoercedVersion", "Text with a version in it, such as `5.6`.", "pattern": "[0-9]");

/// Returns a regular expression for all that strict parsing accepts, except that it does not limit
/// the numbers.
fn version_pattern() -> alloc::string::String {
    let (number, word) = ("(0|[1-9][0-9]*)", "[0-9A-Za-z-]");
    let identifier = format!("({number}|[0-9]*[A-Za-z-]{word}*)");
    format!(
        r"^\s*=?v?{number}\.{number}\.{number}(-{identifier}(\.{identifier})*)?(\+{word}+(\.{word}+)*)?\s*$"
    )
}
