//! What a reader must know before relying on a result.

use super::case::Case;
use super::section_data::SectionData;
use crate::as4100::tension::room_for_bolt;
use crate::expression::Number;
use crate::quantity::Mark;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Caution {
    Twisting,
    PrincipalAxes,
    Concentric,
    WeakerSide,
    GirderWelds,
    WideTee,
    WholeTie,
    BorrowedLength,
    SharedRatio,
    LoadedRatio,
    ShearDirection,
    BearingApart,
    ServiceApart,
    TightHole,
    TieHoles,
    LongTwist,
    Thread,
    Stiffeners,
    NeedsStiffeners,
    SuppliedProperties,
    ComputedProperties,
}

use Caution::*;

impl Caution {
    /// Those that bear on a section's capacities, whatever its design.
    pub fn of_section<N: Number>(s: &SectionData<N>) -> [(Self, N::Truth); 9] {
        [
            (Twisting, s.can_twist()),
            (PrincipalAxes, s.is_angle),
            (Concentric, s.is_angle),
            (WeakerSide, s.has_two_sides_x() | s.has_two_sides_y()),
            (GirderWelds, s.has_own_welds),
            (WideTee, s.wide_tee),
            (NeedsStiffeners, s.needs_stiffeners),
            (SuppliedProperties, s.took_supplied),
            (ComputedProperties, s.took_computed),
        ]
    }

    /// The letter or sign that a row of a list carries.
    pub const fn sign(self) -> &'static str {
        self.facts().0
    }

    /// As markup.
    pub const fn meaning(self) -> &'static str {
        self.facts().1
    }

    const fn facts(self) -> (&'static str, &'static str) {
        const fn of(mark: Mark) -> (&'static str, &'static str) {
            (mark.sign(), mark.meaning())
        }
        match self {
            Twisting => (
                "a",
                "In compression this shape can also buckle by twisting, at φN_cz, which can be \
                 the least. AS 4100 asks for that check only of a channel braced about y and a \
                 girder with unequal flanges; elsewhere it is advice.",
            ),
            PrincipalAxes => {
                ("b", "An angle's moments are about its principal axes, not parallel to a leg.")
            }
            Concentric => (
                "c",
                "An angle's compression is concentric. Connected by one leg it carries less \
                 (Clause 8.4.6).",
            ),
            WeakerSide => {
                ("d", "Where the two sides of an axis differ, the checks take the weaker.")
            }
            GirderWelds => ("e", "The girder's flange-to-web welds are not checked."),
            WideTee => {
                ("f", "This tee is stiffer about y, and bent about y it needs full restraint.")
            }
            WholeTie => (
                "g",
                "No k_t is given, so the tension is taken as concentric. Connected by one leg, \
                 its web or its flange, this shape carries less: k_t is 0.75 to 0.90 (Clause 7.3).",
            ),
            BorrowedLength => (
                "h",
                "l_ex is not given, only borrowed from the other lengths. Restraints against \
                 lateral buckling do not hold a beam-column in its plane: give its own l_ex.",
            ),
            SharedRatio => (
                "i",
                "The member's β_m is also taken for its shorter segment, whose own ratio is \
                 usually lower: give that as the ratio of an end-moment loading.",
            ),
            ShearDirection => (
                "j",
                "The shear is taken along the web. One that goes with the moment about y acts \
                 along the flanges, and is a separate input.",
            ),
            BearingApart => (
                "k",
                "Bearing is checked apart from axial force, and from the moment in an open \
                 section. AS 4100 has no rule for them together.",
            ),
            ServiceApart => {
                ("l", "Deflection and first yield in service leave out the axial force.")
            }
            TightHole => {
                ("m", "The plate is too narrow for such a bolt at its least edge distance.")
            }
            Thread => {
                ("n", "The bar is taken as plain. A thread may carry less: see φN_t of a rod.")
            }
            Stiffeners => ("o", "The stiffeners themselves are not checked (Clause 5.15)."),
            TieHoles => (
                "p",
                "A tie's holes are not deducted from the moment capacity. For an I, give those in \
                 its tension flange as flange holes too.",
            ),
            LongTwist => (
                "q",
                "Braced about y but free to twist, an I can buckle by twisting alone. AS 4100 has \
                 no such check, and none is made.",
            ),
            LoadedRatio => (
                "r",
                "With a load between the ends, β_m is not the ratio of the end moments. It must \
                 be that of Clause 4.4.2.2 for the whole diagram, or −1.",
            ),
            NeedsStiffeners => of(Mark::NeedsStiffeners),
            SuppliedProperties => of(Mark::SuppliedProperties),
            ComputedProperties => of(Mark::ComputedProperties),
        }
    }
}

