//! What the workbook knows of each member: all that depends on no length or action.

use std::rc::Rc;

use super::book::{Column, Source};
use crate::as4100::full_restraint::{FullRestraint, full_restraint};
use crate::as4100::{Axis, Bending, Member, Way};
use crate::design::{Candidate, Carried, Field, SectionData};
use crate::notation::Unit;
use crate::quantity::Mark;
use crate::render::formula::{NONE, Value};

/// In characters, well within what a cell holds.
const LONGEST_WARNING: usize = 2000;

type Fields<R> = &'static [(&'static str, &'static str, R)];

type Read = dyn Fn(&Member, &SectionData) -> Value;

fn or_none(text: String) -> Value {
    if text.is_empty() { NONE.into() } else { text.into() }
}

const OF_MEMBER: Fields<fn(&Member, &SectionData) -> Value> = &[
    ("designation", "Designation", |m, _| m.section.designation.as_str().into()),
    ("grade_name", "Grade", |m, _| m.grade.name.as_str().into()),
    ("family_code", "Family", |m, _| m.section.family.code().into()),
    ("mass", "Mass (kg/m)", |m, _| m.section.mass().into()),
    ("depth", "Depth (mm)", |m, _| m.section.shape.depth().into()),
    ("warning_signs", "Warnings", |m, _| {
        let doubted = (!m.section.warnings.is_empty()).then_some(Mark::Warning.sign());
        let cautions = Candidate::new(m).own_cautions().into_iter().map(|caution| caution.sign());
        or_none(doubted.into_iter().chain(cautions).collect::<Vec<_>>().join(" "))
    }),
    ("read_warnings", "Warnings from reading it", |m, _| {
        or_none(m.section.warnings.join(" ").chars().take(LONGEST_WARNING).collect())
    }),
    ("has_side_2", "The sides differ about x", |_, s| s.has_two_sides_x().into()),
    ("Z_ey", "Least Z_ey (mm³)", |_, s| s.z_ey_1.min(s.z_ey_2).into()),
    ("tube_web", "d_1/t of an RHS or SHS", |_, s| {
        if s.is_tube { (s.d_1 / s.t_w).into() } else { NONE.into() }
    }),
];

const OF_SIDE: Fields<fn(&Member, &Bending) -> Value> = &[
    ("side", "What it compresses", |_, side| match side.way {
        Way::X => NONE.into(),
        Way::A => "long leg".into(),
        Way::C => "short leg".into(),
        way => way.in_words().trim_end_matches(" compressed").into(),
    }),
    ("restraint", "FLR at β_m = −1 (m)", |m, side| restraint(m, side, -1.0)),
    ("restraint_udl", "FLR at β_m = −0.8 (m)", |m, side| restraint(m, side, -0.8)),
];

fn restraint(member: &Member, side: &Bending, beta_m: f64) -> Value {
    match full_restraint(member, side, beta_m) {
        FullRestraint::Within(length) => (length / 1e3).into(),
        FullRestraint::NeedsContinuous => "continuous".into(),
        FullRestraint::DoesNotBuckle => "no limit".into(),
    }
}

/// The unit that a column is in, and how to print it: kN and kNm, or else N and mm.
pub fn unit_of(field: &Field) -> (Unit, &'static str) {
    match field.unit {
        Unit::KN | Unit::KNm => (field.unit, field.unit.printed()),
        Unit::KNPerMm => (Unit::Ratio, "N/mm"),
        unit => (Unit::Ratio, unit.printed().rsplit(' ').next().unwrap_or_default()),
    }
}

/// With a row for each of `members`.
pub fn columns<'a>(members: &[&'a Member<'a>], carried: &Carried) -> Vec<Column<'a>> {
    let with_data =
        |&member: &&'a Member| (member, SectionData::of(member).with_holes(member, None));
    let (rows, mut columns): (Rc<[_]>, _) = (members.iter().map(with_data).collect(), Vec::new());
    let mut add = |name: String, title: String, read: Box<Read>| {
        let rows = rows.clone();
        let source = Source::Given(Box::new(move |row| read(rows[row].0, &rows[row].1)));
        columns.push(Column { name, title, source });
    };
    for &(name, title, read) in OF_MEMBER {
        add(name.into(), title.into(), Box::new(read));
    }
    for (side, &(name, title, read)) in
        [1, 2].into_iter().flat_map(|side| OF_SIDE.iter().map(move |it| (side, it)))
    {
        let of_side = move |m: &Member, _: &SectionData| {
            m.ways_about(Axis::X).nth(side - 1).map_or_else(|| NONE.into(), |side| read(m, side))
        };
        add(format!("{name}_{side}"), format!("Side {side}: {title}"), Box::new(of_side));
    }
    for (place, field) in SectionData::NUMBERS.iter().enumerate() {
        let (unit, printed) = unit_of(field);
        let title = format!("{}, {} ({printed})", field.symbol, field.title).replace(" ()", "");
        add(
            field.key.into(),
            title,
            Box::new(move |_, s| (s.numbers()[place] / unit.size()).into()),
        );
    }
    for (place, field) in SectionData::TRUTHS.iter().enumerate() {
        add(field.key.into(), field.title.into(), Box::new(move |_, s| s.truths()[place].into()));
    }
    let places = |member: &&Member| {
        let own = carried.by(member).into_iter().enumerate().filter(|(_, has)| *has);
        own.fold("|".to_owned(), |all, (place, _)| format!("{all}{place}|"))
    };
    let places: Vec<String> = members.iter().map(places).collect();
    let source = Source::Given(Box::new(move |row| places[row].as_str().into()));
    columns.push(Column {
        name: "caveats".into(),
        title: "The caveats of its data".into(),
        source,
    });
    columns
}
