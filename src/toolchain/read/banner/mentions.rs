//! Collects the numbers in a banner that may be the program's own version.

use super::line::{Lead, Word, words};
use super::number::{Form, Number};
use super::program::Program;
use super::vocabulary::{
    INTERFACES, NO_VERSION, PARTS, SUITES, VERSION, bare, is_common, is_licence, is_one_of,
};

/// How much of the line that introduces a program is searched for a name.
const MAX_HEAD_LEN: usize = 200;

pub(super) struct Mention<'a> {
    pub number: Number<'a>,
    pub word: Word<'a>,
    pub line: usize,
    /// Whether the number is stated as the version of the program that was run.
    pub is_stated: bool,
    /// Whether it is so stated, or belongs to the first word of the banner, or to no name at all.
    pub is_own: bool,
    pub doubt: Doubt,
}

/// A reason to doubt that a number is a version, from the weakest reason to the strongest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Doubt {
    None,
    MayBeCountOrName,
    InCopyrightNotice,
}

/// The position of a word in the banner.
#[derive(Clone, Copy)]
struct Place {
    line: usize,
    is_head: bool,
    is_in_notice: bool,
    is_after_aside: bool,
    is_stated: bool,
}

/// Returns the candidates in `banner`, which must be in lower case.
#[inline]
pub(super) fn mentions<'a>(banner: &'a str, program: Program<'a>) -> Vec<Mention<'a>> {
    let mut reader = Reader { program, ..Reader::default() };
    for (index, line) in banner.lines().enumerate().skip(lines_of_suite(banner)) {
        reader.read_line(index, line);
    }
    reader.mentions
}

/// Counts the leading lines that describe a suite, in a banner that names the suite before the
/// program.
#[inline]
fn lines_of_suite(banner: &str) -> usize {
    let mut has_suite = false;
    let part = banner.lines().position(|line| {
        let label = line.split_whitespace().next().unwrap_or_default();
        has_suite |= is_one_of(label, SUITES);
        // A `Tool:` line without a number may only give the file name of the product.
        let has_number = || words(line, Program::default()).iter().any(|it| it.number.is_some());
        let is_part = || label == "component:" || has_number();
        has_suite && is_one_of(label, PARTS) && is_part()
    });
    part.unwrap_or(0)
}

/// What the banner has said so far.
#[derive(Default)]
struct Reader<'a> {
    program: Program<'a>,
    mentions: Vec<Mention<'a>>,
    /// The line on which the program introduces itself, and the name that it starts with.
    head: &'a str,
    name: &'a str,
    /// Whether the program has named itself. A compiler or a library that follows is then something
    /// else.
    is_named: bool,
    /// Whether the program has said that it has no version. Any other name that follows is then
    /// something else.
    is_unversioned: bool,
    /// Whether a line such as `Built with:` has started a list.
    is_in_list: bool,
    /// Whether the previous line ended in the middle of a licence notice.
    is_in_licence: bool,
    is_in_usage: bool,
}

impl<'a> Reader<'a> {
    #[inline]
    fn read_line(&mut self, index: usize, line: &'a str) {
        let words = words(line, self.program);
        let (Some(first), Some(last)) = (words.first(), words.last()) else {
            self.is_in_list = false;
            return;
        };
        let has_licence = words.iter().any(|word| is_licence(word.text));
        let continues_licence = (self.is_in_licence || has_licence)
            && is_one_of(first.text, VERSION)
            && !self.head.is_empty();
        let is_listed = self.is_in_list && !line.starts_with(char::is_alphanumeric);
        if continues_licence || is_listed || line.contains("warning:") {
            return;
        }
        self.is_in_list = last.is_other_matter && last.text.ends_with(':');
        self.is_in_licence = last.is_other_matter && has_licence;
        self.is_in_usage |= first.text == "usage:";
        let is_usage = first.text == "usage:" || !line.starts_with(char::is_alphanumeric);
        if self.is_in_usage && is_usage && !words.iter().any(|word| word.lead == Lead::Version) {
            return;
        }

        let is_head = self.head.is_empty() && !first.is_other_matter && first.text != "copyright";
        if is_head {
            let line = line.trim();
            let end = line.char_indices().nth(MAX_HEAD_LEN).map_or(line.len(), |(at, _)| at);
            (self.head, self.name) = (&line[..end], first.owner);
        }
        self.read_words(index, &words, is_head);
    }

