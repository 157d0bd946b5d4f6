//! A section in a grade: its values, and its checks.

use super::design::{Actions, Assessment, Check, Design, Restraint};
use crate::as4100::lateral::MOST_ALPHA_M;
use crate::as4100::{self, compression};
use crate::design::{self, Candidate, least_member_moment, noted_checks};
use crate::fault::{Error, Result, nearest};
use crate::notation::Unit::{KN, KNm};
use crate::quantity::{self, Argument, Assumptions, Subject, Value};
use crate::section::Family;

/// A section in a grade.
#[derive(Clone, Debug)]
pub struct Member<'a>(pub(super) as4100::Member<'a>);

fn size(name: &str, value: f64) -> Result<f64> {
    if value >= 0.0 && value.is_finite() {
        Ok(value)
    } else {
        Err(Error::new(format!("{name} must be 0 or more, not {value}")))
    }
}

fn argument(argument: Argument, at: f64) -> Result<f64> {
    let Argument { title, least, most, unit, .. } = argument;
    let refusal = || {
        Error::new(format!("the {title} must be from {least} to {}, not {at}", unit.after(most)))
    };
    argument.admits(at).then_some(at * unit.size()).ok_or_else(refusal)
}

fn length(metres: f64) -> Result<f64> {
    argument(Argument::EFFECTIVE_LENGTH, metres)
}

fn factor(alpha_m: f64) -> Result<f64> {
    let refusal =
        || Error::new(format!("alpha_m must be above 0 and at most {MOST_ALPHA_M}, not {alpha_m}"));
    (alpha_m > 0.0 && alpha_m <= MOST_ALPHA_M).then_some(alpha_m).ok_or_else(refusal)
}

