//! The known differences of method: where other tables are worked otherwise than ours, and not
//! misprinted. docs/method.md describes each.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::evidence::fit::fit;
use super::finder::{Case, Finder};
use super::finding::Finding;
use crate::quantity::{self, Mark, Reading};
use crate::section::Family::{self, PFC, RHS, UA};

pub struct Method {
    words: &'static str,
    pub reach: Reach,
}

pub enum Reach {
    /// The value by the other method, where it applies.
    Exactly(for<'a> fn(&Case<'a>, &'a Finder<'a>) -> Option<f64>),
    /// The family and the quantity, and the published value over ours.
    Within(Family, &'static str, RangeInclusive<f64>),
}

const fn exactly(
    words: &'static str,
    value: for<'a> fn(&Case<'a>, &'a Finder<'a>) -> Option<f64>,
) -> Method {
    Method { words, reach: Reach::Exactly(value) }
}

pub static METHODS: [Method; 11] = [
    exactly("newer catalogues print a channel's J 3 to 5% higher", |case, _| {
        // They deduct half as much for the ends of the flanges.
        is(case, PFC, "J").then_some(case.number()? + 0.21e-3 * of(case, "tf")?.powi(4))
    }),
    exactly("the 1999 tables allow a welded column's flange-to-web joint more shear", |case, _| {
        let shear = Case { quantity: quantity::find("phiVv")?, at: None, ..case.clone() };
        let is_shear = ["phiVv", "WL2"].contains(&&*case.quantity.name);
        (is_shear && shear.value().ok()?.mark == Some(Mark::Joint)).then_some(())?;
        // φv_wj·I_x/Q, where ours is φv_wj·d_1.
        let (d, b, t_f) = (of(case, "d")?, of(case, "b")?, of(case, "tf")?);
        let lever = 1e6 * of(case, "Ix")? / (b * t_f * (d - t_f) / 2.0);
        Some(case.number()? * lever / of(case, "d1")?)
    }),
    exactly(
        "Grade 350 at exactly 11 mm has 340 MPa in the mill's catalogue and in 2020, but 360 in 1998",
        |case, finder| {
            let is_at_step = ["tf", "tw", "t"].iter().any(|name| of(case, name) == Some(11.0));
            let member = case.member().filter(|member| member.grade.name == "350" && is_at_step)?;
            let other = finder.item(&member.section.designation, "350", case.edition.other());
            Case { item: Arc::new(other.ok()?), ..case.clone() }.number()
        },
    ),
    exactly("the mass is that of the area, and ours is the nominal one", |case, _| {
        case.member().filter(|_| case.quantity.name == "mass").map(|m| m.section.properties.mass())
    }),
    exactly(
        "the load is the lesser for moment and for shear, and ours combines the two",
        |case, _| {
            let supports = case.quantity.name.strip_prefix("WL_")?;
            let by_moment =
                Case { quantity: quantity::find(&format!("WL1_{supports}"))?, ..case.clone() };
            Some(by_moment.number()?.min(of(case, &format!("WL2_{supports}"))?))
        },
    ),
    exactly("φM_b is taken as φM_s up to FLR, and ours follows the formula", |case, _| {
        (case.quantity.name == "phiMb" && case.at? <= of(case, "FLR")?)
            .then(|| of(case, "phiMsx"))?
    }),
    exactly("an angle's shear is worked with ρ = 1.2, and ours with 1.5", |case, _| {
        let is_angle = case.member()?.section.family.is_angle();
        (is_angle && case.quantity.name.starts_with("phiVv")).then_some(case.number()? * 2.4 / 2.1)
    }),
    Method {
        words: "printed S_x of an unequal angle is up to 3% below ours, which holds the neutral \
                axis parallel to x",
        reach: Reach::Within(UA, "Sx", 0.965..=1.0),
    },
    Method {
        words: "one maker's tables give an RHS up to 10% more φM_b, by a research method",
        reach: Reach::Within(RHS, "phiMb", 1.0..=1.105),
    },
    Method {
        words: "a channel's I_w is printed up to 3% higher, from another formula",
        reach: Reach::Within(PFC, "Iw", 1.0..=1.03),
    },
    Method {
        words: "the formula for J is up to 8% below the catalogue's for a taper flange beam",
        reach: Reach::Within(Family::TFB, "J", 0.915..=1.0),
    },
];

fn is(case: &Case, family: Family, name: &str) -> bool {
    case.quantity.name == name && case.member().is_some_and(|m| m.section.family == family)
}

/// Another quantity of the same member.
fn of(case: &Case, name: &str) -> Option<f64> {
    Case { quantity: quantity::find(name)?, at: None, ..case.clone() }.number()
}

impl Method {
    pub fn words(&self) -> String {
        format!("a known difference of method: {}", self.words)
    }

    /// Whether a value is as this method would have it.
    pub fn accounts_for<'a>(&self, finding: &Finding<'a>, finder: &'a Finder<'a>) -> bool {
        let Some((case, meaning)) = finding.case.as_ref().zip(finding.meaning.as_ref()) else {
            return false;
        };
        match &self.reach {
            Reach::Exactly(value) => value(case, finder).is_some_and(|value| {
                fit(&finding.entry, Reading::Number(value * meaning.scale)).is_some()
            }),
            Reach::Within(family, name, ratios) => {
                is(case, *family, name)
                    && finding
                        .percent
                        .is_some_and(|percent| ratios.contains(&(1.0 + percent / 100.0)))
            }
        }
    }
}
