//! Refuses a job that is too large, before any of its tables is filled.

use crate::as4100::{Member, by_section};
use crate::fault::{Error, Result};
use crate::job::{Job, Lengths};
use crate::tables;

const MOST_SECTIONS_BY_LENGTHS: usize = 5_000_000;

/// What the writers hold, for each byte of the tables that they write.
const WITH_WRITERS: f64 = 2.0;
/// In bytes. A job that needs less is not worth the asking.
const LARGE: f64 = 2e8;

const REMEDY: &str = "Split the list, or choose fewer lengths, grades or series";

pub fn check(members: &[Member], job: &Job) -> Result<()> {
    let in_metres = [&job.lengths, &job.spans].into_iter().flatten().map(Lengths::as_slice);
    let in_mm = [&job.bearing_lengths, &job.stiffener_spacings].into_iter().flatten();
    let lengths = in_metres.chain(in_mm.map(Lengths::as_slice)).map(<[f64]>::len).max();
    let (sections, lengths) = (by_section(members).len(), lengths.unwrap_or(0));
    if sections * lengths > MOST_SECTIONS_BY_LENGTHS {
        let cause = format!(
            "{sections} sections at {lengths} lengths are too many: the limit on their product is \
             {MOST_SECTIONS_BY_LENGTHS}. {REMEDY}"
        );
        return Err(Error::in_file(&job.path, cause));
    }

    // Each thread holds one chapter. Memory that runs out halfway would abort the program, so
    // it is asked for now, and given back untouched.
    let parts = tables::outline(members).into_iter();
    let mut bytes: Vec<usize> = parts.map(|part| part.bytes_when_filled(job)).collect();
    bytes.sort_unstable();
    let needed = bytes.iter().rev().take(rayon::current_num_threads()).sum::<usize>();
    let needed = WITH_WRITERS * needed as f64;
    let mut trial = Vec::<u8>::new();
    if needed > LARGE && trial.try_reserve_exact(needed as usize).is_err() {
        let cause = format!(
            "{sections} sections need some {:.1} GB of memory, which this machine will not give. \
             {REMEDY}",
            needed / 1e9
        );
        return Err(Error::in_file(&job.path, cause));
    }
    std::hint::black_box(trial);
    Ok(())
}
