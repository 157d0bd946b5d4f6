//! A chapter's tables laid onto pages, and what the rest of the book needs to find them.

use std::collections::HashMap;

use super::press::{Press, Spool};
use crate::as4100::by_section;
use crate::fault::Result;
use crate::job::Series;
use crate::notation::Markup;
use crate::render::layout::{Block, Placed, Target};
use crate::render::picture::{Picture, Spot, drawing};
use crate::section::Shape;
use crate::tables::{Chapter, Plots};

pub struct Share {
    pub(super) name: &'static str,
    pub(super) pages: Spool,
    pub(super) tables: Vec<Listed>,
    pub(super) key_figure: Option<KeyFigure>,
    /// Those that it has tables of, in order.
    pub(super) series: Vec<Series>,
    /// Each designation, and its first page in each of those series.
    pub(super) designations: Vec<(String, Vec<Option<u32>>)>,
}

/// Pages are counted from the chapter's first table.
pub struct Listed {
    pub number: String,
    pub stem: String,
    pub title: Markup,
    pub series: Option<Series>,
    pub grade: Option<String>,
    pub start: Target,
}

/// The axes and dimensions of a family, drawn on one of its sections.
pub struct KeyFigure {
    pub designation: String,
    pub shape: Shape,
    pub drawing: Picture,
}

impl Share {
    /// `plots` has one for each of the chapter's tables.
    pub fn of(chapter: &Chapter, plots: &[Plots], press: Press) -> Result<Self> {
        let (house, mut flow, mut tables) = (press.house, press.flow(), Vec::new());
        let mut series: Vec<Series> =
            chapter.tables.iter().filter_map(|table| table.series).collect();
        series.sort();
        series.dedup();
        let names =
            by_section(chapter.members).into_iter().map(|members| &members[0].section.designation);
        let places: HashMap<&String, usize> = names.clone().zip(0..).collect();
        let mut designations: Vec<_> =
            names.map(|name| (name.clone(), vec![None; series.len()])).collect();

        for (table, plots) in chapter.tables.iter().zip(plots) {
            flow.topic = table.series.map_or("", Series::title);
            let laid = flow.table(table, plots, &house.job.notes);
            let column = series.iter().position(|&series| Some(series) == table.series);
            for (row, page) in table.rows.iter().zip(laid.row_pages) {
                if let Some((&place, column)) =
                    row.keys.first().and_then(|key| places.get(key)).zip(column)
                {
                    designations[place].1[column].get_or_insert(page as u32);
                }
            }
            tables.push(Listed {
                number: table.number.clone(),
                stem: table.stem.clone(),
                title: table.title.clone(),
                series: table.series,
                grade: table.grade.clone(),
                start: laid.start,
            });
        }
        for (index, page) in flow.pages.iter_mut().enumerate() {
            let block = Block::Anchor(page_name(chapter.name, index));
            page.blocks.push(Placed { at: Spot::default(), block });
        }
        let key_figure = chapter.members.get(chapter.members.len() / 2).map(|member| KeyFigure {
            designation: member.section.designation.clone(),
            shape: member.section.shape,
            drawing: drawing(member.section, &house.fonts, house.steel()),
        });
        let pages = press.spool(chapter.title, flow)?;
        Ok(Self { name: chapter.name, pages, tables, key_figure, series, designations })
    }

    /// What its tables' numbers start with.
    pub(super) fn code(&self) -> &str {
        self.tables.first().and_then(|table| table.number.split('-').next()).unwrap_or_default()
    }
}

pub fn page_name(chapter: &str, page: usize) -> String {
    format!("{chapter}-p{page}")
}
