//! A page as one picture, in mm.

use std::ops::Range;

use super::figures::{CELL_PADDING, ROW, Slice, UNIT_SCALE, key_lines, row_height};
use super::listing::{Entry, PADDING, RowKind, Rows};
use super::page::{Block, Page, Placed};
use super::paragraph::{BULLET_INDENT, Paragraph};
use crate::notation::Markup;
use crate::render::house::{FAINT, House, QUIET, RULE, TEXT};
use crate::render::picture::{Anchor, Mark, Paint, Path, Picture, Point, Spot, Text};
use crate::render::typeset::{Face, Level, Rich};
use crate::tables::Cell;

const HAIRLINE: f64 = 0.15;
/// Behind a value that has a mark.
const SHADE: u32 = 0xf0f0ec;

struct Painter<'a> {
    house: &'a House<'a>,
    picture: Picture,
    /// Where a page's own corner is on the paper.
    corner: Spot,
}

impl Page<'_> {
    /// `corner` is where the margins meet on the paper.
    pub fn painted(self, house: &House, corner: Spot) -> Picture {
        let mut painter = Painter { house, picture: Picture::default(), corner };
        for Placed { at, block } in self.blocks {
            let at = corner + at;
            match block {
                Block::Text(paragraph) => painter.paragraph(&paragraph, at),
                Block::Rows(rows) => painter.rows(rows, at),
                Block::Figures(slice, rows) => painter.figures(&slice, rows, at),
                Block::Picture(picture) => painter.picture.place(picture, at, 1.0),
                Block::Anchor(_) => {}
            }
        }
        painter.picture
    }
}

