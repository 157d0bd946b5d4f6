//! Tables that share their rows.

use super::declaration::Declaration;
use super::model::Table;
use crate::job::Job;
use crate::quantity::{ANY_GRADE, Subject};

pub struct Block<'a> {
    pub subjects: Vec<Subject<'a>>,
    pub declarations: Vec<Declaration>,
}

/// A block outside any family, with what its rows are and the head of their grades.
pub type Titled = (&'static str, &'static str, Block<'static>);

pub fn block(
    subjects: impl IntoIterator<Item = Subject<'static>>,
    declarations: impl Into<Vec<Declaration>>,
) -> Block<'static> {
    Block { subjects: subjects.into_iter().collect(), declarations: declarations.into() }
}

impl Block<'_> {
    /// Keeps the job's series, in order.
    pub fn chosen_by(mut self, job: &Job) -> Self {
        self.declarations.retain(|declaration| job.series.contains(&declaration.series));
        self.declarations.sort_by_key(|declaration| declaration.series);
        self
    }

    /// Its tables, each with all of its subjects in one.
    pub fn tables(
        &self,
        code: &str,
        subject: &str,
        grade_head: &'static str,
        job: &Job,
    ) -> Vec<Table> {
        let shows_grade = self.subjects.iter().any(|subject| subject.grade() != ANY_GRADE);
        let table = |declaration: &Declaration| {
            Some(Table {
                subject: subject.to_owned(),
                keys: ["Designation"]
                    .into_iter()
                    .chain(shows_grade.then_some(grade_head))
                    .collect(),
                ..declaration.fill(code, &self.subjects, job, shows_grade)?
            })
        };
        self.declarations.iter().filter_map(table).collect()
    }
}
