//! What a designation and a grade name, in either edition, and its values.

use std::collections::HashSet;
use std::sync::Arc;

use crate::as4100::bolts::Bolt;
use crate::as4100::welds::{Category, weld_metals};
use crate::as4100::{Edition, Grades, Member};
use crate::job::Job;
use crate::loaded_job::LoadedJob;
use crate::quantity::{ANY_GRADE, Assumptions, Quantity, Reading, Subject, Value};
use crate::section::Section;
use crate::section::designation::{Index, key};

pub struct Finder<'a> {
    pub loaded: &'a LoadedJob,
    index: Index<'a>,
    /// The keys of the sections' designations.
    listed: HashSet<String>,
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
            listed: loaded.sections.iter().map(|s| key(&s.designation, Some(s.family))).collect(),
            other_grades: other_grades.unwrap_or_else(|_| Grades::new(edition)),
        }
    }

    pub fn grades(&self, edition: Edition) -> &Grades {
        if edition == self.loaded.job.edition { &self.loaded.grades } else { &self.other_grades }
    }

    pub fn is_fastener(&self, designation: &str) -> bool {
        Subject::fastener(designation, "", &self.loaded.grades).is_some()
    }

    /// Whether it is a fastener, or a section just as it is listed. Quicker than `knows`.
    pub fn lists(&self, designation: &str) -> bool {
        self.listed.contains(&key(designation, None)) || self.is_fastener(designation)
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

    /// The name of each grade that what is named may be in.
    pub fn grades_of(&self, designation: &str, edition: Edition) -> Vec<String> {
        let grades = self.grades(edition);
        if let Ok(Some(section)) = self.section(designation) {
            let listed = grades.listed(section).unwrap_or_default();
            let others =
                grades.of(section.family.product()).filter(|grade| !listed.contains(grade));
            return listed.iter().copied().chain(others).map(|grade| grade.name.clone()).collect();
        }
        let welds = (weld_metals(edition).iter())
            .flat_map(|(f_uw, _)| Category::ALL.map(|category| format!("{category}/{f_uw}")));
        let mut names: Vec<String> =
            Bolt::all(edition).iter().map(Bolt::category).chain(welds).collect();
        let mut seen = HashSet::new();
        names.retain(|name| seen.insert(name.clone()));
        let is_its = |name: &String| {
            self.item(designation, name, edition).is_ok_and(|item| item.subject().grade() == *name)
        };
        names.into_iter().filter(is_its).collect()
    }

    /// What a designation names in each grade that has this `part`, with whether that is a usual
    /// grade for it. The job's own grades, if it has any, are the only ones. Never empty.
    pub fn in_any_grade(
        &self,
        designation: &str,
        part: &str,
        edition: Edition,
    ) -> Result<Vec<(Item<'_>, bool)>, String> {
        let usual = self.in_usual_grades(designation, edition);
        let names = match self.loaded.job.grades.is_empty() || !part.is_empty() {
            true => self.grades_of(designation, edition),
            false => Vec::new(),
        };
        let is_usual = |item: &Item| {
            let mut usual = usual.iter().flatten().map(|item| item.subject().grade().into_owned());
            matches!(item, Item::Fastener(_)) || usual.any(|grade| grade == item.subject().grade())
        };
        let each = names.iter().filter(|name| name.contains(part));
        let each = each.filter_map(|name| self.item(designation, name, edition).ok());
        let all: Vec<(Item, bool)> =
            each.map(|item| (is_usual(&item), item)).map(|(a, b)| (b, a)).collect();
        match (all.is_empty(), part) {
            (false, _) => Ok(all),
            (true, "") => Ok(usual?.into_iter().map(|item| (item, true)).collect()),
            (true, _) => Ok(vec![(self.item(designation, part, edition)?, true)]),
        }
    }

    /// Whether either edition has it in a grade, or in one that has this part.
    pub fn comes_in(&self, designation: &str, grade: &str) -> bool {
        let is_part = grade.starts_with('/') || grade.ends_with('/');
        [Edition::Y2020, Edition::Y1998].into_iter().any(|edition| match is_part {
            true => self.grades_of(designation, edition).iter().any(|name| name.contains(grade)),
            false => self
                .item(designation, grade, edition)
                .is_ok_and(|item| item.subject().grade() != ANY_GRADE),
        })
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

    pub fn member(&self) -> Option<&Member<'_>> {
        if let Item::Member(member) = &*self.item { Some(member) } else { None }
    }

    pub fn reading(&self) -> Option<Reading> {
        Some(self.value_of(&self.subject())?.reading)
    }

    /// The φ of a capacity, from its working.
    pub fn phi(&self) -> Option<f64> {
        let steps = self.quantity.working(&self.subject(), self.at, self.assumptions)?;
        Some(steps.iter().rfind(|step| step.symbol == "φ")?.value)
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
