//! A checked schedule as a summary, and a calculation sheet for each member's worst case.

use super::assess::{Assessed, Trial};
use super::members::LoadCase;
use super::report::{Checked, WARNINGS};
use super::summary;
use crate::design::Outcome;
use crate::fault::Result;
use crate::input::text::{counted, listed};
use crate::job::Job;
use crate::render::picture;
use crate::render::report::Listing;
use crate::render::sheet::{Dossier, MOST_SHEETS, Sheet, SheetFile};

/// A browser slows to a halt with more formulas than these sheets have.
const MOST_ON_A_PAGE: usize = 1000;

impl Checked<'_, '_> {
    /// Gives a warning for whatever could not be printed as it was given.
    pub fn save_sheets(
        &self,
        file: &SheetFile,
        job: &Job,
        provenance: &str,
    ) -> Result<Vec<String>> {
        let most = if SheetFile::is_pdf(file.path) { MOST_SHEETS } else { MOST_ON_A_PAGE };
        let order = summary::worst_first(self.members);
        let with_case = |&at: &usize| {
            let trial = self.members[at].trial.as_ref()?;
            Some((at, trial, trial.worst?.0))
        };
        let mut worked: Vec<(usize, &Trial, &LoadCase)> =
            order.iter().filter_map(with_case).collect();
        let mut brief = vec![format!("{}: {}.", self.basis(), self.counts())];
        if worked.len() > most {
            brief.push(format!(
                "Only the {most} worst members have a sheet: split the schedule for the rest."
            ));
        }
        brief.extend(summary::tonnes(self.members));
        worked.truncate(most);
        worked.sort_by_key(|&(at, ..)| at);

        let mut listing = self.contents();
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
            provenance,
            summary: &[listing],
            chart: Some(&picture::utilisations(&bars)),
            brief: &brief,
            warnings: &self.warnings.all,
            count: worked.len(),
            sheet: &sheet,
        })
    }

    /// A page has no room for a column that says which members were sized.
    fn contents(&self) -> Listing {
        let mut listing = self.listing();
        listing.columns.push(WARNINGS);
        for (at, (line, member)) in listing.lines.iter_mut().zip(self.members).enumerate() {
            line.fields.push(self.warnings.numbers(at).into());
            if let Some(lightest) = member.lightest.filter(|_| member.is_sized()) {
                line.fields[1] = format!("{} *", lightest.section.designation).into();
                listing.note = "* Sized here: the schedule gives it no section.".into();
            }
        }
        listing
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
