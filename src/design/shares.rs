//! How much of a capacity the actions take, for the checks that add one action to another.

use super::case::Case;
use crate::expression::{Number, when};

impl<N: Number> Case<'_, N> {
    /// Of the section's capacity, by the moment about x or along a leg.
    pub fn share_of_major_moment(&self) -> N {
        let about_x = self.moments.x / self.bending.phi_msx;
        let Some(angle) = &self.angle else { return about_x };
        when(angle.is_beam, || self.design.moment / angle.phi_m, || about_x)
    }

    /// Of the section's capacity, by both moments: what they must be divided by to fill it.
    pub fn share_of_section_moments(&self) -> N {
        let Case { section: s, design: d, moments: m, bending, .. } = self;
        let (m_x, m_y) = (self.share_of_major_moment(), m.y / bending.phi_msy);
        let both = || {
            let resultant = || (m_x.squared() + m_y.squared()).sqrt().case("the resultant");
            let higher = || (m_x.pow(1.4) + m_y.pow(1.4)).pow(1.0 / N::from(1.4));
            let otherwise = || when(s.higher_tier_x & s.higher_tier_y, higher, || m_x + m_y);
            when(s.is_round, resultant, otherwise)
        };
        when(m.has_y, || when(d.moment.above(0.0), both, || m_y), || m_x)
    }

    /// Of the member's capacities, summed over the principal axes.
    pub fn share_of_member_moments(&self) -> N {
        let Case { moments: m, bending, .. } = self;
        let (m_x, m_y) = (m.x / bending.phi_mb, m.y / bending.phi_msy);
        when(m.has_x, || when(m.has_y, || m_x + m_y, || m_x), || m_y)
    }

    /// The least capacity that the compression is checked against.
    pub fn least_in_compression(&self) -> N {
        let Some(columns) = &self.columns else { return self.section.phi_ns };
        let flexural = columns.x.phi_nc.min(columns.y.phi_nc);
        let least =
            when(columns.checks_twisting, || flexural.min(columns.twisting_capacity), || flexural);
        let Some(angle) = &self.angle else { return least };
        when(angle.is_strut, || least.min(angle.phi_nc), || least)
    }

    /// The greater of the compression over `capacity`, and the tension over φN_t.
    pub fn axial_share(&self, capacity: impl FnOnce() -> N) -> N {
        let d = self.design;
        let (pushes, pulls) = (d.compression.above(0.0), d.tension.above(0.0));
        let n_c = when(pushes, || d.compression / capacity(), || 0.0.into());
        let Some(tie) = &self.tie else { return n_c };
        when(pulls, || when(pushes, || n_c.max(tie.share), || tie.share), || n_c)
    }
}
