//! What a quantity is a quantity of, and the designation and grade that name it.

use std::borrow::Cow;

use crate::as4100::bolts::{Bolt, BoltSize, Ply};
use crate::as4100::groups::{BoltGroup, Pattern, WeldGroup};
use crate::as4100::welds::{Category, CompleteButt, Weld, WeldSize, weld_metals};
use crate::as4100::{Grades, Member};
use crate::section::Product;

/// The grade of a subject that has none.
pub const ANY_GRADE: &str = "any";

const PATTERNS: [(Pattern, &str); 3] =
    [(Pattern::Lines, "LINES"), (Pattern::C, "CEE"), (Pattern::Box, "BOX")];

#[derive(Clone, Debug)]
pub enum Subject<'a> {
    Member(&'a Member<'a>),
    /// `M20` in `8.8/S`
    Bolt(Bolt),
    /// `M20` in `any`
    BoltSize(BoltSize),
    /// `PL10` in `ply/440`
    Ply(Ply),
    /// `FW6` or `IPBW6` in `SP/490`
    Weld(Weld),
    /// `CPBW10` in `SP/300`, with the name of the plate's grade.
    CompleteButt(CompleteButt, String),
    /// `BG2x3`, columns by rows, in `p70/g70`
    BoltGroup(BoltGroup),
    /// `LINES250x100`, `CEE250x100` or `BOX250x100`, depth by width, in `any`
    WeldGroup(WeldGroup),
    /// `LAP` in `any`
    LapJoint,
}

impl<'a> Subject<'a> {
    pub fn member(&self) -> Option<&'a Member<'a>> {
        if let Self::Member(member) = *self { Some(member) } else { None }
    }

    pub fn designation(&self) -> Cow<'_, str> {
        Cow::Owned(match self {
            Self::Member(member) => return Cow::Borrowed(&member.section.designation),
            Self::Bolt(Bolt { size, .. }) | Self::BoltSize(size) => size.to_string(),
            Self::Ply(ply) => format!("PL{}", ply.t_p),
            Self::Weld(Weld { size: WeldSize::Fillet(leg), .. }) => format!("FW{leg}"),
            Self::Weld(Weld { size: WeldSize::Butt(throat), .. }) => format!("IPBW{throat}"),
            Self::CompleteButt(weld, _) => format!("CPBW{}", weld.t),
            Self::BoltGroup(group) => {
                format!("BG{}x{}", if group.gauge.is_some() { 2 } else { 1 }, group.rows)
            }
            Self::WeldGroup(group) => {
                format!("{}{}x{}", PATTERNS[group.pattern as usize].1, group.d, group.b)
            }
            Self::LapJoint => "LAP".into(),
        })
    }

    pub fn grade(&self) -> Cow<'_, str> {
        Cow::Owned(match self {
            Self::Member(member) => return Cow::Borrowed(&member.grade.name),
            Self::Bolt(bolt) => bolt.category(),
            Self::Ply(ply) => format!("ply/{}", ply.f_up),
            Self::Weld(weld) => format!("{}/{}", weld.category, weld.f_uw),
            Self::CompleteButt(weld, grade) => format!("{}/{grade}", weld.category),
            Self::BoltGroup(BoltGroup { pitch, gauge: None, .. }) => format!("p{pitch}"),
            Self::BoltGroup(BoltGroup { pitch, gauge: Some(gauge), .. }) => {
                format!("p{pitch}/g{gauge}")
            }
            Self::BoltSize(_) | Self::WeldGroup(_) | Self::LapJoint => {
                return Cow::Borrowed(ANY_GRADE);
            }
        })
    }

    /// The bolt, ply, weld or group that a designation and grade name. `None` if the designation
    /// is not of that form; an error if the edition has no such size or grade.
    pub fn fastener(
        designation: &str,
        grade: &str,
        grades: &Grades,
    ) -> Option<Result<Subject<'static>, String>> {
        let tidy = |text: &str| text.to_ascii_uppercase().replace(' ', "").replace('×', "X");
        let (name, grade) = (tidy(designation), tidy(grade));
        let (prefix, sizes) =
            name.split_at(name.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(name.len()));
        let sizes: Vec<f64> = sizes.split_terminator('X').map(size).collect::<Option<_>>()?;
        let pattern = PATTERNS.iter().find(|(_, name)| *name == prefix);
        let needs = |example: &str| format!("{name} needs a grade such as {example}");
        Some(match (prefix, sizes.as_slice(), pattern) {
            ("M", &[d_f], _) => bolt(d_f, &grade, grades),
            ("PL", &[t_p], _) => {
                let f_up =
                    size(grade.trim_start_matches("PLY/")).filter(|_| grade.starts_with("PLY/"));
                f_up.map(|f_up| Subject::Ply(Ply { t_p, f_up })).ok_or_else(|| needs("ply/440"))
            }
            ("FW", &[leg], _) => weld(WeldSize::Fillet(leg), &grade, grades),
            ("IPBW", &[throat], _) => weld(WeldSize::Butt(throat), &grade, grades),
            ("CPBW", &[t], _) => complete_butt(t, &grade, grades)
                .ok_or_else(|| needs("SP/300, of a plate that thick")),
            ("BG", &[columns, rows], _) => bolt_group(columns, rows, &grade)
                .ok_or_else(|| needs("p70 for one column or p70/g70 for two")),
            ("LAP", [], _) => Ok(Subject::LapJoint),
            (_, &[d, b], Some(&(pattern, _))) => {
                Ok(Subject::WeldGroup(WeldGroup { pattern, d, b }))
            }
            _ => return None,
        })
    }
}

