//! Each series' introduction, as the book and the site give it.

use std::collections::BTreeMap;

use rayon::prelude::*;

use crate::job::{Job, Series};
use crate::notation::Markup;
use crate::tables::{Introduction, Worked};

pub const TITLE: &str = "Guide to the series";

pub struct Guide<'a> {
    /// From the first chapter that can give an example.
    pub introduction: Introduction<'a>,
    pub worked: Worked,
    pub purpose: Markup,
    /// Names the other chapters that have the series.
    pub elsewhere: Option<String>,
}

/// `introductions` are in the order of the book's chapters.
pub fn of<'a>(introductions: Vec<Introduction<'a>>, job: &Job) -> Vec<Guide<'a>> {
    let mut by_series: BTreeMap<Series, Vec<Introduction>> = BTreeMap::new();
    for introduction in introductions {
        by_series.entry(introduction.series).or_default().push(introduction);
    }
    let guide = |(series, mut all): (Series, Vec<Introduction<'a>>)| {
        let introduction = all.remove(all.iter().position(Introduction::has_examples).unwrap_or(0));
        let codes: Vec<&str> =
            all.iter().filter_map(|other| other.tables[0].0.split('-').next()).collect();
        let elsewhere =
            format!("Also for {}, whose own notes are under their tables.", codes.join(", "));
        Guide {
            worked: introduction.worked(job),
            introduction,
            purpose: series.purpose().into(),
            elsewhere: (!codes.is_empty()).then_some(elsewhere),
        }
    };
    by_series.into_par_iter().map(guide).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::as4100::by_section;
    use crate::loaded_job::LoadedJob;
    use crate::tables::{Chapter, outline};

    #[test]
    fn every_series_is_introduced_and_each_example_ends_at_its_printed_value() {
        let loaded = LoadedJob::load(Job::default(), drop).unwrap();
        let (job, members) = (&loaded.job, loaded.members().unwrap());
        let some_sections = by_section(&members).into_iter().step_by(7);
        let parts = some_sections.map(|grades| outline(&grades[..1])[0]).chain(outline(&[]));
        let all = parts.flat_map(|part| Introduction::all_of(&Chapter::new(part, job), job));
        let guides = of(all.collect(), job);
        let series: Vec<Series> = guides.iter().map(|guide| guide.introduction.series).collect();
        assert_eq!(series, Series::ALL);
        for Guide { introduction, worked, .. } in &guides {
            assert!(!worked.examples.is_empty(), "{:?}", introduction.series);
            for example in &worked.examples {
                let printed = example.outcome.as_str().rsplit("= ").next().unwrap();
                let printed: f64 =
                    printed.split(' ').next().unwrap().trim_end_matches('.').parse().unwrap();
                let last = example.steps.last().unwrap().value;
                assert!((last - printed).abs() <= 0.005 * printed.abs(), "{}", example.outcome);
            }
        }
    }
}
