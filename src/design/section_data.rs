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
        t_f: "t_flange", "t_f", Mm, "thickness of the flange, leg or wall";
        t_w: "t_web", "t_w", Mm, "thickness of the web, leg or wall";

        z_ex_1: "Z_ex_1", "Z_ex1", ThousandMm3, "effective section modulus";
        z_ex_2: "Z_ex_2", "Z_ex2", ThousandMm3, "effective section modulus";
        z_ey_1: "Z_ey_1", "Z_ey1", ThousandMm3, "effective section modulus";
        z_ey_2: "Z_ey_2", "Z_ey2", ThousandMm3, "effective section modulus";
        i_w_1: "I_w_1", "I_w1", BillionMm6, "warping constant";
        i_w_2: "I_w_2", "I_w2", BillionMm6, "warping constant";
        beta_x_1: "beta_x_1", "β_x1", Mm, "monosymmetry constant";
        beta_x_2: "beta_x_2", "β_x2", Mm, "monosymmetry constant";
        distortion_length: "twist_length", "l_t", Mm, "d_1(t_f/2t_w)³/n_w, for partial restraint";
        gain_x: "gain_x", "g", Ratio, "gain of the higher tier on M_rx in compression";

        k_f: "k_f", "k_f", Ratio, "form factor";
        alpha_b: "alpha_b", "α_b", Ratio, "member section constant";
        phi_ns: "phi_Ns", "φN_s", KN, "section capacity in compression";
        x_o: "x_o", "x_o", Mm, "from the centroid to the shear centre";
        y_o: "y_o", "y_o", Mm, "from the centroid to the shear centre";
        plate_area_a: "A_pa", "A_p1", Mm2, "clear area of the flanges, or the long leg";
        plate_area_b: "A_pb", "A_p2", Mm2, "clear area of the web, a second flange or the short leg";
        plate_area_c: "A_pc", "A_p3", Mm2, "clear area of a girder's web";
        plate_ratio_a: "c_pa", "c_p1", Ratio, "1.052(w/t)/√k_b of the plates of A_p1";
        plate_ratio_b: "c_pb", "c_p2", Ratio, "1.052(w/t)/√k_b of the plates of A_p2";
        plate_ratio_c: "c_pc", "c_p3", Ratio, "1.052(w/t)/√k_b of the plates of A_p3";

        phi_vv: "phi_Vv", "φV_v", KN, "shear capacity along the web or the long leg";
        phi_vvy: "phi_Vvy", "φV_vy", KN, "shear capacity along the flanges or the short leg";
        f_yw: "f_yw", "f_yw", MPa, "yield stress of a welded web";
        rho: "rho_web", "ρ", Ratio, "greatest shear stress in a welded web, over the average";
        q: "Q_flange", "Q", ThousandMm3, "first moment of a welded flange";
        joint: "phi_vwj", "φv_wj", KNPerMm, "capacity of the flange-to-web joint";
        phi_mz: "phi_Mz", "φM_z", KNm, "torsional capacity";

        yield_end: "phi_rby_end", "φr_by", KNPerMm, "bearing yield for each mm, at an end";
        yield_spread_end: "s_y_end", "s_y", Mm, "b_bf − b_s, at an end";
        buckling_end: "phi_rbb_end", "φr_bb", KNPerMm, "bearing buckling for each mm, at an end, both flanges held";
        buckling_spread_end: "s_b_end", "s_b", Mm, "b_b − b_s, at an end";
        yield_int: "phi_rby_int", "φr_by", KNPerMm, "bearing yield for each mm, in the span";
        yield_spread_int: "s_y_int", "s_y", Mm, "b_bf − b_s, in the span";
        buckling_int: "phi_rbb_int", "φr_bb", KNPerMm, "bearing buckling for each mm, in the span, both flanges held";
        buckling_spread_int: "s_b_int", "s_b", Mm, "b_b − b_s, in the span";
        buckling_one_held: "phi_rbb_1f", "φr_bb", KNPerMm, "bearing buckling for each mm, one flange held";
        tube_width: "tube_width", "b", Mm, "width of an RHS or SHS";
        d_1: "d_web", "d_1", Mm, "clear depth of the web";

        flange_room: "flange_room", "w_f", Mm, "clear width of a flange's outstand, or the short leg";
        web_room: "web_room", "w_w", Mm, "clear width of the web, or the long leg";
        d_hole: "d_hole", "d_h", Mm, "diameter of a hole in the flange";
        z_ex_2h: "Z_ex_2h", "Z_exh", ThousandMm3, "effective section modulus, with two holes";
        z_ex_4h: "Z_ex_4h", "Z_exh", ThousandMm3, "effective section modulus, with four holes";
        z_ey_2h: "Z_ey_2h", "Z_eyh", ThousandMm3, "effective section modulus, with two holes";
        z_ey_4h: "Z_ey_4h", "Z_eyh", ThousandMm3, "effective section modulus, with four holes";

        alpha: "alpha_leg", "α", Ratio, "from the short leg to the x axis, in radians";
        i_n: "I_n", "I_n", MillionMm4, "second moment about the axis along the short leg";
        i_p: "I_p", "I_p", MillionMm4, "second moment about the axis along the long leg";
        n_l: "n_L", "n_L", Mm, "from the back of the long leg to the centroid";
        p_b: "p_B", "p_B", Mm, "from the back of the short leg to the centroid";
        z_held_long: "Z_held", "Z_h", ThousandMm3, "elastic modulus, long leg upright and held";
        z_held_short: "Z_held_short", "Z_h", ThousandMm3, "elastic modulus, short leg upright and held";
        z_free_long: "Z_free", "Z_h", ThousandMm3, "elastic modulus, long leg upright and not held";
        z_free_short: "Z_free_short", "Z_h", ThousandMm3, "elastic modulus, short leg upright and not held";
    }
    truths {
        is_equal_i: "An I with equal flanges";
        is_unequal_i: "An I with unequal flanges";
        is_channel: "A channel";
        is_tee: "A tee";
        wide_tee: "A tee with I_y > I_x";
        is_angle: "An angle";
        is_tube: "An RHS or SHS";
        is_round: "A CHS or round bar";
        is_solid: "A bar or flat";
        has_one_axis: "Alike about x and y";
        buckles: "Buckles laterally";
        higher_tier_x: "Higher tier about x";
        higher_tier_y: "Higher tier about y";
        is_welded: "A welded I";
        needs_stiffeners: "Its web is too slender to go without stiffeners";
        has_own_welds: "A girder whose welds are not known";
        took_supplied: "A supplied property that contradicts the dimensions was used";
        took_computed: "A supplied property that contradicts the dimensions was set aside";
    }
}

impl<N: crate::expression::Number> SectionData<N> {
    pub fn has_two_sides_x(&self) -> N::Truth {
        self.is_unequal_i | self.is_tee | self.is_angle
    }

    pub fn has_two_sides_y(&self) -> N::Truth {
        self.is_channel | self.is_angle
    }

    /// Whether it can buckle by twisting in compression.
    pub fn can_twist(&self) -> N::Truth {
        self.has_two_sides_x() | self.is_channel
    }
}
