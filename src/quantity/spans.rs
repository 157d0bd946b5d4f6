//! Uniform loads on two spans, on a span with fixed ends, and on a cantilever.

use super::argument::Argument;
use super::definition::Kind::{Capacity, Property};
use super::registry::Registry;
use super::value::{Mark, Value};
use crate::as4100::Axis;
use crate::as4100::spans::Supports;
use crate::expression::Number;
use crate::notation::Unit::KN;

pub fn declare<N: Number>(r: &mut Registry<N>) {
    for supports in Supports::ALL {
        let text = |stem: &str, state: &str, by: &str| {
            let title = format!("Greatest uniform {state} load {}{by}", supports.in_words);
            (format!("{stem}{}", supports.ending), title)
        };
        let (name, title) = text("WL1", "design", ", by moment");
        let spec = Capacity.named(&name, "W_L1", KN, &title).clause("5.2");
        r.of_member(spec.against(Argument::SPAN), move |m, case| {
            m.web_shear().map(|_| supports.for_moment(m.phi_ms(Axis::X), case.at))
        });
        let (name, title) = text("WL2", "design", ", by shear");
        r.of_member(Capacity.named(&name, "W_L2", KN, &title).clause("5.11"), move |m, _| {
            Some(supports.for_shear(m.web_shear()?))
        });
        let (name, title) = text("WL", "design", "");
        let spec = Capacity.named(&name, "W_L", KN, &title).clause("5.12.3");
        r.of_member(spec.against(Argument::SPAN), move |m, case| {
            let load = supports.for_strength(m.phi_ms(Axis::X), m.web_shear()?, case.at);
            Some(Value::lesser(load, Mark::ShearAtSupport))
        });
        let (name, title) = text("WS1", "service", ", by deflection");
        let spec = Property.named(&name, "W_S1", KN, &title).clause("3.5.3");
        r.of_member(spec.against(Argument::SPAN), move |m, case| {
            let i_x = m.web_shear().map(|_| m.sizes.x.i)?;
            Some(supports.for_deflection(i_x, case.at, case.deflection_limit()))
        });
        let (name, title) = text("WS", "service", "");
        let spec = Property.named(&name, "W_S", KN, &title).clause("3.5.3");
        r.of_member(spec.against(Argument::SPAN), move |m, case| {
            let x = m.web_shear().map(|_| m.sizes.x)?;
            let load = supports.for_service(x.i, x.z, m.steel.fy, case.at, case.deflection_limit());
            Some(Value::lesser(load, Mark::FirstYield))
        });
    }
}
