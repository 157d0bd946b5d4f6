//! Native charts of the tables that have curves, two to a page.

use rust_xlsxwriter::{
    Chart, ChartAxis, ChartFont, ChartLine, ChartLineDashType, ChartType, Worksheet, XlsxError,
};

use super::body::FIRST_ROW;
use super::package::escaped;
use super::page;
use super::sheet::HEAD_ROW;
use super::style::Style;
use crate::job::Job;
use crate::render::text::{flattened, put};
use crate::tables::{Cell, Row, Table};

pub const NAME: &str = "Charts";

/// A page is a heading and a pair of charts, on this many rows of 20 pixels.
const PAGE_ROWS: u32 = 32;
const CHART_COLUMNS: u16 = 8;
/// A sheet holds no more page breaks than this.
const MOST_PAGES: usize = 1000;
const COLOURS: [u32; 5] = [0x0072b2, 0xd55e00, 0x009e73, 0x7b3294, 0x222222];

/// `None` if no table has curves.
pub fn write(tables: &[Table], job: &Job, style: &Style) -> Result<Option<Worksheet>, XlsxError> {
    let lots: Vec<(&Table, Vec<Vec<usize>>)> =
        tables.iter().map(|table| (table, table.curve_rows())).collect();
    let pages: Vec<(&Table, &[Vec<usize>])> =
        lots.iter().flat_map(|(table, lots)| lots.chunks(2).map(|pair| (*table, pair))).collect();
    if pages.is_empty() {
        return Ok(None);
    }
    let (mut sheet, mut tops) = (Worksheet::new(), Vec::new());
    sheet.set_name(NAME)?;
    for (top, &(table, pair)) in
        (0..).step_by(PAGE_ROWS as usize).zip(pages.iter().take(MOST_PAGES))
    {
        style.title.write(
            &mut sheet,
            (top, 0),
            &format!("Table {}   ", table.number),
            &table.title,
        )?;
        sheet.write_string_with_format(top + 1, 0, &table.subject, &style.subtitle)?;
        for (left, rows) in [0, CHART_COLUMNS].into_iter().zip(pair) {
            sheet.insert_chart(top + 2, left, &chart(table, rows))?;
        }
        tops.push(top + PAGE_ROWS);
    }
    let end = tops.pop().unwrap_or(PAGE_ROWS);
    if pages.len() > MOST_PAGES {
        sheet.write_string(end - 1, 0, format!("The charts stop here, at {MOST_PAGES} pages."))?;
    }
    page::set_up(&mut sheet, job);
    sheet.set_print_scale(97).set_page_breaks(&tops)?.set_print_area(
        0,
        0,
        end - 1,
        2 * CHART_COLUMNS - 1,
    )?;
    Ok(Some(sheet))
}

fn chart(table: &Table, rows: &[usize]) -> Chart {
    let (columns, keys, name) = (table.curve_columns(), table.keys.len(), table.number.as_str());
    let (first, last) = ((keys + columns.start) as u16, (keys + columns.end - 1) as u16);
    let mut chart = Chart::new(ChartType::ScatterSmooth);
    for (order, &index) in rows.iter().enumerate() {
        let row = FIRST_ROW + index as u32;
        let dash =
            if order < COLOURS.len() { ChartLineDashType::Solid } else { ChartLineDashType::Dash };
        chart
            .add_series()
            .set_name((name, row, 0))
            .set_categories((name, HEAD_ROW, first, HEAD_ROW, last))
            .set_values((name, row, first, row, last))
            .set_format(
                ChartLine::new()
                    .set_color(COLOURS[order % COLOURS.len()])
                    .set_width(1.5)
                    .set_dash_type(dash),
            );
    }
    let lengths = table.columns[columns.clone()].iter().filter_map(|column| column.at);
    let values = rows
        .iter()
        .flat_map(|&row| &table.rows[row].cells[columns.clone()])
        .filter_map(|cell| Some(cell.number()?.value()));
    let value = table.columns[columns.start]
        .quantity
        .map(|quantity| quantity.unit.behind(&quantity.symbol))
        .unwrap_or_default();
    log_axis(chart.x_axis(), "Effective length (m)", 2, lengths);
    log_axis(chart.y_axis(), &flattened(&value.into()), 10, values);
    chart.title().set_hidden();
    chart.legend().set_position(rust_xlsxwriter::ChartLegendPosition::Bottom);
    chart.set_width(u32::from(CHART_COLUMNS) * 64 - 8).set_height((PAGE_ROWS - 3) * 20);
    chart
}

