//! Series 14: I sections with bolt holes in the tension flange.

use super::declaration::Declaration;
use super::scope::Scope;
use crate::job::Series::Holes;

pub fn declare(s: &Scope) -> Vec<Declaration> {
    if s.family.is_i() { vec![holed(s, 1, 2, "two"), holed(s, 2, 4, "four")] } else { Vec::new() }
}

fn holed(s: &Scope, part: u8, count: u8, in_words: &str) -> Declaration {
    let names =
        |stems: &str| stems.split(' ').map(|stem| format!("{stem}_{count}h ")).collect::<String>();
    let title =
        format!("Properties and design section moment capacities with {in_words} flange holes");
    Declaration::new(Holes, part, title)
        .short(format!("With {in_words} flange holes"))
        .columns("mass")
        .group("Holes", &names("dh gauge"))
        .columns(&names("An"))
        .group("About x", &names("Ix Zx Sx Zex phiMsx"))
        .group("About y", &names("Iy Zy Sy Zey phiMsy"))
        .note(format!(
            "About x, the {in_words} holes are in the tension flange. About y, the two flanges \
             share them, on their tension side.{}",
            if count == 4 { " The outer pair is at twice the gauge." } else { "" }
        ))
        .note(
            "The properties are those of the net section, with the slenderness of the whole one. \
             Z is to the holed face.",
        )
        .note("A section whose flanges are too narrow for these holes has no row.")
        .note_if(s.can_twist, "With unequal flanges, the values about x are for the worse flange.")
}
