//! The versions to print. Each is judged as it arrives, so that only those are held.

use std::fmt::Display;

use semver_runtime::{Range, Version, npm};

use crate::arguments::Query;
use crate::failure::{Failure, escape, excerpt, warn};
use crate::lines::Line;

pub struct Selection<'a> {
    query: &'a Query,
    ranges: &'a [Range],
    valid: u64,
    kept: Vec<Version>,
}

impl<'a> Selection<'a> {
    pub fn new(query: &'a Query, ranges: &'a [Range]) -> Self {
        Self { query, ranges, valid: 0, kept: Vec::new() }
    }

    pub fn offer_line(&mut self, line: Line<'_>) {
        match line {
            Ok(text) => self.offer(text),
            Err(why) => self.explain(|| format!("a line is skipped: {why}")),
        }
    }

    pub fn offer(&mut self, text: &str) {
        let Query { options, coerce, .. } = *self.query;
        let coerced = if coerce { Version::coerce_with(text, options) } else { None };
        let Some(version) = coerced.or_else(|| npm::parse(text, options)) else {
            return self.explain(|| match Version::parse_with(text, options) {
                Err(error) if !coerce => error.to_string(),
                _ => format!("no version can be coerced from `{}`", excerpt(text)),
            });
        };
        self.valid += 1;
        match self.ranges.iter().find(|range| !range.matches(&version)) {
            None => self.keep(version),
            Some(range) if self.query.explain => {
                range
                    .check(&version)
                    .unwrap_or_else(|mismatch| warn(escape(&mismatch.to_string())));
            }
            Some(_) => {}
        }
    }

    fn keep(&mut self, version: Version) {
        let Query { max, min, increment, .. } = *self.query;
        if increment.is_some() && self.valid > 1 {
            return;
        }
        self.kept.push(version);
        if (max || min) && self.kept.len() > usize::from(max) + usize::from(min) {
            self.kept.sort();
            let beaten = self.kept.remove(usize::from(min));
            let what = match (min, max) {
                (true, true) => "lowest or the highest",
                (true, false) => "lowest",
                (false, _) => "highest",
            };
            self.explain(|| format!("{beaten} is not the {what}"));
        }
    }

    fn explain<T: Display>(&self, why: impl FnOnce() -> T) {
        if self.query.explain {
            warn(why());
        }
    }

    /// The versions to print, in order.
    pub fn finish(mut self) -> Result<Vec<Version>, Failure> {
        let Query { increment, ref identifier, base, options, reverse, .. } = *self.query;
        if self.valid == 0 {
            return Err(Failure::NoValidVersion);
        }
        if let Some(level) = increment {
            return match (self.valid, self.ranges, &self.kept[..]) {
                (1, [], [version]) => {
                    let identifier = identifier.as_deref();
                    // `npm::inc` also reads the identifier loosely, but does not say why it fails.
                    let next = version.increment_with(level, identifier, base).or_else(|error| {
                        let next = npm::inc(
                            &version.to_string(),
                            &level.to_string(),
                            options,
                            identifier,
                            base,
                        );
                        next.and_then(|next| next.parse().ok()).ok_or(error)
                    });
                    Ok(vec![next?])
                }
                _ => Err(Failure::CrowdedIncrement),
            };
        }
        // Equal versions print alike, so the order among them does not matter.
        self.kept.sort_unstable();
        if reverse {
            self.kept.reverse();
        }
        Ok(self.kept)
    }
}
