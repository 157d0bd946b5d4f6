//! The capacities that a form shows beside its inputs.

use super::case::Case;
use crate::as4100::{Way, loads};
use crate::expression::Number;
use crate::notation::Unit::{self, KN, KNm, M, Ratio};

pub struct Capacity<N: Number> {
    /// In ASCII, as a workbook names it.
    pub key: &'static str,
    pub title: &'static str,
    /// As markup.
    pub symbol: &'static str,
    pub unit: Unit,
    pub clause: &'static str,
    pub value: N,
    /// Whether the design has the inputs for it, and whether the method covers the section.
    pub is_asked: N::Truth,
    pub is_covered: N::Truth,
}

impl<N: Number> Case<'_, N> {
    /// Those that this case has worked out.
    pub fn summary(&self) -> Vec<Capacity<N>> {
        let Case { section: s, design: d, lengths, bending, diagram, .. } = self;
        let (mut all, always) = (Vec::new(), N::Truth::from(true));
        let mut add = |(key, title, symbol, unit, clause),
                       value,
                       [is_asked, is_covered]: [_; 2]| {
            all.push(Capacity { key, title, symbol, unit, clause, value, is_asked, is_covered });
        };
        let has_l_e = d.has_l_e | diagram.has_segment;
        let [has_l_ex, has_l_ey] = [d.has_l_ex, d.has_l_ey].map(|given| given | has_l_e);
        let (is_legal, [phi_vv, _]) = (s.has_legal_web(d), s.shear_capacities(d));
        let of_holes = bending.covers_holes & is_legal;
        let of_segment = of_holes & !self.lacks_k_t();
        add(
            ("l_e_used", "Effective length", "l_e", M, "5.6.3"),
            lengths.l_e,
            [has_l_e, !self.lacks_k_t()],
        );
        add(
            ("alpha_m_used", "Moment factor", "α_m", Ratio, "5.6.1.1"),
            lengths.alpha_m,
            [always; 2],
        );
        add(
            ("phi_Mb", "Member moment about x", "φM_b", KNm, "5.6"),
            bending.phi_mb,
            [has_l_e, of_segment],
        );
        add(
            ("phi_Msx", "Section moment about x", "φM_sx", KNm, "5.2"),
            bending.phi_msx,
            [always, of_holes],
        );
        add(
            ("phi_Msy", "Section moment about y", "φM_sy", KNm, "5.2"),
            bending.phi_msy,
            [always, of_holes],
        );
        add(
            ("phi_Vv_used", "Shear", "φV_v", KN, "5.11"),
            phi_vv,
            [always, is_legal & phi_vv.above(0.0)],
        );
        if let Some(columns) = &self.columns {
            add(
                ("phi_Ncx", "Compression, about x", "φN_cx", KN, "6.3.3"),
                columns.x.phi_nc,
                [has_l_ex, is_legal],
            );
            add(
                ("phi_Ncy", "Compression, about y", "φN_cy", KN, "6.3.3"),
                columns.y.phi_nc,
                [has_l_ey, is_legal],
            );
            let twists = has_l_ex & has_l_ey & s.can_twist();
            add(
                ("phi_Ncz", "Compression, twisting", "φN_cz", KN, "6.3.3"),
                columns.phi_ncz,
                [twists, is_legal],
            );
        }
        if let Some(tie) = &self.tie {
            add(("phi_Nt", "Tension", "φN_t", KN, "7.2"), tie.phi_nt, [always; 2]);
        }
        for (key, title, interior) in [
            ("phi_Rb_end", "Bearing at an end", false),
            ("phi_Rb_int", "Bearing in the interior", true),
        ] {
            let (is_covered, phi_rb) = s.bearing(d, interior.into());
            add((key, title, "φR_b", KN, "5.13"), phi_rb.value, [d.has_b_s, is_covered]);
        }
        let is_simple = [d.span.above(0.0) & !diagram.is_cantilever, !s.is_angle & of_holes];
        let w_l = loads::for_strength(Way::X, bending.phi_msx, phi_vv, d.span).value;
        add(("W_L", "Greatest design load", "W_L", KN, "5.1"), w_l, is_simple);
        let sags = [d.span.above(0.0), is_legal & (!s.is_angle | d.along_leg.above(0.0))];
        add(("W_S", "Greatest service load", "W_S", KN, "3.5.3"), self.service().value, sags);
        if let Some(angle) = self.angle {
            let is_strut = [angle.is_strut & has_l_ex & has_l_ey, always];
            add(
                ("phi_Nc_leg", "Angle strut, through a leg", "φN_c", KN, "8.4.6"),
                angle.phi_nc,
                is_strut,
            );
            let is_beam = [angle.is_beam & has_l_e, of_segment];
            add(("phi_M_leg", "Angle beam, along a leg", "φM", KNm, "5.7"), angle.phi_m, is_beam);
        }
        all
    }

    /// The standard gives none for partial restraint of some shapes.
    pub fn lacks_k_t(&self) -> N::Truth {
        let Case { section: s, diagram, .. } = self;
        diagram.has_segment
            & diagram.partial_ends.above(0.0)
            & s.buckles
            & s.distortion_length.equals(0.0)
    }
}
