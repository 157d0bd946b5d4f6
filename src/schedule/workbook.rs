//! A checked schedule as a workbook.

use super::report::{Checked, WARNINGS, tone};
use super::summary;
use crate::design::Verdict;
use crate::render::report::Holds::{Names, Numbers, Sentences};
use crate::render::report::{Column, Field, Line, Listing, Report};

const COUNTS: [Column; 3] = [
    Column("Verdict", 14.0, Names),
    Column("Members", 11.0, Numbers),
    Column("Meaning", 100.0, Sentences),
];

const FURTHER: [Column; 5] = [
    Column("Sized", 9.0, Names),
    Column("Cases", 9.0, Numbers),
    Column("Tonnes", 10.0, Numbers),
    Column("Resized", 11.0, Numbers),
    WARNINGS,
];

impl Checked<'_, '_> {
    pub fn workbook(&self, provenance: &str) -> Report<'_> {
        let count = |(verdict, meaning): (Verdict, &str)| {
            let count = summary::count(self.members, verdict);
            Line::new(
                tone(verdict).filter(|_| count > 0),
                [verdict.in_words().into(), count.into(), meaning.into()],
            )
        };
        let counts = [
            (Verdict::Pass, "Every check holds in every load case."),
            (Verdict::Fail, "A check is exceeded, or no section of the family passes."),
            (Verdict::NotCovered, "The method has no rule for one of the checks."),
        ];

        let mut listing = self.listing();
        listing.columns.extend(FURTHER);
        for (at, (line, member)) in listing.lines.iter_mut().zip(self.members).enumerate() {
            let tonnes = member
                .masses()
                .map_or(["".into(), "".into()], |it| it.map(|t| Field::Number(t, 3)));
            line.fields.push(if member.is_sized() { "yes" } else { "" }.into());
            line.fields.push(member.scheduled.cases.len().into());
            line.fields.extend(tonnes);
            line.fields.push(self.warnings.numbers(at).into());
        }
        let made = format!("Made by {provenance}.");
        Report {
            title: "Member schedule".into(),
            basis: self.basis(),
            summary: Listing::new("", &COUNTS, counts.map(count)),
            cautions: summary::tonnes(self.members).into_iter().chain([made]).collect(),
            warnings: &self.warnings.all,
            listings: vec![listing],
            ..Report::default()
        }
    }
}
