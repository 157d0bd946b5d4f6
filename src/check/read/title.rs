//! What the lines above a table say of it.

use std::sync::LazyLock;

use regex::Regex;

use super::symbol::{self, Context, Named};
use super::{Stated, WrittenUnit};
use crate::input::text::{plain, words};
use crate::input::unit::Kind;
use crate::quantity::Quantity;
use crate::section::Family;
use crate::section::designation::family_code;

type Pattern = LazyLock<Option<Regex>>;

static GRADE: Pattern = LazyLock::new(|| {
    let forms = [
        r"\b(?:4\.6|8\.8|10\.9)/(?:S|TB|TF)\b",
        r"\b[SG]P/\d{3}\b",
        r"\b(?:grades?|gr\.?) ?[:=]? ?([a-z]{0,4}\d{3}[a-z0-9+]*)(?: ?(?:and|or|&|/) ?(c?\d{3})\b)?",
        r"\bC[234]50(?:L0|PLUS)?\b",
        r"\b3[05]0 ?PLUS",
        r"\b(\d{3}) grade\b",
    ];
    Regex::new(&format!("(?i){}", forms.join("|"))).ok()
});
static ALPHA_M: Pattern =
    LazyLock::new(|| Regex::new(r"(?i)(?:α|alpha)[ _]?m ?= ?(\d(?:[.,]\d+)?)").ok());
static DEFLECTION: Pattern = LazyLock::new(|| Regex::new(r"(?i)\b(?:span|L) ?/ ?(\d{3,4})\b").ok());

/// The lines of a title, nearest to the table first.
#[derive(Clone, Default)]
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
        Self { lines: lines.into_iter().filter(|line| !is_note(line)).collect() }
    }

    fn each(&self) -> impl Iterator<Item = &str> {
        self.lines.iter().map(String::as_str)
    }

    /// Whether it adds no more than a grade, a family or "continued" to the title before.
    pub fn is_continuation(&self) -> bool {
        let is_idle = |word: &String| {
            word.contains(|c: char| c.is_ascii_digit())
                || family_code(word).is_some()
                || "table page of grade steel effective length span le l m mm"
                    .split(' ')
                    .any(|idle| idle == word)
        };
        let all: Vec<String> = self.each().flat_map(words).collect();
        all.iter().all(is_idle) || all.iter().any(|word| word == "cont" || word == "continued")
    }

    pub fn context(&self) -> Context {
        Context::of(self.each())
    }

    /// That of the nearest line to give any, unless it gives two.
    pub fn grade(&self) -> Option<String> {
        let mut grades = self.each().map(grades_in).find(|grades| !grades.is_empty())?;
        grades.dedup();
        grades.pop().filter(|_| grades.is_empty())
    }

    pub fn family(&self) -> Option<Family> {
        self.each().find_map(|line| {
            let by_code = words(line).into_iter().filter_map(|word| family_code(&word));
            let lower = format!(" {}", line.to_lowercase());
            let by_name = Family::ALL.into_iter().filter(|family| {
                lower.contains(&format!(" {}", family.title().to_lowercase().trim_end_matches('s')))
            });
            let mut all = by_code.chain(by_name);
            all.next().filter(|&first| all.all(|other| other == first))
        })
    }

    /// The quantity against lengths that it names, by symbol or else in words.
    pub fn quantity(&self, context: &Context) -> Option<Result<Named, String>> {
        let by_symbol = self.each().find_map(|line| symbol::in_line(line, context));
        by_symbol.or_else(|| symbol::described(context).map(Ok))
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

    pub fn stated(&self) -> Stated {
        let number = |pattern: &Pattern| {
            let found = self.each().find_map(|line| {
                let line = plain(line);
                pattern.as_ref()?.captures(&line)?.get(1)?.as_str().replace(',', ".").parse().ok()
            });
            found.filter(|&number: &f64| number > 0.0)
        };
        Stated {
            alpha_m: number(&ALPHA_M),
            deflection_limit: number(&DEFLECTION),
            ..Stated::default()
        }
    }
}

fn grades_in(line: &str) -> Vec<String> {
    let mut grades = Vec::new();
    for found in GRADE.iter().flat_map(|pattern| pattern.captures_iter(line)) {
        let parts: Vec<&str> = found.iter().flatten().map(|part| part.as_str()).collect();
        let named = parts.get(1..).filter(|groups| !groups.is_empty()).unwrap_or(&parts);
        grades.extend(named.iter().map(|&grade| grade.to_owned()));
    }
    grades
}
