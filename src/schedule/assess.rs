//! Each member under all its load cases, and the lightest section that would carry them.

use std::collections::{BTreeSet, HashMap};

use rayon::prelude::*;

use super::members::{Choice, LoadCase, Scheduled, weakest};
use crate::as4100::{Grade, Member};
use crate::design::{Candidate, Caution, Check, Verdict, by_mass, noted_checks, worst};
use crate::expression::{Caveats, Number};
use crate::fault::Fault;
use crate::input::text::quoted;
use crate::loaded_job::LoadedJob;
use crate::section::Section;

/// Every section in a grade that the schedule names or may be sized from.
pub struct Candidates<'a> {
    ranges: Vec<Vec<Member<'a>>>,
    own: Vec<Member<'a>>,
    /// For each member of the schedule, the place of its range and of its own section.
    places: Vec<(usize, Option<usize>)>,
}

/// One section under all the load cases of a member.
pub struct Trial<'a> {
    pub member: &'a Member<'a>,
    /// The worst case, and the check that governs it. `None` where every action is zero.
    pub worst: Option<(&'a LoadCase<'a>, Check)>,
    pub cautions: BTreeSet<Caution>,
    /// The checks that are only advice, and are exceeded in some case.
    pub advice: BTreeSet<&'static str>,
    /// The standing of the rules behind the checks of its worst case.
    pub caveats: Caveats,
}

pub struct Assessed<'a> {
    pub scheduled: &'a Scheduled<'a>,
    /// Of its own section, or else of the lightest. `None` if it has none and none passes.
    pub trial: Option<Trial<'a>>,
    pub lightest: Option<&'a Member<'a>>,
}

impl<'a> Candidates<'a> {
    /// Adds a fault for a scheduled section that is outside the standard's scope in its grade.
    pub fn of(schedule: &[Scheduled<'a>], loaded: &'a LoadedJob, faults: &mut Vec<Fault>) -> Self {
        let mut all = Self { ranges: Vec::new(), own: Vec::new(), places: Vec::new() };
        let (mut ranges, mut own) = (HashMap::new(), HashMap::new());
        for Scheduled { mark, place, choice, .. } in schedule {
            let range = *ranges.entry(choice.key()).or_insert_with(|| {
                all.ranges.push(range_of(choice, loaded));
                all.ranges.len() - 1
            });
            let grade = choice.range.first().and_then(|&(_, grade)| grade);
            let section = choice.section.and_then(|section| {
                let made = own.entry((std::ptr::from_ref(section), range)).or_insert_with(|| {
                    all.own.push(in_grade(section, grade, loaded)?);
                    Ok::<_, String>(all.own.len() - 1)
                });
                let refusal =
                    |cause| Fault::new(place.clone(), format!("{}: {cause}", quoted(mark)));
                made.clone().map_err(|cause| faults.push(refusal(cause))).ok()
            });
            all.places.push((range, section));
        }
        all
    }

    pub fn assess(&'a self, schedule: &'a [Scheduled<'a>]) -> Vec<Assessed<'a>> {
        let lightest_first = |range| by_mass(range).into_iter().map(Candidate::new).collect();
        let ranges: Vec<Vec<Candidate>> =
            self.ranges.iter().map(|range| lightest_first(range)).collect();
        let own: Vec<Candidate> = self.own.iter().map(Candidate::new).collect();
        let assess = |(scheduled, &(range, section)): (&'a Scheduled, &(usize, Option<usize>))| {
            let cases = scheduled.cases.as_slice();
            let trial = section.map(|at| Trial::of(&own[at], cases));
            // A member with no grade keeps the one that its section was given.
            let grade = trial.as_ref().map(|trial| &trial.member.grade.name);
            let alike =
                ranges[range].iter().filter(|it| grade.is_none_or(|g| *g == it.member.grade.name));
            let lightest = lightest(alike, cases, trial.as_ref());
            let trial = trial.or_else(|| Some(Trial::of(lightest?, cases)));
            Assessed { scheduled, trial, lightest: lightest.map(|found| found.member) }
        };
        schedule.par_iter().zip(&self.places).map(assess).collect()
    }
}

fn in_grade<'a>(
    section: &'a Section,
    grade: Option<&'a Grade>,
    loaded: &'a LoadedJob,
) -> Result<Member<'a>, String> {
    let grade = match grade {
        Some(grade) => grade,
        None => weakest(loaded.grades.listed(section)?).ok_or("its section lists no grade")?,
    };
    Member::new(section, grade).map_err(|fault| fault.cause)
}

/// A section that is out of scope in the grade is no candidate.
fn range_of<'a>(choice: &Choice<'a>, loaded: &'a LoadedJob) -> Vec<Member<'a>> {
    let of_family = |&(family, grade)| {
        let sections = loaded.sections.iter().filter(move |section| section.family == family);
        sections.filter_map(move |section| in_grade(section, grade, loaded).ok())
    };
    choice.range.iter().flat_map(of_family).collect()
}

/// `own` is the trial of the member's own section, which is one of the candidates.
fn lightest<'c, 'a>(
    mut candidates: impl Iterator<Item = &'c Candidate<'a>>,
    cases: &[LoadCase],
    own: Option<&Trial>,
) -> Option<&'c Candidate<'a>> {
    // The case that failed the last candidate will most likely fail the next.
    let own_worst = own.and_then(|trial| trial.worst).map(|(case, _)| case);
    let mut hardest = own_worst.and_then(|case| cases.element_offset(case)).unwrap_or(0);
    candidates.find(|candidate| {
        if let Some(own) =
            own.filter(|it| std::ptr::eq(it.member.section, candidate.member.section))
        {
            return Verdict::of(own.utilisation()) == Verdict::Pass;
        }
        let fails = |case: &LoadCase| {
            let found = candidate.assess(case.design);
            found.governing().is_some() && !found.passes()
        };
        let failed = (hardest..cases.len()).chain(0..hardest).find(|&at| fails(&cases[at]));
        hardest = failed.unwrap_or(hardest);
        failed.is_none()
    })
}

/// The one that decides, with its load case.
fn worst_of<'a>(checks: Vec<(&'a LoadCase, Check)>) -> Option<(&'a LoadCase<'a>, Check)> {
    checks.get(worst(checks.iter().map(|(_, check)| check.value()).enumerate())?).copied()
}

