//! Seeded code, compiled as `by_version!` and as a plain `match`: the values and the side effects
//! must be the same.

use fastrand::Rng;
use test_support::has_rust;
use test_support::project::{Project, succeeds};

const PRELUDE: &str = r#"
#![allow(warnings)]
use static_semver::{Range, Version, by_version, range};
const R1: Range = range!("^1");
const R2: Range = range!("^2");
static R3: Range = range!("^3");
const R4: &Range = &range!("^4");
struct Major<const N: usize>;
trait Plugin { const HOSTS: Range; }
impl Plugin for Major<1> { const HOSTS: Range = range!("^1"); }
impl Plugin for Major<2> { const HOSTS: Range = range!("^2"); }
impl Plugin for Major<3> { const HOSTS: Range = range!("^3"); }
impl Plugin for Major<4> { const HOSTS: Range = range!("^4"); }
trait Capture: Sized {
    fn contains(self, _: &Version) -> bool { panic!() }
    fn matches(self, _: &Version) -> bool { panic!() }
}
impl Capture for &static_semver::VersionSet {}
impl Capture for Range {}
thread_local!(static LOG: std::cell::RefCell<Vec<u32>> = Default::default());
fn log<T>(mark: u32, value: T) -> T { LOG.with_borrow_mut(|log| log.push(mark)); value }
struct Noisy<T>(u32, T);
impl<T> Drop for Noisy<T> { fn drop(&mut self) { log(self.0, ()) } }
struct Boxed<T> { n: T }
struct Calls { f: fn(i64) -> i64 }
impl Calls { fn f(&self, _: i64) -> i64 { -77 } }
const CALLS: Calls = Calls { f: |n| n + 1 };
fn first<A, B>(a: A, _: B) -> A { a }
fn constant<const N: i64>() -> i64 { N }
fn plain(version: &Version) -> (&Version, u64) { (version, version.major()) }
macro_rules! as_expr { ($whole:expr $(, $($options:tt)*)?) => { by_version!($whole $(, $($options)*)?) } }
macro_rules! as_tokens { ($($all:tt)*) => { by_version!($($all)*) } }
fn main() {
    let mut compared = 0;
    for (index, both) in ALL.iter().enumerate() {
        for (major, on) in (1..6).flat_map(|major| [(major, false), (major, true)]) {
            let [ours, theirs] = both.map(|f| (f(&Version::new(major, 3, 0), on), LOG.take()));
            assert_eq!(ours, theirs, "case {index}, for {major} and {on}");
            compared += 1;
        }
    }
    print!("{compared}");
}
"#;

