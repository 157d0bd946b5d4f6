//! A check as a CSV file, a workbook or a web page.

use std::io;

use super::marked::marked_sheets;
use super::parts::{self, change, published, remark, tone};
use super::plots::plots;
use crate::check::checked::Checked;
use crate::check::finding::{Finding, Shared, Side, Verdict};
use crate::input::text::listed;
use crate::job::Job;
use crate::notation::in_ascii;
use crate::quantity::Calculation;
use crate::render::report::Holds::{Names, Numbers, Sentences};
use crate::render::report::{
    Column, Field, Format, Line, Listing, Report, Tone, Worked, csv, html, xlsx,
};
use crate::render::working;

const HEADER: &str =
    "designation,grade,quantity,at,published,computed,difference,verdict,side,cause,cell";

/// Beyond these a browser slows to a halt. The page says what it leaves out.
const MOST_WORKED: usize = 1000;
const MOST_LISTED: usize = 20_000;

/// The whole file.
pub fn write(checked: &Checked, format: Format, job: &Job) -> io::Result<Vec<u8>> {
    match format {
        Format::Csv => {
            let shared = checked.shared().into_iter().filter(|shared| shared.explains);
            csv::write(HEADER, checked.findings.iter().map(csv_line).chain(shared.map(csv_fault)))
        }
        Format::Xlsx => xlsx::write(&workbook(checked), job),
        Format::Html => html::write(&page(checked)),
    }
}

fn at(finding: &Finding) -> Field {
    Field::parsed(finding.at().map(|at| at.to_string()).unwrap_or_default())
}

fn csv_line(finding: &Finding) -> Vec<Field> {
    vec![
        (*finding.designation).into(),
        (*finding.grade).into(),
        finding.quantity().into(),
        at(finding),
        published(finding),
        Field::parsed(finding.computed(6)),
        change(finding.percent),
        finding.verdict().word().into(),
        finding.side().map_or("", Side::word).into(),
        in_ascii(&finding.remarks()).into(),
        finding.place.to_string().into(),
    ]
}

/// A line of its own, since the lines of its values no longer differ.
fn csv_fault(shared: &Shared) -> Vec<Field> {
    let furthest = shared.percents.map(|(least, most)| if most >= -least { most } else { least });
    let cause = format!("{} ({} values: {})", shared.cause, shared.values, shared.extent);
    let mut line = vec![Field::from(""); 6];
    line.extend([change(furthest), Verdict::Differs.word().into(), shared.side.word().into()]);
    line.extend([in_ascii(&cause).into(), shared.place.to_string().into()]);
    line
}

/// What a workbook and a page have alike.
fn report<'a>(checked: &'a Checked) -> Report<'a> {
    Report {
        title: format!("Check of {}", listed(&checked.files, 20)),
        basis: parts::basis(checked),
        summary: parts::summary(checked),
        cautions: [checked.conclusion()].into_iter().chain(checked.cautions()).collect(),
        key: Tone::ALL
            .into_iter()
            .zip(["unsafe", "safe", "unchecked", "part of a fault"])
            .collect(),
        sheets: marked_sheets(checked),
        ..Report::default()
    }
}

fn workbook<'a>(checked: &'a Checked) -> Report<'a> {
    let columns = [
        Column("Designation", 18.0, Names),
        Column("Grade", 10.0, Names),
        Column("Quantity", 16.0, Names),
        Column("At", 7.0, Numbers),
        Column("Published", 13.0, Numbers),
        Column("Computed", 13.0, Numbers),
        Column("Unit", 12.0, Names),
        Column("Difference", 13.0, Numbers),
        Column("Verdict", 13.0, Names),
        Column("Side", 9.0, Names),
        Column("Cause", 60.0, Sentences),
        Column("Cell", 26.0, Names),
    ];
    let line = |finding: &Finding| {
        let fields = [
            (*finding.designation).into(),
            (*finding.grade).into(),
            finding.quantity().into(),
            at(finding),
            published(finding),
            Field::parsed(finding.computed(4)),
            finding.unit().into(),
            change(finding.percent),
            finding.verdict().word().into(),
            finding.side().map_or("", Side::word).into(),
            finding.remarks().into(),
            checked.cell_of(&finding.place).into(),
        ];
        Line::new(tone(finding), fields)
    };
    let others = [Verdict::Unchecked, Verdict::Close, Verdict::Agrees].into_iter();
    let others =
        others.flat_map(|verdict| checked.findings.iter().filter(move |f| f.verdict() == verdict));
    let lines = checked.differences().into_iter().chain(others).map(line);
    let mut listings = vec![
        Listing { title: "Faults".into(), ..parts::shared(checked) },
        Listing::new("Values", &columns, lines),
        Listing { title: "Reading".into(), ..parts::notes(checked, usize::MAX) },
    ];
    listings.retain(|listing| !listing.lines.is_empty());
    Report { listings, ..report(checked) }
}

fn page<'a>(checked: &'a Checked) -> Report<'a> {
    let (mut report, all) = (report(checked), parts::single(checked));
    let mut differences = parts::differences(&all, checked, MOST_LISTED);
    for (line, finding) in differences.lines.iter_mut().zip(&all).take(MOST_WORKED) {
        if let Some(worked) = worked(finding, checked) {
            line.working = Some(report.workings.len());
            report.workings.push(worked);
        }
    }
    if all.len() > MOST_WORKED {
        differences.note += &format!(
            " Only the first {MOST_WORKED} have their working here; `steeltab explain` prints any."
        );
    }
    report.listings = vec![
        parts::shared(checked),
        differences,
        parts::unchecked(checked, MOST_LISTED, 12),
        parts::notes(checked, MOST_LISTED),
    ];
    report.gallery = plots(checked);
    report
}

fn worked(finding: &Finding, checked: &Checked) -> Option<Worked> {
    let calculation = Calculation::of(finding.case.as_ref()?).ok()?;
    let (designation, published) = (&finding.designation, finding.published());
    let (what, ours) = (finding.quantity_at(), finding.computed(4));
    Some(Worked {
        tone: tone(finding),
        heading: format!(
            "{designation}, {what}: published {published}, computed {ours} {}",
            finding.unit()
        ),
        remark: format!("{}: {}.", checked.cell_of(&finding.place), remark(finding)),
        html: working::html(&calculation),
    })
}
