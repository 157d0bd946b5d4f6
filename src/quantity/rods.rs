//! Round bars with threaded ends.

use super::definition::Kind::{Capacity, Given};
use super::registry::Registry;
use super::value::{Mark, Value};
use crate::as4100::rods::{stress_area, threaded};
use crate::expression::Number;
use crate::notation::Unit::{KN, Mm2};

pub fn declare<N: Number>(r: &mut Registry<N>) {
    let area = Given.named("As_rod", "A_s", Mm2, "Tensile stress area of the thread");
    r.of_member(area, |m, _| stress_area::<N>(&m.section.shape));
    let thread =
        Capacity.named("phiNtf_rod", "φN_tf", KN, "Design capacity of the thread in tension");
    r.of_member(thread.clause("9.2.2.2"), |m, _| Some(threaded(m)?.second));
    let rod =
        Capacity.named("phiNt_rod", "φN_t", KN, "Design capacity in tension, with a threaded end");
    r.of_member(rod.clause("7.2"), |m, _| Some(Value::lesser(threaded(m)?, Mark::Fracture)));
}
