//! All that the checks know of a section in a grade. With no shape to match on, one trace of
//! them serves every section.

use super::fields::{Field, flat};

flat! {
    /// In N and mm. A number that a section does not have is zero. Where the two sides of an axis
    /// differ, side 1 has the top flange, a tee's flange, a channel's web or an angle's A or B
    /// compressed.
    pub struct SectionData;
    numbers {
        f_y: "f_y", "f_y", MPa, "yield stress";
        f_u: "f_u", "f_u", MPa, "tensile strength";
        k: "k_fy", "k", Ratio, "√(f_y/250)";
        a_g: "A_g", "A_g", Mm2, "gross area";
        i_x: "I_x", "I_x", MillionMm4, "second moment of area";
        i_y: "I_y", "I_y", MillionMm4, "second moment of area";
        r_x: "r_x", "r_x", Mm, "radius of gyration";
        r_y: "r_y", "r_y", Mm, "radius of gyration";
        j: "J_t", "J", ThousandMm4, "torsion constant";
        z_x: "Z_x", "Z_x", ThousandMm3, "least elastic modulus";
        t_w: "t_web", "t_w", Mm, "thickness of the web, leg or wall";

        z_ex_1: "Z_ex_1", "Z_ex1", ThousandMm3, "effective section modulus";
        z_ex_2: "Z_ex_2", "Z_ex2", ThousandMm3, "effective section modulus";
        z_ey_1: "Z_ey_1", "Z_ey1", ThousandMm3, "effective section modulus";
        z_ey_2: "Z_ey_2", "Z_ey2", ThousandMm3, "effective section modulus";
        i_w_1: "I_w_1", "I_w1", BillionMm6, "warping constant";
        i_w_2: "I_w_2", "I_w2", BillionMm6, "warping constant";
        beta_x_1: "beta_x_1", "β_x1", Mm, "monosymmetry constant";
        beta_x_2: "beta_x_2", "β_x2", Mm, "monosymmetry constant";
        gain_x: "gain_x", "g", Ratio, "gain of the higher tier on M_rx in compression";

        k_f: "k_f", "k_f", Ratio, "form factor";
        alpha_b: "alpha_b", "α_b", Ratio, "member section constant";
        phi_ns: "phi_Ns", "φN_s", KN, "section capacity in compression";

        phi_vv: "phi_Vv", "φV_v", KN, "shear capacity along the web or the long leg";

        yield_end: "phi_rby_end", "φr_by", KNPerMm, "bearing yield for each mm, at an end";
        yield_spread_end: "s_y_end", "s_y", Mm, "b_bf − b_s, at an end";
        buckling_end: "phi_rbb_end", "φr_bb", KNPerMm, "bearing buckling for each mm, at an end";
        buckling_spread_end: "s_b_end", "s_b", Mm, "b_b − b_s, at an end";
        yield_int: "phi_rby_int", "φr_by", KNPerMm, "bearing yield for each mm, in the span";
        yield_spread_int: "s_y_int", "s_y", Mm, "b_bf − b_s, in the span";
        buckling_int: "phi_rbb_int", "φr_bb", KNPerMm, "bearing buckling for each mm, in the span";
        buckling_spread_int: "s_b_int", "s_b", Mm, "b_b − b_s, in the span";
        tube_width: "tube_width", "b", Mm, "width of an RHS or SHS";
        d_1: "d_web", "d_1", Mm, "clear depth of the web";
    }
    truths {
        wide_tee: "A tee with I_y > I_x";
        is_angle: "An angle";
        is_tube: "An RHS or SHS";
        buckles: "Buckles laterally";
        higher_tier_x: "Higher tier about x";
        higher_tier_y: "Higher tier about y";
    }
}
