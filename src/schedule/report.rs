//! A checked schedule as lines: on the terminal, as CSV, and for the other reports to build on.

use std::io;

use super::assess::Assessed;
use super::summary;
use super::warnings::Warnings;
use crate::as4100::Edition;
use crate::design::Verdict;
use crate::input::text::counted;
use crate::notation::in_ascii;
use crate::render::report::Holds::{Names, Numbers};
use crate::render::report::{self, Column, Field, Line, Listing, Tone};
use crate::render::terminal;
use crate::tables::NOTICE;

const CSV_HEADER: &str = "mark,designation,grade,case,utilisation,governs,clause,verdict,lightest";
const MOST_ON_TERMINAL: usize = 40;

const COLUMNS: [Column; 9] = [
    Column("Mark", 14.0, Names),
    Column("Section", 19.0, Names),
    Column("Grade", 9.0, Names),
    Column("Worst case", 16.0, Names),
    Column("Utilisation", 13.0, Numbers),
    Column("Governs", 26.0, Names),
    Column("Clause", 10.0, Names),
    Column("Verdict", 13.0, Names),
    Column("Lightest", 19.0, Names),
];

/// The numbers of a member's warnings.
pub const WARNINGS: Column = Column("Warnings", 13.0, Names);

pub struct Checked<'s, 'a> {
    pub members: &'s [Assessed<'a>],
    pub warnings: Warnings,
    edition: Edition,
    /// How many of the warnings are of the reading of the files.
    doubts: usize,
}

pub fn tone(verdict: Verdict) -> Option<Tone> {
    match verdict {
        Verdict::Pass => None,
        Verdict::Fail => Some(Tone::Unsafe),
        Verdict::NotCovered => Some(Tone::Unchecked),
    }
}

impl<'s, 'a> Checked<'s, 'a> {
    pub fn new(members: &'s [Assessed<'a>], edition: Edition, doubts: &[String]) -> Self {
        Self { members, warnings: Warnings::of(members, doubts), edition, doubts: doubts.len() }
    }

    /// One for each of `COLUMNS`.
    fn fields(&self, member: &Assessed, utilisation: Field) -> Vec<Field> {
        let trial = member.trial.as_ref();
        let (section, worst) =
            (trial.map(|trial| trial.member), trial.and_then(|trial| trial.worst));
        let stated_grade = member.scheduled.choice.range.first().and_then(|&(_, grade)| grade);
        let grade = section.map(|section| section.grade).or(stated_grade);
        let otherwise = if trial.is_some() { "no action" } else { "no section passes" };
        vec![
            member.scheduled.mark.as_str().into(),
            section.map_or("", |section| &section.section.designation).into(),
            grade.map_or("", |grade| &grade.name).into(),
            worst.map_or("", |(case, _)| &case.name).into(),
            utilisation,
            worst.map_or(otherwise, |(_, check)| check.name).into(),
            worst.map(|(_, check)| self.edition.clause(check.clause)).unwrap_or_default().into(),
            member.verdict().in_words().into(),
            member.lightest.map_or("", |lightest| &lightest.section.designation).into(),
        ]
    }

    fn line(&self, member: &Assessed) -> Line {
        let shown = member.trial.as_ref().and_then(|trial| trial.utilisation());
        let shown = shown.map(|value| terminal::utilisation(Some(value))).unwrap_or_default();
        let mut fields = self.fields(member, Field::parsed(shown));
        if member.lightest.is_none() {
            fields[COLUMNS.len() - 1] = "none passes".into();
        }
        Line::new(tone(member.verdict()), fields)
    }

    /// Every member, in the schedule's order.
    pub fn listing(&self) -> Listing {
        Listing::new("Members", &COLUMNS, self.members.iter().map(|member| self.line(member)))
    }

    pub fn basis(&self) -> String {
        format!("{}, to {}", summary::extent(self.members), self.edition.title())
    }

    /// Such as `10 pass, 2 fail, 0 not covered`.
    pub fn counts(&self) -> String {
        let counts = [Verdict::Pass, Verdict::Fail, Verdict::NotCovered];
        counts
            .map(|it| format!("{} {}", summary::count(self.members, it), it.in_words()))
            .join(", ")
    }

    pub fn text(&self) -> String {
        let listed = |title: &str, members: Vec<&Assessed>| {
            let lines = members.iter().take(MOST_ON_TERMINAL).map(|member| self.line(member));
            let mut listing = Listing::new(title, &COLUMNS, lines);
            if members.len() > MOST_ON_TERMINAL {
                listing.note =
                    format!("and {} more: --report has them all", members.len() - MOST_ON_TERMINAL);
            }
            if members.is_empty() {
                String::new()
            } else {
                format!("{title}\n{}", report::terminal::listing(&listing))
            }
        };
        let passes = |member: &&Assessed| member.verdict() == Verdict::Pass;
        let failing = summary::worst_first(self.members)
            .into_iter()
            .map(|at| &self.members[at])
            .filter(|member| !passes(member));
        let sized = self.members.iter().filter(|member| member.is_sized() && passes(member));
        let of_members = self.warnings.all.iter().take(self.warnings.all.len() - self.doubts);
        let warnings: Vec<String> = of_members.map(ToString::to_string).collect();
        let doubts = match self.doubts {
            0 => String::new(),
            count => format!(" The reading gave {}, above.", counted(count, "warning")),
        };
        terminal::page([
            listed("Not passing, worst first", failing.collect()),
            listed("Sized", sized.collect()),
            terminal::notes("Warnings", warnings.iter().map(|warning| ("-", warning.as_str()))),
            NOTICE.into(),
            summary::tonnes(self.members).unwrap_or_default(),
            format!("{}: {}.{doubts}", self.basis(), self.counts()),
        ])
    }

    pub fn csv(&self) -> io::Result<Vec<u8>> {
        let line = |member: &Assessed| {
            let utilisation = match member.trial.as_ref().and_then(|trial| trial.utilisation()) {
                None => "".into(),
                // Rounded up, so that a failure never reads as 1.
                Some(value) if value.is_finite() => Field::Number((value * 1e6).ceil() / 1e6, 6),
                Some(_) => "inf".into(),
            };
            let mut fields = self.fields(member, utilisation);
            fields[5] = in_ascii(&fields[5].shown()).into();
            fields
        };
        report::csv::write(CSV_HEADER, self.members.iter().map(line))
    }
}
