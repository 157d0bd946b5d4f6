//! A web page as one sheet: its tables from the top down, with its other text as their titles
//! and notes.

use std::collections::HashMap;

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::gather::{Gatherer, MOST_COLUMNS};
use super::refusal::TOO_WIDE;
use super::spaced;
use super::styled::Style;
use crate::fault::Place;
use crate::input::grid::Sheet;
use crate::input::number::DecimalMark;

const DEEPEST: usize = 200;
const UNSEEN: &[&str] = &["script", "style", "svg", "title", "nav", "select", "template", "xml"];
const VOID: &[&str] =
    &["br", "hr", "img", "input", "meta", "link", "col", "wbr", "area", "base", "source"];
const BLOCKS: &[&str] = &[
    "br",
    "p",
    "div",
    "li",
    "caption",
    "figcaption",
    "dt",
    "dd",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
];

pub fn read(text: &str, file: &Place) -> Result<Sheet, String> {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let mut page = Page::default();
    for Ok(token) in Tokenizer::new_with_emitter(text, emitter) {
        match token {
            Token::StartTag(tag) => page.open(&tag)?,
            Token::EndTag(tag) => page.close(&String::from_utf8_lossy(&tag.name))?,
            Token::String(text) => page.write(&String::from_utf8_lossy(&text)),
            _ => {}
        }
    }
    page.end_table()?;
    match page.has_table {
        true => Ok(page.cells.sheet(file, None, DecimalMark::LikelyPoint)),
        false if spaced::is_spaced(&page.preformatted) => spaced::read(&page.preformatted, file),
        false => Err("this is a web page with no table. If a script draws one, copy it from the \
                      browser into a spreadsheet"
            .into()),
    }
}

/// How an element and all within it are shown.
#[derive(Clone, Copy, Default)]
struct Look {
    style: Style,
    is_hidden: bool,
    is_lowered: bool,
}

impl Look {
    fn of_css(css: &str) -> Self {
        let css: String = css.split_whitespace().collect::<String>().to_lowercase();
        let style = Style {
            is_raised: css.contains("vertical-align:super"),
            is_struck: css.contains("line-through"),
        };
        Self { style, is_hidden: css.contains("display:none"), is_lowered: false }
    }

    fn and(self, other: Self) -> Self {
        let (is_hidden, is_lowered) =
            (self.is_hidden || other.is_hidden, self.is_lowered || other.is_lowered);
        Self { style: self.style.and(other.style), is_hidden, is_lowered }
    }
}

#[derive(Default)]
struct Page {
    cells: Gatherer,
    /// The styles of classes, from the page's own style sheets.
    classes: HashMap<String, Style>,
    open: Vec<(String, Look)>,
    /// The row that is being filled, and whether it has been begun.
    row: u32,
    is_in_row: bool,
    column: u32,
    /// For each column, the first row that no cell from above covers.
    free_from: Vec<u32>,
    /// The corners of the open table's spanning cells.
    merges: Vec<[(u32, u32); 2]>,
    /// The first column of the open cell. Any other text is a line of its own.
    cell: Option<u32>,
    text: String,
    has_table: bool,
    preformatted: String,
}

impl Page {
    fn look(&self) -> Look {
        self.open.last().map(|(_, look)| *look).unwrap_or_default()
    }

    fn open(&mut self, tag: &StartTag<()>) -> Result<(), String> {
        let name = String::from_utf8_lossy(&tag.name).into_owned();
        let attribute =
            |name: &str| tag.attributes.get(name.as_bytes()).map(|v| String::from_utf8_lossy(v));
        let mut look = Look::of_css(&attribute("style").unwrap_or_default());
        look.is_hidden |= attribute("hidden").is_some();
        for class in attribute("class").unwrap_or_default().split(' ') {
            look.style = look.style.and(self.classes.get(class).copied().unwrap_or_default());
        }
        match name.as_str() {
            "table" => {
                self.end_table()?;
                self.has_table = true;
            }
            "tr" => {
                self.end_row()?;
                self.pop_within_table(&["tr"]);
                self.is_in_row = true;
                self.cells
                    .marks
                    .hidden_rows
                    .extend(look.is_hidden.then_some(self.row..self.row + 1));
            }
            "td" | "th" => {
                self.end_cell()?;
                self.pop_within_table(&["td", "th"]);
                let span =
                    |name| attribute(name).and_then(|span| span.trim().parse().ok()).unwrap_or(1);
                self.start_cell(span("rowspan"), span("colspan"), look.is_hidden)?;
            }
            "s" | "del" | "strike" => look.style.is_struck = true,
            "sup" => look.style = look.style.and(Style::RAISED),
            "sub" => look.is_lowered = true,
            // A style sheet may set a unit apart, on a line of its own.
            _ if name == "small"
                || attribute("class").is_some_and(|class| class.contains("unit")) =>
            {
                self.text.push(' ');
            }
            name if BLOCKS.contains(&name) => self.end_block()?,
            _ => {}
        }
        // Hidden rows, cells and tabs are read, and hidden words within a cell are not.
        look.is_hidden &= self.cell.is_some() && !matches!(name.as_str(), "td" | "th");
        look.is_hidden |= UNSEEN.contains(&name.as_str());
        if !VOID.contains(&name.as_str()) && !tag.self_closing && self.open.len() < DEEPEST {
            self.open.push((name, self.look().and(look)));
        }
        Ok(())
    }

