//! The site and the book. Rust formats the tables and charts, and Tera gives them their pages.
//!
//! Each chapter has a folder, with a page for every table and every section.

mod book;
mod grid;
mod index;
mod names;
mod notation;
mod section_page;
mod table_page;
mod theme;

use std::collections::BTreeMap;

use rayon::prelude::*;
use serde::Serialize;
use tera::Context;

pub use theme::TEMPLATES;

use super::svg;
use super::text::{Escaped, flattened};
use crate::as4100::{Member, by_section};
use crate::fault::Result;
use crate::job::{Job, Series};
use crate::output::Stage;
use crate::quantity::Quantity;
use crate::tables::{Chapter, Plots, ProfilePlan};
use index::Contents;
use section_page::SectionPage;
use table_page::{Sections, TablePage};
use theme::Theme;

/// In a family of more sections than this, their pages leave out the steps, which are half their size.
const MOST_WITH_STEPS: usize = 2000;

pub struct Site<'a> {
    job: &'a Job,
    theme: Theme,
}

/// What the index, the notation and the book need of a chapter that has been written.
pub struct Written {
    contents: Contents,
    quantities: BTreeMap<&'static str, &'static Quantity>,
    share: book::Share,
}

fn context(title: &str, name: &'static str, value: &impl Serialize) -> Context {
    let mut context = Context::new();
    context.insert("title", title);
    context.insert(name, value);
    context
}

/// A family's axes and dimensions, drawn on its middle section.
fn key_figure(chapter: &Chapter) -> Option<String> {
    let section = chapter.members.get(chapter.members.len() / 2)?.section;
    let (drawing, name) = (svg::drawing(section), Escaped(&section.designation));
    Some(format!(
        "<figure>{drawing}<figcaption>Axes and dimensions, shown on {name}, in \
         mm.</figcaption></figure>"
    ))
}

/// The first error in order, whichever thread met it.
fn in_order(results: impl ParallelIterator<Item = Result<()>>) -> Result<()> {
    results.find_first(Result::is_err).unwrap_or(Ok(()))
}

impl<'a> Site<'a> {
    /// Loads the templates and the logo. A job's own templates are tried on its first section.
    pub fn load(job: &'a Job, members: &[Member], provenance: &str) -> Result<Self> {
        let site = Self { job, theme: Theme::load(job, provenance)? };
        // With nowhere for a trial, the build itself finds any fault, and still replaces nothing.
        if let Some(folder) = job.templates.as_ref().and_then(|_| tempfile::tempdir().ok()) {
            let stage = Stage::open(folder.path())?;
            let first = by_section(members).first().copied().unwrap_or_default();
            let parts = crate::tables::outline(first).into_iter();
            let trial = parts.map(|part| site.chapter(&Chapter::new(part, job), &stage));
            site.finish(trial.filter_map(Result::transpose).collect::<Result<_>>()?, &stage)?;
        }
        Ok(site)
    }

    fn page(&self, stage: &Stage, url: &str, template: &str, mut context: Context) -> Result<()> {
        context.insert("root", if url.contains('/') { "../" } else { "" });
        stage.write(&format!("html/{url}"), self.theme.render(template, &context)?.as_bytes())
    }

    /// Writes a chapter's pages. A chapter with no tables has none.
    pub fn chapter(&self, chapter: &Chapter, stage: &Stage) -> Result<Option<Written>> {
        if chapter.tables.is_empty() {
            return Ok(None);
        }
        let contents = Contents::new(chapter, self.job);
        let plan = ProfilePlan::new(chapter, self.job);
        let plots: Vec<Plots> =
            chapter.tables.par_iter().map(|table| Plots::of(table, chapter, self.job)).collect();
        let (pages, share) = rayon::join(
            || self.chapter_pages(chapter, &plots, &contents, plan.as_ref(), stage),
            || book::share(chapter, &plots, &self.theme, self.job, stage),
        );
        pages?;
        let columns = chapter
            .tables
            .iter()
            .flat_map(|table| &table.columns)
            .filter_map(|column| column.quantity);
        let used = columns.chain(plan.iter().flat_map(ProfilePlan::factors));
        let quantities = used.map(|quantity| (quantity.name.as_str(), quantity)).collect();
        Ok(Some(Written { contents, quantities, share: share? }))
    }

