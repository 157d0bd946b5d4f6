//! The plates of a connection, whole or torn out as a block (Clause 9.1.9), and the least actions
//! that a connection is designed for (Clause 9.1.4).

use super::axis::Axis;
use super::bolts::{BoltSize, Spacing};
use super::material::Grade;
use super::member::Member;
use super::{shear, tension};
use crate::expression::{Caveat, Lesser, Number, Standing::Secondary, least, step};
use crate::notation::Unit::{KN, KNm, Mm, Mm2, Ratio};

static BLOCK_SHEAR: Caveat = Caveat::new(Secondary, "block shear, which was added in 2012");
static LEAST_ACTIONS: Caveat = Caveat::new(Secondary, "the least design actions on a connection");

/// A plate with no holes, too short or too well held to buckle. Its depth is `d`.
#[derive(Clone, Copy, Debug)]
pub struct Plate<N> {
    pub t: N,
    pub f_y: N,
    pub f_u: N,
}

impl<N: Number> Plate<N> {
    /// `None` if the grade has no plate so thick, or the standard covers none so thin.
    pub fn new(t: N, grade: &Grade) -> Option<Self> {
        grade.strengths(["f_y", "f_u"], t).map(|[f_y, f_u]| Self { t, f_y, f_u })
    }

    pub fn shear(self, d: N) -> N {
        let v_u = step("5.11.4", "V_u", KN, 0.6 * self.f_y * d * self.t);
        shear::design("φV_pl", v_u, Some(step("5.11.3", "ρ", Ratio, N::from(1.5))))
    }

    /// In its own plane.
    pub fn moment(self, d: N) -> N {
        step("5.2.1", "φM_pl", KNm, N::PHI * self.f_y * self.t * d.squared() / 4.0)
    }

    pub fn tension(self, d: N) -> Lesser<N> {
        let a_g = step("", "A_g", Mm2, d * self.t);
        let k_t = N::given("k_t", Ratio, 1.0, "a concentric connection");
        tension::capacity(a_g, a_g, k_t, self.f_y, self.f_u)
    }

    /// R_bs of one path, from its gross and net areas in shear and its net area in tension.
    pub fn block(self, symbol: &str, [a_gv, a_nv, a_nt]: [N; 3], k_bs: N) -> N {
        let in_shear = (0.6 * self.f_u * a_nv).min(0.6 * self.f_y * a_gv);
        step("9.1.9", symbol, KN, in_shear + k_bs * self.f_u * a_nt).resting_on(&BLOCK_SHEAR)
    }
}

/// φR_bs, from the least R_bs.
pub fn block_capacity<N: Number>(r_bs: N) -> N {
    step("9.1.9", "φR_bs", KN, N::given("φ", Ratio, 0.75, "capacity factor for block shear") * r_bs)
}

/// One or two columns of bolts in standard holes, which run along the force.
#[derive(Clone, Debug, PartialEq)]
pub struct BoltedEnd {
    pub bolt: BoltSize,
    pub rows: u32,
    pub pitch: f64,
    /// `None` for a single column.
    pub gauge: Option<f64>,
    /// From the centre of a hole to the end of the plate, and to its side.
    pub edge: f64,
    pub grade: Grade,
}

/// What a bolted end belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// A cleat or a coped web in shear, whose block reaches one side.
    Cleat,
    /// A tie with two columns, centred on the force.
    Tie,
}

impl BoltedEnd {
    /// Whether it has the least pitch and edge distance of Clause 9.5.
    pub fn is_well_spaced(&self) -> bool {
        let closest = self.pitch.min(self.gauge.unwrap_or(self.pitch));
        closest >= Spacing::Pitch.least(self.bolt.d_f)
            && self.edge >= Spacing::RolledEdge.least(self.bolt.d_f)
    }

    /// φR_bs on the worst path, in a plate `t` thick.
    pub fn block_shear<N: Number>(&self, part: Part, t: N) -> Option<N> {
        let plate = Plate::new(t, &self.grade)?;
        let n = N::given("n_r", Ratio, self.rows.into(), "bolts in a column");
        let s_p = N::given("s_p", Mm, self.pitch, "pitch");
        let s_g = self.gauge.map(|gauge| N::given("s_g", Mm, gauge, "gauge"));
        let e = N::given("a_e", Mm, self.edge, "from a hole's centre to the end, and to the side");
        let d_h = N::given("d_h", Mm, self.bolt.hole(), "standard hole");
        let a_gv = step("9.1.9", "A_gv", Mm2, t * (e + (n - 1.0) * s_p));
        let a_nv = step("9.1.9", "A_nv", Mm2, a_gv - (n - 0.5) * d_h * t);
        let beside = step("9.1.9", "A_ne", Mm2, (t * (e - d_h / 2.0)).case("beside a column"));
        let between = s_g.map(|s_g| step("9.1.9", "A_ng", Mm2, t * (s_g - d_h)));
        let to_one_side = [a_gv, a_nv, between.map_or(beside, |between| between + beside)];
        let is_uniform = part == Part::Tie || between.is_none();
        let k_bs = if is_uniform { 1.0 } else { 0.5 };
        let k_bs = N::given("k_bs", Ratio, k_bs, "1 where the tension is uniform");
        let on_two_lines = |symbol, a_nt| plate.block(symbol, [2.0 * a_gv, 2.0 * a_nv, a_nt], k_bs);
        Some(block_capacity(match part {
            Part::Cleat => plate.block("R_bs", to_one_side, k_bs),
            Part::Tie => least([
                on_two_lines("R_bs1", between?).case("the block between the columns governs"),
                on_two_lines("R_bs2", 2.0 * beside).case("the two outer strips govern"),
                plate.block("R_bs3", to_one_side, k_bs).case("the block to one side governs"),
            ])?,
        }))
    }
}

/// What a connection joins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joint {
    SimpleEnd,
    Rigid,
    BeamSplice,
    Tie,
    Strut,
}

/// The section's capacities stand for the member's, which are never more.
pub fn least_action<N: Number>(member: &Member<N>, joint: Joint) -> Option<N> {
    let moments = member.ways_about(Axis::X).map(|bending| bending.phi_ms);
    let phi_ms = moments.reduce(|a, b| a.max(b))?;
    let (symbol, unit, action) = match joint {
        Joint::SimpleEnd => ("V_min", KN, (0.15 * member.web_shear()?).min(40e3)),
        Joint::Rigid => ("M_min", KNm, 0.5 * phi_ms),
        Joint::BeamSplice => ("M_min", KNm, 0.3 * phi_ms),
        Joint::Tie => ("N_min", KN, 0.3 * member.phi_nt),
        Joint::Strut => ("N_min", KN, 0.3 * member.squash.phi_ns),
    };
    Some(step("9.1.4", symbol, unit, action).resting_on(&LEAST_ACTIONS))
}
