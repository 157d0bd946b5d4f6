//! Lines with the same mark as one member, with its section or the families to size it from.

use std::borrow::Cow;
use std::collections::HashMap;

use compact_str::CompactString;

use super::line::Line;
use super::remarks::Remarks;
use super::request::Request;
use crate::as4100::Grade;
use crate::design::Design;
use crate::fault::{Fault, Place};
use crate::input::grade;
use crate::input::text::quoted;
use crate::loaded_job::LoadedJob;
use crate::section::designation::Index;
use crate::section::{Family, Section};

pub struct LoadCase<'a> {
    pub name: Cow<'a, str>,
    pub design: &'a Design,
}

/// What a member is made of, or is to be chosen from.
#[derive(Clone)]
pub struct Choice<'a> {
    pub section: Option<&'a Section>,
    /// Each family in its grade. With `None`, each section takes the lowest that it lists.
    pub range: Vec<(Family, Option<&'a Grade>)>,
}

pub struct Scheduled<'a> {
    pub mark: String,
    pub place: Place,
    pub choice: Choice<'a>,
    /// In metres, of all that are alike.
    pub length: Option<f64>,
    pub cases: Vec<LoadCase<'a>>,
}

impl Choice<'_> {
    fn is_same(&self, other: &Self) -> bool {
        let name = |choice: &Self| choice.section.map(std::ptr::from_ref);
        name(self) == name(other) && self.key() == other.key()
    }

    /// Members with the same one share their candidates.
    pub fn key(&self) -> Vec<(Family, Option<&str>)> {
        self.range
            .iter()
            .map(|(family, grade)| (*family, grade.map(|it| it.name.as_str())))
            .collect()
    }
}

/// In the order in which their marks first come.
pub fn gather<'a>(
    lines: &'a [Line],
    loaded: &'a LoadedJob,
    request: &Request,
    remarks: &mut Remarks,
) -> Vec<Scheduled<'a>> {
    let mut finder = Finder { loaded, index: loaded.index(), request, found: HashMap::new() };
    let members = by_mark(lines).into_iter().filter_map(|(mark, lines)| {
        let choice = finder.choice_of(&mark, &lines, &mut remarks.faults);
        let first = lines.first()?;
        let (place, length) = (first.place(), length_of(&lines));
        if lines.iter().all(|line| line.design.is_some() && !line.states_action) {
            let cause = format!("{} has no action to be checked for", quoted(&mark));
            remarks.faults.push(
                Fault::new(place.clone(), cause).remedied("Give it one, or 0, or delete the row."),
            );
        }
        let cases = load_cases(&lines);
        Some(Scheduled { mark, place, choice: choice?, length, cases })
    });
    let members: Vec<Scheduled> = members.collect();
    let ungraded =
        members.iter().filter(|it| it.choice.range.iter().any(|(_, grade)| grade.is_none()));
    remarks.warnings.extend(ungraded.map(|member| {
        let cause = format!(
            "{} has no grade, so the lowest that its section lists is taken",
            quoted(&member.mark)
        );
        Fault::new(member.place.clone(), cause)
            .remedied("Add a `grade` column, or an option such as --grade 300,C350.")
    }));
    members
}

/// A row with no mark is a member of its own, unless it only adds a case to the row above.
fn by_mark(lines: &[Line]) -> Vec<(String, Vec<&Line>)> {
    let mut members: Vec<(String, Vec<&Line>)> = Vec::new();
    let (mut places, mut above) = (HashMap::<&str, usize>::new(), None::<(usize, &Place)>);
    for line in lines {
        let sheet = &line.origin.sheet;
        let is_same_sheet =
            |other: &Place| (&other.file, &other.sheet) == (&sheet.file, &sheet.sheet);
        let continued = || {
            above.filter(|(_, other)| {
                line.designation.is_empty() && line.family.is_empty() && is_same_sheet(other)
            })
        };
        let at = match line.mark.is_empty() {
            true => continued().map_or(members.len(), |(at, _)| at),
            false => *places.entry(&line.mark).or_insert(members.len()),
        };
        if at == members.len() {
            let mark = if line.mark.is_empty() { line.row_name() } else { line.mark.to_string() };
            members.push((mark, Vec::new()));
        }
        let (_, own) = &mut members[at];
        let first = own.first().unwrap_or(&line);
        let is_named =
            !(first.mark.is_empty() && first.designation.is_empty() && first.family.is_empty());
        above = is_named.then_some((at, sheet));
        own.push(line);
    }
    members
}

/// Its own length, or else its span, for each of its like.
fn length_of(lines: &[&Line]) -> Option<f64> {
    let greatest =
        |of: fn(&Line) -> Option<f64>| lines.iter().copied().filter_map(of).reduce(f64::max);
    let length = greatest(|line| line.length).or(greatest(|line| line.span))?;
    Some(length * greatest(|line| line.count).unwrap_or(1.0))
}

fn load_cases<'a>(lines: &[&'a Line]) -> Vec<LoadCase<'a>> {
    let case = |line: &&'a Line| {
        let is_nameless = line.case.is_empty() && lines.len() > 1;
        let name = if is_nameless { line.row_name().into() } else { line.case.as_str().into() };
        Some(LoadCase { name, design: line.design.as_ref()? })
    };
    lines.iter().filter_map(case).collect()
}

/// A designation, a family and the grades that are stated for them.
type Typed = (String, String, Vec<String>);

struct Finder<'a, 'r> {
    loaded: &'a LoadedJob,
    index: Index<'a>,
    request: &'r Request<'r>,
    /// A long schedule names few sections.
    found: HashMap<Typed, Result<Choice<'a>, String>>,
}

