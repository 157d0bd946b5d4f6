//! A design as a form asks for it: the lookup workbook's inputs, and the site's calculator.

use super::choices::{Choice, Ends, Leg, LoadHeight, Loading, Plate, Side};
use super::conflicts::conflicts;
use super::inputs::Design;
use super::lengths::Diagram;
use super::limits::*;
use crate::expression::Number;
use crate::notation::Unit::{self, KN, KNm, M, Mm, Ratio};
use crate::quantity::Assumptions;

#[derive(Clone, Copy)]
pub struct Entry {
    /// That of its field in a `Design`.
    pub key: &'static str,
    pub title: &'static str,
    /// As markup.
    pub symbol: &'static str,
    pub unit: Unit,
    pub clause: &'static str,
    pub takes: Takes,
}

#[derive(Clone, Copy)]
pub enum Takes {
    Number(Limits),
    /// A list's name, and its words. The number of a choice is its place, from 1.
    Choice(&'static str, fn() -> Vec<&'static str>),
}

pub struct Group {
    pub title: &'static str,
    pub entries: &'static [Entry],
}

type Words = &'static str;

const fn number(
    key: Words,
    title: Words,
    symbol: Words,
    unit: Unit,
    clause: Words,
    limits: Limits,
) -> Entry {
    Entry { key, title, symbol, unit, clause, takes: Takes::Number(limits) }
}

const fn listed(key: Words, title: Words, list: Words, words: fn() -> Vec<Words>) -> Entry {
    Entry { key, title, symbol: "", unit: Ratio, clause: "", takes: Takes::Choice(list, words) }
}

const fn choice<C: Choice>(key: Words, title: Words, list: Words) -> Entry {
    listed(key, title, list, || C::ALL.iter().map(|each| each.words()).collect())
}

const fn flag(key: Words, title: Words) -> Entry {
    listed(key, title, "no_or_yes", || vec!["No", "Yes"])
}

pub const ACTIONS: Group = Group {
    title: "Design actions",
    entries: &[
        number("moment", "Moment about x", "M*_x", KNm, "", MOMENT),
        number("moment_y", "Moment about y", "M*_y", KNm, "", MOMENT),
        number("shear", "Shear", "V*", KN, "", FORCE),
        number("compression", "Compression", "N*_c", KN, "", FORCE),
        number("tension", "Tension", "N*_t", KN, "", FORCE),
        number("service_load", "Service load, in total", "W", KN, "", FORCE),
    ],
};

pub const LENGTHS: Group = Group {
    title: "Lengths and restraint",
    entries: &[
        number("l_e", "Effective length, bending", "l_e", M, "5.6.3", LENGTH),
        number("alpha_m", "Moment modification factor", "α_m", Ratio, "5.6.1.1", ALPHA_M),
        number("l_ex", "Effective length, column x", "l_ex", M, "6.3.2", LENGTH),
        number("l_ey", "Effective length, column y", "l_ey", M, "6.3.2", LENGTH),
        number("span", "Span", "L", M, "", SPAN),
        number("deflection_limit", "Span over deflection", "L/Δ", Ratio, "3.5.3", DEFLECTION),
    ],
};

pub const WEB: Group = Group {
    title: "Bearing and stiffeners",
    entries: &[
        number("reaction", "Bearing force", "R*", KN, "", FORCE),
        number("b_s", "Stiff bearing length", "b_s", Mm, "5.13.1", BEARING),
        listed("bears", "Where it bears", "bearing_places", || {
            vec!["At an end", "In the interior"]
        }),
        flag("one_flange_held", "Only one flange held sideways"),
        number("stiffener_spacing", "Spacing of web stiffeners", "s", Mm, "5.11.5", SPACING),
    ],
};

pub const SEGMENT: Group = Group {
    title: "A segment, in place of the effective length",
    entries: &[
        number("segment_length", "Segment length", "l", M, "", SPAN),
        choice::<Ends>("segment_ends", "End restraints", "end_restraints"),
        choice::<LoadHeight>("segment_load", "Height of the load", "load_places"),
        number("segment_held", "Ends held against plan rotation", "", Ratio, "", ENDS),
    ],
};

pub const DIAGRAM: Group = Group {
    title: "A loading or a diagram, in place of the factor",
    entries: &[
        choice::<Loading>("loading", "Loading", "loadings"),
        number("loading_ratio", "Its ratio, if it has one", "", Ratio, "", SIGNED_RATIO),
        number("M_greatest", "Greatest moment", "M*_m", KNm, "", SIGNED_MOMENT),
        number("M_2", "Moment at the first quarter", "M*_2", KNm, "", SIGNED_MOMENT),
        number("M_3", "Moment at the middle", "M*_3", KNm, "", SIGNED_MOMENT),
        number("M_4", "Moment at the third quarter", "M*_4", KNm, "", SIGNED_MOMENT),
    ],
};