impl Painter<'_> {
    fn paragraph(&mut self, paragraph: &Paragraph, at: Spot) {
        let &Paragraph { style, anchor, width, .. } = paragraph;
        let (size, leading) = style.size_and_leading();
        let mut baseline = at + Spot(0.0, style.baseline());
        if paragraph.has_bullet {
            self.picture.text(Text::new(baseline, size, self.house.ink, "•"));
            baseline.0 += BULLET_INDENT;
        }
        let colour = |face| style.colour(face, self.house);
        for line in &paragraph.lines {
            let spare = || width - line.width(&self.house.fonts) * size;
            let mut start = baseline;
            start.0 += match anchor {
                Anchor::Start => 0.0,
                Anchor::Middle => spare() / 2.0,
                Anchor::End => spare(),
            };
            for runs in line.0.chunk_by(|a, b| colour(a.1) == colour(b.1)) {
                let words = Rich(runs.to_vec());
                let wide = words.width(&self.house.fonts) * size;
                self.picture.text(Text::new(start, size, colour(runs[0].1), words));
                start.0 += wide;
            }
            baseline.1 += leading;
        }
        if let Some(target) = &paragraph.link {
            let area = [at, at + Spot(width, paragraph.height())].map(Point::from);
            let Point(_, y) = (self.corner + Spot(0.0, target.y)).into();
            self.picture.marks.push(Mark::Link { area, page: target.page, y });
        }
    }

    fn rows(&mut self, Rows { widths, rows }: Rows, mut at: Spot) {
        let (width, mut rules) = (widths.iter().sum(), Path::default());
        for row in rows {
            if row.kind == RowKind::Heads {
                self.picture.path(
                    Path::of_box(at, Spot(width, row.height)),
                    Paint::fill(self.house.tint()),
                );
            }
            let mut left = at + Spot(PADDING.0, 0.0);
            for ((entry, drop), wide) in row.cells.into_iter().zip(&widths) {
                match entry {
                    Entry::Text(paragraph) => self.paragraph(&paragraph, left + Spot(0.0, drop)),
                    Entry::Picture(picture, _) => {
                        self.picture.place(picture, left + Spot(0.0, drop), 1.0)
                    }
                }
                left.0 += wide;
            }
            at.1 += row.height;
            rules.line([at, at + Spot(width, 0.0)]);
        }
        self.picture.path(rules, Paint::stroke(FAINT, HAIRLINE));
    }

    fn figures(&mut self, slice: &Slice, rows: Range<usize>, at: Spot) {
        let (table, em, fonts) = (slice.table, slice.em, &self.house.fonts);
        let (padding, width, keys) = (CELL_PADDING * em, slice.width(), table.keys.len());
        let mut edges = vec![at.0];
        slice.widths.iter().for_each(|wide| edges.push(edges[edges.len() - 1] + wide));
        self.heads(slice, &edges, at);

        let rights: Vec<i32> =
            edges[keys + 1..].iter().map(|x| Point::from(Spot(x - padding, 0.0)).0).collect();
        let (mut shades, mut rules, mut words) =
            (Path::default(), Path::default(), Picture::default());
        let mut top = at.1 + slice.head_height();
        for (place, row) in table.rows[rows].iter().enumerate() {
            let (baseline, height) = (top + ROW / 2.0 + 0.346 * em, row_height(row, fonts));
            if row.starts_group || place == 0 {
                rules.line([Spot(at.0, top), Spot(at.0 + width, top)]);
            }
            for (index, left) in edges.iter().enumerate().take(row.keys.len()) {
                for (line, text) in (0..).zip(key_lines(row, index, fonts)) {
                    words.text(Text::new(
                        Spot(left + padding, baseline + ROW * f64::from(line)),
                        em,
                        TEXT,
                        text,
                    ));
                }
            }
            let (mut cells, mut signs) = (String::new(), Vec::new());
            for (cell, sides) in
                row.cells[slice.columns.clone()].iter().zip(edges[keys..].windows(2))
            {
                match cell {
                    Cell::Empty => cells.push('–'),
                    Cell::Text(text) => cells.push_str(text),
                    Cell::Number(number, _) => number.push_to(&mut cells),
                }
                cells.push('\t');
                if let Some(mark) = cell.mark() {
                    shades.add_box(Spot(sides[0], top), Spot(sides[1] - sides[0], height));
                    let sign = Rich::default().with(mark.sign(), Face::Regular, Level::Raised);
                    signs.push(Text::new(
                        Spot(sides[1] - padding + 0.05 * em, baseline),
                        em,
                        TEXT,
                        sign,
                    ));
                }
            }
            let Point(size, y) = Spot(em, baseline).into();
            words.marks.push(Mark::Cells { y, size, colour: TEXT, cells, rights: rights.clone() });
            signs.into_iter().for_each(|sign| words.text(sign));
            top += height;
        }
        self.picture.path(shades, Paint::fill(SHADE));
        self.picture.path(rules, Paint::stroke(RULE, HAIRLINE));
        self.picture.rule(Spot(at.0, top), width, self.house.ink, 0.3);
        self.picture.marks.append(&mut words.marks);
    }

    /// `edges` are the sides of the keys and the columns.
    fn heads(&mut self, slice: &Slice, edges: &[f64], at: Spot) {
        let (table, em, padding) = (slice.table, slice.em, CELL_PADDING * slice.em);
        let band = Path::of_box(at, Spot(slice.width(), slice.head_height()));
        self.picture.path(band, Paint::fill(self.house.tint()));
        self.picture.rule(at, slice.width(), self.house.ink, 0.3);
        let baseline = |line: usize| at.1 + 0.4 + ROW * (line as f64 + 0.5) + 0.346 * em;
        let bold = |x, line, words: &Markup| {
            Text::new(Spot(x, baseline(line)), em, TEXT, Rich::bold(words))
        };
        let (last, left_of) =
            (slice.head_lines - 1, |column| edges[table.keys.len() + column - slice.columns.start]);

        for group in slice.groups().filter(|group| !table.columns[group.start].group.is_empty()) {
            let (left, right) = (left_of(group.start) + padding, left_of(group.end) - padding);
            let head = bold((left + right) / 2.0, 0, &table.columns[group.start].group);
            self.picture.text(head.anchored(Anchor::Middle));
            self.picture.rule(Spot(left, at.1 + 0.55 + ROW), right - left, RULE, HAIRLINE);
        }
        for (&key, left) in table.keys.iter().zip(edges) {
            self.picture.text(bold(left + padding, last, &key.into()));
        }
        for index in slice.columns.clone() {
            let (column, right) = (&table.columns[index], left_of(index + 1) - padding);
            // Symbols keep to one line, and the values of an argument stand right over the figures.
            let is_last = column.unit.is_empty() && (last == 1 || column.at.is_some());
            let line = if is_last { last } else { last - 1 };
            self.picture.text(bold(right, line, &column.head).anchored(Anchor::End));
            let unit = Text::new(Spot(right, baseline(last)), em * UNIT_SCALE, QUIET, column.unit);
            self.picture.text(unit.anchored(Anchor::End));
        }
    }
}
