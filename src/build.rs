//! One job from its members to its files: each chapter is filled, written and let go.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use crate::as4100::Member;
use crate::fault::{Error, Result};
use crate::job::Format;
use crate::lookup;
use crate::output::Stage;
use crate::render::{self, csv, html, xlsx};
use crate::stock::Stock;
use crate::tables::{self, Chapter};

/// What a build made.
#[derive(Debug, Default)]
pub struct Summary {
    pub sections: usize,
    pub tables: usize,
    /// The rows of `values.csv`.
    pub values: usize,
    /// Files of an earlier build that are no longer made, but could not be removed safely.
    pub left: Vec<PathBuf>,
}

/// What outlives a chapter.
struct Written {
    tables: usize,
    values: usize,
    csv: Option<File>,
    html: Option<html::Written>,
}

/// Writes the book into `out`. `progress` hears of each finished chapter, by its number of members.
pub fn build(
    stock: &Stock,
    members: &[Member],
    out: &Path,
    progress: &(dyn Fn(usize) + Sync),
) -> Result<Summary> {
    let job = &stock.job;
    let wants = |format: Format| job.formats.contains(&format);
    let provenance = render::provenance(job, &stock.files);
    let site =
        wants(Format::Html).then(|| html::Site::load(job, members, &provenance)).transpose()?;
    let stage = Stage::open(out)?;

    let write_chapter = |members: &[Member]| -> Result<Written> {
        let chapter = Chapter::new(members, job);
        if wants(Format::Xlsx) && !chapter.tables.is_empty() {
            let name = format!("xlsx/{}.xlsx", chapter.name);
            let bytes = xlsx::workbook(chapter.title, &chapter.tables, job, &provenance);
            stage.write(
                &name,
                &bytes.map_err(|error| {
                    Error::in_file(&out.join(&name), format!("cannot be made: {error}"))
                })?,
            )?;
        }
        let csv = wants(Format::Csv)
            .then(|| stage.part(csv::NAME, |file| csv::write(&chapter, job, file)))
            .transpose()?;
        let html = site.as_ref().map_or(Ok(None), |site| site.chapter(&chapter, &stage))?;

        progress(members.len());
        Ok(Written { tables: chapter.tables.len(), values: chapter.count_values(job), csv, html })
    };
    let write_lookup = || {
        let bytes = lookup::workbook(members, job, &provenance).map_err(|error| {
            Error::in_file(&out.join(lookup::NAME), format!("cannot be made: {error}"))
        })?;
        stage.write(lookup::NAME, &bytes)
    };
    let (lookup, written) = rayon::join(
        || wants(Format::Lookup).then(write_lookup).transpose(),
        || largest_first(tables::outline(members), write_chapter).collect::<Result<_>>(),
    );
    let mut written: Vec<Written> = written?;
    lookup?;

    let tables = written.iter().map(|chapter| chapter.tables).sum();
    if tables == 0 {
        return Err(Error::in_file(
            &job.path,
            "none of the job's series has a table for these sections",
        ));
    }
    if wants(Format::Csv) {
        stage.write_with(csv::NAME, |file| {
            file.write_all(csv::HEADER.as_bytes())?;
            written
                .iter_mut()
                .flat_map(|chapter| &mut chapter.csv)
                .try_for_each(|part| io::copy(part, file).map(drop))
        })?;
    }
    if let Some(site) = &site {
        site.finish(
            written.iter_mut().filter_map(|chapter| chapter.html.take()).collect(),
            &stage,
        )?;
    }
    Ok(Summary {
        sections: members.chunk_by(|a, b| std::ptr::eq(a.section, b.section)).count(),
        tables,
        values: written.drain(..).map(|chapter| chapter.values).sum(),
        left: stage.commit()?,
    })
}

/// Works on the chapters in parallel, the largest first so that no thread ends with it alone.
/// The results keep the book's order, so that the first error does not depend on the threads.
fn largest_first<'a, T: Send>(
    chapters: Vec<&'a [Member<'a>]>,
    work: impl Fn(&'a [Member<'a>]) -> T + Sync,
) -> impl Iterator<Item = T> {
    let mut queue: Vec<_> = chapters.into_iter().enumerate().collect();
    queue.sort_by_key(|(_, members)| std::cmp::Reverse(members.len()));
    let mut done: Vec<(usize, T)> =
        queue.into_iter().par_bridge().map(|(place, members)| (place, work(members))).collect();
    done.sort_by_key(|&(place, _)| place);
    done.into_iter().map(|(_, result)| result)
}