impl<'a> Finder<'a, '_> {
    /// A member's rows may leave out what another of them says, but not contradict it.
    fn choice_of(
        &mut self,
        mark: &str,
        lines: &[&Line],
        faults: &mut Vec<Fault>,
    ) -> Option<Choice<'a>> {
        let first = |of: fn(&Line) -> &CompactString| {
            lines.iter().copied().map(of).find(|text| !text.is_empty())
        };
        let shared = [first(|it| &it.designation), first(|it| &it.family), first(|it| &it.grade)];
        let (mut chosen, mut last, faults_before) = (None::<Choice>, None, faults.len());
        for line in lines {
            let own = [&line.designation, &line.family, &line.grade];
            let [designation, family, grade] = std::array::from_fn(|at| {
                shared[at].filter(|_| own[at].is_empty()).unwrap_or(own[at])
            });
            if last.replace((designation, family, grade, &line.origin.grades)) == last {
                continue;
            }
            let (name, in_name) = grade::split_name(designation);
            let in_cell = if grade.is_empty() { Vec::new() } else { grade::in_cell(grade) };
            let bare = |grades: &[String]| -> Vec<String> {
                grades.iter().map(|it| grade::bare(it).replace('C', "")).collect()
            };
            let found = match (in_cell.is_empty(), in_name.is_empty()) {
                (false, false) if bare(&in_cell) != bare(&in_name) => {
                    Err(format!("its section is named in another grade than {}", quoted(grade)))
                }
                (false, _) => self.find((name.into(), family.to_string(), in_cell)),
                (true, false) => self.find((name.into(), family.to_string(), in_name)),
                (true, true) => self.find_under(name, family, &line.origin.grades),
            };
            let cause = match (found, &chosen) {
                (Err(cause), _) => cause,
                (Ok(choice), Some(first)) if !choice.is_same(first) => {
                    "its rows differ in their section or grade; give each member its own mark"
                        .into()
                }
                (Ok(choice), _) => {
                    chosen = Some(choice);
                    continue;
                }
            };
            faults.push(Fault::new(line.place(), format!("{}: {cause}", quoted(mark))));
        }
        chosen.filter(|_| faults.len() == faults_before)
    }

    /// For a row with no grade of its own: a title's or the option's, whichever suits it.
    fn find_under(
        &mut self,
        name: &str,
        family: &str,
        above: &[String],
    ) -> Result<Choice<'a>, String> {
        let mut stated =
            [above, self.request.grades].into_iter().filter(|grades| !grades.is_empty());
        let mut in_grades =
            |grades: &[String]| self.find((name.into(), family.into(), grades.into()));
        let first = in_grades(stated.next().unwrap_or_default());
        first.or_else(|cause| stated.next().map_or(Err(cause), in_grades))
    }

    fn find(&mut self, typed: Typed) -> Result<Choice<'a>, String> {
        if let Some(found) = self.found.get(&typed) {
            return found.clone();
        }
        let found = self.look_up(&typed);
        self.found.insert(typed, found.clone());
        found
    }

    fn look_up(&self, (name, family, grades): &Typed) -> Result<Choice<'a>, String> {
        let listed = |text: &str| -> Result<Vec<Family>, String> {
            text.split([',', '/', ';', ' '])
                .filter(|code| !code.is_empty())
                .map(str::parse)
                .collect()
        };
        let (section, families) = match (listed(name), listed(family)?) {
            (Err(_), families) => {
                let section = self.index.find(name).map_err(|missing| missing.to_string())?;
                if !families.is_empty() && !families.contains(&section.family) {
                    return Err(format!("{} is not of family {family}", section.designation));
                }
                (Some(section), vec![section.family])
            }
            (Ok(none), families) if none.is_empty() && families.is_empty() => {
                (None, self.request.families.to_vec())
            }
            (Ok(none), families) if none.is_empty() => (None, families),
            // The section's cell holds only a family.
            (Ok(families), _) => (None, families),
        };
        if families.is_empty() {
            return Err("it has no section, and no family to size it from: add one, or an option such as --family UB".into());
        }
        let range =
            families.into_iter().map(|family| Ok((family, self.grade(family, section, grades)?)));
        Ok(Choice { section, range: range.collect::<Result<_, String>>()? })
    }

    /// Of several that suit the family, the weakest.
    fn grade(
        &self,
        family: Family,
        section: Option<&Section>,
        stated: &[String],
    ) -> Result<Option<&'a Grade>, String> {
        let grades = &self.loaded.grades;
        let of_family = || self.loaded.sections.iter().find(|section| section.family == family);
        let section =
            section.or_else(of_family).ok_or(format!("there is no section of family {family}"))?;
        let Some(first) = stated.first() else { return Ok(None) };
        // Among `300,350`, 350 stands for a tube's C350; beside `C450`, it does not.
        let suited =
            || stated.iter().filter_map(|name| Some((name, grades.find(family.product(), name)?)));
        let exact = suited().filter(|(name, found)| grade::bare(name) == found.name);
        let found =
            weakest(exact.map(|(_, grade)| grade)).or(weakest(suited().map(|(_, grade)| grade)));
        found.map_or_else(|| grades.for_section(section, first), Ok).map(Some)
    }
}

pub fn weakest<'a>(grades: impl IntoIterator<Item = &'a Grade>) -> Option<&'a Grade> {
    let f_y = |grade: &Grade| grade.strength(0.0).map_or(0.0, |thinnest| thinnest.fy);
    grades.into_iter().min_by(|a, b| f_y(a).total_cmp(&f_y(b)))
}
