//! A table's heads, cells and notes as HTML, for the site and the book alike.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::notation::Markup;
use crate::quantity::Mark;
use crate::render::layout::groups_in;
use crate::render::notes::legend;
use crate::render::text::{Escaped, Subscripted, put};
use crate::tables::{Cell, Row, Table};

/// The stylesheet has classes that pad a number by up to this many figures on each side.
const MOST_PADDING: u32 = 6;

/// The page of a row's section, and its mass in kg/m.
pub struct RowLink<'a> {
    pub file: &'a str,
    pub mass: f64,
}

/// The most figures that a column shows on each side of the point.
#[derive(Clone, Copy, Default)]
pub struct Figures {
    pub whole: u32,
    pub decimals: u32,
}

pub struct Grid<'a> {
    table: &'a Table,
    figures: Vec<Figures>,
    /// In mm, on paper.
    widths: &'a [f64],
}

impl<'a> Grid<'a> {
    pub fn new(table: &'a Table) -> Self {
        let mut figures = vec![Figures::default(); table.columns.len()];
        for (index, cell) in table.rows.iter().flat_map(|row| row.cells.iter().enumerate()) {
            if let (Some(most), Some(number)) = (figures.get_mut(index), cell.number()) {
                most.whole = most.whole.max(number.whole_width());
                most.decimals = most.decimals.max(number.decimals());
            }
        }
        Self { table, figures, widths: &[] }
    }

    /// For columns of set widths, whose figures line up at the right and need no padding.
    pub fn set_in(table: &'a Table, widths: &'a [f64]) -> Self {
        Self { table, figures: vec![Figures::default(); table.columns.len()], widths }
    }

    pub fn whole<'l>(&self, link: impl Fn(&Row) -> Option<RowLink<'l>>) -> String {
        self.part(0..self.table.rows.len(), 0..self.table.columns.len(), link)
    }

    /// Some of the rows and columns, with the keys and heads that they need.
    pub fn part<'l>(
        &self,
        rows: Range<usize>,
        columns: Range<usize>,
        link: impl Fn(&Row) -> Option<RowLink<'l>>,
    ) -> String {
        let mut out = String::with_capacity(2000 + rows.len() * (100 + 24 * columns.len()));
        out.push_str("<table class=\"grid\">\n");
        self.widths.iter().for_each(|width| put!(out, "<col style=\"width:{width:.2}mm\">"));
        self.heads(&mut out, &columns);
        out.push_str("<tbody>\n");
        for row in &self.table.rows[rows] {
            keys(&mut out, row, link(row));
            for index in columns.clone() {
                cell(&mut out, &row.cells[index], self.figures[index]);
            }
            out.push_str("</tr>\n");
        }
        out + "</tbody></table>"
    }

    fn heads(&self, out: &mut String, shown: &Range<usize>) {
        let columns = &self.table.columns;
        let has_groups = columns[shown.clone()].iter().any(|column| !column.group.is_empty());
        let tall = if has_groups { " rowspan=\"2\"" } else { "" };
        let head = |out: &mut String, index: usize, span: &str| {
            let column = &columns[index];
            put!(out, "<th scope=\"col\"{span}>{}", Subscripted(&column.head));
            if !column.unit.is_empty() {
                put!(out, "<small>{}</small>", column.unit);
            }
            out.push_str("</th>");
        };
        out.push_str("<thead><tr>");
        for &key in &self.table.keys {
            put!(out, "<th scope=\"col\" class=\"key\"{tall}>{}</th>", Subscripted(&key.into()));
        }
        let mut lower = String::new();
        for group in groups_in(self.table, shown) {
            let title = &columns[group.start].group;
            if title.is_empty() {
                head(out, group.start, tall);
            } else {
                put!(
                    out,
                    "<th class=\"over\" colspan=\"{}\"><span>{}</span></th>",
                    group.len(),
                    Subscripted(title)
                );
                group.for_each(|index| head(&mut lower, index, ""));
            }
        }
        if has_groups {
            put!(out, "</tr>\n<tr>{lower}");
        }
        out.push_str("</tr></thead>\n");
    }
}

fn keys(out: &mut String, row: &Row, link: Option<RowLink>) {
    out.push_str(if row.starts_group { "<tr class=\"first\"" } else { "<tr" });
    if let Some(link) = &link {
        put!(out, " data-mass=\"{:.4}\"", link.mass);
    }
    out.push('>');
    for (index, key) in row.keys.iter().enumerate() {
        out.push_str("<th scope=\"row\">");
        match link.as_ref().filter(|_| index == 0) {
            Some(link) => put!(out, "<a href=\"{}\">{}</a>", link.file, Escaped(key)),
            None => put!(out, "<span>{}</span>", Escaped(key)),
        }
        sign(out, row.mark.filter(|_| index == 0));
        out.push_str("</th>");
    }
}

/// A cell whose number is padded to the figures of its column, so that the points line up.
pub fn cell(out: &mut String, cell: &Cell, column: Figures) {
    match cell {
        Cell::Empty => out.push_str("<td>–</td>"),
        Cell::Text(text) => put!(out, "<td>{}</td>", Escaped(text)),
        Cell::Number(number, mark) => {
            out.push_str(if mark.is_some() { "<td data-mark" } else { "<td" });
            // A whole number lacks the point as well as the decimals.
            let after = if number.decimals() == 0 { 'w' } else { 'd' };
            let before = column.whole.saturating_sub(number.whole_width());
            let mut lead = " class=\"";
            for (class, missing) in
                [('l', before), (after, column.decimals.saturating_sub(number.decimals()))]
            {
                if missing > 0 {
                    out.push_str(std::mem::replace(&mut lead, " "));
                    out.extend([class, char::from(b'0' + missing.min(MOST_PADDING) as u8)]);
                }
            }
            out.push_str(if lead == " " { "\">" } else { ">" });
            number.push_to(out);
            sign(out, *mark);
            out.push_str("</td>");
        }
    }
}

fn sign(out: &mut String, mark: Option<Mark>) {
    if let Some(mark) = mark {
        out.extend(["<i>", mark.sign(), "</i>"]);
    }
}

/// As HTML: what the marks mean, the warnings, and then the notes.
pub fn notes(marks: BTreeSet<Mark>, warnings: &[String], notes: &[Markup]) -> Vec<String> {
    let ours = |note: &Markup| Subscripted(note).to_string();
    let warnings = warnings.iter().map(|warning| format!("<strong>{}</strong>", Escaped(warning)));
    legend(marks).map(|line| ours(&line)).chain(warnings).chain(notes.iter().map(ours)).collect()
}