/// A saved chart with a copy of each curve's name and values, which a preview draws from.
pub fn with_copies(chart: &str, tables: &[Table]) -> String {
    let mut xml = String::with_capacity(3 * chart.len());
    for piece in chart.split_inclusive("Ref>") {
        // The copy that was saved is of blank cells.
        let curve =
            piece.split_once("</c:f>").and_then(|(cells, _)| Some((cells, row_of(cells, tables)?)));
        let Some((cells, (table, row))) = curve else {
            xml.push_str(piece);
            continue;
        };
        xml.extend([cells, "</c:f>"]);
        if piece.ends_with("</c:strRef>") {
            let name = escaped(row.keys.first().map_or("", String::as_str));
            put!(xml, r#"<c:strCache><c:ptCount val="1"/><c:pt idx="0"><c:v>{name}</c:v></c:pt>"#);
            xml.push_str("</c:strCache></c:strRef>");
            continue;
        }
        let (cells, mut digits) = (&row.cells[table.curve_columns()], itoa::Buffer::new());
        xml.push_str("<c:numCache><c:formatCode>General</c:formatCode>");
        put!(xml, r#"<c:ptCount val="{}"/>"#, cells.len());
        for (index, number) in cells.iter().filter_map(Cell::number).enumerate() {
            xml.extend([r#"<c:pt idx=""#, digits.format(index), r#""><c:v>"#]);
            number.push_to(&mut xml);
            xml.push_str("</c:v></c:pt>");
        }
        xml.push_str("</c:numCache></c:numRef>");
    }
    xml
}

/// The row that `<c:f>'UB-5.1-300'!$D$8:$S$8` refers to. `None` for the heads.
fn row_of<'a>(xml: &str, tables: &'a [Table]) -> Option<(&'a Table, &'a Row)> {
    let (sheet, cells) = xml.strip_prefix("<c:f>")?.rsplit_once('!')?;
    let table = tables.iter().find(|table| table.number == sheet.trim_matches('\''))?;
    let row: usize = cells.rsplit_once('$')?.1.parse().ok()?;
    Some((table, table.rows.get(row.checked_sub(FIRST_ROW as usize + 1)?)?))
}

/// An axis from a whole power of `base` to another.
fn log_axis(axis: &mut ChartAxis, name: &str, base: u16, values: impl Iterator<Item = f64>) {
    let (low, high) = values
        .fold((f64::INFINITY, 0.0_f64), |(low, high), value| (low.min(value), high.max(value)));
    let power = |value: f64, round: fn(f64) -> f64| {
        f64::from(base).powf(round((value.log(base.into()) * 1e9).round() / 1e9))
    };
    let line = |colour: u32| ChartLine::new().set_color(colour).set_width(0.5).clone();
    axis.set_name(name)
        .set_name_font(ChartFont::new().set_size(10))
        .set_log_base(base)
        .set_major_unit(base)
        .set_min(power(low, f64::floor))
        .set_max(power(high, f64::ceil))
        .set_num_format("General")
        .set_crossing(rust_xlsxwriter::ChartAxisCrossing::Min)
        .set_major_gridlines(true)
        .set_major_gridlines_line(&line(0xb0b7bf));
    if base == 10 {
        axis.set_minor_gridlines(true).set_minor_gridlines_line(&line(0xe3e6e9));
    }
}
