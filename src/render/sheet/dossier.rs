//! The sheets of one file, and what goes before them.

use super::content::Sheet;
use crate::job::Job;
use crate::notation::Sentence;
use crate::render::picture::Picture;
use crate::render::report::Listing;

pub struct Dossier<'a> {
    /// It gives the title block and the house style.
    pub job: &'a Job,
    pub provenance: &'a str,
    /// These open the summary.
    pub chart: Option<&'a Picture>,
    pub brief: &'a [String],
    /// They are numbered from 1, for the summary's lines to refer to.
    pub warnings: &'a [Sentence],
    /// Printed before the sheets. A line's `working` is the index of its sheet.
    pub summary: &'a [Listing],
    pub count: usize,
    /// Sheets are made as they are needed, since thousands would not fit in memory.
    pub sheet: &'a (dyn Fn(usize) -> Sheet<'a> + Sync),
}

impl Dossier<'_> {
    pub(super) fn title(&self) -> String {
        match self.job.project.as_str() {
            "" => "Steel member calculations".into(),
            project => format!("{project}: steel member calculations"),
        }
    }

    /// The label and the value of each box of the title block.
    pub(super) fn title_block<'s>(&'s self, member: &'s str) -> [(&'static str, &'s str); 5] {
        let Job { project, by, checked, date, .. } = self.job;
        [("Project", project), ("Member", member), ("By", by), ("Checked", checked), ("Date", date)]
    }
}