    fn chapter_pages(
        &self,
        chapter: &Chapter,
        plots: &[Plots],
        contents: &Contents,
        plan: Option<&ProfilePlan>,
        stage: &Stage,
    ) -> Result<()> {
        let within = |url: &str, template: &str, mut context: Context| {
            context.insert("chapter", &contents.heading);
            self.page(stage, url, template, context)
        };
        let url = format!("{}/index.html", chapter.name);
        let mut front = context(chapter.title, "chapter", contents);
        front.insert("figure", &key_figure(chapter));
        self.page(stage, &url, "chapter.html", front)?;

        let in_grades = by_section(chapter.members);
        let sections: Sections = (in_grades.iter().zip(&contents.sections))
            .map(|(members, link)| {
                (link.link.name.as_str(), (link.file(), members[0].section.properties.mass()))
            })
            .collect();
        in_order(chapter.tables.par_iter().zip(plots).map(|(table, plots)| {
            let page = TablePage::new(table, plots, contents, &sections);
            let title = format!("Table {}: {}", table.number, flattened(&table.title));
            within(
                &index::url_of(chapter.name, table),
                "table.html",
                context(&title, "table", &page),
            )
        }))?;

        let Some(plan) = plan else { return Ok(()) };
        in_order(in_grades.par_iter().zip(&contents.sections).map(|(members, section)| {
            let page =
                SectionPage::new(members, plan, self.job, in_grades.len() <= MOST_WITH_STEPS);
            within(&section.link.url, "section.html", context(&section.link.name, "section", &page))
        }))
    }

    /// Writes the pages that the chapters share, and puts the book together.
    pub fn finish(&self, written: Vec<Written>, stage: &Stage) -> Result<()> {
        let (mut chapters, mut quantities, mut shares) = (Vec::new(), BTreeMap::new(), Vec::new());
        for chapter in written {
            chapters.push(chapter.contents);
            quantities.extend(chapter.quantities);
            shares.push(chapter.share);
        }
        let of_sections = chapters
            .iter()
            .filter(|chapter| !chapter.sections.is_empty())
            .flat_map(|chapter| &chapter.tables);
        let is_used = |title: &&str| of_sections.clone().any(|table| table.series == *title);
        let series: Vec<&str> =
            Series::ALL.map(Series::title).into_iter().filter(is_used).collect();
        let mut index = context("", "chapters", &chapters);
        index.insert("series", &series);
        self.page(stage, "index.html", "index.html", index)?;

        let symbols = notation::symbols(quantities.into_values(), self.job);
        let rows: String = symbols.iter().map(notation::Symbol::row).collect();
        let list = format!(
            "<div class=\"wide\"><table class=\"symbols\">{}<tbody>\n{rows}</tbody></table></div>",
            notation::HEADS
        );
        self.page(stage, "notation.html", "page.html", context("Notation", "content", &list))?;

        let mut prose = Vec::new();
        for (title, name) in [("Method", "method.html"), ("Limits", "limits.html")] {
            let content = self.theme.render(name, &Context::new())?;
            self.page(stage, name, "page.html", context(title, "content", &content))?;
            prose.push((title, content));
        }
        for name in ["site.css", "site.js"] {
            stage.write(&format!("html/{name}"), self.theme.file(name).as_bytes())?;
        }
        if let Some(logo) = &self.theme.logo {
            stage.write(&format!("html/{}", logo.name), &logo.bytes)?;
        }
        book::write(shares, &symbols, &prose, &self.theme, stage)
    }
}
