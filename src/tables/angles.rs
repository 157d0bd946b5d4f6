//! Series 12 and 13: single angles as struts loaded through one leg, and as beams.

use super::declaration::Declaration;
use super::lengths::Use;
use super::scope::Scope;
use crate::as4100::angles::{Leg, Toe};
use crate::job::Series::{AngleBeams, AngleStruts};
use crate::section::Family;

const IN_PLANE: &str = "The load acts in the plane of the upright leg, so through the shear \
                        centre. A load on the other leg also twists the angle, which is not checked.";
const SIMPLE_SPAN: &str = "Total uniform load on a simple span. Self-weight is not deducted.";

pub fn declare(s: &Scope) -> Vec<Declaration> {
    let legs: &[Leg] = match s.family {
        Family::EA => &[Leg::Long],
        Family::UA => &Leg::BOTH,
        _ => &[],
    };
    let of_leg = |&leg: &Leg| {
        let tables = Tables { s, leg };
        let mut all = vec![tables.strut(1, "same"), tables.strut(2, "opposite"), tables.held()];
        all.extend(Toe::BOTH.map(|toe| tables.not_held(toe)));
        for (part, held) in [(3, true), (4, false)] {
            all.extend(Toe::BOTH.map(|toe| tables.strength(part, held, toe)));
        }
        all.extend([tables.service(5, true), tables.service(6, false)]);
        all
    };
    let mut all: Vec<Declaration> = legs.iter().flat_map(of_leg).collect();
    all.sort_by_key(|table| table.part.as_bytes()[0]);
    all
}

/// The tables for one leg loaded, or upright.
struct Tables<'a> {
    s: &'a Scope<'a>,
    leg: Leg,
}

/// The word in a quantity's name, and the words in a title.
fn holding(held: bool) -> (&'static str, &'static str) {
    if held { ("held", "held sideways") } else { ("free", "not held") }
}

impl Tables<'_> {
    /// Such as `2CS`: the toe compressed, and the short leg.
    fn part(&self, number: u8, toe: Option<Toe>) -> String {
        let toe = toe.map_or("", |toe| if toe == Toe::Compressed { "C" } else { "T" });
        format!("{number}{toe}{}", if self.leg == Leg::Short { "S" } else { "" })
    }

    fn name(&self, stem: &str, toe: Option<Toe>) -> String {
        format!("{stem}{}{}", toe.map_or("", Toe::ending), self.leg.ending())
    }

    /// `words`, then whichever of the leg and the toe tell this table from its neighbours.
    fn told_apart(&self, words: &str, leg_is: &str, toe: Option<Toe>) -> String {
        let leg =
            (self.s.family == Family::UA).then(|| format!("{} {leg_is}", self.leg.in_words()));
        let parts = [Some(words), leg.as_deref(), toe.map(Toe::in_words)];
        parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }

    fn beam(&self, number: u8, title: &str, short: &str, toe: Option<Toe>) -> Declaration {
        Declaration::new(AngleBeams, self.part(number, toe), self.told_apart(title, "upright", toe))
            .short(self.told_apart(short, "upright", toe))
            .columns("mass")
            .note(IN_PLANE)
            .note_if(
                toe.is_some(),
                "The toe is that of the upright leg. On a simple span it is compressed where it \
                 points up, as in a lintel.",
            )
    }

    fn strut(&self, number: u8, sides: &str) -> Declaration {
        let place = if sides == "same" { "Same side" } else { "Opposite sides" };
        let title = format!(
            "Design capacity φN_c of a strut loaded through one leg, with the web members on {} \
             of the chord",
            if sides == "same" { "one side" } else { sides }.replace("opposite", "opposite sides")
        );
        Declaration::new(
            AngleStruts,
            self.part(number, None),
            self.told_apart(&title, "loaded", None),
        )
        .short(self.told_apart(place, "loaded", None))
        .columns("mass")
        .columns(&self.name(&format!("e_{sides}"), None))
        .across(&self.name(&format!("phiNc_{sides}"), None), &self.s.lengths(Use::BucklingAboutY))
        .note(
            "For a truss web member that is welded, or has at least two bolts, at each end. \
                 l is its length between the chords' intersections, with β_m = −1 and α_m = 1.",
        )
        .note(match sides {
            "same" => {
                "e = c_h − t/2, where c_h runs from the back of the loaded leg to the centroid."
            }
            _ => {
                "e = 2c_h + t, for a tie of the same angle and a chord whose plate is as thick \
                     as the angle. A thicker chord or a larger tie gives less."
            }
        })
        .note(
            "φN_c is the least of three: Clause 8.4.6, the section under N* and N*e, and φN_cy \
                 at l_e = l. The standard does not ask for the last.",
        )
    }

    fn held(&self) -> Declaration {
        let title = "Design moment and shear capacities of a beam that is held sideways";
        let table = self.beam(1, title, "Moment and shear, held sideways", None);
        let [compressed, stretched] = Toe::BOTH.map(|toe| self.name("phiM_held", Some(toe)));
        table
            .column("Moment φM", "Toe compressed", &compressed, None)
            .column("Moment φM", "Toe in tension", &stretched, None)
            .group("Shear", if self.leg == Leg::Long { "phiVv" } else { "phiVv_y" })
            .columns(&self.name("side_force", None))
            .note(
                "The angle is held all along, so that it deflects only in line with the load. The \
                 restraint must carry F_h/F times the load.",
            )
    }

    fn not_held(&self, toe: Toe) -> Declaration {
        let alpha_m = self.s.job.alpha_m;
        let title =
            format!("Design moment capacity φM of a beam that is not held, for α_m = {alpha_m}");
        self.beam(2, &title, "Moment, not held", Some(toe))
            .across(&self.name("phiM_free", Some(toe)), &self.s.lengths(Use::LateralBuckling))
            .note(
                "The moment is resolved about x and y, and must pass both the section check and \
                 the member check for biaxial bending. The ends must be held against twist.",
            )
    }

    fn strength(&self, number: u8, held: bool, toe: Toe) -> Declaration {
        let (word, words) = holding(held);
        let title = format!("Maximum design loads W_L for strength, {words}");
        self.beam(number, &title, &format!("Strength, {words}"), Some(toe))
            .across(&self.name(&format!("WL_{word}"), Some(toe)), &self.s.lengths(Use::Span))
            .note(format!("{SIMPLE_SPAN} W_L is the lesser of 8φM/L and 2φV_v."))
            .note_if(
                !held,
                "φM is for l_e = L and α_m = 1. A load above the shear centre needs a greater l_e.",
            )
    }

    fn service(&self, number: u8, held: bool) -> Declaration {
        let ((word, words), limit) = (holding(held), self.s.job.deflection_limit);
        let title = format!("Maximum service loads W_S for a deflection of span/{limit}, {words}");
        self.beam(number, &title, &format!("Service, {words}"), None)
            .across(&self.name(&format!("WS_{word}"), None), &self.s.lengths(Use::Span))
            .columns(&if held { String::new() } else { self.name("side_sway", None) })
            .note(format!(
                "{SIMPLE_SPAN} W_S is the lesser of the loads at the deflection limit and at first \
                 yield. Check strength as well."
            ))
            .note_if(
                !held,
                "The limit is on the deflection in line with the load. The angle also moves \
                 sideways, by Δ_h/Δ times as much.",
            )
    }
}
