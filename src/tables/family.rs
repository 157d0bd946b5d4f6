//! Every table of one family.

use super::declaration::Declaration;
use super::model::Table;
use super::scope::Scope;
use super::{
    angles, beams, columns, combined, fire, holes, member_ends, properties, spans, stiffened, ties,
};
use crate::as4100::{Member, by_section};
use crate::job::Job;
use crate::quantity::Subject;
use crate::section::Family;

pub fn declare(scope: &Scope) -> Vec<Declaration> {
    let series = [
        properties::declare,
        beams::declare,
        columns::declare,
        ties::declare,
        combined::declare,
        angles::declare,
        holes::declare,
        fire::declare,
        spans::declare,
        stiffened::declare,
        member_ends::declare,
    ];
    series.map(|declare| declare(scope)).concat()
}

/// Whether the tables keep their rows. A job that prints none only counts them.
pub fn are_kept(job: &Job) -> bool {
    job.formats.iter().any(|format| format.prints_tables())
}

/// Each declaration in each grade, or once where no grade changes it.
pub fn tables(
    family: Family,
    members: &[Member],
    declared: &[Declaration],
    job: &Job,
) -> Vec<Table> {
    let mut grades: Vec<&str> = members.iter().map(|member| member.grade.name.as_str()).collect();
    grades.sort_unstable();
    grades.dedup();
    let in_grade = |grade| {
        let in_it = members.iter().filter(|member| member.grade.name == grade);
        (Some(grade), in_it.map(Subject::Member).collect())
    };
    let by_grade: Vec<(Option<&str>, Vec<Subject>)> = grades.into_iter().map(in_grade).collect();
    let each_once = by_section(members).into_iter().map(|grades| Subject::Member(&grades[0]));
    let in_any_grade = [(None, each_once.collect())];

    let mut tables = Vec::new();
    for declaration in declared {
        let lots = if declaration.is_for_any_grade { &in_any_grade[..] } else { &by_grade };
        tables.extend(lots.iter().filter_map(|(grade, subjects)| {
            let filled = declaration.fill(family.code(), subjects, job, false)?;
            let (number, in_words) = match grade {
                Some(grade) => (format!("{}-{grade}", filled.stem), format!("Grade {grade}")),
                None => (filled.stem.clone(), "any grade".into()),
            };
            Some(Table {
                number,
                grade: grade.map(String::from),
                subject: format!("{}, {in_words}", family.title()),
                keys: vec!["Designation"],
                rows: if are_kept(job) { filled.rows } else { Vec::new() },
                ..filled
            })
        }));
    }
    tables
}