/// Writes code for the body of a macro, whose arguments come from a second macro around it.
struct Writer {
    rng: Rng,
    /// For each of the two macros, the kind and the text of its arguments.
    fragments: [Vec<(&'static str, String)>; 2],
    /// How many macros the code that is being written is passed through.
    level: usize,
    /// Whether a guard has moved the variable `owned`.
    has_moved: bool,
    has_let_guards: bool,
    has_let_chains: bool,
    /// Whether the kit's macro drops a temporary of the scrutinee early, as `semver-macros` documents.
    kit_drops_early: bool,
}

impl Writer {
    /// Fills each `«rule»` of one of the `forms`. With `«kind:…»` it is a fragment.
    fn one_of(&mut self, forms: &[&str], depth: u32) -> String {
        let form = forms[self.rng.usize(..forms.len())];
        self.fill(form, depth)
    }

    fn fill(&mut self, form: &str, depth: u32) -> String {
        let Some((before, rest)) = form.split_once('«') else { return form.into() };
        let mut open = 1;
        let (end, _) = (rest.char_indices())
            .find(|&(_, character)| {
                open += i32::from(character == '«') - i32::from(character == '»');
                open == 0
            })
            .unwrap();
        let filled = self.rule(&rest[..end], depth.saturating_sub(1));
        format!("{before}{filled}{}", self.fill(&rest[end + '»'.len_utf8()..], depth))
    }

    fn rule(&mut self, rule: &str, depth: u32) -> String {
        const KINDS: [&str; 11] = [
            "expr", "literal", "ty", "path", "pat", "block", "stmt", "item", "meta", "tt", "ident",
        ];
        let forms: &[&str] = match rule {
            "mark" => return self.rng.u32(..1000).to_string(),
            "atom" if depth == 0 => &["2i64", "5i64", "«literal:-3i64»", "log(«mark», 7i64)"],
            "atom" => &[
                "«expr:«int»»",
                "«expr:«int»»",
                "«expr:«int»».abs()",
                "«expr:«blocky» + 1»",
                "«expr:«blocky»»",
                "«literal:-3i64».abs()",
                "«tt:(«int»)»",
                "log(«mark», «int»)",
                "Noisy(«mark», «atom»).1",
                "«path:first<i64, u8>»(«int», 0)",
                "«ident:first»::<i64, «ty:Option<u8>»>(«int», None)",
                "Boxed::<«ty:i64»> { n: «int» }.n",
                "<«ty:std::primitive::i64»>::from(«bool»)",
                "«expr:CALLS.f»(«int»)",
                "«expr:|n: i64| n - 2»(«int»)",
                "«expr:&[4i64, «int»]»[1]",
                "constant::<«expr:{ 1 + 2 }»>()",
            ],
            "int" => &[
                "«atom»",
                "«atom» + «atom»",
                "«atom» - «atom»",
                "«atom» * 2",
                "«atom» | «atom»",
                "«atom» as «ty:std::primitive::i64»",
                "-«expr:«int»»",
                "log(«mark», 1i64) - «blocky»",
            ],
            "blocky" => &[
                "«block:{ «int» }»",
                "{ «stmt:let _ = «int»»; «item:fn unused() {}» #[«meta:allow(unused)»] («int») }",
                "if («bool») «block:{ («int») }» else { («int») }",
                "if let n @ «pat:2 | 5» = («int») { n } else { 0i64 }",
                "match («int») { «pat:-9..=2» => 1i64, n => n }",
                "'out: loop { break 'out («int») }",
            ],
            "bool" if depth == 0 => &["on", "!on", "log(«mark», true)", "log(«mark», false)"],
            "bool" => &[
                "!«expr:«bool»»",
                "«expr:«bool»» && «bool»",
                "«bool» || «bool»",
                "«expr:«bool»» ^ on",
                "0 < «int»",
                "Noisy(«mark», on).1",
                "«bool» || if «chain» { on } else { !on }",
                "«expr:0..3i64».contains(&(«int»))",
            ],
            "chain" if self.has_let_chains => {
                &["on && let Some(1..) = Some(«int»)", "let 2 = («int»)"]
            }
            "chain" => &["let 2 = («int»)", "«expr:«bool»»"],
            "let" => &[
                "let Some(n @ «pat:2 | 7») = «expr:Some(«int»)» && n > 2",
                "«chain»",
                "let true = if («bool») || on { on } else { !on } && «expr:«bool»»",
                "if on || log(«mark», false) { true } else { on } && let 2 | 5 = («int»)",
            ],
            "scrutinee" => &[
                "v",
                "«expr:&*v»",
                "«expr:if on { v } else { log(«mark», v) }»",
                "«expr:log(«mark», v)»",
                "&«expr:*v».clone()",
                "&Noisy(«mark», v.clone()).1",
                "«expr:&[&Version::new(1, 0, 0), v]»[1]",
                "if on { v } else { log(«mark», v) }",
            ],
            _ => {
                let (kind, form) = rule.split_once(':').unwrap();
                return self.fragment(
                    KINDS.into_iter().find(|it| *it == kind).unwrap(),
                    form,
                    depth,
                );
            }
        };
        // There is no third macro, so the innermost code has no fragments.
        let is_fit = |form: &&str| {
            self.level < 2 || !KINDS.iter().any(|kind| form.contains(&format!("«{kind}:")))
        };
        let forms: Vec<&str> = forms.iter().copied().filter(is_fit).collect();
        self.one_of(&forms, depth)
    }

    fn fragment(&mut self, kind: &'static str, form: &str, depth: u32) -> String {
        self.level += 1;
        // Within braces, a block cannot start a longer expression.
        let text = self.fill(&form.replace("{ «int» }", "{ («int») }"), depth + 1);
        self.level -= 1;
        let arguments = &mut self.fragments[self.level];
        arguments.push((kind, text));
        format!("$f{}_{}", self.level, arguments.len() - 1)
    }

    /// A pattern for one major version: a range in quotes, or a named range.
    fn alternative(&mut self, major: u64) -> String {
        let forms = [
            r#""^N""#,
            r#""^N""#,
            r#"«literal:"^N"»"#,
            r#"«expr:concat!("^", N)»"#,
            "RN",
            "crate::RN",
            r#"range!("^N")"#,
            "Major::<N>::HOSTS",
            "<«ty:Major<N>» as Plugin>::HOSTS",
            "«path:Major<N>::HOSTS»",
            r#"«pat:RN | range!("N.3")»"#,
            "PN::HOSTS",
            "<«ty:PN»>::HOSTS",
        ];
        let form = forms[self.rng.usize(..forms.len())].replace('N', &major.to_string());
        self.fill(&form, 1)
    }

    /// One arm, with the pattern of a `by_version!` and with that of a plain `match`. Earlier arms
    /// take all of the major version `dead`.
    fn arm(&mut self, majors: &[u64], dead: Option<u64>, is_guarded: bool) -> [String; 2] {
        let mut ours: Vec<String> = majors.iter().map(|&major| self.alternative(major)).collect();
        ours.extend(dead.map(|major| format!("\"^{major}\"")));
        let theirs: Vec<String> = majors.iter().map(u64::to_string).collect();
        let [ours, theirs] =
            [ours, theirs].map(|all| if all.is_empty() { "_".into() } else { all.join(" | ") });
        let guard = match (is_guarded, self.has_let_guards && self.rng.u8(..4) == 0) {
            (false, _) => "",
            (true, false) => "if «bool»",
            (true, true) => "if «let»",
        };
        let mut guard = self.fill(guard, 4);
        // A guard may move a value if it cannot run twice, as one after `1 | 2` could.
        if is_guarded && majors.len() == 1 && !std::mem::replace(&mut self.has_moved, true) {
            guard = guard.replacen("if", "if first(true, owned) &&", 1);
        }
        let (ours, name, body) = match self.rng.u8(..4) {
            0 if majors.is_empty() => ("it".into(), "it", "it.minor() as i64 * «atom»,"),
            0 => (format!("it @ ({ours})"), "it", "it.major() as i64 - «atom»,"),
            1 => (ours, "_", ["«blocky»", "«blocky»,", "return «int»,"][self.rng.usize(..3)]),
            _ => (
                ours,
                "_",
                ["«expr:«int»»,", "log(«mark», 0) + «int»,", "«expr:1 + «atom»» * 2,"]
                    [self.rng.usize(..3)],
            ),
        };
        let body = self.fill(body, 4);
        // A plain pattern in parentheses would call the body before it.
        [
            format!("{ours} {guard} => {body} "),
            format!("| ({name}, {theirs}) {guard} => {}, ", body.trim_end_matches(',')),
        ]
    }

    /// Both functions, on one line.
    fn case(&mut self) -> String {
        let mut majors = vec![1, 2, 3, 4];
        self.rng.shuffle(&mut majors);
        let (mut arms, mut dead) = (Vec::new(), None);
        self.has_moved = false;
        while !majors.is_empty() && self.rng.u8(..5) > 0 {
            let (count, is_guarded) = (self.rng.usize(1..=majors.len().min(2)), self.rng.bool());
            let repeated = dead.filter(|_| self.rng.bool());
            arms.push(self.arm(&majors[..count], repeated, is_guarded));
            dead = majors.drain(..if is_guarded { 0 } else { count }).next().or(dead);
            if self.rng.u8(..8) == 0 {
                arms.push([r#"#[cfg(any())] env!("NO_SUCH_VARIABLE") => 0, "#.into(), "".into()]);
            }
        }
        if self.rng.bool() {
            arms.push(self.arm(&[], None, true));
        }
        arms.push(self.arm(&[], None, false));
        let covers = match dead {
            Some(major) => self.fill(&format!(", covers = «ty:P{major}»::HOSTS"), 1),
            None => String::new(),
        };
        let arms = |side: usize| arms.iter().map(|arm| &*arm[side]).collect::<String>();
        let scrutinee = self.rule("scrutinee", 2);
        let drops_early = self.kit_drops_early && scrutinee.contains("Noisy");
        let kit = if drops_early { "by_version" } else { "kit::by_version" };
        let wrapper = ["by_version", "as_expr", "as_tokens", kit][self.rng.usize(..4)];
        let [(inner, to_inner), (outer, to_outer)] = [0, 1].map(|level| {
            let fragments = std::mem::take(&mut self.fragments[level]).into_iter().enumerate();
            let pairs = fragments.map(|(at, (kind, text))| {
                (format!("[$f{level}_{at}:{kind}]"), format!("[{text}]"))
            });
            pairs.collect::<(String, String)>()
        });
        let function = |code: String| {
            format!(
                "{{ fn f<P1: Plugin, P2: Plugin, P3: Plugin, P4: Plugin>(v: &Version, on: bool) -> i64 {{ \
                let owned = Noisy(1000, ()); \
                macro_rules! inner {{ ({inner}) => {{ log(0, {code}) }} }} \
                macro_rules! outer {{ ({outer}) => {{ inner!({to_inner}) }} }} outer!({to_outer}) }} \
                f::<Major<1>, Major<2>, Major<3>, Major<4>> }}"
            )
        };
        format!(
            "[{},\n {}],\n",
            function(format!("{wrapper}!(match {scrutinee} {{ {} }}{covers})", arms(0))),
            function(format!("match plain({scrutinee}) {{ {} }}", arms(1))),
        )
    }
}

#[test]
fn seeded_code_means_what_it_does_in_a_plain_match() {
    let mut writer = Writer {
        rng: Rng::with_seed(14),
        fragments: Default::default(),
        level: 0,
        has_moved: false,
        has_let_guards: has_rust("1.95"),
        has_let_chains: has_rust("1.88"),
        kit_drops_early: !has_rust("1.90"),
    };
    let cases: String = (0..250).map(|_| writer.case()).collect();
    let program = format!("{PRELUDE}const ALL: &[[fn(&Version, bool) -> i64; 2]] = &[\n{cases}];");
    // The kit hands the inner crate's macro on, so its user cannot name that crate.
    let dependencies = "[dependencies]
        static-semver.path = 'ROOT'
        semver-runtime.path = 'ROOT/semver-runtime'
        kit.path = 'ROOT/tests/compatibility/kit'";
    let project = Project::new("plain-match", dependencies).edition(2024);
    assert_eq!(succeeds(&mut project.write("src/main.rs", &program).cargo("run")), "2500");
}