impl<'a> Trial<'a> {
    fn of(candidate: &Candidate<'a>, cases: &'a [LoadCase]) -> Self {
        let (mut governing, mut advice, mut cautions) = (Vec::new(), Vec::new(), BTreeSet::new());
        for case in cases {
            let (found, of_case) = candidate.assess_with_cautions(case.design);
            governing.extend(found.governing().map(|&check| (case, check)));
            advice.extend(found.exceeded_advice().map(|check| check.name));
            cautions.extend(of_case);
        }
        let (member, worst) = (candidate.member, worst_of(governing));
        let checks = worst.iter().flat_map(|(case, _)| noted_checks(member, case.design));
        let caveats = checks.map(|check| check.utilisation.caveats()).collect();
        Self { member, worst, cautions, advice: advice.into_iter().collect(), caveats }
    }

    pub fn check(&self) -> Option<Check> {
        self.worst.map(|(_, check)| check)
    }

    /// `None` where a check is not covered.
    pub fn utilisation(&self) -> Option<f64> {
        self.check().map_or(Some(0.0), |check| check.value())
    }
}

impl Assessed<'_> {
    /// Infinite where no section passes; `None` where a check is not covered.
    pub fn utilisation(&self) -> Option<f64> {
        self.trial.as_ref().map_or(Some(f64::INFINITY), Trial::utilisation)
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::of(self.utilisation())
    }

    pub fn is_sized(&self) -> bool {
        self.scheduled.choice.section.is_none()
    }

    /// In tonnes, as scheduled and as resized. A member keeps a section that nothing can replace.
    pub fn masses(&self) -> Option<[f64; 2]> {
        let own = self.trial.as_ref()?.member.section.mass();
        let lightest = self.lightest.map_or(own, |member| member.section.mass());
        let resized = if self.verdict() == Verdict::Pass { lightest.min(own) } else { lightest };
        let length = self.scheduled.length?;
        Some([own, resized].map(|mass| mass * length / 1000.0))
    }
}
