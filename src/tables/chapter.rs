//! The book's chapters: one to a family, the general tables, and the connections.

use std::collections::HashSet;

use super::block::{Block, Titled};
use super::declaration::{Declaration, assumptions};
use super::model::{Cell, Column, Table};
use super::scope::Scope;
use super::{connections, equivalent_loads, family, general};
use crate::as4100::Member;
use crate::job::{Job, Series};
use crate::quantity::{Quantity, Reading, Subject, Value};
use crate::section::Family;

/// A chapter before its tables are filled.
#[derive(Clone, Copy)]
pub enum Part<'a> {
    /// Each section of the family in each of its grades.
    Family(Family, &'a [Member<'a>]),
    General,
    Connections,
}

/// One workbook's tables.
pub struct Chapter<'a> {
    /// `UB`, `general` or `connections`.
    pub name: &'static str,
    pub title: &'static str,
    pub family: Option<Family>,
    /// Each section in each of its grades. Empty outside a family.
    pub members: &'a [Member<'a>],
    pub tables: Vec<Table>,
    blocks: Vec<Block<'a>>,
}

/// A row of `values.csv`, but for its designation and grade.
pub struct Record {
    pub quantity: &'static Quantity,
    pub at: Option<f64>,
    pub value: Value,
}

/// The parts of the book, from members in its order.
pub fn outline<'a>(members: &'a [Member<'a>]) -> Vec<Part<'a>> {
    let families = members.chunk_by(|a, b| a.section.family == b.section.family);
    let families = families.map(|members| Part::Family(members[0].section.family, members));
    families.chain([Part::General, Part::Connections]).collect()
}

impl<'a> Part<'a> {
    pub fn members(self) -> &'a [Member<'a>] {
        if let Self::Family(_, members) = self { members } else { &[] }
    }

    /// About how much memory a family's tables take at once.
    pub fn bytes_when_filled(self, job: &Job) -> usize {
        /// A row, its designation, and what the allocator adds to each.
        const ROW: usize = 150;
        let Self::Family(family, members) = self else { return 0 };
        let declarations = family::declare(&Scope::new(family, members, job));
        let chosen = declarations.iter().filter(|table| job.series.contains(&table.series));
        let rows = chosen.map(|table| ROW + table.columns.len() * size_of::<Cell>());
        members.len() * if family::are_kept(job) { rows.sum() } else { rows.max().unwrap_or(0) }
    }

    /// What its tables' numbers start with, its name and its title.
    fn names(self) -> [&'static str; 3] {
        match self {
            Self::Family(family, _) => [family.code(), family.code(), family.title()],
            Self::General => [general::CODE, "general", "For every section"],
            Self::Connections => ["CON", "connections", "Connections"],
        }
    }

    fn blocks_outside_families(self, job: &Job) -> Vec<Titled> {
        match self {
            Self::Family(..) => Vec::new(),
            Self::General => general::blocks(),
            Self::Connections => connections::blocks(job),
        }
    }
}

/// Each table's stem, such as `UB-5.1`, with its columns as declared, whatever the job's series.
pub fn declared(part: Part, job: &Job) -> Vec<(String, Vec<Column>)> {
    let blocks = part.blocks_outside_families(job).into_iter();
    let all: Vec<Declaration> = match part {
        Part::Family(family, members) => family::declare(&Scope::new(family, members, job)),
        _ => blocks.flat_map(|(.., block)| block.declarations).collect(),
    };
    all.into_iter().map(|table| (table.stem(part.names()[0]), table.columns)).collect()
}

impl<'a> Chapter<'a> {
    /// Fills a part's tables. It may have none in the job's series.
    pub fn new(part: Part<'a>, job: &Job) -> Self {
        let [code, name, title] = part.names();
        let (mut tables, mut blocks, mut of_family) = (Vec::new(), Vec::new(), None);
        if let Part::Family(family, members) = part {
            let declarations = family::declare(&Scope::new(family, members, job));
            let subjects = members.iter().map(Subject::Member).collect();
            let block = Block { subjects, declarations }.chosen_by(job);
            tables = family::tables(family, members, &block.declarations, job);
            (blocks, of_family) = (vec![block], Some(family));
        } else {
            if matches!(part, Part::General) && job.series.contains(&Series::Loads) {
                tables.push(equivalent_loads::table(job));
            }
            for (subject, grade_head, block) in part.blocks_outside_families(job) {
                let block = block.chosen_by(job);
                tables.extend(block.tables(code, subject, grade_head, job));
                blocks.push(block);
            }
            // The length puts part 10 after part 9.
            tables.sort_by_cached_key(|table| {
                (table.series, table.number.len(), table.number.clone())
            });
        }
        Self { name, title, family: of_family, members: part.members(), tables, blocks }
    }

    /// What the rows of its tables stand for.
    pub(super) fn subjects(&self) -> impl Iterator<Item = &Subject<'a>> {
        self.blocks.iter().flat_map(|block| &block.subjects)
    }

    /// Its rows in `values.csv`.
    pub fn count_values(&self, job: &Job) -> usize {
        let mut count = 0;
        let Ok(()) = self.for_each_subject::<std::convert::Infallible>(job, |_, records| {
            count += records.len();
            Ok(())
        });
        count
    }

    /// Gives each subject its values, unrounded and each once.
    pub fn for_each_subject<E>(
        &self,
        job: &Job,
        mut visit: impl FnMut(&Subject, &[Record]) -> Result<(), E>,
    ) -> Result<(), E> {
        let (assumptions, mut records) = (assumptions(job), Vec::new());
        for block in &self.blocks {
            let mut seen = HashSet::new();
            let columns = block
                .declarations
                .iter()
                .flat_map(|table| table.columns.iter().chain(&table.unprinted));
            let sources: Vec<(&Quantity, Option<f64>)> = columns
                .filter_map(|column| Some((column.quantity?, column.at)))
                .filter(|(quantity, at)| seen.insert((&quantity.name, at.map(f64::to_bits))))
                .collect();
            for subject in &block.subjects {
                records.clear();
                records.extend(sources.iter().filter_map(|&(quantity, at)| {
                    let at = at.or_else(|| quantity.usual_at(subject));
                    let value = quantity.value(subject, at, assumptions)?;
                    (!matches!(value.reading, Reading::Remark(_))).then_some(Record {
                        quantity,
                        at,
                        value,
                    })
                }));
                visit(subject, &records)?;
            }
        }
        Ok(())
    }
}
