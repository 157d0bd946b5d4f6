//! What a designation and a grade name, in either edition, and its values.

use std::sync::Arc;

use crate::as4100::{Edition, Grades, Member};
use crate::job::Job;
use crate::loaded_job::LoadedJob;
use crate::quantity::{Assumptions, Quantity, Subject, Value};
use crate::section::Section;
use crate::section::designation::Index;

pub struct Finder<'a> {
    pub loaded: &'a LoadedJob,
    index: Index<'a>,
    other_grades: Grades,
}

/// A member, or else a bolt, ply, weld or group.
pub enum Item<'a> {
    Member(Box<Member<'a>>),
    Fastener(Subject<'static>),
}

impl Item<'_> {
    pub fn subject(&self) -> Subject<'_> {
        match self {
            Self::Member(member) => Subject::Member(member),
            Self::Fastener(subject) => subject.clone(),
        }
    }
}

impl<'a> Finder<'a> {
    pub fn new(loaded: &'a LoadedJob) -> Self {
        let edition = loaded.job.edition.other();
        // A custom grade may be beyond the other edition's scope.
        let other_grades = Job { edition, ..loaded.job.clone() }.known_grades();
        Self {
            loaded,
            index: loaded.index(),
            other_grades: other_grades.unwrap_or_else(|_| Grades::new(edition)),
        }
    }

    pub fn grades(&self, edition: Edition) -> &Grades {
        if edition == self.loaded.job.edition { &self.loaded.grades } else { &self.other_grades }
    }

    fn is_fastener(&self, designation: &str) -> bool {
        Subject::fastener(designation, "", &self.loaded.grades).is_some()
    }

    pub fn knows(&self, designation: &str) -> bool {
        self.is_fastener(designation) || self.index.find(designation).is_ok()
    }

    /// The section that is named; `None` for a fastener.
    pub fn section(&self, designation: &str) -> Result<Option<&'a Section>, String> {
        match self.index.find(designation) {
            Ok(section) => Ok(Some(section)),
            Err(_) if self.is_fastener(designation) => Ok(None),
            Err(_) if designation.is_empty() => Err("the row has no designation".into()),
            Err(no_match) => Err(no_match.to_string()),
        }
    }

    pub fn member(
        &self,
        section: &'a Section,
        grade: &str,
        edition: Edition,
    ) -> Result<Item<'_>, String> {
        let member = Member::new(section, self.grades(edition).for_section(section, grade)?);
        member.map(|member| Item::Member(Box::new(member))).map_err(|fault| fault.cause)
    }

    /// What a designation names in one grade. A fastener's grade may be empty.
    pub fn item(
        &self,
        designation: &str,
        grade: &str,
        edition: Edition,
    ) -> Result<Item<'_>, String> {
        if let Some(section) = self.section(designation)? {
            return self.member(section, grade, edition);
        }

        let found = Subject::fastener(designation, grade, self.grades(edition));
        found.unwrap_or_else(|| Err(format!("unknown section `{designation}`"))).map(Item::Fastener)
    }

    /// What a designation names in each of the job's grades that it comes in, or else in each
    /// of its own. Never empty.
    pub fn in_usual_grades(
        &self,
        designation: &str,
        edition: Edition,
    ) -> Result<Vec<Item<'_>>, String> {
        let mut names = self.loaded.job.grades.clone();
        if names.is_empty() {
            names = match self.section(designation)? {
                Some(section) => {
                    self.grades(edition).listed(section)?.iter().map(|g| g.name.clone()).collect()
                }
                None => vec![String::new()],
            };
        }
        let each = names.iter().map(|grade| self.item(designation, grade, edition));
        let (found, refused): (Vec<_>, Vec<_>) = each.partition(Result::is_ok);
        if found.is_empty() { refused } else { found }.into_iter().collect()
    }
}

/// All that settles one value.
#[derive(Clone)]
pub struct Case<'a> {
    pub item: Arc<Item<'a>>,
    pub quantity: &'static Quantity,
    pub at: Option<f64>,
    pub assumptions: Assumptions,
    pub edition: Edition,
}

impl Case<'_> {
    /// A bolt answers for what depends only on its size.
    pub fn subject(&self) -> Subject<'_> {
        let subject = self.item.subject();
        match subject {
            Subject::Bolt(bolt) if self.value_of(&Subject::BoltSize(bolt.size)).is_some() => {
                Subject::BoltSize(bolt.size)
            }
            _ => subject,
        }
    }

    fn value_of(&self, subject: &Subject) -> Option<Value> {
        self.quantity.value(subject, self.at, self.assumptions)
    }

    pub fn number(&self) -> Option<f64> {
        self.value_of(&self.subject())?.number()
    }

    /// The value, or why there is none.
    pub fn value(&self) -> Result<Value, String> {
        let (name, subject) = (&self.quantity.name, self.subject());
        match (self.quantity.argument, self.at.or_else(|| self.quantity.usual_at(&subject))) {
            (None, Some(_)) => return Err(format!("{name} does not vary with `at`: leave it out")),
            (Some(argument), None) => {
                return Err(format!("{name} needs `at`, the {}", argument.heading()));
            }
            (Some(argument), Some(at)) if !argument.admits(at) => {
                let (heading, least, most) = (argument.heading(), argument.least, argument.most);
                return Err(format!("the {heading} of {name} must be from {least} to {most}"));
            }
            _ => {}
        }
        self.value_of(&subject).ok_or_else(|| match &subject {
            Subject::Member(member) => {
                format!("{name} does not apply to this {}", member.section.family)
            }
            Subject::BoltSize(size) => format!(
                "{name} does not apply to {size} with no category: give one, such as --grade 8.8/S"
            ),
            _ => {
                format!("{name} does not apply to {} in {}", subject.designation(), subject.grade())
            }
        })
    }
}
