//! An angle that is loaded through one leg, or along one.

use super::list::Demand::{Of, Sum};
use super::list::List;
use crate::design::case::Case;
use crate::expression::{Caveat, Number, Standing::Unconfirmed, when};

static LINEAR_SUM: Caveat =
    Caveat::new(Unconfirmed, "our own linear sum of an angle's axial force and its moment");

pub fn by_a_leg<N: Number>(case: &Case<N>, list: &mut List<N>) {
    let Case { section: s, design: d, moments: m, .. } = case;
    let Some(angle) = &case.angle else { return };
    let names_a_leg = d.through_leg.above(0.0) | d.along_leg.above(0.0);
    list.add_gap(("load on a leg", ""), names_a_leg & !s.is_angle, "only an angle has legs");

    let (pushes, pulls) = (d.compression.above(0.0), d.tension.above(0.0));
    let (is_strut, is_beam) = (angle.is_strut & pushes, angle.is_beam & d.moment.above(0.0));
    list.add(("moment along a leg", "5.7"), is_beam, || Of(d.moment, angle.phi_m));
    list.add(("strut through one leg", "8.4.6"), is_strut, || Of(d.compression, angle.phi_nc));

    let together = (is_beam & (pushes | pulls)) | (is_strut & (m.has_x | m.has_y));
    list.add(("angle with axial force and moment", "8.4"), together, || {
        let moments = when(is_beam, || d.moment / angle.phi_m, || case.share_of_member_moments());
        Sum((case.axial_share(|| case.least_in_compression()) + moments).resting_on(&LINEAR_SUM))
    });
}
