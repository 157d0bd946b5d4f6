//! What one head says, in symbols or in words.

use super::auxiliary;
use super::phrase::{Phrase, split_words};
use super::sense::{BOTTOM, GUESS, Meaning, Measure, Sense, USUAL, WEAK, dimension};
use crate::input::field::Field;
use crate::input::head::Head;
use crate::input::text::{self, among};
use crate::input::unit::Kind;
use crate::section::{Dimension, Property};

/// Whether a cell's text could be a line of a head.
pub fn could_be_head(line: &str) -> bool {
    Phrase::by([line]).is_anything()
}

/// Whether the head, or a group of heads that it is in, is titled as the designation.
pub fn is_under_name(head: &Head) -> bool {
    head.lines.iter().chain(&head.borrowed).any(|line| Phrase::by([line.as_str()]).name().is_some())
}

/// Whether a head such as `d x b x t` says that the designations beneath give every dimension.
pub fn spells_sizes(head: &Head) -> bool {
    let compact = |line: &String| text::words(line).concat();
    head.lines.iter().map(compact).any(|line| among("dxbxt hxbxt bxbxt doxt dxt odxt", &line))
}

/// Whether a head seems to be about a bottom flange, understood or not.
pub fn mentions_bottom(head: &Head) -> bool {
    let words = head.lines.iter().flat_map(|line| split_words(line));
    words
        .filter(|word| word != "2")
        .any(|word| among(BOTTOM, &word) || among("tension tens", &word))
}

/// Whether a head has a symbol that girder tables use for one of two flanges, and we do not.
pub fn may_be_second_flange(head: &Head) -> bool {
    let symbol = text::words(head.label()).concat();
    among("bb tb bbf tbf bl tl bfl tfl bc tc bfc tfc bcf tcf btf ttf bt tt t2 t2b", &symbol)
}

pub fn read(head: &Head) -> Option<Sense> {
    if let Some(field) = auxiliary::field_of(head) {
        return Some(Sense { meaning: Meaning::Field(field), rank: USUAL, symbol: String::new() });
    }
    let own = || head.lines.iter().map(String::as_str);
    let mut reading = Phrase::by(own()).reading();
    // A bare "Thickness" or "Axis z-z" needs the group that it stands in.
    let sharpens = |grouped: &Sense| match reading.as_ref().map(|own| own.meaning) {
        _ if matches!(grouped.meaning, Meaning::Conflict(..)) => false,
        None | Some(Meaning::Bending(_, None)) => true,
        Some(_) if reading.as_ref().is_some_and(|own| own.rank == GUESS) => true,
        Some(own) => {
            own == dimension(Dimension::T)
                || grouped.meaning == dimension(Dimension::B2)
                || grouped.meaning == dimension(Dimension::Tf2)
        }
    };
    if !head.borrowed.is_empty() && !head.lines.is_empty() {
        let grouped = Phrase::by(head.borrowed.iter().map(String::as_str).chain(own())).reading();
        reading = grouped.filter(sharpens).or(reading);
    }
    let Some(unit) = head.unit.filter(|unit| unit.kind != Kind::Scale) else { return reading };
    let as_field = |field, rank| Sense { meaning: Meaning::Field(field), rank, symbol: "".into() };
    match (reading.as_ref().map(|reading| reading.meaning), unit.kind) {
        (Some(Meaning::Field(Field::Mass)), Kind::Length(1)) if head.label() == "WT" => {
            Some(as_field(Field::Dimension(Dimension::T), USUAL))
        }
        // `Wt` is a torsion modulus too.
        (Some(Meaning::Field(Field::Mass)), Kind::Length(2..)) => None,
        (Some(Meaning::Field(Field::Mass)), _) => reading,
        (None, Kind::MassPerLength)
            if head.lines.last().is_none_or(|line| among("m g w", &line.to_lowercase())) =>
        {
            Some(as_field(Field::Mass, WEAK))
        }
        (Some(Meaning::Field(Field::Designation | Field::Grades)), _) => reading,
        (Some(Meaning::Bending(Measure::Plastic, None)), Kind::Length(1)) => {
            reading.map(|web| Sense { meaning: dimension(Dimension::Tw), rank: WEAK, ..web })
        }
        (Some(Meaning::Field(Field::Property(Property::Ag))), Kind::Length(1)) => {
            reading.filter(|leg| leg.symbol.eq_ignore_ascii_case("a"))
        }
        (Some(Meaning::Field(Field::Dimension(_)) | Meaning::Conflict(..)), kind) => {
            reading.filter(|_| kind == Kind::Length(1))
        }
        // British tables call the torsion modulus a torsional constant too.
        (Some(Meaning::Field(Field::Property(Property::J))), Kind::Length(3)) => {
            reading.filter(|_| head.label() == "J")
        }
        // In mm, `iy` is a radius of gyration.
        (_, Kind::Length(2..)) => reading,
        _ => None,
    }
}
