//! `Loose` and `Coerced`, in serde and in clap, and the JSON Schemas.

use std::collections::{BTreeMap, HashMap};

use serde::{Deserialize, Serialize};
use static_semver::{Coerced, Loose, Options, Range, Version, npm};
use test_support::generate::Generator;
use test_support::{laws, pre, r, v};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Document {
    versions: BTreeMap<Loose<Version>, u8>,
    engines: BTreeMap<Loose<Range>, Option<Coerced>>,
    runtimes: Vec<Coerced>,
}

#[test]
fn sloppy_text_is_read_and_the_strict_form_is_written() {
    let sloppy = r#"{"versions":{"1.0.0":1,"1.0.0beta":2},"engines":{"node >= 0.8":"5.6","^01 (include_prerelease)":null},"runtimes":["PHP 8","v1.2.3-rc+b","7.1-jessie"]}"#;
    let strict = r#"{"versions":{"1.0.0-beta":2,"1.0.0":1},"engines":{">=0.8":"5.6.0","^1 (include_prerelease)":null},"runtimes":["8.0.0","1.2.3-rc+b","7.1.0"]}"#;
    let document: Document = serde_json::from_str(sloppy).unwrap();
    assert!(document.engines.contains_key(&Loose(pre("^1"))));
    assert_eq!(serde_json::to_string(&document).unwrap(), strict);
    assert_eq!(serde_json::from_str::<Document>(strict).unwrap(), document);
    assert_eq!(
        postcard::from_bytes::<Document>(&postcard::to_allocvec(&document).unwrap()).unwrap(),
        document
    );
}

#[test]
fn what_has_no_version_is_an_error() {
    let error = |json| serde_json::from_str::<Coerced>(json).unwrap_err().to_string();
    assert!(
        error(r#""latest""#).starts_with("invalid version `latest`: expected text with a number")
    );
    assert!(error("5.10").contains("expected a version, as a string"));
    assert!("9999999999999999.1".parse::<Coerced>().is_err() && "".parse::<Coerced>().is_err());
    assert!("1.2".parse::<Loose<Version>>().is_err() && "latest".parse::<Loose<Range>>().is_err());
}

#[test]
fn a_wrapper_hashes_as_what_it_holds() {
    assert_eq!(laws::hash(&Loose(r("^1"))), laws::hash(&r("1.x")));
    assert_eq!(laws::hash(&Coerced(v("1.0.0+a"))), laws::hash(&v("1.0.0")));
}

#[test]
fn a_wrapper_stands_for_what_it_holds() {
    let (version, range) = (Loose::from(v("1.2.3")), Loose::from(r("^1")));
    let coerced = Coerced::from(v("1.2.3"));
    assert!(
        range.matches(&version) && coerced.minor() == 2 && version.as_ref() == coerced.as_ref()
    );
    assert_eq!(HashMap::from([(version.clone(), 1)])[&v("1.2.3+b")], 1);
    assert_eq!(HashMap::from([(range.clone(), 2)])[&r("1.x")], 2);
    assert_eq!(BTreeMap::from([(coerced.clone(), 3)])[&v("1.2.3")], 3);
    assert_eq!((Version::from(version), Range::from(range)), (coerced.into(), r("^1")));
}

#[test]
fn clap_takes_the_wrappers() {
    let command = clap::Command::new("tool")
        .arg(clap::Arg::new("range").value_parser(clap::value_parser!(Loose<Range>)))
        .arg(clap::Arg::new("php").value_parser(clap::value_parser!(Coerced)));
    let matches = command.clone().try_get_matches_from(["tool", "~01.2", "5.6"]).unwrap();
    assert_eq!(matches.get_one("range"), Some(&Loose(r("~1.2"))));
    assert_eq!(matches.get_one("php"), Some(&Coerced(v("5.6.0"))));
    let error = command.try_get_matches_from(["tool", "1", "none"]).unwrap_err();
    assert!(error.to_string().contains("invalid version `none`"));
}

#[test]
fn each_type_has_the_schema_of_a_string() {
    let schema = schemars::schema_for!((Version, Range, Loose<Version>, Loose<Range>, Coerced));
    let definitions = schema.get("$defs").unwrap().as_object().unwrap();
    assert!(definitions.len() == 5 && definitions.values().all(|each| each["type"] == "string"));
}

#[test]
fn the_pattern_of_a_version_takes_what_the_parser_does() {
    let schema = schemars::schema_for!(Version);
    let pattern = regex_lite::Regex::new(schema.get("pattern").unwrap().as_str().unwrap()).unwrap();
    let mut g = Generator::new(14);
    for _ in 0..3000 {
        let text = g.version_text();
        // This engine's `\s` is ASCII, where that of JSON Schema is not.
        for text in [g.mutate(&text), text].iter().filter(|text| text.is_ascii()) {
            let result = Version::parse(text).map_err(|error| error.kind());
            if result != Err(static_semver::ErrorKind::NumberTooLarge) {
                assert_eq!(pattern.is_match(text), result.is_ok(), "{text:?}");
            }
        }
    }
}

#[test]
fn the_mark_is_read_where_it_keeps_its_meaning() {
    let (text, option) = ("^1.2 (include_prerelease)", Options::new().include_prerelease(true));
    for options in [option, option.loose(true)] {
        for text in [text, "^1.2 (include_prerelease)\n"] {
            let range = Range::parse_with(text, options).unwrap();
            assert_eq!((range.as_str(), &range), ("^1.2", &pre("^1.2")));
        }
    }
    assert_eq!(text.parse::<Loose<Range>>().unwrap().0, pre("^1.2"));
    assert_eq!("node ^01 (include_prerelease)".parse::<Loose<Range>>().unwrap().0, pre("^1"));

    assert!(Range::parse(text).is_err() && Range::parse_with(text, Options::new()).is_err());
    assert!(Range::parse_with(&format!("{text} (include_prerelease)"), option).is_err());
    assert!(npm::valid_range(text, option).is_none() && !npm::satisfies("1.2.0", text, option));
    assert!(npm::min_version(text, option).is_err() && npm::subset("1.2", text, option).is_err());
}

#[test]
fn cutting_off_the_mark_leaves_no_empty_alternative() {
    let option = Options::new().include_prerelease(true);
    for (before, loosely) in
        [("^1 ||", Some("^1")), ("^1||\t", Some("^1")), ("", None), (" ", None)]
    {
        let text = format!("{before} (include_prerelease)");
        assert!(Range::parse_with(&text, option).is_err(), "{text}");
        assert_eq!(Range::parse_with(&text, option.loose(true)).ok(), loosely.map(pre), "{text}");
        let wrapped = text.parse::<Loose<Range>>().ok().map(|range| range.to_string());
        assert_eq!(wrapped.as_deref(), loosely, "{text}");

        // A range that has such an alternative is still stored and read whole.
        let stored = serde_json::to_string(&pre(before)).unwrap();
        assert_eq!(serde_json::from_str::<Range>(&stored).unwrap(), pre("*"));
        assert_eq!(serde_json::from_str::<Loose<Range>>(&stored).unwrap().0, pre("*"));
    }
    assert_eq!(Range::parse_with("|| ^1 (include_prerelease)", option).unwrap(), pre("*"));
}
