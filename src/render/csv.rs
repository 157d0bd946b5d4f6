//! `values.csv`: every value once.

use std::borrow::Cow;
use std::io::{self, Write};

use crate::job::Job;
use crate::notation::Rounded;
use crate::quantity::Reading;
use crate::tables::Chapter;

pub const NAME: &str = "values.csv";
pub const HEADER: &str = "designation,grade,quantity,at,value,unit\n";

const FIGURES: u8 = 9;

/// Users' text, behind an apostrophe if a spreadsheet would run it as a formula.
pub fn as_text(text: &str) -> Cow<'_, str> {
    if text.starts_with(['=', '+', '-', '@', '\t', '\r']) {
        format!("'{text}").into()
    } else {
        text.into()
    }
}

/// Writes a chapter's rows.
pub fn write(chapter: &Chapter, job: &Job, out: &mut dyn Write) -> io::Result<()> {
    let mut lines = String::new();
    chapter.for_each_subject(job, |subject, records| {
        // Only these two fields can need quotes.
        let mut names = csv::WriterBuilder::new().buffer_capacity(128).from_writer(Vec::new());
        names.write_record([&*as_text(&subject.designation()), &*subject.grade(), ""])?;
        let names = names.into_inner().map_err(|error| error.into_error())?;
        let names = String::from_utf8_lossy(names.trim_ascii_end());
        lines.clear();
        for record in records {
            lines.extend([&*names, &record.quantity.name, ","]);
            if let Some(at) = record.at {
                Rounded::exact(at).push_to(&mut lines);
            }
            lines.push(',');
            match record.value.reading {
                Reading::Number(number) => Rounded::trimmed(number, FIGURES).push_to(&mut lines),
                Reading::Class(class) => lines.push_str(class.letter()),
                Reading::Remark(_) => {}
            }
            lines.extend([",", record.quantity.unit.name(), "\n"]);
        }
        out.write_all(lines.as_bytes())
    })
}
