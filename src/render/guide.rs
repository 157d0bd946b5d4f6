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