    fn close(&mut self, name: &str) -> Result<(), String> {
        match name {
            "table" => {
                self.end_table()?;
                self.row += 1;
            }
            "tr" => self.end_row()?,
            "td" | "th" => self.end_cell()?,
            name if BLOCKS.contains(&name) => self.end_block()?,
            _ => {}
        }
        if let Some(at) = self.open.iter().rposition(|(open, _)| open == name) {
            self.open.truncate(at);
        }
        Ok(())
    }

    /// Closes a row or a cell whose end tag was left out.
    fn pop_within_table(&mut self, names: &[&str]) {
        let own = self.open.iter().enumerate().rev().take_while(|(_, (name, _))| name != "table");
        if let Some((at, _)) = own.filter(|(_, (name, _))| names.contains(&name.as_str())).last() {
            self.open.truncate(at);
        }
    }

    fn write(&mut self, text: &str) {
        let look = self.look();
        if self.open.last().is_some_and(|(name, _)| name == "style") {
            self.read_style_sheet(text);
        } else if self.open.iter().any(|(name, _)| name == "pre") && self.cell.is_none() {
            self.preformatted.push_str(&look.style.apply(text));
        } else if !look.is_hidden && self.text.len() < 4096 {
            let is_subscript = look.is_lowered && self.text.ends_with(char::is_alphabetic);
            // A lowered digit after a number must not join it either.
            let follows_digit =
                look.is_lowered && self.text.ends_with(|c: char| c.is_ascii_digit());
            self.text.extend((is_subscript || follows_digit).then_some('_'));
            self.text.push_str(&look.style.apply(text));
        }
    }

    /// Takes the rules for single classes, such as `td.xl65 { text-decoration: line-through }`.
    fn read_style_sheet(&mut self, css: &str) {
        for (selectors, body) in css.split('}').filter_map(|rule| rule.rsplit_once('{')) {
            let style = Look::of_css(body).style;
            let classes =
                selectors.split(',').filter_map(|selector| selector.trim().rsplit_once('.'));
            for (_, class) in classes.filter(|_| style != Style::default()) {
                self.classes.insert(class.trim_end_matches(" td").to_owned(), style);
            }
        }
    }

    fn start_cell(&mut self, rows: u32, columns: u32, is_hidden: bool) -> Result<(), String> {
        while self.free_from.get(self.column as usize).is_some_and(|&free| free > self.row) {
            self.column += 1;
        }
        let (first, end) = (self.column, self.column + columns.clamp(1, 1000));
        if end > MOST_COLUMNS {
            return Err(TOO_WIDE.into());
        }
        let below = self.row + rows.clamp(1, 65_534);
        self.free_from.resize(self.free_from.len().max(end as usize), 0);
        self.free_from
            .iter_mut()
            .take(end as usize)
            .skip(first as usize)
            .for_each(|free| *free = below);
        self.merges.extend(
            (below - self.row > 1 || end - first > 1)
                .then_some([(self.row, first), (below - 1, end - 1)]),
        );
        self.cells.marks.hidden_columns.extend(is_hidden.then_some(first..end));
        (self.cell, self.column, self.is_in_row) = (Some(first), end, true);
        Ok(())
    }

    fn end_block(&mut self) -> Result<(), String> {
        self.text.push(' ');
        if self.cell.is_none() { self.end_cell() } else { Ok(()) }
    }

    fn end_cell(&mut self) -> Result<(), String> {
        let text = std::mem::take(&mut self.text);
        match self.cell.take() {
            Some(column) => self.cells.add_text((self.row, column), &text),
            None if self.is_in_row || text.trim().is_empty() => Ok(()),
            None => {
                self.row += 1;
                self.cells.add_text((self.row - 1, 0), &text)
            }
        }
    }

    /// A cell may claim more rows than its table has.
    fn end_table(&mut self) -> Result<(), String> {
        self.end_row()?;
        for [first, (row, column)] in self.merges.drain(..) {
            self.cells.merge(first, (row.min(self.row.saturating_sub(1)), column));
        }
        self.free_from.clear();
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), String> {
        self.end_cell()?;
        self.row += u32::from(std::mem::take(&mut self.is_in_row));
        self.column = 0;
        Ok(())
    }
}
