//! `values.csv`, with every value once, and `notes.csv`, with what must be known of them.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::{self, Write};

use crate::expression::Caveats;
use crate::job::Job;
use crate::notation::{Rounded, in_ascii};
use crate::quantity::{Mark, Reading, Subject};
use crate::tables::{Chapter, Record};

/// Each file's name and first line.
pub const FILES: [(&str, &str); 2] = [
    ("values.csv", "designation,grade,quantity,at,value,unit\n"),
    ("notes.csv", "designation,grade,quantity,at,note\n"),
];

const FIGURES: u8 = 9;

/// Users' text, behind an apostrophe if a spreadsheet would run it as a formula.
pub fn as_text(text: &str) -> Cow<'_, str> {
    if text.starts_with(['=', '+', '-', '@', '\t', '\r']) {
        format!("'{text}").into()
    } else {
        text.into()
    }
}

/// Writes a chapter's rows of both files, and counts its values.
pub fn write(
    chapter: &Chapter,
    job: &Job,
    [values, notes]: [&mut dyn Write; 2],
) -> io::Result<usize> {
    let (mut lines, mut spelt, mut count) = (String::new(), Spelt::default(), 0);
    chapter.for_each_subject(job, |subject, records| {
        let names = format!("{},{},", field(&subject.designation()), field(&subject.grade()));
        count += records.len();
        lines.clear();
        records.iter().for_each(|record| push_value(&mut lines, &names, record));
        values.write_all(lines.as_bytes())?;
        lines.clear();
        push_notes(&mut lines, &names, subject, records, &mut spelt);
        notes.write_all(lines.as_bytes())
    })?;
    Ok(count)
}

/// Text as one field.
fn field(text: &str) -> String {
    let text = as_text(text);
    if text.contains([',', '"', '\n', '\r']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text.into_owned()
    }
}

/// Our own notes as fields, each spelt out once.
#[derive(Default)]
struct Spelt {
    marks: HashMap<Mark, String>,
    caveats: HashMap<Caveats, Vec<String>>,
}

impl Spelt {
    fn mark(&mut self, mark: Mark) -> &str {
        self.marks.entry(mark).or_insert_with(|| note(mark.meaning()))
    }

    fn caveats(&mut self, caveats: Caveats) -> &[String] {
        let spell = || caveats.notes().iter().map(|words| note(words)).collect();
        self.caveats.entry(caveats).or_insert_with(spell)
    }
}

fn note(words: &str) -> String {
    field(&in_ascii(words))
}

fn push_key(lines: &mut String, names: &str, quantity: &str, at: Option<f64>) {
    lines.extend([names, quantity, ","]);
    if let Some(at) = at {
        Rounded::exact(at).push_to(lines);
    }
    lines.push(',');
}

fn push_value(lines: &mut String, names: &str, record: &Record) {
    push_key(lines, names, &record.quantity.name, record.at);
    match record.value.reading {
        Reading::Number(number) => Rounded::trimmed(number, FIGURES).push_to(lines),
        Reading::Class(class) => lines.push_str(class.letter()),
        Reading::Remark(_) => {}
    }
    lines.extend([",", record.quantity.unit.name(), "\n"]);
}

fn push_notes(
    lines: &mut String,
    names: &str,
    subject: &Subject,
    records: &[Record],
    spelt: &mut Spelt,
) {
    let mut push = |quantity: &str, at: Option<f64>, note: &str| {
        push_key(lines, names, quantity, at);
        lines.extend([note, "\n"]);
    };
    if let Subject::Member(member) = subject {
        for warning in &member.section.warnings {
            push("", None, &note(warning));
        }
        if let Some(settled) = member.section.settled {
            push("", None, spelt.mark(settled.into()));
        }
    }
    let mut said: Vec<(&str, Caveats)> = Vec::new();
    for run in records.chunk_by(|a, b| std::ptr::eq(a.quantity, b.quantity)) {
        let is_alike = run.iter().all(|record| record.value.caveats == run[0].value.caveats);
        for Record { quantity, at, value } in run {
            if let Some(mark) = value.mark {
                push(&quantity.name, *at, spelt.mark(mark));
            }
            let of_quantity = (quantity.name.as_str(), value.caveats);
            if !value.caveats.is_empty() && !said.iter().rev().any(|&it| it == of_quantity) {
                said.extend(is_alike.then_some(of_quantity));
                let at = at.filter(|_| !is_alike);
                spelt.caveats(value.caveats).iter().for_each(|note| push(&quantity.name, at, note));
            }
        }
    }
}
