//! The site and the book, which share a house style, templates, curves and a list of symbols.

use std::collections::BTreeMap;

use rayon::prelude::*;
use tera::Context;

use super::book::{self, Press, Reference, Share};
use super::house::House;
use super::html::{Calculator, Contents, Site};
use super::notes::standings;
use super::theme::Theme;
use super::{guide, pdf, symbols};
use crate::as4100::{Member, by_section};
use crate::expression::Caveats;
use crate::fault::Result;
use crate::job::{Format, Job};
use crate::output::Stage;
use crate::quantity::Quantity;
use crate::tables::{self, Chapter, Introduction, Plots, ProfilePlan};

pub struct Publication<'a> {
    house: House<'a>,
    theme: Theme,
    calculator: Calculator,
}

/// What the shared pages need of a chapter that has been written.
pub struct Written<'a> {
    introductions: Vec<Introduction<'a>>,
    caveats: Caveats,
    on_site: Option<Contents>,
    in_book: Share,
    quantities: BTreeMap<&'static str, &'static Quantity>,
}

impl<'a> Publication<'a> {
    /// Loads the templates, fonts and logo, if the job wants the site or the book. A job's own
    /// templates are tried on its first section.
    pub fn load(job: &'a Job, members: &[Member], provenance: &str) -> Result<Option<Self>> {
        if job.formats.contains(&Format::Pdf) {
            pdf::available()?;
        } else if !job.formats.contains(&Format::Html) {
            return Ok(None);
        }
        let house = House::load(job, provenance)?;
        let calculator =
            Calculator::new(if job.formats.contains(&Format::Html) { members } else { &[] });
        let publication = Self { theme: Theme::load(&house)?, house, calculator };
        // With nowhere for a trial, the build itself finds any fault, and still replaces nothing.
        if let Some(folder) = job.templates.as_ref().and_then(|_| tempfile::tempdir().ok()) {
            let stage = Stage::open(folder.path())?;
            let first = by_section(members).first().copied().unwrap_or_default();
            let chapter = |part| publication.chapter(&Chapter::new(part, job), &stage).transpose();
            let trial = tables::outline(first).into_iter().filter_map(chapter);
            publication.finish(trial.collect::<Result<_>>()?, &stage)?;
        }
        Ok(Some(publication))
    }

    fn press<'s>(&'s self, stage: &'s Stage) -> Press<'s> {
        Press { house: &self.house, theme: &self.theme, stage }
    }

    fn site<'s>(&'s self, stage: &'s Stage) -> Option<Site<'s>> {
        let site =
            Site { house: &self.house, theme: &self.theme, stage, calculator: &self.calculator };
        self.house.job.formats.contains(&Format::Html).then_some(site)
    }

    /// Writes a chapter's pages. A chapter with no tables has none.
    pub fn chapter<'c>(&self, chapter: &Chapter<'c>, stage: &Stage) -> Result<Option<Written<'c>>> {
        if chapter.tables.is_empty() {
            return Ok(None);
        }
        let (job, site) = (self.house.job, self.site(stage));
        let plan = ProfilePlan::new(chapter, job);
        let plots: Vec<Plots> =
            chapter.tables.par_iter().map(|table| Plots::of(table, chapter, job)).collect();
        let (on_site, in_book) = rayon::join(
            || site.map(|site| site.chapter(chapter, &plots, plan.as_ref())).transpose(),
            || Share::of(chapter, &plots, self.press(stage)),
        );
        let columns = chapter.tables.iter().flat_map(|table| &table.columns);
        let used = columns
            .filter_map(|column| column.quantity)
            .chain(plan.iter().flat_map(ProfilePlan::factors));
        let quantities = used.map(|quantity| (quantity.name.as_str(), quantity)).collect();
        Ok(Some(Written {
            introductions: Introduction::all_of(chapter, job),
            caveats: chapter.tables.iter().map(|table| table.caveats).collect(),
            on_site: on_site?,
            in_book: in_book?,
            quantities,
        }))
    }

    /// Writes the pages that the chapters share, and puts the book together. Gives its warnings.
    pub fn finish(&self, written: Vec<Written>, stage: &Stage) -> Result<Vec<String>> {
        let (mut chapters, mut shares, mut quantities) = (Vec::new(), Vec::new(), BTreeMap::new());
        let caveats = written.iter().map(|chapter| chapter.caveats).collect();
        let mut introductions = Vec::new();
        for chapter in written {
            introductions.extend(chapter.introductions);
            chapters.extend(chapter.on_site);
            shares.push(chapter.in_book);
            quantities.extend(chapter.quantities);
        }
        let symbols = symbols::of(quantities.into_values(), self.house.job);
        let guides = guide::of(introductions, self.house.job);
        let mut context = Context::new();
        context.insert("standings", &standings(caveats));
        let page = |(title, name)| Ok((title, name, self.theme.render(name, &context)?));
        let prose = [("Method", "method.html"), ("Limits", "limits.html")].into_iter().map(page);
        let prose: Vec<_> = prose.collect::<Result<_>>()?;
        if let Some(site) = self.site(stage) {
            site.finish(&chapters, &symbols, &guides, &prose)?;
        }
        book::bind(
            self.press(stage),
            &shares,
            &Reference { symbols: &symbols, guides: &guides, prose: &prose },
        )
    }
}
