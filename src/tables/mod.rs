//! Each table series, declared over quantities and filled into one table model.

mod axial;
mod beams;
mod connections;
mod declaration;
mod equivalent_loads;
pub mod lengths;
mod model;
mod plots;
mod profile;
mod properties;
mod scope;
pub mod warnings;

use std::collections::HashSet;

pub use declaration::{assumptions, printed};
pub use model::{Cell, Column, Row, Table};
pub use plots::{Curve, Plot, Plots};
pub use profile::{Calculation, Listing, ProfilePlan};

use crate::as4100::Member;
use crate::job::{Job, Series};
use crate::quantity::{Quantity, Reading, Subject, Value};
use crate::section::Family;
use declaration::Declaration;
use scope::Scope;

/// The line that every page and workbook carries.
pub const NOTICE: &str =
    "A qualified engineer must verify these values before they are used in design.";

/// The tables of one family, or of the connections: one workbook.
pub struct Chapter<'a> {
    /// `UB`, or `connections`.
    pub name: &'static str,
    pub title: &'static str,
    pub family: Option<Family>,
    /// Each section in each of its grades. Empty for the connections.
    pub members: &'a [Member<'a>],
    pub tables: Vec<Table>,
    blocks: Vec<Block<'a>>,
}

/// Tables that share their rows.
struct Block<'a> {
    subjects: Vec<Subject<'a>>,
    declarations: Vec<Declaration>,
}

/// A row of `values.csv`, but for its designation and grade.
pub struct Record {
    pub quantity: &'static Quantity,
    pub at: Option<f64>,
    pub value: Value,
}

/// Every table of a family.
fn declare(scope: &Scope) -> Vec<Declaration> {
    [properties::declare(scope), beams::declare(scope), axial::declare(scope)].concat()
}

/// The members of each chapter, from members in the order of the book. The last, which has
/// none, is the connections.
pub fn outline<'a>(members: &'a [Member<'a>]) -> Vec<&'a [Member<'a>]> {
    members.chunk_by(|a, b| a.section.family == b.section.family).chain([&[][..]]).collect()
}

impl<'a> Chapter<'a> {
    /// Fills the tables of one part of the `outline`. It may have none in the job's series.
    pub fn new(members: &'a [Member<'a>], job: &Job) -> Self {
        match members.first() {
            Some(first) => Self::of_family(first.section.family, members, job),
            None => connections::chapter(job),
        }
    }

    fn of_family(family: Family, members: &'a [Member<'a>], job: &Job) -> Self {
        let scope = Scope::new(family, members, job);
        let mut declarations = declare(&scope);
        declarations.retain(|declaration| job.series.contains(&declaration.series));
        declarations.sort_by_key(|declaration| declaration.series);

        let mut grades: Vec<&str> =
            members.iter().map(|member| member.grade.name.as_str()).collect();
        grades.sort_unstable();
        grades.dedup();
        let in_grade = |grade: &str| {
            members
                .iter()
                .filter(|member| member.grade.name == grade)
                .map(Subject::Member)
                .collect()
        };
        let by_grade: Vec<(&str, Vec<Subject>)> =
            grades.into_iter().map(|grade| (grade, in_grade(grade))).collect();

        let mut tables = Vec::new();
        for declaration in &declarations {
            let stem = format!("{family}-{}.{}", declaration.series.number(), declaration.part);
            tables.extend(by_grade.iter().filter_map(|(grade, subjects)| {
                Some(Table {
                    number: format!("{stem}-{grade}"),
                    stem: stem.clone(),
                    grade: Some((*grade).to_owned()),
                    subject: format!("{}, Grade {grade}", family.title()),
                    keys: vec!["Designation"],
                    ..declaration.fill(subjects, job, false)?
                })
            }));
        }
        if let Some(last) = tables.iter().rposition(|table| table.series == Some(Series::Loads)) {
            tables.insert(last + 1, equivalent_loads::table(family, job));
        }
        let blocks =
            vec![Block { subjects: members.iter().map(Subject::Member).collect(), declarations }];
        Self {
            name: family.code(),
            title: family.title(),
            family: Some(family),
            members,
            tables,
            blocks,
        }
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
