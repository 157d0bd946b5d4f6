//! The member check, traced from a sheet's inputs and a section's data, and the names of its steps.

use super::fields::unit_of;
use super::verdict::{NOT_COVERED, Traced};
use crate::as4100::Axis;
use crate::design::entries::{Entered, Takes};
use crate::design::{Capacity, Carried, Case, Columns, Field, Flexure, Reduced, SectionData};
use crate::expression::{Expr, Number, Resting};
use crate::notation::Unit::{self, KN, KNm, Ratio};
use crate::quantity::Assumptions;
use crate::render::formula::{Emitter, Formula, Output, call, name, output, text};

/// From the inputs whose names have the prefix `p`.
pub fn entered(emitter: &mut Emitter, p: &str, in_row: bool, job: Assumptions) -> Entered<Expr> {
    Entered::new(job, |entry| {
        let cell = format!("{p}{}", entry.key);
        let value = match entry.takes {
            Takes::Number(_) => emitter.typed(&cell, entry.unit, in_row),
            Takes::Choice(..) => emitter.known(format!("{cell}_at"), Ratio, in_row),
        };
        (value, emitter.known(call!(ISNUMBER, cell), Ratio, in_row))
    })
}

/// The prefix of the cells that hold a section's data; or of Data's columns, and the row to take.
pub type Data<'a> = (&'a str, Option<&'a str>);

fn datum((p, row): Data, key: &str) -> Formula {
    let cell = name(format!("{p}{key}"));
    row.map_or(cell.clone(), |row| call!(INDEX, cell, row))
}

pub fn section(emitter: &mut Emitter, data: Data, in_row: bool) -> SectionData<Expr> {
    let mut known = |field: &Field| emitter.known(datum(data, field.key), unit_of(field).0, in_row);
    let [numbers, truths] = [SectionData::NUMBERS, SectionData::TRUTHS]
        .map(|all| Vec::from_iter(all.iter().map(&mut known)));
    SectionData::from_fn(|at, _| numbers[at], |at, _| truths[at])
}

pub fn resting(
    emitter: &mut Emitter,
    carried: &Carried,
    section: &SectionData<Expr>,
    data: Data,
    in_row: bool,
) -> Resting {
    carried.resting(section, |place| {
        let found = call!(FIND, text(format!("|{place}|")), datum(data, "caveats"));
        emitter.known(call!(ISNUMBER, found), Ratio, in_row)
    })
}

pub fn checks(case: &Case<Expr>) -> Vec<Traced> {
    let mut all = case.checks();
    // The engine lists only the limit in service that governs, and a sheet shows both.
    if let [.., deflects, yields] = all.as_mut_slice()
        && deflects.name == "deflection"
    {
        deflects.applies = deflects.applies | yields.applies;
        yields.applies = deflects.applies & deflects.covered;
    }
    let binding = all.into_iter().filter(|check| !check.is_advice);
    binding.map(|it| Traced(it.name, it.clause, [it.applies, it.covered, it.utilisation])).collect()
}

/// As its rule gives it, for the checks; and as a page shows it, only where it has a meaning.
pub fn capacity(it: &Capacity<Expr>) -> [Output; 2] {
    let named = |name: String| output(name, it.symbol, it.unit, it.value);
    let shown = named(it.key.into()).needing(it.is_asked, "").needing(it.is_covered, NOT_COVERED);
    [named(format!("by_rule_{}", it.key)), shown]
}

/// The steps of lateral and flexural buckling.
pub fn by_length(
    s: &SectionData<Expr>,
    bending: &Flexure<Expr>,
    columns: &Columns<Expr>,
) -> Vec<Output> {
    let mut all = Vec::new();
    for (side, exists, found) in
        [(1, true.into(), bending.lateral[0]), (2, s.has_two_sides_x(), bending.lateral[1])]
    {
        let Some(found) = found else { continue };
        let of = |name, symbol, unit, value| {
            output(format!("{name}_{side}"), format!("{symbol}, side {side}"), unit, value)
                .needing(exists, "")
        };
        let uncapped = Expr::choose(found.buckles, found.phi_mb.step("α_s"), 1.0);
        all.extend([
            of("M_o", "M_o", KNm, found.m_o).needing(found.buckles, "no buckling"),
            of("alpha_s_uncapped", "α_s before its cap", Ratio, uncapped),
            of("phi_Mb", "φM_b", KNm, found.phi_mb),
        ]);
        let p_y =
            output("P_y", "P_y, in N", Ratio, found.m_o.step("P_y")).needing(found.buckles, "");
        all.extend((side == 1).then_some(p_y));
    }
    for (axis, found) in [(Axis::X, columns.x), (Axis::Y, columns.y)] {
        let of = |name, symbol, value| {
            output(format!("{name}{axis}"), format!("{symbol} about {axis}"), Ratio, value)
        };
        all.extend([
            of("lambda_n", "λ_n", found.lambda_n),
            of("lambda_", "λ", found.alpha_c.step("λ")),
            of("xi_", "ξ", found.alpha_c.step("ξ")),
            of("alpha_c", "α_c", found.alpha_c),
        ]);
    }
    all
}

/// Every step that has a name of its own, on the Section sheet and in each row of Data.
pub fn outputs(case: &Case<Expr>, checks: &[Traced]) -> Vec<Output> {
    let Case { section: s, design: d, bending, .. } = case;
    let (is_covered, phi_rb) = s.bearing(d, d.interior);
    let (service, has_span) = (case.service(), d.span.above(0.0));
    let mut all = vec![
        output("phi_Msx_1", "φM_sx, side 1", KNm, bending.phi_ms[0]),
        output("phi_Msx_2", "φM_sx, side 2", KNm, bending.phi_ms[1])
            .needing(s.has_two_sides_x(), ""),
        output("phi_Rb", "φR_b where R* bears", KN, phi_rb.value).needing(is_covered, NOT_COVERED),
        output("W_deflection", "Service load at the deflection limit", KN, service.first)
            .needing(has_span, ""),
        output("W_yield", "Service load at first yield", KN, service.second).needing(has_span, ""),
    ];
    all.extend(case.columns.iter().flat_map(|columns| by_length(s, bending, columns)));
    if let Some((pushed, pulled)) = case.in_compression.zip(case.in_tension) {
        let either = |name, symbol, unit: Unit, [a, b]: [Expr; 2]| {
            output(name, symbol, unit, Expr::choose(d.compression.above(0.0), a, b))
        };
        let both = |read: fn(Reduced<Expr>) -> Expr| [pushed, pulled].map(read);
        let gammas: Vec<Expr> = checks
            .iter()
            .filter(|it| it.0 == "biaxial section")
            .map(|it| it.2[2].step("γ"))
            .collect();
        all.extend([
            either("n_axial", "N*/φN_s, or N*/φN_t", Ratio, both(|left| left.n)),
            either("phi_Mrx", "φM_rx", KNm, both(|left| left.phi_mrx)),
            either("phi_Mry", "φM_ry", KNm, both(|left| left.phi_mry)),
            either("phi_Mix", "φM_ix", KNm, both(|left| left.phi_mix)),
            either("phi_Miy", "φM_iy", KNm, both(|left| left.phi_miy)),
            either("phi_Mox", "φM_ox", KNm, both(|left| left.phi_mox)),
        ]);
        all.extend(gammas.first_chunk().map(|&gammas| either("gamma_n", "γ", Ratio, gammas)));
    }
    all
}
