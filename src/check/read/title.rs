//! What the lines above a table say of it.

use std::sync::LazyLock;

use regex::Regex;

use super::context::Context;
use super::grades;
use crate::check::page::Stated;
use crate::check::units::WrittenUnit;
use crate::input::text::{among, plain, words};
use crate::input::unit::Kind;
use crate::quantity::Quantity;
use crate::section::Family;
use crate::section::designation::family_code;

type Pattern = LazyLock<Option<Regex>>;

static ALPHA_M: Pattern =
    LazyLock::new(|| Regex::new(r"(?i)(?:α|alpha)[ _]?m ?= ?(\d(?:[.,]\d+)?)").ok());
static DEFLECTION: Pattern = LazyLock::new(|| Regex::new(r"(?i)\b(?:span|L) ?/ ?(\d{3,4})\b").ok());
static EDITION: Pattern = LazyLock::new(|| Regex::new(r"AS ?4100[-:](1998|2020)").ok());
static OUR_NUMBER: Pattern =
    LazyLock::new(|| Regex::new(r"^Table ([A-Z]{2,3}-\d+\.\d+[A-Za-z]*)\b").ok());

/// A table that runs over many pages keeps this many lines of their titles.
const MOST_LINES: usize = 32;

/// The lines of a title, nearest to the table first.
#[derive(Clone, Default, PartialEq)]
pub struct Title {
    pub lines: Vec<String>,
}

impl Title {
    /// Leaves out the notes of the table before.
    pub fn new(lines: impl IntoIterator<Item = String>) -> Self {
        let is_note = |line: &str| {
            let numbered = line.trim_start_matches(|c: char| c.is_ascii_digit());
            line.starts_with(['*', '†', '‡', '§', '¶'])
                || line.to_lowercase().starts_with("note")
                || (line.len() - numbered.len() <= 2 && numbered.starts_with(". "))
        };
        Self { lines: lines.into_iter().filter(|line| !is_note(line)).take(MOST_LINES).collect() }
    }

    /// With the lines of one further from the table.
    pub fn under(self, far: &Self) -> Self {
        Self::new(self.lines.into_iter().chain(far.lines.iter().cloned()))
    }

    pub fn each(&self) -> impl Iterator<Item = &str> {
        self.lines.iter().map(String::as_str)
    }

    /// Whether it adds no more than a grade, a family or "continued" to the title before.
    pub fn is_continuation(&self) -> bool {
        let is_idle = |word: &String| {
            word.contains(|c: char| c.is_ascii_digit())
                || family_code(word).is_some()
                || among("table page of grade steel effective length span le l m mm", word)
        };
        let all: Vec<String> = self.each().flat_map(words).collect();
        all.iter().all(is_idle) || all.iter().any(|word| word == "cont" || word == "continued")
    }

    pub fn context(&self) -> Context {
        Context::of(self.each())
    }

    /// Of steel. Empty where it gives none, or two.
    pub fn grade(&self) -> String {
        grades::in_lines(self.each(), false)
    }

    /// Of steel, or else of a fastener.
    pub fn any_grade(&self) -> String {
        let steel = Some(self.grade()).filter(|grade| !grade.is_empty());
        steel.unwrap_or_else(|| grades::in_lines(self.each(), true))
    }

    pub fn family(&self) -> Option<Family> {
        self.each().find_map(|line| {
            let by_code = words(line).into_iter().filter_map(|word| family_code(&word));
            let lower = format!(" {}", line.to_lowercase());
            let by_name = Family::ALL.into_iter().filter(|family| {
                lower.contains(&format!(" {}", family.title().to_lowercase().trim_end_matches('s')))
            });
            let bars = [("rounds", Family::RB), ("rods", Family::RB), ("squares", Family::SB)];
            let by_word = bars.into_iter().filter(|(word, _)| lower.contains(&format!(" {word}")));
            let mut all = by_code.chain(by_name).chain(by_word.map(|(_, family)| family));
            all.next().filter(|&first| all.all(|other| other == first))
        })
    }

    /// A unit that it gives for the values of a quantity. A length would be the argument's.
    pub fn unit_of(&self, quantity: &Quantity) -> Option<WrittenUnit> {
        let kind = WrittenUnit::parse(quantity.unit.printed())?.unit.kind;
        let bracketed = self.each().flat_map(|line| line.split(['(', ')', '[', ']', ',']));
        let after_in = self.each().filter_map(|line| line.rsplit_once(" in ")?.1.split(' ').next());
        let mut units =
            bracketed.chain(after_in).filter_map(|text| WrittenUnit::parse(text.trim()));
        units.find(|written| written.unit.kind == kind && kind != Kind::Length(1))
    }

    fn found(&self, pattern: &Pattern) -> Option<String> {
        let pattern = pattern.as_ref()?;
        self.each().find_map(|line| Some(pattern.captures(&plain(line))?.get(1)?.as_str().into()))
    }

    /// Such as `UB-5.1`, where it is numbered as our own tables are.
    pub fn our_number(&self) -> Option<String> {
        self.found(&OUR_NUMBER)
    }

    /// Another's table is held to the edition that the user asks for, whatever it says.
    pub fn stated(&self, is_ours: bool) -> Stated {
        let number = |pattern: &Pattern| {
            self.found(pattern)?.replace(',', ".").parse().ok().filter(|&n: &f64| n > 0.0)
        };
        Stated {
            alpha_m: number(&ALPHA_M),
            deflection_limit: number(&DEFLECTION),
            edition: self.found(&EDITION).filter(|_| is_ours).and_then(|year| year.parse().ok()),
            ..Stated::default()
        }
    }
}
