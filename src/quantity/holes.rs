//! I sections with two or four holes in the tension flange.

use super::argument::Argument;
use super::definition::Kind::{self, Capacity, Given, Property};
use super::registry::Registry;
use super::value::{Mark, Value};
use crate::as4100::Axis;
use crate::as4100::holes::{Holed, holed, net_area};
use crate::expression::Number;
use crate::notation::Unit::{self, KNm, MillionMm4, Mm, Mm2, ThousandMm3};
use crate::section::{FlangeHoles, standard_hole};

/// A kind, the starts of a name and a symbol, a unit, a title, and the number itself.
type Entry<N> = (Kind, &'static str, &'static str, Unit, &'static str, fn(&Holed<N>) -> N);

pub fn declare<N: Number>(r: &mut Registry<N>) {
    for (count, in_words, argument) in
        [(2, "two", Argument::TWO_HOLES), (4, "four", Argument::FOUR_HOLES)]
    {
        let text = |stem: &str, title: &str| {
            (format!("{stem}_{count}h"), format!("{title}, with {in_words} flange holes"))
        };
        let holes = move |d_h: N| FlangeHoles { count, diameter: d_h.value() };
        let (name, title) = text("dh", "Standard hole");
        r.of_section(Given.named(&name, "d_h", Mm, &title), move |m| {
            Some(standard_hole(&m.section.shape, count)?.0)
        });
        let (name, title) = text("gauge", "Standard gauge");
        r.of_section(Given.named(&name, "s_g", Mm, &title), move |m| {
            Some(standard_hole(&m.section.shape, count)?.1)
        });
        let (name, title) = text("An", "Net area");
        r.of_member(Property.named(&name, "A_n", Mm2, &title).against(argument), move |m, case| {
            net_area(&m.sizes, holes(case.at))
        });
        let each: [Entry<N>; 5] = [
            (Property, "I", "I_", MillionMm4, "Second moment of area", |h| h.about.i),
            (Property, "Z", "Z_", ThousandMm3, "Least elastic modulus", |h| h.about.z),
            (Property, "S", "S_", ThousandMm3, "Plastic modulus", |h| h.about.s),
            (Property, "Ze", "Z_e", ThousandMm3, "Effective section modulus", |h| h.bending.z_e),
            (Capacity, "phiMs", "φM_s", KNm, "Design section moment capacity", |h| {
                h.bending.phi_ms
            }),
        ];
        for axis in [Axis::X, Axis::Y] {
            for (kind, stem, symbol, unit, title, pick) in each {
                let (name, title) =
                    text(&format!("{stem}{axis}"), &format!("{title} about {axis}"));
                let symbol = format!("{symbol}{axis}");
                let spec = kind.named(&name, &symbol, unit, &title).clause("5.2.6");
                r.of_member(spec.against(argument), move |m, case| {
                    let ways = m.ways_about(axis).map(|whole| holed(m, whole, holes(case.at)));
                    let worse = (ways.collect::<Option<Vec<_>>>()?.into_iter())
                        .min_by(|a, b| pick(a).value().total_cmp(&pick(b).value()))?;
                    Some(Value::marked(pick(&worse), Mark::HolesIgnored, worse.is_ignored))
                });
            }
        }
    }
}
