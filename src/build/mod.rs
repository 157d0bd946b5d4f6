//! One job from its members to its files: each chapter is filled, written and let go.

mod room;

use std::fs::File;
use std::io;
use std::path::Path;

use rayon::prelude::*;

use crate::as4100::{Member, by_section};
use crate::fault::{Error, Result};
use crate::job::{Format, Job};
use crate::loaded_job::LoadedJob;
use crate::lookup;
use crate::output::{Spared, Stage};
use crate::render::publication::{self, Publication};
use crate::render::{self, csv, xlsx};
use crate::tables::{self, Chapter, Part};

/// What a build made.
#[derive(Debug, Default)]
pub struct Summary {
    pub sections: usize,
    pub tables: usize,
    /// The rows of `values.csv`.
    pub values: usize,
    /// What the book could not print as it was given.
    pub warnings: Vec<String>,
    pub spared: Spared,
}

/// What outlives a chapter.
struct Written<'a> {
    tables: usize,
    values: usize,
    csv: Option<[File; 2]>,
    pages: Option<publication::Written<'a>>,
}

/// A job whose input has all been read and found sound, with nothing written yet.
pub struct Book<'a> {
    pub job: &'a Job,
    pub members: Vec<Member<'a>>,
    provenance: String,
    publication: Option<Publication<'a>>,
}

impl<'a> Book<'a> {
    pub fn prepare(loaded: &'a LoadedJob) -> Result<Self> {
        let (job, members) = (&loaded.job, loaded.members()?);
        room::check(&members, job)?;
        let provenance = render::provenance(job, &loaded.files);
        let publication = Publication::load(job, &members, &provenance)?;
        Ok(Self { job, members, provenance, publication })
    }

    fn wants(&self, format: Format) -> bool {
        self.job.formats.contains(&format)
    }

    /// `progress` hears of each finished chapter, by its number of members.
    pub fn write(&self, out: &Path, progress: impl Fn(usize) + Sync) -> Result<Summary> {
        let stage = Stage::open(out)?;
        let write_chapter =
            |part| self.write_chapter(part, &stage).inspect(|_| progress(part.members().len()));
        let (lookup, chapters) = rayon::join(
            || self.write_lookup(&stage),
            || largest_first(tables::outline(&self.members), write_chapter).collect::<Result<_>>(),
        );
        let mut chapters: Vec<Written> = chapters?;
        lookup?;

        let tables = chapters.iter().map(|chapter| chapter.tables).sum();
        if tables == 0 {
            let cause = "none of the job's series has a table for these sections";
            return Err(Error::in_file(&self.job.path, cause));
        }
        if self.wants(Format::Csv) {
            for (index, (name, header)) in csv::FILES.into_iter().enumerate() {
                let mut parts = chapters.iter_mut().flat_map(|chapter| &mut chapter.csv);
                stage.write_with(name, |file| {
                    file.write_all(header.as_bytes())?;
                    parts.try_for_each(|part| io::copy(&mut part[index], file).map(drop))
                })?;
            }
        }
        let pages = chapters.iter_mut().filter_map(|chapter| chapter.pages.take());
        let finish = |publication: &Publication| publication.finish(pages.collect(), &stage);
        let warnings = self.publication.as_ref().map_or(Ok(Vec::new()), finish)?;
        Ok(Summary {
            sections: by_section(&self.members).len(),
            tables,
            values: chapters.into_iter().map(|chapter| chapter.values).sum(),
            warnings,
            spared: stage.commit()?,
        })
    }

    fn write_chapter<'p>(&self, part: Part<'p>, stage: &Stage) -> Result<Written<'p>> {
        let (job, chapter) = (self.job, Chapter::new(part, self.job));
        if self.wants(Format::Xlsx) && !chapter.tables.is_empty() {
            let made = xlsx::workbook(chapter.title, &chapter.tables, job, &self.provenance);
            write_workbook(stage, &format!("xlsx/{}.xlsx", chapter.name), made)?;
        }
        let mut values = None;
        let write_csv = || {
            stage.parts(csv::FILES[0].0, |files| {
                csv::write(&chapter, job, files).map(|count| values = Some(count))
            })
        };
        let csv = self.wants(Format::Csv).then(write_csv).transpose()?;
        Ok(Written {
            tables: chapter.tables.len(),
            values: values.unwrap_or_else(|| chapter.count_values(job)),
            csv,
            pages: self.publication.as_ref().map_or(Ok(None), |it| it.chapter(&chapter, stage))?,
        })
    }

    fn write_lookup(&self, stage: &Stage) -> Result<()> {
        if !self.wants(Format::Lookup) {
            return Ok(());
        }
        let made = lookup::workbook(&self.members, self.job, &self.provenance);
        write_workbook(stage, lookup::NAME, made)
    }
}

fn write_workbook(stage: &Stage, name: &str, made: Result<Vec<u8>, impl ToString>) -> Result<()> {
    let made = made.map_err(|error| io::Error::other(error.to_string()));
    stage.write_with(name, |file| file.write_all(&made?))
}

/// Works on the chapters in parallel, the largest first so that no thread ends with it alone.
/// The results keep the book's order, so that the first error does not depend on the threads.
fn largest_first<'a, T: Send>(
    chapters: Vec<Part<'a>>,
    work: impl Fn(Part<'a>) -> T + Sync,
) -> impl Iterator<Item = T> {
    let mut queue: Vec<_> = chapters.into_iter().enumerate().collect();
    queue.sort_by_key(|(_, part)| std::cmp::Reverse(part.members().len()));
    let mut done: Vec<(usize, T)> =
        queue.into_iter().par_bridge().map(|(place, part)| (place, work(part))).collect();
    done.sort_by_key(|&(place, _)| place);
    done.into_iter().map(|(_, result)| result)
}
