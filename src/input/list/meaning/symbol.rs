//! The symbols of Australian, British, European and American tables.

use super::sense::{Meaning, Measure, dimension, property};
use crate::input::field::Field;
use crate::input::text::among;
use crate::section::{Dimension, Property};

pub fn axis_letter(text: &str) -> Option<char> {
    among("x y z u v xx yy zz uu vv", text).then(|| text.chars().next()).flatten()
}

/// Whether a line is the top of a ratio, such as `(b-2t)` or `bf-tw`.
pub fn is_difference(line: &str) -> bool {
    let is_term = |term: &str| {
        let term = term.trim_matches(['(', ')', ' ']).trim_start_matches('2');
        dimension_of(term).is_some()
    };
    line.split_once('-').is_some_and(|(left, right)| is_term(left) && is_term(right))
}

/// Whether a line such as `h x b` only says how the designations beneath it are made up.
pub fn is_product_of_sizes(line: &str) -> bool {
    let is_size = |term: &str| term.trim() == "a" || dimension_of(term).is_some();
    line.contains(" x ") && line.split(" x ").all(is_size)
}

/// The first symbol of `tw / t` or `d or OD`, which heads one column for several families.
pub fn first_of_two(line: &str) -> Option<&str> {
    use Dimension::*;
    let (first, second) = line.split_once('/').or(line.split_once(" or "))?;
    match (dimension_of(first)?, dimension_of(second)?) {
        (Tf | Tw, T) => Some(first),
        (T, Tf | Tw) => Some(second),
        (D, D) if among("od do", &second.trim().to_lowercase()) => Some(first),
        _ => None,
    }
}

fn dimension_of(text: &str) -> Option<Dimension> {
    match symbol(text)?.1 {
        Meaning::Field(Field::Dimension(dimension)) => Some(dimension),
        _ => None,
    }
}

/// A symbol such as `b_f` or `W_pl,y`, without its punctuation, and what it usually stands for.
pub fn symbol(line: &str) -> Option<(String, Meaning)> {
    use {Dimension::*, Measure::*};
    let written: String = line.chars().filter(|c| !" _,.-:{}$".contains(*c)).collect();
    let lower = written.to_lowercase();
    let meaning = match lower.as_str() {
        "d" | "h" | "do" | "d0" | "od" | "ht" | "ø" | "⌀" => dimension(D),
        "b" | "bf" | "b1" | "bf1" | "bft" | "bftop" => dimension(B),
        "b2" | "bf2" | "bfb" | "bfbot" => dimension(B2),
        "tf" | "tf1" | "tft" | "tftop" => dimension(Tf),
        "tf2" | "tfb" | "tfbot" => dimension(Tf2),
        "tw" | "ts" => dimension(Tw),
        "t" | "tdes" | "tnom" | "tact" | "ta" => dimension(T),
        "r" | "r1" | "rr" | "rf" | "kdes" | "ro" | "rout" | "rext" => dimension(R1),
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