    #[inline]
    fn read_words(&mut self, line: usize, words: &[Word<'a>], is_head: bool) {
        let (mut is_notice, mut has_hash, mut has_aside, mut len) = (false, false, false, 0);
        for (at, word) in words.iter().enumerate() {
            is_notice |= is_one_of(word.text, "copyright (c) ©");
            // The program's name has ended in `tool (build 7) zlib 1.2`, but not in
            // `Vendor (7) clang version 9`.
            has_aside |= word.depth > 0 || word.lead == Lead::Count;
            self.is_named |= is_head
                && has_aside
                && word.depth == 0
                && word.number.is_some()
                && word.lead != Lead::Version;
            match word.number {
                Some(number) => {
                    let is_stated =
                        number.form != Form::Glued && self.program.has_version_in(&words[..=at]);
                    let place = Place {
                        line,
                        is_head,
                        is_in_notice: is_notice,
                        is_after_aside: has_aside,
                        is_stated,
                    };
                    self.read_number(number, *word, place);
                }
                None if is_head || word.lead == Lead::Version => self.read_other(word),
                None => {}
            }
            has_hash |= is_head && word.is_revision();
            len += usize::from(word.depth == 0);
            if word.next.is_empty() || (word.depth == 0 && word.text.ends_with([',', ';'])) {
                // Text of more than two words is more likely to be a wrapper's message than a name.
                self.is_named |= is_head && len <= 2 && !word.text.ends_with("...");
                self.is_unversioned |= has_hash;
            }
        }
    }

    /// Notes a word such as `devel` or a hash, which stands in for a version.
    #[inline]
    fn read_other(&mut self, word: &Word<'_>) {
        let is_whole = match word.depth {
            0 => word.position > 0,
            _ => word.position == 0 && word.text.contains([')', ']']),
        };
        if is_whole && (word.is_revision() || is_one_of(bare(word.text), NO_VERSION)) {
            let is_in_title = word.lead != Lead::Version
                && word.text == bare(word.text)
                && word.next.starts_with(char::is_alphabetic);
            self.is_named = true;
            self.is_unversioned |= word.is_revision() || !is_in_title;
        }
    }

    #[inline]
    fn read_number(&mut self, number: Number<'a>, word: Word<'a>, place: Place) {
        let Place { line, is_head, is_in_notice, is_after_aside, is_stated } = place;
        let is_own = is_stated || word.owner.is_empty() || word.owner == self.name;
        if word.is_other_matter
            || (!is_own && self.is_anothers(&word, is_head))
            || (word.depth > 0 && (self.is_unversioned || number.form == Form::Integer))
        {
            return;
        }
        let mut doubt = if is_in_notice { Doubt::InCopyrightNotice } else { Doubt::None };
        if number.form == Form::Integer && word.lead != Lead::Version {
            let is_bare =
                number.name.is_empty() && number.after.chars().all(|c| "\"',".contains(c));
            let (is_early, has_noun) =
                (word.position < 2, word.next.starts_with(char::is_alphabetic));
            let is_doubtful = match () {
                () if is_in_notice || word.lead != Lead::Nothing => return,
                // An integer with a vendor's suffix is a version, as in
                // `GNU Fortran (GCC) 12-win32`.
                () if number.has_vendors_suffix()
                    && is_head
                    && (is_early || is_after_aside)
                    && !has_noun =>
                {
                    word.position == 0
                }
                () if !is_bare || !is_early || (self.is_named && !is_own) => return,
                // A name with a slash is doubtful: Elixir prints `Erlang/OTP 25` before its own
                // version.
                () => (number.after.is_empty() && has_noun) || !is_head || word.owner.contains('/'),
            };
            doubt = if is_doubtful { Doubt::MayBeCountOrName } else { Doubt::None };
        }
        self.is_named |= doubt == Doubt::None && number.form != Form::Glued && word.depth == 0;
        self.mentions.push(Mention { number, word, line, is_stated, is_own, doubt });
    }

    /// Returns whether a number belongs to something else, given that its name is not the first
    /// word of the banner.
    #[inline]
    fn is_anothers(&self, word: &Word<'_>, is_head: bool) -> bool {
        let is_introduced = !is_head && self.head.contains(word.owner);
        word.depth > 0
            || self.is_unversioned
            || is_one_of(word.owner, INTERFACES)
            || (self.is_named && is_common(word.owner) && !is_introduced)
    }
}