impl<N: Number> Case<'_, N> {
    /// Each caution, and whether it bears on this section under this design.
    pub fn cautions(&self) -> Vec<(Caution, N::Truth)> {
        let Case { section: s, design: d, moments: m, diagram, lengths, .. } = self;
        let [pushes, pulls, bears, is_in_service] =
            [d.compression, d.tension, d.reaction, d.service_load].map(|action| action.above(0.0));
        let (is_bent, is_axial) = (d.moment.above(0.0) | m.has_y, pushes | pulls);
        let is_concentric = d.through_leg.equals(0.0);
        let checks_twisting = self.columns.map_or(false.into(), |columns| columns.checks_twisting);
        let [is_named_x, is_named_y] = self.bending.is_named;
        let is_weaker = (m.has_x & s.has_two_sides_x() & !is_named_x)
            | ((m.has_y | (d.moment.above(0.0) & !m.has_x)) & s.has_two_sides_y() & !is_named_y);
        let is_eccentric = s.is_angle | s.is_tee | s.is_channel;
        let segment = N::choose(diagram.has_segment, d.segment_length, lengths.l_e);
        let is_shorter = segment.below(lengths.l_ex) & segment.above(0.0);
        let only_y = m.has_y & !d.moment.above(0.0) & !d.shear_y.above(0.0) & !s.has_one_axis;
        let is_tight =
            |room: N| d.holes.above(0.0) & room.below(room_for_bolt(d.hole_diameter - 2.0));
        vec![
            (Twisting, pushes & s.can_twist() & !checks_twisting),
            (PrincipalAxes, s.is_angle & (m.has_x | m.has_y)),
            (Concentric, s.is_angle & pushes & is_concentric),
            (WeakerSide, is_weaker),
            (GirderWelds, s.has_own_welds),
            (WideTee, s.wide_tee & m.has_y),
            (WholeTie, pulls & is_eccentric & d.tie_k_t.equals(0.0) & is_concentric),
            (BorrowedLength, pushes & is_bent & !d.has_l_ex),
            (SharedRatio, pushes & m.has_x & diagram.borrows_beta_m & is_shorter & s.buckles),
            (
                LoadedRatio,
                pushes & m.has_x & d.has_beta_m & d.beta_m.above(-1.0) & diagram.is_loaded_between,
            ),
            (ShearDirection, d.shear.above(0.0) & only_y),
            (BearingApart, bears & (is_axial | (is_bent & d.interior & !s.is_tube))),
            (ServiceApart, is_in_service & is_axial),
            (TightHole, self.tie.map_or(false.into(), |tie| pulls & is_tight(tie.room))),
            (Stiffeners, s.is_welded & d.stiffener_spacing.above(0.0)),
            (TieHoles, is_bent & d.holes.above(0.0) & d.flange_holes.equals(0.0)),
            (LongTwist, pushes & s.is_equal_i & d.has_l_ez & d.l_ez.above(lengths.l_ey)),
            (Thread, pulls & s.is_round & s.is_solid),
            (SuppliedProperties, s.took_supplied),
            (ComputedProperties, s.took_computed),
        ]
    }
}
