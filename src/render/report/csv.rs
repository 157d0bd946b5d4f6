//! The report as CSV: a line for each value, in the order of the files.

use std::borrow::Cow;

use crate::check::{Checked, Side};
use crate::render::csv::as_text;

const HEADER: &str =
    "designation,grade,quantity,at,published,computed,difference,verdict,side,cause,cell";

pub fn write(checked: &Checked) -> std::io::Result<Vec<u8>> {
    let mut out = csv::Writer::from_writer(Vec::new());
    out.write_record(HEADER.split(','))?;
    for finding in &checked.findings {
        let published = match finding.published_number() {
            Some((value, _)) if finding.published.parse() != Ok(value) => value.to_string().into(),
            Some(_) => Cow::from(&finding.published),
            None => as_text(&finding.published),
        };
        // Adding zero turns −0 into 0.
        let percent = finding
            .percent
            .map(|percent| format!("{:.2}", (percent * 100.0).round() / 100.0 + 0.0));
        out.write_record([
            &*as_text(&finding.designation),
            &as_text(&finding.grade),
            &as_text(finding.quantity()),
            &finding.at().map(|at| at.to_string()).unwrap_or_default(),
            &published,
            &finding.computed(6),
            &percent.unwrap_or_default(),
            finding.verdict().word(),
            finding.side().map_or("", Side::word),
            &as_text(finding.cause()),
            &as_text(&finding.place.to_string()),
        ])?;
    }
    out.into_inner().map_err(|error| error.into_error())
}
