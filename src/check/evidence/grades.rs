//! The grade of values that the page gives none for, from those that fit some grades and not others.

use std::collections::{BTreeMap, HashMap};

use super::fit::{Fit, SUGGESTED, Tally, fit, scaled};
use super::identify::Identity;
use crate::check::bench::{Bench, Graded};
use crate::check::page::{Entry, Named};

/// A value that tells grades apart, and the grades that it fits.
struct Vote<'p> {
    column: usize,
    entry: &'p Entry,
    fits: Vec<(String, Fit)>,
}

impl Vote<'_> {
    fn fit(&self, grade: &str) -> Option<Fit> {
        self.fits.iter().find(|(own, _)| own == grade).map(|&(_, fit)| fit)
    }
}

#[derive(Clone)]
pub struct Elected {
    pub grade: String,
    pub tally: Tally,
}

/// The grade of a page, and of those of its rows and columns that are in another.
#[derive(Default)]
pub struct Grades {
    pub page: Option<Elected>,
    pub rows: BTreeMap<usize, Elected>,
    pub columns: BTreeMap<usize, Elected>,
}

/// The grade that most of the votes are for.
fn elect(votes: &[&Vote]) -> Option<Elected> {
    let mut names: Vec<&str> = Vec::new();
    for (name, _) in votes.iter().flat_map(|vote| &vote.fits) {
        names.extend((!names.contains(&name.as_str())).then_some(name.as_str()));
    }
    let each = names.iter().rev().map(|&grade| {
        let mut tally = Tally::default();
        votes.iter().for_each(|vote| tally.add(vote.entry, vote.fit(grade)));
        Elected { grade: grade.to_owned(), tally }
    });
    let best = each.max_by_key(|elected| elected.tally.rank())?;
    (2 * best.tally.fits > best.tally.tried && best.tally.beats_chance(2, SUGGESTED))
        .then_some(best)
}

impl Grades {
    pub fn of(bench: &Bench, identities: &[Identity]) -> Self {
        let (columns, mut votes) = (&bench.page.columns, Vec::new());
        let meanings = identities.iter().map(Identity::fitting).enumerate();
        for ((at, meaning), column) in meanings.zip(columns).filter(|_| bench.page.is_grid) {
            let Some(meaning) = meaning else { continue };
            for entry in &column.entries {
                let Some(items) = bench.items(column, entry).ok().filter(|all| all.len() > 1)
                else {
                    continue;
                };
                let fits = items.iter().filter_map(|graded| {
                    let ours = scaled(bench.case(graded, meaning, entry).reading()?, meaning.scale);
                    Some((graded.item.subject().grade().into_owned(), fit(entry, ours)?))
                });
                let fits: Vec<(String, Fit)> = fits.collect();
                if (1..items.len()).contains(&fits.len()) {
                    votes.push(Vote { column: at, entry, fits });
                }
            }
        }
        let page = elect(&votes.iter().collect::<Vec<_>>());
        let (mut by_row, mut by_column) =
            (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
        for vote in &votes {
            by_row.entry(vote.entry.row).or_default().push(vote);
            by_column.entry(vote.column).or_default().push(vote);
        }
        let for_page = |votes: &[&Vote]| {
            votes
                .iter()
                .filter(|vote| page.as_ref().is_some_and(|page| vote.fit(&page.grade).is_some()))
                .count()
        };
        // One stray value is a misprint, unless the section does not come in the page's grade.
        let of_row = |(row, votes): (usize, Vec<&Vote>)| {
            let first = votes.first()?;
            let items = bench.items(columns.get(first.column)?, first.entry).ok()?;
            let is_usual =
                page.as_ref().and_then(|page| page.pick(&items)).is_some_and(|it| it.is_usual);
            let is_other = for_page(&votes) == 0 && (votes.len() > 1 || !is_usual);
            Some((row, elect(&votes).filter(|_| is_other)?))
        };
        // Only a column that is printed twice is there for the sake of another grade.
        let of_column = |(column, votes): (usize, Vec<&Vote>)| {
            let key =
                |it: &Identity| it.fitting().map(|meaning| (Named(meaning.quantity), meaning.at));
            let own = key(identities.get(column)?);
            identities.iter().filter(|other| key(other) == own).nth(1)?;
            Some((column, elect(&votes).filter(|it| it.tally.fits > for_page(&votes))?))
        };
        let rows = by_row.into_iter().filter_map(of_row).collect();
        let columns = by_column.into_iter().filter_map(of_column).collect();
        Self { page, rows, columns }
    }

    /// The one of a value's `items` that is in the grade decided for it.
    pub fn pick<'i, 'a>(
        &self,
        items: &'i [Graded<'a>],
        row: usize,
        column: usize,
    ) -> Option<&'i Graded<'a>> {
        // Where grades share a page evenly, a column goes with those on its left.
        let on_left = self.columns.range(..column).next_back().map(|(_, elected)| elected);
        let each = [self.columns.get(&column), self.rows.get(&row), self.page.as_ref(), on_left];
        each.into_iter().flatten().find_map(|elected| elected.pick(items))
    }
}

impl Elected {
    fn pick<'i, 'a>(&self, items: &'i [Graded<'a>]) -> Option<&'i Graded<'a>> {
        items.iter().find(|graded| graded.item.subject().grade() == self.grade)
    }
}
