//! The report as a workbook: a summary, every value, and the published sheets marked up.

use std::collections::{HashMap, HashSet};

use rust_xlsxwriter::{Format, FormatAlign, Note, Worksheet, XlsxError};

use super::{Highlight, Marked, basis, marked_sheets, remark};
use crate::check::{Checked, Finding, Side, Verdict};
use crate::input::grid::Value;
use crate::job::Job;
use crate::render::xlsx::style::Style;
use crate::render::xlsx::{new_workbook, page, to_bytes};

/// A sheet holds a little over this many rows, and this many columns.
const MOST_ROWS: usize = 1_000_000;
const MOST_COLUMNS: u32 = 16_384;
/// More notes than this on a sheet make it slow to open. The list of values says as much.
const MOST_NOTES: usize = 1000;

const COLUMNS: [(&str, f64, &str); 12] = [
    ("Designation", 18.0, ""),
    ("Grade", 9.0, ""),
    ("Quantity", 15.0, ""),
    ("At", 7.0, RIGHT),
    ("Published", 13.0, RIGHT),
    ("Computed", 13.0, RIGHT),
    ("Unit", 12.0, WRAPPED),
    ("Difference", 13.0, RIGHT),
    ("Verdict", 13.0, WRAPPED),
    ("Side", 8.0, ""),
    ("Cause", 60.0, WRAPPED),
    ("Cell", 26.0, ""),
];

type Written<T = ()> = Result<T, XlsxError>;

pub fn write(checked: &Checked, job: &Job) -> Written<Vec<u8>> {
    let job = &Job { title: "Check of published tables".into(), ..job.clone() };
    let style = Style::new(job.accent);
    let mut sheets = vec![("Summary".to_owned(), summary(checked, job, &style)?)];

    let others = [Verdict::Unchecked, Verdict::Close, Verdict::Agrees].into_iter();
    let mut ordered = checked.differences();
    ordered.extend(
        others.flat_map(|verdict| checked.findings.iter().filter(move |f| f.verdict() == verdict)),
    );
    for part in ordered.chunks(MOST_ROWS) {
        sheets.push(("Values".to_owned(), values(part, checked, &style)?));
    }
    for marked in marked_sheets(checked) {
        sheets.push((marked.sheet.name().to_owned(), as_published(&marked)?));
    }

    let (mut workbook, mut taken) = (new_workbook(job, &basis(checked))?, HashSet::new());
    for (name, mut sheet) in sheets {
        sheet.set_name(free_name(&name, &mut taken))?;
        page::set_up(&mut sheet, job);
        sheet.set_print_fit_to_pages(1, 0);
        workbook.push_worksheet(sheet);
    }
    to_bytes(workbook)
}

/// The nearest name that Excel allows and that no other sheet has.
fn free_name(wanted: &str, taken: &mut HashSet<String>) -> String {
    let allowed = wanted.chars().filter(|&c| c.len_utf16() == 1 && !"[]:*?/\\'".contains(c));
    let stem = Some(allowed.take(25).collect::<String>())
        .filter(|stem| !stem.is_empty() && !stem.eq_ignore_ascii_case("History"))
        .unwrap_or_else(|| "Sheet".into());
    let mut names = (1..).map(|n| if n == 1 { stem.clone() } else { format!("{stem} {n}") });
    names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
}

#[derive(Default)]
struct Formats(HashMap<(Option<Highlight>, String), Format>);

impl Formats {
    fn get(&mut self, highlight: Option<Highlight>, number_format: &str) -> &Format {
        self.0.entry((highlight, number_format.to_owned())).or_insert_with(|| {
            let format = aligned(Format::new().set_align(FormatAlign::Top), number_format);
            match highlight {
                Some(highlight) => format.set_background_color(highlight.facts().2),
                None => format,
            }
        })
    }
}

/// In place of a number format, for the two kinds of text.
const WRAPPED: &str = "wrapped";
const RIGHT: &str = "right";

fn aligned(format: Format, number_format: &str) -> Format {
    match number_format {
        WRAPPED => format.set_text_wrap().set_align(FormatAlign::Left).set_indent(1),
        RIGHT => format.set_align(FormatAlign::Right),
        _ => format.set_num_format(number_format),
    }
}

fn with_decimals(decimals: i32) -> String {
    format!("{:.*}", decimals.clamp(0, 15) as usize, 0.0)
}

