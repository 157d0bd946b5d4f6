//! What is kept of a chapter once its pages are written: enough to link to them.

use serde::Serialize;

use super::names::Names;
use crate::as4100::by_section;
use crate::job::{Format, Job};
use crate::render::text::{Subscripted, flattened};
use crate::section::{Family, Section};
use crate::tables::{Chapter, Table};

/// Every `url` is relative to the site's root.
#[derive(Serialize)]
pub struct Link {
    pub name: String,
    pub url: String,
}

#[derive(Serialize)]
pub struct Heading {
    pub name: &'static str,
    pub title: &'static str,
    url: String,
    workbook: Option<String>,
}

#[derive(Serialize)]
pub struct Contents {
    #[serde(flatten)]
    pub heading: Heading,
    /// The titles of those that it has tables of.
    series: Vec<&'static str>,
    pub tables: Vec<Entry>,
    pub sections: Vec<SectionLink>,
}

/// A table in all its grades.
#[derive(Serialize)]
pub struct Entry {
    pub number: String,
    /// The number without its family.
    part: String,
    pub series: &'static str,
    title: String,
    plain_title: String,
    /// A few words that tell it from the others of its series.
    short_name: String,
    /// What it tabulates against an argument, or nothing.
    symbol: String,
    url: String,
    pub grades: Vec<Link>,
}

#[derive(Serialize)]
pub struct SectionLink {
    #[serde(flatten)]
    pub link: Link,
    /// Further sizes that people type after the designation's own.
    sizes: String,
}

impl SectionLink {
    /// Its page, from within the chapter's folder.
    pub fn file(&self) -> &str {
        self.link.url.rsplit('/').next().unwrap_or_default()
    }
}

pub fn url_of(chapter: &str, table: &Table) -> String {
    format!("{chapter}/{}.html", table.number)
}

impl Contents {
    pub fn new(chapter: &Chapter, job: &Job) -> Self {
        let name = chapter.name;
        let numbers = chapter.tables.iter().map(|table| table.number.as_str());
        let mut names = Names::besides(numbers.chain(["index"]));
        let sections = by_section(chapter.members).into_iter().map(|members| {
            let section = members[0].section;
            let url = format!("{name}/{}", names.file_for(&section.designation));
            SectionLink {
                link: Link { name: section.designation.clone(), url },
                sizes: further_sizes(section),
            }
        });
        let heading = Heading {
            name,
            title: chapter.title,
            url: format!("{name}/index.html"),
            workbook: job.formats.contains(&Format::Xlsx).then(|| format!("../xlsx/{name}.xlsx")),
        };
        let tables =
            chapter.tables.chunk_by(|a, b| a.stem == b.stem).map(|grades| Entry::new(name, grades));
        let tables: Vec<Entry> = tables.collect();
        let mut series: Vec<&str> = tables.iter().map(|table| table.series).collect();
        series.dedup();
        Self { heading, series, tables, sections: sections.collect() }
    }
}

/// A channel is named by its depth alone, but asked for as `150x75` or `150PFC17.7`.
fn further_sizes(section: &Section) -> String {
    match section.family {
        Family::PFC | Family::TFB => {
            format!("{} {:.1}", section.shape.width(), section.properties.mass())
        }
        _ => String::new(),
    }
}

impl Entry {
    fn new(chapter: &str, in_grades: &[Table]) -> Self {
        let first = &in_grades[0];
        let across =
            first.columns.iter().find(|column| column.at.is_some() && column.unit.is_empty());
        let link =
            |table: &Table| Some(Link { name: table.grade.clone()?, url: url_of(chapter, table) });
        Self {
            number: first.stem.clone(),
            part: first.stem.split_once('-').map_or("", |(_, part)| part).to_owned(),
            series: first.series.map_or("", |series| series.title()),
            title: Subscripted(&first.title).to_string(),
            short_name: first.short_name.clone(),
            plain_title: flattened(&first.title),
            symbol: across
                .and_then(|column| Some(Subscripted(&column.quantity?.symbol).to_string()))
                .unwrap_or_default(),
            url: url_of(chapter, first),
            grades: in_grades.iter().filter_map(link).collect(),
        }
    }
}