fn size(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number| (0.1..=100_000.0).contains(number))
}

fn bolt(d_f: f64, category: &str, grades: &Grades) -> Result<Subject<'static>, String> {
    let bolts: Vec<Bolt> =
        Bolt::all(grades.edition).into_iter().filter(|bolt| bolt.size.d_f == d_f).collect();
    let Some(first) = bolts.first() else {
        return Err(format!(
            "there is no M{d_f} bolt; the sizes are {}",
            BoltSize::ALL.map(|size| size.to_string()).join(", ")
        ));
    };
    if category.is_empty() || category.eq_ignore_ascii_case(ANY_GRADE) {
        return Ok(Subject::BoltSize(first.size));
    }
    bolts
        .iter()
        .find(|bolt| bolt.category() == category)
        .map(|&bolt| Subject::Bolt(bolt))
        .ok_or_else(|| {
            let known: Vec<String> = bolts.iter().map(Bolt::category).collect();
            format!(
                "{} has no M{d_f} bolt in category `{category}`; it has {}",
                grades.edition.title(),
                known.join(", ")
            )
        })
}

/// `SP/490` as its category and the rest.
fn category_and(grade: &str) -> Option<(Category, &str)> {
    let (category, rest) = grade.split_once('/')?;
    Some((Category::ALL.into_iter().find(|known| known.to_string() == category)?, rest))
}

fn weld(size: WeldSize, grade: &str, grades: &Grades) -> Result<Subject<'static>, String> {
    let metals = weld_metals(grades.edition);
    let found = category_and(grade).and_then(|(category, metal)| {
        let &(f_uw, _) = metals.iter().find(|(f_uw, _)| metal.parse() == Ok(*f_uw))?;
        Some(Subject::Weld(Weld { size, category, f_uw }))
    });
    found.ok_or_else(|| {
        let known: Vec<String> =
            metals.iter().map(|(f_uw, _)| format!("SP/{f_uw}, GP/{f_uw}")).collect();
        let (edition, known) = (grades.edition.title(), known.join(", "));
        match grade {
            "" => format!("a weld needs a grade; {edition} has {known}"),
            _ => format!("{edition} has no weld grade `{grade}`; it has {known}"),
        }
    })
}

fn complete_butt(t: f64, grade: &str, grades: &Grades) -> Option<Subject<'static>> {
    let (category, plate) = category_and(grade)?;
    let plate = grades.find(Product::Plate, plate)?;
    Some(Subject::CompleteButt(CompleteButt::new(t, category, plate)?, plate.name.clone()))
}

fn bolt_group(columns: f64, rows: f64, grade: &str) -> Option<Subject<'static>> {
    let spacings = grade.strip_prefix('P')?;
    let (pitch, gauge) = match spacings.split_once("/G") {
        Some((pitch, gauge)) => (size(pitch)?, Some(size(gauge)?)),
        None => (size(spacings)?, None),
    };
    let fits =
        columns == if gauge.is_some() { 2.0 } else { 1.0 } && rows >= 2.0 && rows.fract() == 0.0;
    fits.then_some(Subject::BoltGroup(BoltGroup { rows: rows as u32, pitch, gauge }))
}