fn summary(checked: &Checked, job: &Job, style: &Style) -> Written<Worksheet> {
    let (mut sheet, mut formats) = (Worksheet::new(), Formats::default());
    sheet.set_column_width(0, 16)?.set_column_width(1, 10)?.set_column_width(2, 100)?;
    sheet.write_string_with_format(0, 0, &job.title, &style.title.cell)?;
    let made = format!("{}, by steeltab {}", basis(checked), env!("CARGO_PKG_VERSION"));
    sheet.write_string_with_format(1, 0, made, &style.subtitle)?;
    for (column, (head, kind)) in
        (0..).zip([("Verdict", ""), ("Values", RIGHT), ("Meaning", WRAPPED)])
    {
        sheet.write_string_with_format(3, column, head, &aligned(style.key_head.clone(), kind))?;
    }

    let count = |verdict: Verdict| checked.count(verdict);
    let of_verdict = |v: Verdict, highlight| (v.word(), count(v), highlight, v.meaning());
    let too_high = checked.unsafe_count();
    let rows = [
        of_verdict(Verdict::Agrees, None),
        of_verdict(Verdict::Close, None),
        (
            "differs, unsafe",
            too_high,
            Some(Highlight::Unsafe),
            "the published capacity is too high",
        ),
        (
            "differs, safe",
            count(Verdict::Differs) - too_high,
            Some(Highlight::Safe),
            "the published capacity is too low",
        ),
        of_verdict(Verdict::Unchecked, Some(Highlight::Unchecked)),
    ];
    for (row, (words, count, highlight, meaning)) in (4..).zip(rows) {
        sheet.write_string_with_format(row, 0, words, formats.get(highlight, ""))?;
        sheet.write_number_with_format(row, 1, count as f64, formats.get(highlight, "0"))?;
        sheet.write_string_with_format(row, 2, meaning, formats.get(None, WRAPPED))?;
    }
    let files = checked.files.iter().map(|file| ("File", file.clone()));
    let cautions = checked.cautions().into_iter().map(|caution| ("Caution", caution));
    for (row, (what, text)) in (10..).zip(cautions.chain(files)) {
        sheet.write_string_with_format(row, 0, what, formats.get(None, ""))?;
        sheet.write_string_with_format(row, 2, text, formats.get(None, WRAPPED))?;
    }
    Ok(sheet)
}

fn values(findings: &[&Finding], checked: &Checked, style: &Style) -> Written<Worksheet> {
    let (mut sheet, mut formats) = (Worksheet::new(), Formats::default());
    for (column, (head, width, kind)) in (0..).zip(COLUMNS) {
        sheet
            .write_string_with_format(0, column, head, &aligned(style.key_head.clone(), kind))?
            .set_column_width(column, width)?;
    }
    for (row, finding) in (1..).zip(findings) {
        let text = |text: &str, format: &str| (text.to_owned(), None, format.to_owned());
        let number = |number: Option<(f64, String)>, otherwise: &str| match number {
            Some((number, format)) => (String::new(), Some(number), format),
            None => text(otherwise, RIGHT),
        };
        let computed = finding.computed(4);
        let decimals = computed.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
        let published = finding.published_number();
        let cells = [
            text(&finding.designation, ""),
            text(&finding.grade, ""),
            text(finding.quantity(), ""),
            number(finding.at().map(|at| (at.value(), String::new())), ""),
            number(
                published.map(|(value, decimals)| (value, with_decimals(decimals))),
                &finding.published,
            ),
            number(computed.parse().ok().map(|ours| (ours, with_decimals(decimals))), &computed),
            text(finding.unit(), WRAPPED),
            number(finding.percent.map(|percent| (percent / 100.0, "+0.0%;-0.0%;0.0%".into())), ""),
            text(finding.verdict().word(), WRAPPED),
            text(finding.side().map_or("", Side::word), ""),
            text(finding.cause(), WRAPPED),
            text(&checked.cell_of(finding), ""),
        ];
        for (column, (text, number, format)) in (0..).zip(cells) {
            let format = formats.get(Highlight::of(finding), &format);
            match number {
                Some(number) => sheet.write_number_with_format(row, column, number, format)?,
                None => sheet.write_string_with_format(row, column, text, format)?,
            };
        }
    }
    sheet.autofilter(0, 0, findings.len() as u32, COLUMNS.len() as u16 - 1)?;
    sheet.set_freeze_panes(1, 1)?.set_repeat_rows(0, 0)?;
    Ok(sheet)
}

/// Each value keeps its cell, and one that does not pass has a note.
fn as_published(marked: &Marked) -> Written<Worksheet> {
    let (mut sheet, mut formats, mut notes) = (Worksheet::new(), Formats::default(), 0);
    sheet.set_column_width(0, 20)?;
    for row in marked.sheet.rows.iter().filter(|row| (row.index as usize) < MOST_ROWS) {
        for cell in row.cells.iter().filter(|cell| cell.column < MOST_COLUMNS) {
            let (at, column) = (row.index, cell.column as u16);
            let finding = marked.findings.get(&(row.index, cell.column));
            let highlight = finding.and_then(|finding| Highlight::of(finding));
            let number = match (finding.and_then(|f| f.published_number()), &cell.value) {
                (Some((value, decimals)), _) => Some((value, with_decimals(decimals))),
                (None, &Value::Number(value, _)) => Some((value, String::new())),
                _ => None,
            };
            let text = cell.value.shown();
            let align = if column > 0 && text.chars().count() < 10 { RIGHT } else { "" };
            match number {
                Some((value, format)) => sheet.write_number_with_format(
                    at,
                    column,
                    value,
                    formats.get(highlight, &format),
                )?,
                None => sheet.write_string_with_format(
                    at,
                    column,
                    text,
                    formats.get(highlight, align),
                )?,
            };
            if let Some(finding) = finding.filter(|finding| !finding.passes() && notes < MOST_NOTES)
            {
                let note =
                    Note::new(remark(finding)).set_author("steeltab").add_author_prefix(false);
                sheet.insert_note(at, column, &note.set_width(260))?;
                notes += 1;
            }
        }
    }
    Ok(sheet)
}
