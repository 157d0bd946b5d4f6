//! The signs that stand beside a result, and the sheet that explains them.

use super::book::{Column, Look, Source, Table};
use super::form::{Form, WHOLE_WIDTH};
use crate::design::{About, Remark};
use crate::quantity::Mark;
use crate::render::formula::{Emitter, Formula, NONE, Step, call, name, text, when};

pub const KEY: &str = "Key";
/// Marks a result that rests on a rule which print has not confirmed.
pub const UNCONFIRMED: &str = "†";
const ADVICE: &str = "+";
/// In characters, well within the 8192 of Excel.
const LONGEST: usize = 5000;

/// Each remark's sign, what it is about, and its words.
pub struct Key(Vec<(String, About, String)>);

fn has(signs: impl Into<Formula>, sign: impl Into<Formula>) -> Formula {
    call!(ISNUMBER, call!(FIND, text(" ") & sign & text(" "), text(" ") & signs & text(" ")))
}

/// Excel takes no more than 255 characters between two quotes.
fn long_text(words: &str) -> Formula {
    let letters: Vec<char> = words.chars().collect();
    let pieces = letters.chunks(250).map(|piece| text(String::from_iter(piece)));
    pieces.reduce(|all, piece| all & piece).unwrap_or(text(""))
}

impl Key {
    pub fn new(remarks: &[Remark]) -> Self {
        let (mut advice, mut standing) = (1.., 1..);
        let line = |Remark { about, words, .. }: &Remark| {
            let sign = match about {
                About::Caution(caution) => caution.sign().into(),
                About::Advice(_) => format!("{ADVICE}{}", advice.next().unwrap_or(0)),
                About::Standing => format!("{UNCONFIRMED}{}", standing.next().unwrap_or(0)),
            };
            (sign, *about, words.clone())
        };
        Self(remarks.iter().map(line).collect())
    }

    /// `{p}signs`: those of the remarks that hold, after a mark if `read` has a reader's warnings.
    pub fn signs(
        &self,
        emitter: &mut Emitter,
        p: &str,
        remarks: &[Remark],
        read: &Formula,
    ) -> Vec<Step> {
        let (mut steps, ready) = (Vec::new(), format!("{p}ready"));
        let mut all = when(read.is("<>", text(NONE)), text(Mark::Warning.sign()));
        for Remark { words, holds, .. } in remarks {
            let sign =
                self.0.iter().find(|line| line.2 == *words).map_or(UNCONFIRMED, |line| &line.0);
            let sign = text(format!(" {sign}"));
            // A remark that cannot be worked out is made.
            all = all & call!(IFERROR, emitter.choose(*holds, sign.clone(), text("")), sign);
            if all.to_string().len() > LONGEST {
                let own = format!("{p}first_signs_{}", steps.len() + 1);
                steps.push(Step::new(&own, "Some of the signs", when(&*ready, all)));
                all = name(own);
            }
        }
        steps.push(Step::new(
            format!("{p}signs"),
            "The signs of its warnings",
            when(ready, call!(TRIM, all)),
        ));
        steps
    }

    /// The warnings of `{p}signs` in words, but for the standing of the rules.
    pub fn in_words(&self, p: &str, read: &Formula) -> Formula {
        let sign = text(format!("{} ", Mark::Warning.sign()));
        let first = when(read.is("<>", text(NONE)), sign & read & text(" "));
        let warnings = self.0.iter().filter(|line| line.1 != About::Standing);
        let all = warnings.fold(first, |all, (sign, _, words)| {
            all & when(has(format!("{p}signs"), text(sign)), long_text(&format!("{words} ")))
        });
        when(format!("{p}ready"), all)
    }

    /// What the line of a verdict adds where advice is exceeded.
    pub fn on_advice(&self, p: &str) -> Formula {
        let each = self.0.iter().filter_map(|(sign, about, _)| {
            let About::Advice(check) = about else { return None };
            Some(when(
                has(format!("{p}signs"), text(sign)),
                text(format!(". Advice exceeded: {check}")),
            ))
        });
        each.reduce(|all, next| all & next).unwrap_or(text(""))
    }

    /// Has a column for the Section sheet and one for the selector, with the row of each sign in use.
    pub fn table<'a>(&self) -> Table<'a> {
        let about = "What each sign beside a result means.";
        let mut table = Table::new(KEY, about, ("key_", Some("all_key_")), self.0.len());
        table.columns.push(Column::counter("Row", 1));
        let (signs, words): (Vec<_>, Vec<_>) =
            self.0.iter().map(|it| (it.0.clone(), it.2.clone())).unzip();
        let given = |name: &str, title: &str, all: Vec<String>| {
            let source = Source::Given(Box::new(move |row| all[row].as_str().into()));
            Column { name: name.into(), title: title.into(), source }
        };
        let is_standing = call!(ISNUMBER, call!(FIND, text(UNCONFIRMED), "key_sign"));
        let on_section = when(is_standing, when(has("signs", "key_sign"), "key_number"));
        table = table.with([
            Step::new("key_on_section", "Under the member check", on_section),
            Step::new(
                "key_on_selector",
                "Under the selector",
                when(has("sel_signs", "key_sign"), "key_number"),
            ),
        ]);
        table.columns.extend([given("sign", "Sign", signs), given("words", "Meaning", words)]);
        table
    }
}

/// Lines that explain the signs which a column of the key picks out. The last says if there are more.
pub fn legend(form: &mut Form, column: &str, lines: u32) {
    let (column, count) = (format!("all_key_{column}"), call!(COUNT, format!("all_key_{column}")));
    for place in 1..=lines {
        let row = call!(SMALL, &*column, f64::from(place));
        let mut line =
            call!(INDEX, "all_key_sign", &row) & text("  ") & call!(INDEX, "all_key_words", row);
        if place == lines {
            line = call!(
                IF,
                count.is(">", f64::from(lines)),
                text("The Key sheet has the other signs."),
                line
            );
        }
        let step = Step::new("", "", when(count.is(">=", f64::from(place)), line));
        form.formula(WHOLE_WIDTH, Look::Legend, step);
        form.row += 1;
    }
}
