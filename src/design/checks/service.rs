//! Deflection and first yield under a uniform service load.

use super::list::Demand::Of;
use super::list::List;
use crate::as4100::loads;
use crate::as4100::spans::Supports;
use crate::design::capacities::angle::Angle;
use crate::design::case::Case;
use crate::expression::{Lesser, Number, when};

impl<N: Number> Case<'_, N> {
    /// The greatest total service load: by deflection, or else by first yield.
    pub fn service(&self) -> Lesser<N> {
        let Case { section: s, design: d, .. } = self;
        let (i, z) = self.angle.map_or((s.i_x, s.z_x), |Angle { is_beam, elastic, .. }| {
            (when(is_beam, || elastic.i, || s.i_x), when(is_beam, || elastic.z, || s.z_x))
        });
        let simple = loads::for_service(i, z, s.f_y, d.span, d.deflection_limit);
        let cantilever = Supports::CANTILEVER.for_service(i, z, s.f_y, d.span, d.deflection_limit);
        let pick = |part: fn(Lesser<N>) -> N| {
            when(self.diagram.is_cantilever, || part(cantilever), || part(simple))
        };
        Lesser { value: pick(|w| w.value), first: pick(|w| w.first), second: pick(|w| w.second) }
    }
}

pub fn under_uniform_load<N: Number>(case: &Case<N>, list: &mut List<N>) {
    let Case { section: s, design: d, .. } = case;
    let acts = d.service_load.above(0.0);
    if !N::may_hold(acts) {
        return;
    }
    let Lesser { first: deflects, second: yields, .. } = case.service();
    let is_covered = !s.is_angle | d.along_leg.above(0.0);
    let yields_first = is_covered & yields.below(deflects);
    list.add(("deflection", "3.5.3"), acts & !yields_first, || Of(d.service_load, deflects))
        .covered_if(
            is_covered,
            "an angle sags about both its axes: say along which leg it is loaded",
        );
    let first_yield = ("first yield in service", "3.5.3");
    list.add(first_yield, acts & yields_first, || Of(d.service_load, yields));
}
