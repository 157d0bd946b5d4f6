//! A check as a CSV file, a workbook or a web page.

use std::collections::HashMap;
use std::io;

use super::parts::{self, change, published, tone};
use crate::check::{Checked, Finding, Side, Verdict};
use crate::input::text::listed;
use crate::job::Job;
use crate::notation::in_ascii;
use crate::quantity::Calculation;
use crate::render::report::Holds::{Names, Numbers, Sentences};
use crate::render::report::{
    CellMark, Column, Field, Format, Line, Listing, MarkedSheet, Report, Tone, Worked, csv, html,
    xlsx,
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
        Format::Csv => csv::write(HEADER, checked.findings.iter().map(csv_line)),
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
        (*in_ascii(finding.cause())).into(),
        finding.place.to_string().into(),
    ]
}

/// What a workbook and a page have alike.
fn report<'a>(checked: &'a Checked) -> Report<'a> {
    Report {
        title: format!("Check of {}", listed(&checked.files, 20)),
        basis: parts::basis(checked),
        summary: parts::summary(checked),
        cautions: checked.cautions(),
        key: Tone::ALL.into_iter().zip(["unsafe", "safe", "unchecked"]).collect(),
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
            finding.cause().into(),
            checked.cell_of(finding).into(),
        ];
        Line::new(tone(finding), fields)
    };
    let others = [Verdict::Unchecked, Verdict::Close, Verdict::Agrees].into_iter();
    let others =
        others.flat_map(|verdict| checked.findings.iter().filter(move |f| f.verdict() == verdict));
    let lines = checked.differences().into_iter().chain(others).map(line);
    Report { listings: vec![Listing::new("Values", &columns, lines)], ..report(checked) }
}

fn page<'a>(checked: &'a Checked) -> Report<'a> {
    let (mut report, all) = (report(checked), checked.differences());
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
    report.listings = vec![differences, parts::unchecked(checked, MOST_LISTED, 12)];
    report
}

fn worked(finding: &Finding, checked: &Checked) -> Option<Worked> {
    let calculation = Calculation::of(finding.case.as_ref()?).ok()?;
    let Finding { designation, published, .. } = finding;
    let (what, ours) = (finding.quantity_at(), finding.computed(4));
    Some(Worked {
        tone: tone(finding),
        heading: format!(
            "{designation}, {what}: published {published}, computed {ours} {}",
            finding.unit()
        ),
        remark: format!("{}: {}.", checked.cell_of(finding), remark(finding)),
        html: working::html(&calculation),
    })
}

/// The sheets that have a difference or an unchecked value, to be shown as they were published.
fn marked_sheets<'a>(checked: &'a Checked) -> Vec<MarkedSheet<'a>> {
    let mut by_sheet: HashMap<_, Vec<&Finding>> = HashMap::new();
    for finding in &checked.findings {
        by_sheet.entry((&finding.place.file, &finding.place.sheet)).or_default().push(finding);
    }
    let marked = checked.grids.iter().filter_map(|sheet| {
        let findings = by_sheet.remove(&(&sheet.place.file, &sheet.place.sheet))?;
        findings.iter().find(|finding| !finding.passes())?;
        let mark = |finding: &&Finding| {
            let remark = if finding.passes() { String::new() } else { remark(finding) };
            let mark = CellMark { shown: Some(published(finding)), tone: tone(finding), remark };
            Some((finding.place.cell?, mark))
        };
        Some(MarkedSheet { sheet, marks: findings.iter().filter_map(mark).collect() })
    });
    marked.collect()
}

/// What to say of a highlighted cell.
fn remark(finding: &Finding) -> String {
    let ours = format!("Computed {} {}", finding.computed(4), finding.unit());
    let parts = [
        ours.trim_end(),
        &change(finding.percent).shown(),
        finding.side().map_or("", Side::word),
        finding.cause(),
    ];
    let from = usize::from(finding.verdict() == Verdict::Unchecked);
    parts.into_iter().skip(from).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
}
