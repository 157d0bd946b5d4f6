//! The symbols of Australian, British, European and American tables.

use super::meaning::{Meaning, Measure, among, dimension, property};
use crate::section::{Dimension, Property};

pub fn axis_letter(text: &str) -> Option<char> {
    among("x y z u v xx yy zz uu vv", text).then(|| text.chars().next()).flatten()
}

/// A symbol such as `b_f` or `W_pl,y`, without its punctuation, and what it usually stands for.
pub fn symbol(line: &str) -> Option<(String, Meaning)> {
    use {Dimension::*, Measure::*};
    let written: String = line.chars().filter(|c| !" _,.-:{}$".contains(*c)).collect();
    let lower = written.to_lowercase();
    let meaning = match lower.as_str() {
        "d" | "h" | "do" | "d0" | "od" | "ht" => dimension(D),
        "b" | "bf" | "b1" | "bf1" | "bft" | "bftop" => dimension(B),
        "b2" | "bf2" | "bfb" | "bfbot" => dimension(B2),
        "tf" | "tf1" | "tft" | "tftop" => dimension(Tf),
        "tf2" | "tfb" | "tfbot" => dimension(Tf2),
        "tw" => dimension(Tw),
        "t" | "tdes" | "tnom" => dimension(T),
        "r" | "r1" | "ro" | "rout" | "rext" => dimension(R1),
        "r2" => dimension(R2),
        "a" | "ag" => property(Property::Ag),
        "j" | "it" => property(Property::J),
        "iw" | "cw" | "iω" => property(Property::Iw),
        _ => {
            let elastic = ["z", "zel", "w", "wel"].map(|stem| (stem, Elastic));
            let plastic = ["s", "zp", "zpl", "wpl"].map(|stem| (stem, Plastic));
            let mut stems = [("i", Inertia)].into_iter().chain(elastic).chain(plastic);
            stems.find_map(|(stem, measure)| match lower.strip_prefix(stem)? {
                // A bare W is a weight or a width, and `z-z` is an axis.
                "" => (stem != "w").then_some(Meaning::Bending(measure, None)),
                _ if written == "zz" => None,
                axis => Some(Meaning::Bending(measure, Some(axis_letter(axis)?))),
            })?
        }
    };
    Some((written, meaning))
}
