//! What a member must carry, and how it is restrained and connected.

use super::fields::{Field, flat};
use crate::expression::Number;

/// In kN or kNm. An action beyond this is a slip of units.
pub const MOST_ACTION: f64 = 1e6;

flat! {
    /// In N and mm. An action is a size, with no sign. A number that is not given is zero, and
    /// has a truth beside it where zero means something. A choice is its `code`.
    pub struct Design;
    numbers {
        moment: "moment", "M*_x", KNm, "design moment about x";
        moment_y: "moment_y", "M*_y", KNm, "design moment about y";
        shear: "shear", "V*", KN, "design shear along the web";
        shear_y: "shear_y", "V*_y", KN, "design shear along the flanges";
        torsion: "torsion", "M*_z", KNm, "design torsion";
        compression: "compression", "N*_c", KN, "design compression";
        tension: "tension", "N*_t", KN, "design tension";
        reaction: "reaction", "R*", KN, "design bearing force";
        service_load: "service_load", "W", KN, "uniform service load, in total";

        l_e: "l_e", "l_e", M, "effective length for lateral buckling";
        l_ex: "l_ex", "l_ex", M, "effective length in compression, about x";
        l_ey: "l_ey", "l_ey", M, "effective length in compression, about y";
        l_ez: "l_ez", "l_ez", M, "length between restraints against twist";
        alpha_m: "alpha_m", "α_m", Ratio, "moment modification factor";
        span: "span", "L", M, "span";
        deflection_limit: "deflection_limit", "n", Ratio, "the span over the greatest deflection";
        b_s: "b_s", "b_s", Mm, "stiff bearing length";
        stiffener_spacing: "stiffener_spacing", "s", Mm, "spacing of the web's stiffeners";

        segment_length: "segment_length", "l", M, "length of the segment";
        ends: "segment_ends", "", Ratio, "restraints at the segment's ends";
        load_height: "segment_load", "", Ratio, "height of the load";
        rotation_held: "segment_held", "n_r", Ratio, "ends held against rotation in plan";
        loading: "loading", "", Ratio, "loading of the segment";
        loading_ratio: "loading_ratio", "β", Ratio, "ratio of the loading case";
        m_greatest: "M_greatest", "M*_m", KNm, "greatest moment of the diagram, if not M*_x";
        m_2: "M_2", "M*_2", KNm, "moment at the first quarter point";
        m_3: "M_3", "M*_3", KNm, "moment at the middle";
        m_4: "M_4", "M*_4", KNm, "moment at the third quarter point";
        beta_m: "beta_m", "β_mx", Ratio, "ratio of the member's end moments about x";
        beta_my: "beta_my", "β_my", Ratio, "ratio of the member's end moments about y";
        compressed: "compressed", "", Ratio, "the side that is compressed";

        tie_k_t: "tie_k_t", "k_t", Ratio, "correction factor for the connection";
        holes: "holes", "n_h", Ratio, "holes on the tie's worst path";
        holes_in: "holes_in", "", Ratio, "the plate that the tie's holes pass through";
        hole_diameter: "hole_diameter", "d_h", Mm, "diameter of a hole";
        stagger: "stagger", "s_h", Mm, "allowance for stagger, the sum of s_p²/4s_g";
        flange_holes: "flange_holes", "n_f", Ratio, "holes in the tension flange";

        through_leg: "through_leg", "", Ratio, "the leg by which an angle is connected";
        chord_thickness: "chord_thickness", "t_c", Mm, "thickness of the chord";
        along_leg: "along_leg", "", Ratio, "the leg along which an angle is loaded";
    }
    truths {
        has_l_e: "l_e is given";
        has_l_ex: "l_ex is given";
        has_l_ey: "l_ey is given";
        has_l_ez: "l_ez is given";
        has_alpha_m: "α_m is typed for this member, and is not just the job's";
        has_b_s: "b_s is given";
        has_loading_ratio: "the loading's ratio is given";
        has_quarter_points: "the moments at the quarter points are given";
        has_beta_m: "β_m about x is given";
        has_beta_my: "β_m about y is given";
        interior: "R* bears within the span";
        one_flange_held: "only one flange is held sideways at the bearing";
        twisting: "twisting is a check wherever it can occur";
        opposite_sides: "the strut and the tie are on opposite sides of the chord";
        amplify: "the moments are first-order, in a braced member";
    }
}

impl<N: Number> Design<N> {
    fn all_but_tension(&self) -> N {
        let Self { moment, moment_y, shear, shear_y, torsion, compression, .. } = *self;
        moment
            + moment_y
            + shear
            + shear_y
            + torsion
            + compression
            + self.reaction
            + self.service_load
    }

    pub fn has_actions(&self) -> N::Truth {
        (self.all_but_tension() + self.tension).above(0.0)
    }

    /// Whether it is worth searching bars and flats unasked: only for a plain tie.
    pub fn suits_bars(&self) -> N::Truth {
        self.all_but_tension().equals(0.0)
    }
}
