//! From a user's options to a design in N and mm.

use super::choices::Choice;
use super::conflicts::conflicts;
use super::inputs::Design;
use super::options::DesignOptions;
use crate::notation::Unit::{self, KN, KNm, M, Mm, Ratio};
use crate::quantity::Assumptions;

fn size(value: Option<f64>, unit: Unit) -> f64 {
    value.unwrap_or(0.0) * unit.size()
}

fn code(choice: Option<impl Choice>) -> f64 {
    choice.map_or(0.0, Choice::code)
}

impl DesignOptions {
    /// Refuses a design that lacks an input, or whose inputs do not go together. `job` gives α_m
    /// and the deflection limit, where these options do not.
    pub fn design(&self, job: Assumptions) -> Result<Design, String> {
        let design = self.in_newtons_and_mm(job);
        let of_design = || conflicts(&design).first().map(|(conflict, _)| conflict.flags);
        self.conflict().or_else(of_design).map_or(Ok(design), |cause| Err(cause.into()))
    }

    /// What a design cannot show: one thing stated twice, or an option that would be lost.
    fn conflict(&self) -> Option<&'static str> {
        let has_diagram = self.loading.is_some() || self.quarter_moments.is_some();
        let of_segment =
            self.ends.is_some() || self.load_height.is_some() || self.rotation_held.is_some();
        let takes_ratio = self.loading.is_some_and(|loading| loading.ratio().is_some());
        let has_holes = self.holes.or(self.flange_holes).is_some();
        [
            (self.le.is_some() && self.full_restraint, "--le cannot be used with --full-restraint"),
            (
                self.service_load.and(self.service_udl).is_some(),
                "--service-load cannot be used with --service-udl",
            ),
            (self.service_udl.is_some() && self.span.is_none(), "--service-udl needs --span"),
            (
                self.alpha_m.is_some() && has_diagram,
                "--alpha-m cannot be used with --loading or --quarter-moments, which set it",
            ),
            (
                of_segment && self.segment.is_none(),
                "--ends, --load-height and --rotation-held describe a segment: give its length \
                 with --segment, in place of --le",
            ),
            (
                self.loading_ratio.is_some() && !takes_ratio,
                "--loading-ratio needs a --loading that has a ratio",
            ),
            (
                self.hole_diameter.is_some() && !has_holes,
                "--hole-diameter needs --holes or --flange-holes",
            ),
        ]
        .into_iter()
        .find_map(|(is_found, cause)| is_found.then_some(cause))
    }

    fn in_newtons_and_mm(&self, job: Assumptions) -> Design {
        let spread = self.service_udl.zip(self.span).map(|(load, span)| load * span);
        let [m_2, m_3, m_4] = self.quarter_moments.unwrap_or_default().map(|m| m * KNm.size());
        Design {
            moment: size(self.moment, KNm),
            moment_y: size(self.moment_y, KNm),
            shear: size(self.shear, KN),
            shear_y: size(self.shear_y, KN),
            torsion: size(self.torsion, KNm),
            compression: size(self.compression, KN),
            tension: size(self.tension, KN),
            reaction: size(self.reaction, KN),
            service_load: size(self.service_load.or(spread), KN),
            l_e: size(self.le, M),
            l_ex: size(self.lex, M),
            l_ey: size(self.ley, M),
            l_ez: size(self.lez, M),
            alpha_m: self.alpha_m.unwrap_or(job.alpha_m),
            span: size(self.span, M),
            deflection_limit: self.deflection_limit.unwrap_or(job.deflection_limit),
            b_s: size(self.bearing_length, Mm),
            stiffener_spacing: size(self.stiffener_spacing, Mm),
            segment_length: size(self.segment, M),
            ends: code(self.ends),
            load_height: code(self.load_height),
            rotation_held: size(self.rotation_held, Ratio),
            loading: code(self.loading),
            loading_ratio: size(self.loading_ratio, Ratio),
            m_greatest: 0.0,
            m_2,
            m_3,
            m_4,
            beta_m: size(self.beta_m, Ratio),
            beta_my: size(self.beta_my, Ratio),
            compressed: code(self.compressed),
            tie_k_t: size(self.kt, Ratio),
            holes: size(self.holes, Ratio),
            holes_in: code(self.holes_in),
            hole_diameter: size(self.hole_diameter, Mm),
            stagger: size(self.stagger, Mm),
            flange_holes: size(self.flange_holes, Ratio),
            through_leg: code(self.through_leg),
            chord_thickness: size(self.chord_thickness, Mm),
            along_leg: code(self.along_leg),
            has_l_e: self.le.is_some() || self.full_restraint,
            has_l_ex: self.lex.is_some(),
            has_l_ey: self.ley.is_some(),
            has_l_ez: self.lez.is_some(),
            has_alpha_m: self.alpha_m.is_some(),
            has_b_s: self.bearing_length.is_some(),
            has_loading_ratio: self.loading_ratio.is_some(),
            has_quarter_points: self.quarter_moments.is_some(),
            has_beta_m: self.beta_m.is_some(),
            has_beta_my: self.beta_my.is_some(),
            interior: self.interior,
            one_flange_held: self.one_flange_held,
            twisting: self.twisting,
            opposite_sides: self.opposite_sides,
            amplify: self.amplify,
        }
    }
}