impl Member<'_> {
    /// As its workbook spells it.
    pub fn designation(&self) -> &str {
        &self.0.section.designation
    }

    /// Such as `300` or `C350`.
    pub fn grade(&self) -> &str {
        &self.0.grade.name
    }

    /// The family of its section.
    pub fn family(&self) -> Family {
        self.0.section.family
    }

    /// A number of `values.csv`, by its name there and in its unit there, for α<sub>m</sub> = 1
    /// and a deflection of span/250. `None` where it does not apply to the section.
    /// The tables' notes still hold: `phiMz` is by yield alone, and `phiNcx` by flexural buckling.
    pub fn value(&self, quantity: &str, at: Option<f64>) -> Result<Option<f64>> {
        Ok(self.evaluate(quantity, at)?.and_then(Value::number))
    }

    /// What the tables say of that [`value`](Self::value): its mark, and a sentence for each rule
    /// behind it that no printed value confirms, or that comes from a secondary source.
    pub fn notes(&self, quantity: &str, at: Option<f64>) -> Result<Vec<String>> {
        let Some(Value { mark, caveats, .. }) = self.evaluate(quantity, at)? else {
            return Ok(Vec::new());
        };
        Ok(mark.map(|mark| mark.meaning().into()).into_iter().chain(caveats.notes()).collect())
    }

    /// What to know before relying on any of its numbers: what was doubted when it was read, and
    /// the limits of the method for its shape.
    pub fn warnings(&self) -> Vec<String> {
        self.warned_of(Candidate::new(&self.0).own_cautions())
    }

    fn warned_of(&self, cautions: Vec<design::Caution>) -> Vec<String> {
        let cautions = cautions.into_iter().map(|caution| caution.meaning().to_owned());
        self.0.section.warnings.iter().cloned().chain(cautions).collect()
    }

    fn evaluate(&self, quantity: &str, at: Option<f64>) -> Result<Option<Value>> {
        let found = quantity::find(quantity).ok_or_else(|| {
            let right = nearest(quantity, quantity::all().iter().map(|known| known.name.as_str()));
            Error::new(format!(
                "unknown quantity `{quantity}`; did you mean `{}`?",
                right.unwrap_or_default()
            ))
        })?;
        match (found.argument, at.or_else(|| found.usual_at(&Subject::Member(&self.0)))) {
            (Some(needed), Some(at)) => _ = argument(needed, at)?,
            (Some(_), None) if found.usual_at(&Subject::Member(&self.0)).is_some() => {}
            (Some(needed), None) => {
                return Err(Error::new(format!("{quantity} needs its {}", needed.title)));
            }
            (None, Some(_)) => {
                return Err(Error::new(format!("{quantity} does not depend on a length")));
            }
            (None, None) => {}
        }
        Ok(found.value(&Subject::Member(&self.0), at, Assumptions::default()))
    }

    /// φM<sub>b</sub> about x in kNm (Clause 5.6). Where the two ways of bending differ, the lesser.
    pub fn phi_mb(&self, le: f64, alpha_m: f64) -> Result<f64> {
        Ok(least_member_moment(self.unstiffened()?, length(le)?, factor(alpha_m)?) / KNm.size())
    }

    /// φN<sub>cx</sub> in kN, by flexural buckling alone (Clause 6.3.3).
    pub fn phi_ncx(&self, le: f64) -> Result<f64> {
        self.phi_nc(as4100::Axis::X, le)
    }

    /// φN<sub>cy</sub> in kN, by flexural buckling alone (Clause 6.3.3).
    pub fn phi_ncy(&self, le: f64) -> Result<f64> {
        self.phi_nc(as4100::Axis::Y, le)
    }

    /// A bare number cannot say that it holds only with stiffeners.
    fn unstiffened(&self) -> Result<&as4100::Member<'_>> {
        let refusal = || {
            let name = self.designation();
            Error::new(format!("the web of {name} needs stiffeners: assess it with their spacing"))
        };
        (!self.0.needs_stiffeners()).then_some(&self.0).ok_or_else(refusal)
    }

    fn phi_nc(&self, axis: as4100::Axis, le: f64) -> Result<f64> {
        Ok(compression::member_compression(self.unstiffened()?.column(axis), length(le)?).phi_nc
            / KN.size())
    }

    /// Whether it can buckle by twisting in compression, at `phiNcz`: true of channels, tees,
    /// angles and girders with unequal flanges.
    pub fn can_twist(&self) -> bool {
        self.0.can_twist()
    }

    /// Every check that the design calls for, with its advice, warnings and assumptions.
    /// An error says what the design lacks.
    pub fn assess(&self, design: &Design) -> Result<Assessment> {
        let design = design.0.design(Assumptions::default()).map_err(Error::new)?;
        let (advice, checks) = self.advice_and_checks(&design);
        let mut warnings = self.warned_of(Candidate::new(&self.0).cautions(&design));
        let exceeded = advice.iter().filter(|check| !check.passes());
        warnings.extend(exceeded.map(|check| design::advice_is_exceeded(check.name)));
        Ok(Assessment { checks, advice, warnings, assumptions: design.assumptions(false) })
    }

    fn advice_and_checks(&self, design: &design::Design) -> (Vec<Check>, Vec<Check>) {
        let all = noted_checks(&self.0, design);
        let those =
            |is_advice| all.iter().filter(|c| c.is_advice == is_advice).map(Check::of).collect();
        (those(true), those(false))
    }

    /// The checks of [`assess`](Self::assess) for a plain member, without its advice and warnings.
    /// Where the two sides of a section differ, the weaker is taken as compressed. Tension is
    /// concentric, with no holes. Twist is restrained at the greater of `lex` and `ley`.
    pub fn check(&self, actions: &Actions, restraint: &Restraint) -> Result<Vec<Check>> {
        let design = design::Design {
            moment: size("moment_x", actions.moment_x)? * KNm.size(),
            moment_y: size("moment_y", actions.moment_y)? * KNm.size(),
            shear: size("shear", actions.shear)? * KN.size(),
            compression: size("compression", actions.compression)? * KN.size(),
            tension: size("tension", actions.tension)? * KN.size(),
            l_e: length(restraint.le)?,
            l_ex: length(restraint.lex)?,
            l_ey: length(restraint.ley)?,
            alpha_m: factor(restraint.alpha_m)?,
            has_l_e: true,
            has_l_ex: true,
            has_l_ey: true,
            ..design::Design::blank()
        };
        Ok(self.advice_and_checks(&design).1)
    }

    /// An RHS or SHS under a bearing `force` in kN, on a stiff length in mm, with a `moment`
    /// about x in kNm (Clause 5.13.5), and both flanges held. `at_end` is for a bearing within
    /// 1.5 web depths of an end. Any other shape is not covered. The force is also a shear, which
    /// [`assess`](Self::assess) checks and this does not.
    pub fn check_bearing_with_bending(
        &self,
        force: f64,
        stiff_length: f64,
        at_end: bool,
        moment: f64,
    ) -> Result<Check> {
        const NAME: &str = "bearing with bending";
        // The check is called for only where both act, so zero is taken as next to nothing.
        let design = design::Design {
            reaction: (size("force", force)? * KN.size()).max(f64::MIN_POSITIVE),
            moment: (size("moment", moment)? * KNm.size()).max(f64::MIN_POSITIVE),
            b_s: argument(Argument::BEARING_LENGTH, stiff_length)?,
            interior: !at_end,
            has_l_e: true,
            ..design::Design::blank()
        };
        let (_, checks) = self.advice_and_checks(&design);
        let found = checks.into_iter().find(|check| check.name == NAME);
        Ok(found.unwrap_or_else(|| Check::not_covered(NAME, "5.13.5")))
    }
}