pub const HOLES: Group = Group {
    title: "Ties and holes",
    entries: &[
        number("tie_k_t", "Factor for a tie's connection", "k_t", Ratio, "7.3", CONNECTION),
        number("tie_holes", "Holes on a tie's worst path", "", Ratio, "7.2", COUNT),
        number("hole_diameter", "Diameter of a hole", "d_h", Mm, "", SIZE),
        choice::<Plate>("holes_in", "Plate that they pass through", "plates"),
        number("stagger", "Allowance for stagger", "", Mm, "7.2", ALLOWANCE),
        number("flange_holes", "Holes in the tension flange", "", Ratio, "5.2.6", COUNT),
    ],
};

pub const ANGLES: Group = Group {
    title: "Angles",
    entries: &[
        choice::<Leg>("through_leg", "Strut or tie connected by", "legs"),
        flag("opposite_sides", "On opposite sides of the chord"),
        number("chord_thickness", "Thickness of the chord", "t_c", Mm, "8.4.6", SIZE),
        choice::<Leg>("along_leg", "Beam loaded along", "legs"),
    ],
};

pub const FURTHER: Group = Group {
    title: "Sides, twisting and end moments",
    entries: &[
        choice::<Side>("compressed", "Side that is compressed", "sides"),
        number("shear_y", "Shear along the flanges", "V*_y", KN, "", FORCE),
        number("torsion", "Torsion of a hollow section", "M*_z", KNm, "", MOMENT),
        number("l_ez", "Length between twist restraints", "l_ez", M, "6.3.3", LENGTH),
        flag("twisting", "Check twisting of every shape"),
        number("beta_m", "Ratio of end moments about x", "β_mx", Ratio, "8.4.2.2", SIGNED_RATIO),
        number("beta_my", "Ratio of end moments about y", "β_my", Ratio, "8.4.2.2", SIGNED_RATIO),
        flag("amplify", "Amplify first-order moments"),
    ],
};

pub const GROUPS: [Group; 8] = [ACTIONS, LENGTHS, WEB, SEGMENT, DIAGRAM, HOLES, ANGLES, FURTHER];

pub fn all() -> impl Iterator<Item = &'static Entry> {
    GROUPS.into_iter().flat_map(|group| group.entries)
}

/// A form that has been filled in.
pub struct Entered<N: Number> {
    pub design: Design<N>,
    /// Why it can have no verdict, as markup, each with when that is so.
    pub conflicts: Vec<(&'static str, N::Truth)>,
}

impl<N: Number> Entered<N> {
    /// `read` gives an entry's number in N and mm, which is zero if it is blank, and whether it is given.
    pub fn new(job: Assumptions, mut read: impl FnMut(&Entry) -> (N, N::Truth)) -> Self {
        let entries: Vec<_> = all().map(|entry| (entry.key, read(entry))).collect();
        let of = |key: &str| {
            let found = entries.iter().find(|entry| entry.0 == key);
            found.map_or((0.0.into(), false.into()), |entry| entry.1)
        };
        let given = |key: &str| of(key).1;
        let [m_2, m_3, m_4] = ["M_2", "M_3", "M_4"].map(given);
        let number = |key| match key {
            "alpha_m" => N::choose(given(key), of(key).0, job.alpha_m),
            "deflection_limit" => N::choose(given(key), of(key).0, job.deflection_limit),
            "holes" => of("tie_holes").0,
            "segment_load" => N::choose(given("segment_length"), of(key).0, 0.0),
            _ => of(key).0,
        };
        let truth = |key: &str| match key {
            "has_quarter_points" => m_2 | m_3 | m_4,
            "interior" => of("bears").0.equals(2.0),
            _ => key.strip_prefix("has_").map_or_else(|| of(key).0.equals(2.0), given),
        };
        let mut design = Design::from_fn(|_, field| number(field.key), |_, field| truth(field.key));
        // A form may open with the job's α_m, which says nothing of a free end.
        let is_usual = Diagram::of(&design).free_end & design.alpha_m.equals(job.alpha_m);
        design.has_alpha_m = design.has_alpha_m & !is_usual;

        let d = &design;
        let mut all = vec![
            (
                "Type a compression or a tension, not both: check each in turn.",
                d.compression.above(0.0) & d.tension.above(0.0),
            ),
            ("Type the moment at all three points.", d.has_quarter_points & !(m_2 & m_3 & m_4)),
            (
                "The ends of a segment need its length, in place of the effective length.",
                !given("segment_length")
                    & (d.ends.above(Ends::FF.code()) | d.rotation_held.above(0.0)),
            ),
            (
                "A loading or a diagram sets α_m: clear the one that is typed.",
                (d.loading.above(0.0) | d.has_quarter_points) & !d.alpha_m.equals(job.alpha_m),
            ),
            ("A ratio needs its loading.", d.has_loading_ratio & d.loading.equals(0.0)),
            (
                "Say how many holes there are.",
                given("hole_diameter") & (d.holes + d.flange_holes).equals(0.0),
            ),
        ];
        all.extend(conflicts(d).into_iter().map(|(conflict, holds)| (conflict.words, holds)));
        Self { design, conflicts: all }
    }
}
