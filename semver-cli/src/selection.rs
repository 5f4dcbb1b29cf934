//! Selects the versions to print. Each input is judged as it arrives, so only the selected versions
//! are held in memory.

use std::cmp::Ordering;
use std::fmt::Display;

use semver_runtime::{Error, Level, Range, Version, npm};

use crate::failure::{Failure, escape, warn};
use crate::lines::{Line, without_padding};
use crate::query::Query;

pub struct Selection<'a> {
    query: &'a Query,
    ranges: &'a [Range],
    valid: u64,
    /// Whether some input has the prefix. Without `--prefix`, every input does.
    has_prefixed: bool,
    /// The reason why the first invalid input was refused.
    first_refusal: Option<String>,
    kept: Vec<Entry>,
}

pub struct Entry {
    pub version: Version,
    /// The text of the input, which is kept only for `--as-given`.
    pub given: Option<Box<str>>,
    /// Whether a `v` stood between the prefix and the version.
    pub had_v: bool,
}

impl<'a> Selection<'a> {
    pub fn new(query: &'a Query, ranges: &'a [Range]) -> Self {
        Self { query, ranges, valid: 0, has_prefixed: false, first_refusal: None, kept: Vec::new() }
    }

    pub fn offer_line(&mut self, line: Line<'_>) {
        match line {
            Ok(text) => self.offer(text),
            Err(why) => self.refuse(|| format!("a line is skipped: {why}")),
        }
    }

    pub fn offer(&mut self, whole: &str) {
        let query = self.query;
        let Some(text) = query.after_prefix(whole) else {
            return self.explain(|| query.refusal_of(whole));
        };
        self.has_prefixed = true;
        let Some(version) = query.version_in(text) else {
            return self.refuse(|| query.refusal_of(whole));
        };
        self.valid += 1;
        match self.ranges.iter().find(|range| !range.matches(&version)) {
            None => {
                let given = self.query.as_given.then(|| without_padding(whole).into());
                let had_v =
                    text.strip_prefix('v').is_some_and(|rest| rest.starts_with(char::is_numeric));
                self.keep(Entry { version, given, had_v });
            }
            Some(range) if self.query.explain => {
                range
                    .check(&version)
                    .unwrap_or_else(|mismatch| warn(escape(&mismatch.to_string())));
            }
            Some(_) => {}
        }
    }

    fn keep(&mut self, entry: Entry) {
        let Query { max, min, increment, diff, .. } = *self.query;
        let needs_one = increment.is_some() && !self.query.picks_one();
        if (needs_one && self.valid > 1) || (diff && self.valid > 2) {
            return;
        }
        self.kept.push(entry);
        if (max || min) && self.kept.len() > usize::from(max) + usize::from(min) {
            // The sort is stable, so the first of two equal builds is the one that is kept.
            self.kept.sort_by(by_build);
            let ties_highest =
                max && matches!(&self.kept[..], [.., a, b] if by_build(a, b).is_eq());
            let beaten = self.kept.remove(usize::from(min) + usize::from(ties_highest)).version;
            let what = match (min, max) {
                (true, true) => "lowest or the highest",
                (true, false) => "lowest",
                (false, _) => "highest",
            };
            self.explain(|| format!("{beaten} is not the {what}"));
        }
    }

    fn refuse(&mut self, why: impl Fn() -> String) {
        self.first_refusal.get_or_insert_with(&why);
        self.explain(why);
    }

    fn explain<T: Display>(&self, why: impl FnOnce() -> T) {
        if self.query.explain {
            warn(why());
        }
    }

    fn check_some_are_valid(&mut self) -> Result<(), Failure> {
        match &self.query.prefix {
            Some(prefix) if !self.has_prefixed => Err(Failure::NoPrefix(prefix.clone())),
            _ if self.valid > 0 => Ok(()),
            _ => Err(Failure::NoValidVersion(
                self.first_refusal.take().unwrap_or_else(|| "the input is empty".into()),
            )),
        }
    }

    /// Returns the level at which the two versions differ.
    pub fn diff(mut self) -> Result<Option<Level>, Failure> {
        self.check_some_are_valid()?;
        if let Some(why) = self.first_refusal {
            return Err(Failure::DiffOperand(why));
        }
        let (2, [a, b]) = (self.valid, &self.kept[..]) else {
            return Err(Failure::DiffCount(self.valid));
        };
        let level = a.version.diff(&b.version);
        if level.is_none() {
            self.explain(|| format!("{} and {} are equal", a.version, b.version));
        }
        Ok(level)
    }

    /// Returns the versions to print, in order.
    pub fn finish(mut self) -> Result<Vec<Entry>, Failure> {
        self.check_some_are_valid()?;
        if let Some(level) = self.query.increment {
            if !self.query.picks_one() && (self.valid > 1 || !self.ranges.is_empty()) {
                return Err(Failure::CrowdedIncrement);
            }
            for entry in &mut self.kept {
                let next = increment(&entry.version, level, self.query)?;
                // With `--max`, the call asks for the next tag, and a lower one would be printed
                // again by every later run.
                if self.query.max && next <= entry.version {
                    return Err(Failure::NotHigher { highest: entry.version.clone(), next });
                }
                entry.version = next;
            }
        }
        if self.query.as_given || self.query.format.is_some() {
            // A single sort with `by_build` gives the same order, but is slower if versions repeat.
            self.kept.sort_by(|a, b| a.version.cmp(&b.version));
            for ties in self.kept.chunk_by_mut(|a, b| a.version == b.version) {
                ties.sort_by(by_build);
            }
        } else {
            // All builds of a version print alike, so the order among them does not matter.
            self.kept.sort_unstable_by(|a, b| a.version.cmp(&b.version));
        }
        if self.query.reverse {
            self.kept.reverse();
        }
        Ok(self.kept)
    }
}

/// Orders by version and then by build metadata, as npm's `sort` does.
fn by_build(a: &Entry, b: &Entry) -> Ordering {
    a.version.cmp_build(&b.version)
}

fn increment(version: &Version, level: Level, query: &Query) -> Result<Version, Error> {
    let (identifier, base) = (query.identifier.as_deref(), query.base);
    // `npm::inc` can read the identifier loosely but gives no reason when it fails, so it is only
    // the fallback.
    let next = version.increment_with(level, identifier, base).or_else(|error| {
        let next =
            npm::inc(&version.to_string(), &level.to_string(), query.options, identifier, base);
        next.and_then(|next| next.parse().ok()).ok_or(error)
    })?;
    next.with_build(query.build.as_deref().unwrap_or_default())
}
