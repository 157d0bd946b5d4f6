//! From a designation and grade to the part of a connection that they name.

use super::subject::{ANY_GRADE, PATTERNS, Subject, columns};
use crate::as4100::bolts::{Bolt, BoltSize, Ply};
use crate::as4100::groups::{BoltGroup, WeldGroup};
use crate::as4100::pins::Plug;
use crate::as4100::plates::BoltedEnd;
use crate::as4100::restraint::Loading;
use crate::as4100::welds::{Category, CompleteButt, Weld, WeldSize, weld_metals};
use crate::as4100::{Edition, Grades};
use crate::section::Product;

impl Subject<'_> {
    /// The bolt, plate, weld, pin or group that a designation and grade name. `None` if the designation
    /// is not of that form; an error if the edition has no such size or grade.
    pub fn fastener(
        designation: &str,
        grade: &str,
        grades: &Grades,
    ) -> Option<Result<Subject<'static>, String>> {
        let tidy = |text: &str| text.to_ascii_uppercase().replace(' ', "").replace('×', "X");
        let (name, grade) = (tidy(designation), tidy(grade));
        if let Some(diagram) = moment_diagram(&name) {
            return Some(Ok(diagram));
        }
        let (prefix, sizes) =
            name.split_at(name.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(name.len()));
        let sizes: Vec<f64> = sizes.split_terminator('X').map(size).collect::<Option<_>>()?;
        let pattern = PATTERNS.iter().find(|(_, name)| *name == prefix);
        let needs = |example: &str| format!("{name} needs a grade such as {example}");
        let covering = |product, t| {
            let grade = grades.find(product, &grade)?;
            grade.strengths::<f64>(["", ""], t).map(|_| grade.clone())
        };
        let weld = |size| {
            metal(&grade, grades)
                .map(|(category, f_uw)| Subject::Weld(Weld { size, category, f_uw }))
        };
        Some(match (prefix, sizes.as_slice(), pattern) {
            ("M", &[d_f], _) => bolt(d_f, &grade, grades),
            ("PL", &[t_p], _) => match grade.strip_prefix("PLY/") {
                Some(f_up) => size(f_up).map(|f_up| Subject::Ply(Ply { t_p, f_up })),
                None => covering(Product::Plate, t_p).map(|grade| Subject::Plate(t_p, grade)),
            }
            .ok_or_else(|| needs("ply/440 as a ply, or 300 as a plate of 3 mm or more")),
            ("PIN", &[d], _) => covering(Product::Bar, d)
                .map(|grade| Subject::Pin(d, grade))
                .ok_or_else(|| needs("300, of a round bar")),
            ("PLUG", &[d], _) => metal(&grade, grades)
                .map(|(category, f_uw)| Subject::Plug(Plug { d, category, f_uw })),
            ("BS", &[count, rows], _) => match bolted_end(count, rows, &grade, grades) {
                Some(end) if end.is_well_spaced() => Ok(Subject::BoltedEnd(end)),
                Some(_) => Err(format!("{name} has less than the least pitch or edge distance")),
                None => Err(needs("M20/300/p70/e35 for one column or M20/300/p70/g70/e35 for two")),
            },
            ("FILLER", [], _) if grades.edition == Edition::Y1998 => {
                Err("the rule for fillers was revised in 2012, and is given for 2020 only".into())
            }
            ("FILLER", [], _) => Ok(Subject::Filler),
            ("WEB", &[slenderness], _) => Ok(Subject::Web(slenderness)),
            ("FW", &[leg], _) => weld(WeldSize::Fillet(leg)),
            ("IPBW", &[throat], _) => weld(WeldSize::Butt(throat)),
            ("CPBW", &[t], _) => complete_butt(t, &grade, grades)
                .ok_or_else(|| needs("SP/300, of a plate that thick")),
            ("BG", &[count, rows], _) => bolt_group(count, rows, &grade)
                .map(Subject::BoltGroup)
                .ok_or_else(|| needs("p70 for one column or p70/g70 for two")),
            ("LAP", [], _) => Ok(Subject::LapJoint),
            (_, &[d, b], Some(&(pattern, _))) => {
                Ok(Subject::WeldGroup(WeldGroup { pattern, d, b }))
            }
            _ => return None,
        })
    }
}

/// A segment by its loading, or a braced member by its β_m.
fn moment_diagram(name: &str) -> Option<Subject<'static>> {
    let loading =
        Loading::ALL.into_iter().find(|loading| loading.name().eq_ignore_ascii_case(name));
    loading.map(Subject::Loading).or_else(|| {
        let beta_m: f64 = name.strip_prefix("BETA")?.parse().ok()?;
        (-1.0..=1.0).contains(&beta_m).then_some(Subject::Braced(beta_m))
    })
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

/// The category and f_uw of a weld's grade.
fn metal(grade: &str, grades: &Grades) -> Result<(Category, f64), String> {
    let metals = weld_metals(grades.edition);
    let found = category_and(grade).and_then(|(category, metal)| {
        let &(f_uw, _) = metals.iter().find(|(f_uw, _)| metal.parse() == Ok(*f_uw))?;
        Some((category, f_uw))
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

fn bolt_group(count: f64, rows: f64, grade: &str) -> Option<BoltGroup> {
    let spacings = grade.strip_prefix('P')?;
    let (pitch, gauge) = match spacings.split_once("/G") {
        Some((pitch, gauge)) => (size(pitch)?, Some(size(gauge)?)),
        None => (size(spacings)?, None),
    };
    let fits = count == columns(gauge) && rows >= 2.0 && rows.fract() == 0.0;
    fits.then_some(BoltGroup { rows: rows as u32, pitch, gauge })
}

/// In a grade such as `M20/300/P70/G70/E35`.
fn bolted_end(count: f64, rows: f64, grade: &str, grades: &Grades) -> Option<BoltedEnd> {
    let (bolt, rest) = grade.split_once('/')?;
    let (plate, rest) = rest.split_once('/')?;
    let (spacings, edge) = rest.split_once("/E")?;
    let BoltGroup { rows, pitch, gauge } = bolt_group(count, rows, spacings)?;
    let bolt = BoltSize::ALL.into_iter().find(|size| size.to_string() == bolt)?;
    let grade = grades.find(Product::Plate, plate)?.clone();
    Some(BoltedEnd { bolt, rows, pitch, gauge, edge: size(edge)?, grade })
}
