//! The sections and grades that a job gives a run to work with.

use std::collections::{BTreeSet, HashSet};

use rayon::prelude::*;

use crate::as4100::{Grades, Member};
use crate::engine::Rules;
use crate::fault::{self, Error, Fault, Result};
use crate::input::{self, InputFile, Loaded};
use crate::job::Job;
use crate::section::{Family, Product, Section, Unlisted, designation};

const STRICT: &str = "This is a warning, which stops the run only with `--strict`.";

pub struct LoadedJob {
    pub job: Job,
    pub grades: Grades,
    /// The user's own, then those of the catalogue that have other names.
    pub sections: Vec<Section>,
    pub files: Vec<InputFile>,
    pub unlisted: Unlisted,
}

/// The job's own workbooks, with every fault.
pub fn read_workbooks(job: &Job, grades: &Grades) -> Loaded {
    let options = input::Options {
        properties: job.properties,
        family: if let [only] = job.families.as_slice() { Some(*only) } else { None },
        sheets: &job.sheets,
        has_grades: !job.grades.is_empty(),
        engine: &Rules { grades, chosen: &job.grades },
    };
    input::load(&job.workbooks, options)
}

impl LoadedJob {
    /// Reads the job's workbooks. `notice` hears what the reader used, inferred and passed over.
    /// A refusal lists the faults of every row.
    pub fn load(job: Job, mut notice: impl FnMut(String)) -> Result<Self> {
        let grades = job.known_grades()?;
        let Loaded { mut sections, mut faults, warnings, notices, mut files, .. } =
            read_workbooks(&job, &grades);
        notices.into_iter().for_each(&mut notice);
        if job.strict {
            faults.extend(warnings.into_iter().map(|warning| warning.remedied(STRICT)));
        } else {
            fault::grouped(&warnings).iter().for_each(|group| notice(format!("warning: {group}")));
        }
        if job.catalogue || job.workbooks.is_empty() {
            let built_in = input::catalogue();
            let key =
                |section: &Section| designation::key(&section.designation, Some(section.family));
            let own: HashSet<String> = sections.iter().map(key).collect();
            let is_new = |section: &Section| own.is_empty() || !own.contains(&key(section));
            sections.extend(built_in.sections.into_iter().filter(is_new));
            faults.extend(built_in.faults);
            files.extend(built_in.files);
        }
        let loaded = Self { job, grades, sections, files, unlisted: Unlisted::default() };
        if !faults.is_empty() {
            // The rows that could be read may be out of scope too: say so in the same run.
            faults.extend(loaded.members_and_faults().1);
        }
        Error::if_any(faults).map(|()| loaded)
    }

    /// Finds its sections, and any other tube, bar or flat that is named by its dimensions.
    pub fn index(&self) -> designation::Index<'_> {
        designation::Index::new(&self.sections).or_unlisted(&self.unlisted)
    }

    /// The sections of the job's families, each in the job's grades, in the order of the book.
    pub fn members(&self) -> Result<Vec<Member<'_>>> {
        let (members, faults) = self.members_and_faults();
        Error::if_any(faults)?;
        let refusal = |cause: String| Err(Error::in_file(&self.job.path, cause));
        let Some(first) = self.chosen_sections().next() else {
            let families: Vec<&str> =
                self.job.families.iter().map(|family| family.code()).collect();
            return refusal(format!("there is no section of family {}", families.join(" or ")));
        };
        let products: HashSet<Product> =
            self.chosen_sections().map(|section| section.family.product()).collect();
        for name in self
            .job
            .grades
            .iter()
            .filter(|name| !products.iter().any(|&p| self.grades.find(p, name).is_some()))
        {
            if let Err(cause) = self.grades.for_section(first, name) {
                return refusal(cause);
            }
        }
        Ok(members)
    }

    /// The families that have sections, but none in the job's grades.
    pub fn families_left_out(&self, members: &[Member]) -> Vec<Family> {
        let is_left_out = |&family: &Family| {
            self.chosen_sections().any(|section| section.family == family)
                && !members.iter().any(|member| member.section.family == family)
        };
        Family::ALL.into_iter().filter(is_left_out).collect()
    }

    fn chosen_sections(&self) -> impl Iterator<Item = &Section> {
        let families = &self.job.families;
        self.sections
            .iter()
            .filter(|section| families.is_empty() || families.contains(&section.family))
    }

    fn members_and_faults(&self) -> (Vec<Member<'_>>, Vec<Fault>) {
        let mut sections: Vec<&Section> = self.chosen_sections().collect();
        sections.sort_by_key(|section| section.family);
        let other_grades = other_grades(&sections);
        let each: Vec<Result<Vec<Member>, Fault>> = sections
            .into_par_iter()
            .with_min_len(256)
            .map(|section| {
                let grades = self.grades.chosen(section, &self.job.grades).map_err(|cause| {
                    let named = format!("{}: {cause}", section.designation);
                    Fault::new(section.origin.of_grades(), named)
                        .of_kind(cause)
                        .remedied(&*other_grades)
                })?;
                grades.into_iter().map(|grade| Member::new(section, grade)).collect()
            })
            .collect();
        let (mut members, mut faults) = (Vec::new(), Vec::new());
        for found in each {
            match found {
                Ok(in_grades) => members.extend(in_grades),
                Err(fault) => faults.push(fault),
            }
        }
        (members, faults)
    }
}

/// The remedy for an unknown grade. It leaves none of the sections without a grade.
fn other_grades(sections: &[&Section]) -> String {
    let lowest = sections.iter().filter_map(|section| section.family.default_grades().first());
    let lowest: Vec<&str> = lowest.copied().collect::<BTreeSet<_>>().into_iter().collect();
    format!(
        "Correct the cell, or define the grade under `[custom_grades]` in a job, or replace \
         every section's grades with `--grade {}`.",
        lowest.join(",")
    )
}
