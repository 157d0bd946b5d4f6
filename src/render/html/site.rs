//! Which pages the site has, and what each is given.

use rayon::prelude::*;
use serde::Serialize;
use tera::Context;

use super::calculator::Calculator;
use super::index::{self, Contents};
use super::section_page::SectionPage;
use super::table_page::{Sections, TablePage};
use super::{figures, guide};
use crate::as4100::by_section;
use crate::fault::Result;
use crate::job::Series;
use crate::output::Stage;
use crate::render::guide::Guide;
use crate::render::house::House;
use crate::render::symbols::Symbol;
use crate::render::text::{Escaped, Subscripted, flattened, put};
use crate::render::theme::Theme;
use crate::tables::{Chapter, Plots, ProfilePlan};

/// In a family of more sections than this, their pages leave out the steps, which are half their size.
const MOST_WITH_STEPS: usize = 2000;

pub struct Site<'a> {
    pub house: &'a House<'a>,
    pub theme: &'a Theme,
    pub stage: &'a Stage,
    pub calculator: &'a Calculator,
}

fn context(title: &str, name: &'static str, value: &impl Serialize) -> Context {
    let mut context = Context::new();
    context.insert("title", title);
    context.insert(name, value);
    context
}

/// The first error in order, whichever thread met it.
fn in_order(results: impl ParallelIterator<Item = Result<()>>) -> Result<()> {
    results.find_first(Result::is_err).unwrap_or(Ok(()))
}

impl Site<'_> {
    fn page(&self, url: &str, template: &str, mut context: Context) -> Result<()> {
        context.insert("root", if url.contains('/') { "../" } else { "" });
        self.stage.write(&format!("html/{url}"), self.theme.render(template, &context)?.as_bytes())
    }

    /// A family's axes and dimensions, drawn on its middle section.
    fn key_figure(&self, chapter: &Chapter) -> Option<String> {
        let section = chapter.members.get(chapter.members.len() / 2)?.section;
        let (drawing, name) =
            (figures::drawing(section, self.house), Escaped(&section.designation));
        Some(format!(
            "<figure>{drawing}<figcaption>Axes and dimensions, shown on {name}, in \
             mm.</figcaption></figure>"
        ))
    }

    /// Writes a chapter's pages. `plots` has one for each of its tables.
    pub fn chapter(
        &self,
        chapter: &Chapter,
        plots: &[Plots],
        plan: Option<&ProfilePlan>,
    ) -> Result<Contents> {
        let contents = Contents::new(chapter, self.house.job);
        let within = |url: &str, template: &str, mut context: Context| {
            context.insert("chapter", &contents.heading);
            self.page(url, template, context)
        };
        let mut front = context(chapter.title, "chapter", &contents);
        front.insert("figure", &self.key_figure(chapter));
        self.page(&format!("{}/index.html", chapter.name), "chapter.html", front)?;

        let in_grades = by_section(chapter.members);
        let sections: Sections = (in_grades.iter().zip(&contents.sections))
            .map(|(members, link)| {
                (link.link.name.as_str(), (link.file(), members[0].section.mass()))
            })
            .collect();
        in_order(chapter.tables.par_iter().zip(plots).map(|(table, plots)| {
            let page = TablePage::new(table, plots, &contents, &sections);
            let title = format!("Table {}: {}", table.number, flattened(&table.title));
            within(
                &index::url_of(chapter.name, table),
                "table.html",
                context(&title, "table", &page),
            )
        }))?;

        if let Some(plan) = plan {
            in_order(in_grades.par_iter().zip(&contents.sections).map(|(members, section)| {
                let page = SectionPage::new(
                    members,
                    plan,
                    self.house,
                    self.calculator,
                    in_grades.len() <= MOST_WITH_STEPS,
                );
                within(
                    &section.link.url,
                    "section.html",
                    context(&section.link.name, "section", &page),
                )
            }))?;
        }
        Ok(contents)
    }

    /// Writes the pages that the chapters share. `prose` is the title, name and HTML of some.
    pub fn finish(
        &self,
        chapters: &[Contents],
        symbols: &[Symbol],
        guides: &[Guide],
        prose: &[(&str, &str, String)],
    ) -> Result<()> {
        let of_sections = chapters
            .iter()
            .filter(|chapter| !chapter.sections.is_empty())
            .flat_map(|chapter| &chapter.tables);
        let is_used = |title: &&str| of_sections.clone().any(|table| table.series == *title);
        let series: Vec<&str> =
            Series::ALL.map(Series::title).into_iter().filter(is_used).collect();
        let mut index = context("", "chapters", &chapters);
        index.insert("series", &series);
        self.page("index.html", "index.html", index)?;

        self.page(
            "notation.html",
            "page.html",
            context("Notation", "content", &notation(symbols)),
        )?;
        for (title, name, content) in prose {
            let guide = if *name == "method.html" { guide::html(guides) } else { String::new() };
            self.page(name, "page.html", context(title, "content", &format!("{content}{guide}")))?;
        }
        let mut assets = vec!["site.css", "site.js"];
        // Only a section's page has a calculator.
        if chapters.iter().any(|chapter| !chapter.sections.is_empty()) {
            self.stage.write("html/rules.js", self.calculator.rules(self.house.job).as_bytes())?;
            assets.extend(["calculator.css", "calculator.js"]);
        }
        for name in assets {
            self.stage.write(&format!("html/{name}"), self.theme.file(name).as_bytes())?;
        }
        self.house
            .logo
            .iter()
            .try_for_each(|logo| self.stage.write(&format!("html/{}", logo.name), &logo.bytes))
    }
}

fn notation(symbols: &[Symbol]) -> String {
    let mut out = String::from(
        "<div class=\"wide\"><table class=\"symbols\"><thead><tr><th>Symbol</th><th>Meaning</th>\
         <th>Unit</th><th>Clause</th></tr></thead><tbody>\n",
    );
    for Symbol { symbol, meaning, unit, clause } in symbols {
        let (symbol, meaning) = (Subscripted(symbol), Subscripted(meaning));
        put!(out, "<tr><th>{symbol}</th><td>{meaning}</td><td>{unit}</td><td>{clause}</td></tr>\n");
    }
    out + "</tbody></table></div>"
}
