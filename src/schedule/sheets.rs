//! A checked schedule as a summary, and a calculation sheet for each member's worst case.

use super::assess::{Assessed, Trial};
use super::members::LoadCase;
use super::report::Checked;
use super::summary;
use crate::design::Outcome;
use crate::fault::Result;
use crate::input::text::{counted, listed};
use crate::loaded_job::LoadedJob;
use crate::render::sheet::{Dossier, MOST_SHEETS, Sheet, SheetFile};
use crate::render::{self, picture};

/// A browser slows to a halt with more formulas than these sheets have.
const MOST_ON_A_PAGE: usize = 1000;

impl Checked<'_, '_> {
    /// Gives a warning for whatever could not be printed as it was given.
    pub fn save_sheets(&self, file: &SheetFile, loaded: &LoadedJob) -> Result<Vec<String>> {
        let job = &loaded.job;
        let most = if SheetFile::is_pdf(file.path) { MOST_SHEETS } else { MOST_ON_A_PAGE };
        let order = summary::worst_first(self.members);
        let with_case = |&at: &usize| {
            let trial = self.members[at].trial.as_ref()?;
            Some((at, trial, trial.worst?.0))
        };
        let mut worked: Vec<(usize, &Trial, &LoadCase)> =
            order.iter().filter_map(with_case).collect();
        let mut cautions = vec![format!("{}: {}.", self.basis(), self.counts())];
        if worked.len() > most {
            cautions.push(format!(
                "Only the {most} worst members have a sheet: split the schedule for the rest."
            ));
        }
        cautions.extend(self.remarks());
        worked.truncate(most);
        worked.sort_by_key(|&(at, ..)| at);

        let mut listing = self.listing();
        for (sheet, &(at, ..)) in worked.iter().enumerate() {
            listing.lines[at].working = Some(sheet);
        }
        let sheet = |index: usize| {
            let (at, trial, case) = worked[index];
            let outcome = Outcome::of(trial.member, case.design, job.edition);
            let mut sheet = Sheet::of(trial.member, &outcome, job);
            (sheet.mark, sheet.case) =
                (self.members[at].scheduled.mark.clone(), case.name.to_string());
            sheet.remarks = remarks(&self.members[at]);
            sheet
        };
        let bars = order.iter().map(|&at| &self.members[at]);
        let bars: Vec<_> = bars.map(|it| (it.scheduled.mark.as_str(), it.utilisation())).collect();
        file.save(&Dossier {
            job,
            provenance: &render::provenance(job, &loaded.files),
            summary: &[listing],
            chart: Some(&picture::utilisations(&bars)),
            cautions: &cautions,
            count: worked.len(),
            sheet: &sheet,
        })
    }
}

fn remarks(member: &Assessed) -> Vec<String> {
    let cases: Vec<String> =
        member.scheduled.cases.iter().map(|case| case.name.to_string()).collect();
    let worst = format!(
        "This is the worst of {}: {}.",
        counted(cases.len(), "load case"),
        listed(&cases, 12)
    );
    let lightest = match member.lightest {
        Some(lightest) => {
            format!("The lightest of its family that passes is {}.", lightest.section.designation)
        }
        None => "No section of its family passes in this grade.".into(),
    };
    (cases.len() > 1).then_some(worst).into_iter().chain([lightest]).collect()
}
