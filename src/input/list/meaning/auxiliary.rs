//! Heads that are neither a dimension of the clean form nor a property.

use super::phrase::split_words;
use crate::input::field::{Field, Strength};
use crate::input::head::Head;
use crate::input::text::{self, among};
use crate::input::unit::Kind;

/// What lists say about a section besides its size.
const OTHER_MATTERS: &str = "span spans length lengths spacing centres qty quantity no nr number count item id ref rev \
     revision year level floor storey grid page row index order sort cost price rate stock pack \
     bundle load loads force moment shear capacity reaction deflection camber precamber bolt \
     bolts hole holes gauge gage pitch weld welds cleat cope notch clearance detailing stiffener \
     stiffeners doubler slab stud studs area surface perimeter ratio slenderness factor gyration \
     centroid centre center gravity alpha rotation mass weight nominal nom nb dn effective \
     steel grade quality spec strength material \
     modulus inertia constant parameter coefficient stress fire frl paint coating dft sheet \
     drawing dwg job date code type class utilisation utilization le lex ley flr rl \
     rx ry rz ru rv rn rp rxx ryy r33 r22 rts cx cy cz xl xo yc ys kf ze zex zey";

fn words(head: &Head) -> Vec<String> {
    head.lines.iter().flat_map(|line| split_words(line)).collect()
}

/// Whether a head says that its column holds no dimension of the section.
pub fn is_beside_the_section(head: &Head) -> bool {
    let words = words(head);
    let has = |list| words.iter().any(|word| among(list, word));
    let is_other = has(OTHER_MATTERS) || among(OTHER_MATTERS, &text::words(head.label()).concat());
    head.unit.is_some_and(|unit| unit.kind != Kind::Length(1))
        || head.label().contains(['*', '%', '$', '#', 'φ', 'ϕ', 'α', 'λ'])
        || is_other && !(has("leg") && has("length"))
        || has("end base splice") && has("plate")
}

pub fn field_of(head: &Head) -> Option<Field> {
    let words = words(head);
    let has = |list| words.iter().any(|word| among(list, word));
    let symbol = text::words(head.label()).concat();
    match head.unit.map(|unit| unit.kind) {
        None | Some(Kind::Length(1)) => {}
        Some(Kind::Stress) => return strength(head, &words),
        Some(_) => return None,
    }
    if among("ri rin rint rinner", &symbol) || has("inner inside internal") && has("radius rad") {
        Some(Field::InsideRadius)
    } else if among("d1 dw hw", &symbol) && !has("fillets")
        || has("web") && has("depth height") && words.len() <= 4 && !has("ratio")
    {
        Some(Field::WebDepth)
    } else {
        strength(head, &words).filter(|_| head.unit.is_none())
    }
}

fn strength(head: &Head, own: &[String]) -> Option<Field> {
    let grouped = head.borrowed.iter().flat_map(|line| split_words(line));
    let mut words: Vec<String> = own.to_vec();
    // "Web" alone needs the "Yield stress" that stands over it and its neighbour.
    words.extend(grouped.filter(|_| own.iter().all(|word| among("flange web stem", word))));
    // `f_y` has come apart.
    words.extend(own.windows(2).filter(|pair| pair[0] == "f").map(<[String]>::concat));
    let has = |list| words.iter().any(|word| among(list, word));
    Some(Field::Strength(match () {
        () if has("moment load force capacity bolt bolts weld bearing shear ratio") => return None,
        () if has("fu uts") || has("tensile ultimate") && has("strength stress") => {
            Strength::Tensile
        }
        () if !has("fy fyf fyw fsy py reh yield") => return None,
        () if has("fyw web stem") && !has("flange fyf") => Strength::WebYield,
        () => Strength::Yield,
    }))
}
